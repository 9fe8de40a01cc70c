numbers.csv:
  description: {en: Numbers at age at the start of each year, ja: 年初の年齢別資源尾数}
  source: &simulated {en: "Simulated by shigen.simulated.tuna, seed 1", ja: "shigen.simulated.tuna（シード1）による模擬データ"}
catch.csv:
  description: {en: "Catch in numbers by quarter, fleet and age", ja: 四半期別・漁業別・年齢別の漁獲尾数}
  source: *simulated
catch_weight.csv:
  description: {en: Weight in the catch by quarter and age, ja: 四半期別・年齢別の漁獲物の体重}
  source: *simulated
biology.csv:
  description: {en: "Weight at spawning, maturity and natural mortality", ja: 産卵期の体重、成熟率、自然死亡係数}
  source: *simulated

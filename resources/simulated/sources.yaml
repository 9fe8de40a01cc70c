landings/*.csv:
  description: {en: "Landings by year, month, area and fleet", ja: 年・月・海域・漁業種類別の漁獲量}
  source: &simulated {en: "Simulated by shigen.simulated, seed 1", ja: "shigen.simulated（シード1）による模擬データ"}
lengths.csv:
  description: {en: "Length frequencies", ja: 体長組成}
  source: *simulated
aged_fish.csv:
  description: {en: "Aged fish", ja: 年齢査定の結果}
  source: *simulated
length_ranges.csv:
  description: {en: "Length ranges by month and age", ja: 月別・年齢別の体長範囲}
  source: *simulated
categories.csv:
  description: {en: "Boxes by market size category", ja: 銘柄別の箱数}
  source: *simulated
category_ages.csv:
  description: {en: "Ages by category and month", ja: 銘柄別・月別の年齢組成}
  source: *simulated
biology.csv:
  description: {en: "Weight, maturity and natural mortality", ja: 体重、成熟率、自然死亡係数}
  source: *simulated
logbook.csv:
  description: {en: "Trawl logbooks", ja: 底びき網の操業日誌}
  source: *simulated
recruit_survey.csv:
  description: {en: "Recruit survey", ja: 加入量調査}
  source: *simulated

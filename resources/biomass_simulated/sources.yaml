landings.csv:
  description: {en: Landings, ja: 漁獲量}
  source: &simulated
    en: "Simulated by shigen.simulated.biomass_stock, seed 2"
    ja: "shigen.simulated.biomass_stock（シード2）による模擬データ"
indices.csv:
  description: {en: "A yearly CPUE, and a survey in every second year", ja: 毎年のCPUEと隔年の調査}
  source: *simulated

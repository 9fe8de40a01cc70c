# File names are relative to resources/jack_mackerel/.
format: 1
name:
  en: Japanese jack mackerel, Tsushima Warm Current stock
  ja: マアジ対馬暖流系群
species: Trachurus japonicus
assessment_year: 2020

catch:
  landings: {file: landings_thousand_t.csv, column: total, parts: [japan, south_korea], unit: thousand_t}
  at_age: {file: catch_at_age_millions.csv, unit: million}

biology:
  weight: {file: weight_at_age_g.csv, unit: g}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: 0.5

# An index without `column` reads the column of its own name.
indices:
  purse_seine_age0: {file: indices.csv, measures: numbers, ages: 0}
  nagasaki_market_age0: {file: indices.csv, measures: numbers, ages: 0}
  shimane_seine_age0: {file: indices.csv, measures: numbers, ages: 0}
  bottom_trawl_age0: {file: indices.csv, measures: numbers, ages: 0}
  juvenile_survey_age0: {file: indices.csv, measures: numbers, ages: 0}
  echo_sounder_age0: {file: indices.csv, measures: numbers, ages: 0}
  bottom_trawl_age1: {file: indices.csv, measures: biomass, ages: 1}
  purse_seine_age1: {file: indices.csv, measures: biomass, ages: 1, catchability_blocks: [2003-2007, 2008-2019]}
  shimane_seine_age1: {file: indices.csv, measures: biomass, ages: 1}
  purse_seine_age2: {file: indices.csv, measures: biomass, ages: 2, catchability_blocks: [2003-2007, 2008-2019]}
  purse_seine_age3plus: {file: indices.csv, measures: biomass, ages: 3}

vpa:
  catch_equation: baranov
  plus_group_f_ratio: 0.3
  terminal_f: {method: all_ages}
  fit: likelihood

stock_recruit: {curve: hockey_stick, loss: least_absolute, autocorrelation: none, years: 1973-2017}

decision:
  status: proposed
  meeting:
    en: the Research Institute Meeting on Reference Points of March 2020
    ja: 令和2年3月の管理基準値等に関する研究機関会議

adopted:
  year: 2020
  stock_recruit: {curve: hockey_stick, a_per_kg: 27.1, b_t: 167000, sd: 0.486, rho: 0}
  selectivity: {file: adopted_f_at_age.csv, column: fmsy}
  fmsy: {file: adopted_f_at_age.csv, column: fmsy}
  weight: {file: adopted_f_at_age.csv, column: weight_g, unit: g}
  target_t: 254000
  limit_t: 107000
  ban_t: 16000
  msy_t: 158000

projection:
  simulations: 10000
  seed: 1
  current_f_years: 2017-2019
  first_managed_year: 2021
  last_year: 2051
  beta: 0.9
  betas: [1.0, 0.98, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0]

diagnostics:
  natural_mortality_factors: [0.8, 1.2]

report:
  languages: [en, ja]
  imprint:
    en: >-
      Made with shigen from the published data of
      the Fisheries Resources Institute, the Fisheries Technology Institute and 17 prefectures.
      This document is not a publication of the Japan Fisheries Research and Education Agency (FRA).
    ja: 本書は、水産資源研究所、水産技術研究所および17府県による公表データからshigenで作成したものであり、水産研究・教育機構の刊行物ではない。日本語は言語モデルによる。
  weight_unit: thousand_t
  labels:
    japan: {en: Japan, ja: 日本}
    south_korea: {en: South Korea, ja: 韓国}
    purse_seine_age0: {en: "Purse seine, age 0", ja: まき網（0歳）}
    nagasaki_market_age0: {en: "Nagasaki market, age 0", ja: 長崎魚市（0歳）}
    shimane_seine_age0: {en: "Shimane seine, age 0", ja: 島根まき網（0歳）}
    bottom_trawl_age0: {en: "Bottom trawl, age 0", ja: 着底トロール（0歳）}
    juvenile_survey_age0: {en: "Juvenile survey, age 0", ja: 幼魚調査（0歳）}
    echo_sounder_age0: {en: "Echo sounder, age 0", ja: 計量魚探（0歳）}
    bottom_trawl_age1: {en: "Bottom trawl, age 1", ja: 着底トロール（1歳）}
    purse_seine_age1: {en: "Purse seine, age 1", ja: まき網（1歳）}
    shimane_seine_age1: {en: "Shimane seine, age 1", ja: 島根まき網（1歳）}
    purse_seine_age2: {en: "Purse seine, age 2", ja: まき網（2歳）}
    purse_seine_age3plus: {en: "Purse seine, age 3+", ja: まき網（3歳以上）}

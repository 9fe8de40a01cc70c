# File names are relative to resources/red_seabream/.
format: 1
name:
  en: Red seabream, western Sea of Japan and East China Sea stock
  ja: マダイ日本海西部・東シナ海系群
species: Pagrus major
assessment_year: 2022

catch:
  landings: {file: landings_t.csv, column: landings_t, unit: t}
  at_age: {file: catch_at_age_thousands.csv, unit: thousand}

biology:
  weight:
    growth: {l_inf: 78.14, k: 0.1423, t0: -0.35}  # fork length, cm
    length_weight: {a: 0.0382, b: 2.825}          # cm to g
    age_offset: 0.5
    plus_group: {max_age: 20, total_mortality: 0.5}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: {file: biology.csv, column: natural_mortality}

indices:
  set_net: {file: set_net_cpue.csv, column: standardised, nominal: nominal, effort: effort_days, measures: biomass, ages: 1-7}

vpa:
  catch_equation: pope
  plus_group_f_ratio: 1
  terminal_f: {method: selectivity_update, years: 2018-2020, average: ratio_of_means}
  fit: least_squares
  terminal_recruits: {mean_of: 2018-2020}

hatchery:
  releases: {file: hatchery.csv, column: released_ten_thousands, unit: ten_thousand}
  contribution: {file: hatchery.csv, column: contribution_next_year_pct, unit: percent, where_missing: 4.9}
  future_recruits: {mean_of: 2017-2021}

stock_recruit: {curve: hockey_stick, loss: least_squares, autocorrelation: inner, years: 1987-2019}

decision:
  status: proposed
  meeting: {en: the Research Institute Meeting of November 2021, ja: 令和3年11月の研究機関会議}

# Set at that meeting and held for five years. Status and advice use these;
# the workflow's own estimates are reported beside them.
adopted:
  year: 2021
  stock_recruit: {curve: hockey_stick, a_per_kg: 1.20, b_t: 12579, sd: 0.063, rho: 0.733}
  selectivity: {file: adopted_f_at_age.csv, column: selectivity}
  fmsy: {file: adopted_f_at_age.csv, column: fmsy}
  target_t: 39300
  limit_t: 8960
  ban_t: 1440
  msy_t: 6720

projection:
  simulations: 10000
  seed: 1
  current_f_years: 2020-2021
  first_managed_year: 2023
  last_year: 2053
  beta: 0.8
  betas: [1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0]

diagnostics:
  natural_mortality_factors: [0.7, 1.3]

report:
  languages: [en, ja]
  weight_unit: t
  imprint:
    en: >-
      Made with shigen from the published data of
      the Fisheries Resources Institute, eight prefectures and the National Association for Promotion of Productive Seas.
      This document is not a publication of the Japan Fisheries Research and Education Agency (FRA).
    ja: 本書は、水産資源研究所、8県および全国豊かな海づくり推進協会による公表データからshigenで作成したものであり、水産研究・教育機構の刊行物ではない。日本語は言語モデルによる。
  units:
    set_net:
      index: {en: kg per operator-day, ja: kg/日・経営体}
      effort: {en: operator-days, ja: 日・経営体}
  labels:
    set_net: {en: "Large set nets, Shimane", ja: 島根県大型定置網}
    length: {en: Fork length, ja: 尾叉長}

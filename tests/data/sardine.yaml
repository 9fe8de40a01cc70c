# FRA's 2024 assessment. Its files are other people's data (sardine_2024), so it is a test and is not shipped.
format: 1
name: {en: "Japanese sardine, Pacific stock", ja: マイワシ太平洋系群}
species: Sardinops melanostictus
assessment_year: 2024

catch:
  at_age: {file: workbook.xlsx, sheet: 補足表2-1, range: "A4:AW10", unit: million}

biology:
  weight: {file: workbook.xlsx, sheet: 補足表2-1, range: "A58:AW64", unit: g}
  maturity: {file: maturity.csv}
  natural_mortality: 0.4
  # For the index of 2024 and the first projected years. The benchmark's biology holds after that.
  after_last_year: {mean_of: 2021-2023, until: 2025}

indices:
  n0: {file: indices.csv, measures: numbers, ages: 0, b: estimated}
  n1: {file: indices.csv, measures: numbers, ages: 1, b: estimated}
  autumn: {file: indices.csv, measures: numbers, ages: 0, b: estimated}
  eggs: {file: indices.csv, measures: spawning_biomass}

vpa:
  catch_equation: pope
  terminal_f: {method: all_ages}
  fit: least_squares
  ridge: {strength: 0.45, toward_mean_f: 2020-2022}

stock_recruit: {curve: hockey_stick, years: 1988-2023}

adopted:
  year: 2020
  stock_recruit: {curve: hockey_stick, a_per_kg: 26, b_t: 764050, sd: 0.705}
  fmsy: {by_age: {0: 0.18, 1: 0.18, 2: 0.24, 3: 0.5, 4: 0.5, 5: 0.5}}
  weight: {by_age: {0: 17, 1: 45, 2: 81, 3: 105, 4: 121, 5: 138}, unit: g}
  maturity: {by_age: {0: 0, 1: 0.2, 2: 1, 3: 1, 4: 1, 5: 1}}
  target_t: 1187000
  limit_t: 487000
  ban_t: 69000
  msy_t: 389000

projection:
  current_f_years: 2021-2023
  beta: 0.85
  target_year: 2031
  recruitment: {errors: resample_backward, block_years: 5}
  alternatives:
    agreed: {beta_by_year: {2025: 1.3}}

advice: {rule: agreed}

report:
  languages: [en, ja]

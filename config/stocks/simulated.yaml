# A simulated stock that runs the whole chain from raw files. No number in it is real.
# File names are relative to resources/simulated/.
format: 1
name:
  en: Simulated demersal stock
  ja: 模擬底魚資源（シミュレーション）
assessment_year: 2024
marked_as: simulated

catch:
  from_samples:
    ages: 1-8
    landings: {file: landings/*.csv, unit: t}
    ageing:
      - {method: yearly_key, fleets: [trawl]}
      - {method: categories, fleets: [purse_seine]}
      - {method: length_ranges, fleets: [set_net]}
    lengths:
      file: lengths.csv
      rows: counts
      unit: cm
      class_width_cm: 1
      length_weight: {a: 0.015, b: 3.0, length_unit: cm, weight_unit: g}
    aged_fish: {file: aged_fish.csv, rows: fish, unit: cm}
    length_ranges: {file: length_ranges.csv, unit: cm}
    categories: {file: categories.csv, box_weight_kg: 15}
    category_ages: {file: category_ages.csv}

biology:
  weight: {file: biology.csv, column: weight_g, unit: g}
  catch_weight: {from_samples: true}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: {file: biology.csv, column: natural_mortality}

indices:
  logbook:
    file: logbook.csv
    # Vessel is a fixed factor: the fleet is renewed over the years, and a random effect
    # would leave part of the newer vessels' power in the index.
    model:
      family: delta_lognormal
      catch: catch
      effort: effort
      formula: year + month + s(longitude, latitude) + vessel
      selection: bic
    measures: biomass
    ages: 3-8
  recruit_survey:
    file: recruit_survey.csv
    model: {family: negative_binomial, catch: count, effort: effort, formula: year + area}
    measures: numbers
    ages: 1

vpa:
  catch_equation: baranov
  terminal_f: {method: selectivity_update, years: 2020-2022}
  fit: likelihood

stock_recruit: {curve: beverton_holt, loss: least_squares}

projection:
  beta: 0.8
  alternatives:
    steady: {catch_change: {down: 0.1, up: 0.1}}
    forty_ten: {levels: forty_ten, beta: 1.0}
  scenarios:
    recent_first: {errors: resample_backward}

report:
  languages: [en, ja]
  labels:
    logbook: {en: Trawl logbooks, ja: 底びき網操業日誌}
    recruit_survey: {en: Recruit survey, ja: 加入量調査}
    trawl: {en: Trawl, ja: 底びき網}
    purse_seine: {en: Purse seine, ja: まき網}
    set_net: {en: Set net, ja: 定置網}
    north: {en: North, ja: 北部}
    central: {en: Central, ja: 中部}
    south: {en: South, ja: 南部}
    steady: {en: Change within 10%, ja: 変動幅10%以内}
    forty_ten: {en: 40-10 rule, ja: 40-10規則}
    recent_first: {en: Backward resampling, ja: バックワードリサンプリング}

# A simulated stock of two sexes, on the life history of North Pacific albacore. No number in it is real.
# File names are relative to resources/albacore_like/.
format: 1
name:
  en: Simulated albacore-like stock
  ja: ビンナガ型の模擬資源（シミュレーション）
assessment_year: 2024
marked_as: simulated

tuna:
  tables:
    numbers: {file: numbers.csv, unit: fish}
    catch: {file: catch.csv, unit: fish}
    catch_weight: {file: catch_weight.csv, unit: kg}
    biology: {file: biology.csv, unit: kg}
    seasons: 4
    spawning_season: 2
    recruitment_season: 2
    stock_recruit: {steepness: 0.9, unfished_recruits: 45, unit: million, sd: 0.4}
  periods: [2020-2022, 2010-2012, 2002-2004]
  targets:
    - {share_of_unfished: 0.2}
    - {share_of_unfished: 0.3}
  projection:
    simulations: 2000
    scenarios:
      current_f: {}

report:
  languages: [en, ja]
  labels:
    troll: {en: Troll, ja: ひき縄}
    pole_and_line: {en: Pole and line, ja: 竿釣り}
    longline_north: {en: "Longline, north", ja: はえ縄（北部）}
    longline_south: {en: "Longline, south", ja: はえ縄（南部）}
    current_f: {en: Current F, ja: 現状のF}

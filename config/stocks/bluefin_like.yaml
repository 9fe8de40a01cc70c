# A simulated stock with 20 fleets, on the life history of Pacific bluefin. No number in it is real.
# File names are relative to resources/bluefin_like/.
format: 1
name:
  en: Simulated bluefin-like stock
  ja: クロマグロ型の模擬資源（シミュレーション）
assessment_year: 2024
marked_as: simulated

tuna:
  tables:
    numbers: {file: numbers.csv, unit: fish}
    catch: {file: catch.csv, unit: fish}
    catch_weight: {file: catch_weight.csv, unit: kg}
    biology: {file: biology.csv, unit: kg}
    seasons: 4
    spawning_season: 4
    recruitment_season: 1
    stock_recruit: {steepness: 0.999, unfished_recruits: 14, unit: million, sd: 0.45}
  periods: [2021-2023, 2002-2004]
  targets:
    - {median_of_years: 1994-2023, by_year: 2029}
    - {share_of_unfished: 0.2, by_year: 2039}

  projection:
    simulations: 1000  # enough for an example; the default is 6000
    f_years: 2002-2004
    f_mean: geometric
    limits:
      seine: {fleets: [west_seine_small], catch_t: 2000}
      west_small:
        fleets: &west [west_seine_coast, west_troll_summer, west_troll_winter, west_troll_farming, west_pole,
                       west_trap_north, west_trap_south, west_seine_spawner, west_seine_ocean, west_handline,
                       west_longline]
        ages: 0-2
        catch_t: 2500
      west_large: {fleets: *west, ages: 3-20, catch_t: 4900}
      strait: {fleets: [strait_seine, strait_trap], catch_t: 700}
      south: {fleets: [south_longline, south_coastal], catch_t: 1700}
      east: {fleets: [east_seine_farming, east_seine, east_gillnet], catch_t: 3300}
    scenarios:
      low:
        recruitment: {resample_years: 2010-2019}
      one_poor_year:
        recruitment: {resample_years: 2010-2019, times_lowest: {2025: 0.5}}
      one_strong_year:
        recruitment: {resample_years: 2010-2019, times_highest: {2025: 2}}
      all_ages:
        recruitment: {resample_years: 2010-2019}
        fleets:
          west_seine_small: {f_at_age: 0.05, hold_catch: true}

report:
  languages: [en, ja]
  labels:
    low: {en: Low recruitment, ja: 低加入}
    one_poor_year: {en: One very low year, ja: 1年のみ極端な低加入}
    one_strong_year: {en: One very high year, ja: 1年のみ極端な高加入}
    all_ages: {en: Seine on all ages, ja: まき網が全年齢を漁獲}
    seine: {en: Small-fish seine, ja: 小型魚まき網}
    west_small: {en: "Other western fleets, small fish", ja: 西部のその他の漁業・小型魚}
    west_large: {en: "Other western fleets, large fish", ja: 西部のその他の漁業・大型魚}
    strait: {en: Strait, ja: 海峡部}
    south: {en: South, ja: 南部}
    east: {en: "East, commercial", ja: 東部の商業漁業}
    west_seine_small: {en: "West seine, small fish", ja: 西部まき網（小型魚）}
    west_seine_coast: {en: "West seine, coastal", ja: 西部まき網（沿岸）}
    west_seine_spawner: {en: "West seine, spawners", ja: 西部まき網（産卵親魚）}
    west_seine_ocean: {en: "West seine, ocean", ja: 西部まき網（沖合）}
    west_troll_summer: {en: "West troll, summer", ja: 西部ひき縄（夏）}
    west_troll_winter: {en: "West troll, winter", ja: 西部ひき縄（冬）}
    west_troll_farming: {en: "West troll, for farms", ja: 西部ひき縄（養殖種苗）}
    west_pole: {en: West pole and line, ja: 西部竿釣り}
    west_trap_north: {en: "West set net, north", ja: 西部定置網（北）}
    west_trap_south: {en: "West set net, south", ja: 西部定置網（南）}
    west_handline: {en: West handline, ja: 西部一本釣り}
    west_longline: {en: West longline, ja: 西部はえ縄}
    strait_seine: {en: Strait seine, ja: 海峡部まき網}
    strait_trap: {en: Strait set net, ja: 海峡部定置網}
    south_longline: {en: South longline, ja: 南部はえ縄}
    south_coastal: {en: South coastal, ja: 南部沿岸漁業}
    east_seine_farming: {en: "East seine, for farms", ja: 東部まき網（蓄養）}
    east_seine: {en: East seine, ja: 東部まき網}
    east_gillnet: {en: East gill net, ja: 東部刺網}
    east_sport: {en: East sport, ja: 東部遊漁}

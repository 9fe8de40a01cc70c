tuna:
  spawning_biomass_t: "{{ numbers.last_year }}年の{{ term('sb') }} SB{{ '（トン）' if in_tonnes }}"
  unfished_t: 初期{{ term('sb') }}（漁獲がない場合の{{ term('sb') }}{{ '、トン' if in_tonnes }}）
  smsy_t: MSYを実現する{{ term('sb') }} SBmsy{{ '（トン）' if in_tonnes }}
  msy_t: 最大持続生産量 MSY（トン）
  spr_at_msy: Fmsyの%SPR
  spr: "{{ numbers.current_years }}年のFの%SPR"
  sb_over_sbmsy: "{{ numbers.last_year }}年のSB/SBmsy"
  f_over_fmsy: "{{ numbers.current_years }}年のF/Fmsy"
fleet: 漁業
share_of_catch: 割合
form: 計算方法
target_period: 対象期間
female_catch_t: "雌の漁獲量\n（トン）"
short_spr_exact: "SPR*\n厳密"
short_spr_even: "SPR*\nZ均等"
stock_synthesis: Stock Synthesis
computed_here: 本計算
tuna_spawners: "{{ term('sb') }}{{ '（トン）' if in_tonnes }}"
rebuilding_level: "{{ '回復目標' if tuna.targets_set else '水準' }}"
holding_spr: "維持する\nSPR*"
last_over_level: "{{ numbers.last_year }}年の\n{{ term('sb') }}/水準"
scenario: シナリオ
chance_in_year: "{{ text('terms.rebuilding_target', target=target) }}を\n{{ year }}年に上回る確率\n（%）"
centre_median: 中央値
centre_mean: 平均値
final_spawning_biomass_t: "{{ year }}年の{{ term('sb') }}\n{{ text('tables.centre_' ~ centre) }}\n{{ '（トン）' if in_tonnes }}"
final_catch_t: "{{ year }}年の漁獲量\n{{ text('tables.centre_' ~ centre) }}\n（トン）"
catch_limit: 漁獲上限
fleet_count: 漁業数
ages: 年齢
limit_ages: "{{ (ages | span) ~ '歳' if ages else '全年齢' }}"
mean_limit_t: "上限の平均\n（トン）"
limit_reached: 上限到達率
yield_t: "漁獲量\n（トン）"
mean_yield_t: "平均漁獲量\n（トン）"

# 軸、凡例、表の見出しに使う語。
comma: "、"
with_unit: "{{ quantity }}（{{ unit }}）"
capital: "{{ text }}"
age_n: "{{ age | string | replace('+', '') }}歳{{ '以上' if '+' in age | string }}"
ages_alike: "{{ ages | join('・') }}"
closer_view: 拡大図
mark_simulated: 模擬データ
mark_illustration: 手法の例示

t: トン
thousand_t: 千トン
kg: kg
g: g
cm: cm
fish: 尾
thousand_fish: 千尾
million_fish: 百万尾
percent: "%"
per_kg: 尾/kg
per_thousand_t: 0.001/トン

year: 年
release_year: 放流年
year_left_out: 除いた年
age: 年齢
catch: 漁獲量
all_landings: 合計
catch_numbers: 漁獲尾数
length: 体長
length_cm: "{{ term('length') if label('length') == 'length' else label('length') }}（cm）"
weight: 体重
catch_weight: 漁獲物の体重
maturity: 成熟率
natural_mortality: M
effort: 努力量
index: 指標値
nominal: ノミナル
standardised: 標準化
difference: 差
share_of_landings: 漁獲量に占める割合
borrowed: 体長組成または年齢組成を代用
borrowed_ages: 年齢組成を代用

biomass: 資源量
spawning_biomass: 親魚量
recruits: 加入量
recruits_per_spawner: 再生産成功率
exploitation_rate: 漁獲割合
mean_f: 平均F
wild: 天然加入
hatchery: 放流由来の加入
with_hatchery: 放流由来を含む加入
scenario_wild: 再生産関係による加入のみ
scenario_with_hatchery: 現状の種苗放流を想定
released: 放流尾数
contribution: 混入率

target: 目標管理基準値
limit: 限界管理基準値
ban: 禁漁水準
index_target: 目標管理基準値（目標水準）
index_limit: 限界管理基準値（限界水準）
index_ban: 禁漁水準
index_rule_catch: ABC
standard_f: β = 0.8（Fのみ）
at_msy: "MSYを実現する水準{{ 'の代替値' if proxy is defined and proxy }}"
f_over_fmsy: F/Fmsy
sb_over_sbmsy: SB/SBmsy
u_over_umsy: U/Umsy
f_over_current: 現状の漁獲圧に対する比
spr_at_fmsy: Fmsyの%SPR
msy: MSY
umsy: Umsy
unfished: 漁獲がない場合の親魚量
f_current: 現状の漁獲圧
point_current: 現状の漁獲圧
point_f0.1: F0.1
point_fmax: Fmax
point_f20spr: F20%SPR
point_f30spr: F30%SPR
point_f40spr: F40%SPR
point_f50spr: F50%SPR
point_flow: Flow
point_fmed: Fmed
point_fhigh: Fhigh

hockey_stick: ホッケー・スティック型
beverton_holt: ベバートン・ホルト型
ricker: リッカー型
least_squares: 最小二乗法
least_absolute: 最小絶対値法
likelihood: 最尤法
curve_in_use: "{{ term(curve) }}（{{ '推定値' if not adopted else '提案値' if proposed else '採用値' }}）"
curve_fitted: "{{ term(curve) }}（本評価{% if regime %}、レジーム{{ regime }}{% endif %}）"
fit_choice: "{{ 'L2' if loss == 'least_squares' else 'L1' }}{% if autocorrelation != 'none' %}、自己相関あり{% endif %}"
years_fitted: 推定に用いた年
years_not_fitted: その他の年

observed: 観測値
predicted: 予測値
hindcast: 1年先の予測
fitted: 予測値
residual: 残差
residuals: 残差
normal_quantile: 正規分位点
effect: 効果
part_presence: 有漁確率
part_positive: 有漁時の漁獲
part_catch: 漁獲
median: 中央値
interval_90: 90%区間
interval_95: 95%区間
this_assessment: 本評価
assessed: 資源評価の推定値
data_to: "{{ year }}年まで"
profile: bのプロファイル
bootstrap: ブートストラップ
jackknife: ジャックナイフ
likelihood_rise: 対数尤度の低下
change_in_s: 親魚量の変化
mohns_rho: Mohnのρ
chosen: 採用値
vary_natural_mortality: "M × {{ value }}"
vary_weight: "最近年の体重 × {{ value }}"
vary_maturity: "成熟が{{ value | int | abs }}年{{ '遅い' if value | int > 0 else '早い' }}"
vary_f_ratio: "Fの比 α × {{ value }}"
vary_tuning: >-
  {{ {'untuned': 'チューニングなし', 'least_squares': '最小二乗法', 'likelihood': '最尤法', 'selectivity_update': '選択率更新法'}[value] }}

index_level: 資源量水準
catch_multiplier: ABC/近年の平均漁獲量
recent_mean_catch: 近年の平均漁獲量

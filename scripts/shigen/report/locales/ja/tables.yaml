# 表の見出しとセル。ここにない見出しは terms.yaml のものを使う。
with_unit: "{{ quantity }}\n（{{ unit }}）"
item: 項目
value: 値
data: データ
file: ファイル
source: 出典
not_recorded: 記録なし
as_above: 同上
total: 計
index_column: "{{ name }}\n{{ term(kind) }}"
landings: 漁獲量
fish_measured: 測定尾数
boxes_counted: 箱数
fish_aged: 年齢査定尾数
borrowed_sizes: 体長組成を代用
borrowed: いずれかを代用
below_recruitment: 加入前のため除外
part: 部分
formula: 説明変数
df: 自由度
aic: AIC
bic: BIC
delta: Δ
records: 記録数
positive_records: 有漁の記録数
lower: 下限
upper: 上限
per_spawner: "再生産成功率\n（尾/kg）"
spr: "%SPR"
assumed: 仮定値
survival: 添加効率

check: 項目
verdict: 判定
finding: 結果
try_next: 次に試すこと
passed: 問題なし
warns: 注意
measures: 対象
measured: >-
  {% if use.get('ages') %}{{ use.ages | span }}歳{{ '以上' if ages is defined and (use.ages | max) ~ '+' in ages }}の{% endif %}{{ {'numbers': '資源尾数', 'biomass': '資源量', 'spawning_biomass': '親魚量'}[use.measures] }}
  {%- if use.get('time') %}、年の{{ use.time }}の時点{% endif %}{{ '、選択率で加重' if use.selectivity_weighted }}
years: 期間
q: q
b: b
sigma: σ
index_weight: 重み
count: 個数
autocorrelation: 1次の自己相関
p_autocorrelation: 独立性のp値
p_normality: 正規性のp値
mase: MASE
change_without: 除いたときの親魚量（%）
quantity: 項目
numbers: 資源尾数
f_summed_over_ages: 年齢別Fの合計
case: 条件
failed_case: "{{ case }}（推定不能）"
change: "親魚量の変化\n（%）"

curve: 再生産関係
loss: 最適化法
short_least_squares: L2
short_least_absolute: L1
autocorrelation_kind: 自己相関
ar_none: なし
ar_outer: 二段階
ar_inner: 同時
a_per_kg: "a\n（尾/kg）"
sd: S.D.
rho: ρ
aicc: AICc
steepness: h
optimum: 最適解
tied: 複数
edge: 端点
parameter: パラメータ
estimate: 推定値
bootstrap_lower: "ブートストラップ\n5%"
bootstrap_upper: "ブートストラップ\n95%"
jackknife_lower: "ジャックナイフ\n最小"
jackknife_upper: "ジャックナイフ\n最大"
point: 基準値
current_f_ratio: "現状の漁獲圧\n/各基準値"
ypr: YPR
selectivity: 選択率
fmsy: Fmsy
current_f: 現状の漁獲圧
adopted: "{{ '提案値' if proposed else '採用値' }}{% if points.year %}（{{ points.year }}年）{% endif %}"
estimated: 推定値
reestimated: 本評価のみ
level: 水準
definition: 定義
defined_share_of_msy: "{% if value == 1 %}MSY{% else %}MSYの{{ value | percent }}%{% endif %}"
defined_share_of_unfished: "{{ size_symbol }}0の{{ value | percent }}%"
defined_spr: "F{{ value | percent }}%SPR"
defined_f0.1: F0.1
defined_fmax: Fmax
defined_historical_minimum: "過去最低の{{ term(measure) }}"
defined_spawning_biomass_t: 指定値
simulation_error_t: "標準誤差\n（トン）"

rule: 漁獲方策
above_target: "{{ size_symbol }}targetを\n上回る確率"
above_limit: "{{ size_symbol }}limitを\n上回る確率"
above_ban: "{{ size_symbol }}banを\n上回る確率"
graded_p_ever_below_limit: "{{ size_symbol }}limitを\n下回る確率"
graded_p_ever_below_ban: "{{ size_symbol }}banを\n下回る確率"
graded_mean_catch_change: 平均年変動
grade: 評価
acceptable: 適合
riskier: リスクが高い
misses_target: 目標未達

trigger: 条件
trigger_recruitment: 設定後の近年{% if review.judged_years %}（{{ review.judged_years | span }}年）{% endif %}に、加入量が前年を条件とする90%区間を外れた年数（3年以上、または直近2年が同じ側で該当）
trigger_limit: 5年以内に限界管理基準値を下回る確率（%、5ポイントを超える上昇で該当）
trigger_ban: 5年以内に禁漁水準を下回る確率（%、5ポイントを超える上昇で該当）
trigger_target: "{{ numbers.target_year }}年に目標管理基準値を上回る確率（%、20ポイントを超える変化で該当）"
at_benchmark: 設定時
fired: 該当
not_fired: 該当せず

sha256: SHA-256
step: 手順
jobs: 件数
seed: シード
code: コード

headline:
  msy:
    name: "{{ '目標のもとでの平均漁獲量（MSYの代替値）' if proxy else '最大持続生産量（MSY）' }}"
    value: "{% if points.msy_t %}{{ numbers.msy_t }}トン{% else %}{{ '提案' if proposed else '採用' }}値なし{% endif %}"
  levels:
    name: 目標管理基準値、限界管理基準値、禁漁水準
    value: "{{ numbers.target_t }}トン、{{ numbers.limit_t }}トン、{{ numbers.ban_t }}トン"
  spawning_biomass:
    name: "{{ numbers.last_year }}年の{{ term(measure) }}"
    value: "{{ size_t }}トン：{{ text('text.verdict.' ~ status.level) }}（{{ size_symbol }}msyの{{ numbers.sb_over_sbmsy }}倍）"
  fishing:
    name: "{{ numbers.last_year }}年の漁獲圧"
    value: "{{ text('text.verdict.' ~ status.fishing) }}（Fmsyの{{ numbers.f_over_fmsy }}倍）"
  trend:
    name: "{{ term(measure) }}の動向"
    value: "{{ text('text.verdict.' ~ status.trend) }}"
  abc:
    name: "{{ numbers.abc_year }}年のABC"
    value: "{% if proposed %}–{% else %}{{ numbers.abc_t }}トン（{{ rule(advice.rule) }}）{% endif %}"
  fmsy:
    name: Fmsy（{{ listed(ages) }}歳）
    value: "{{ listed(points.fmsy.values() | map('fixed', 2)) }}（計算上{{ points.spr_at_fmsy | percent(1) }}%SPR）"
  comment:
    name: コメント
    value: ABCは、規則が採用された後に算定する。
last_year:
  spawning_biomass:
    name: 親魚量
    value: "{{ numbers.spawning_biomass_t }}トン{% if measure != 'biomass' %}、SBmsyの{{ numbers.sb_over_sbmsy }}倍：{{ text('text.verdict.' ~ status.level) }}、{{ text('text.verdict.' ~ status.trend) }}{% endif %}"
  biomass:
    name: 資源量
    value: "{{ numbers.biomass_t }}トン{% if measure == 'biomass' %}、Bmsyの{{ numbers.sb_over_sbmsy }}倍{% endif %}"
  catch:
    name: "{{ numbers.last_catch_year }}年の漁獲量"
    value: "{{ numbers.catch_t }}トン"
  exploitation_rate:
    name: 漁獲割合
    value: "{{ numbers.exploitation_percent }}%、Umsyの{{ status.u_over_umsy | fixed(2) }}倍"
  spr:
    name: "%SPR"
    value: "{{ numbers.spr_percent }}%"
  f:
    name: 漁獲係数F
    value: "年齢の単純平均で{{ last.mean_f | fixed(2) }}、Fmsyの{{ numbers.f_over_fmsy }}倍"
  current_f:
    name: 現状の漁獲圧（F{{ benchmark.current_f_years | span }}）
    value: "{{ points.current_spr | percent(1) }}%SPR、Fmsyの{{ points.current_f_over_fmsy | fixed(2) }}倍"
  f_at_age:
    name: 年齢別のF（{{ listed(ages) }}歳）
    value: "{{ listed(last_f | map('fixed', 2)) }}"
index_headline:
  level:
    name: "{{ advice.status.year }}年の資源量水準"
    value: "{{ advice.status.index_level | percent(1) }}%：{{ text('text.verdict.' ~ advice.status.level) }}"
  levels:
    name: 目標管理基準値、限界管理基準値、禁漁水準
    value: "{{ advice.levels.target.level | percent }}%、{{ advice.levels.limit.level | percent }}%、{{ advice.levels.ban.level | percent }}%"
  trend:
    name: 指標値の動向
    value: "{{ text('text.verdict.' ~ advice.status.trend) }}"
  mean_catch:
    name: "{{ advice.catch_years | span }}年の平均漁獲量"
    value: "{{ advice.mean_catch_t | significant }}トン"
  multiplier:
    name: 規則による係数
    value: "{{ advice.multiplier | fixed(3) }}（β = {{ numbers.beta }}）"
  abc:
    name: "{{ numbers.abc_year }}年のABC"
    value: "{% if proposed %}–{% else %}{{ numbers.abc_t }}トン{% endif %}"
  comment:
    name: "{{ text('tables.headline.comment.name') }}"
    value: "{{ text('tables.headline.comment.value') }}"
setting:
  simulations:
    name: 試行回数
    value: "各規則につき{{ given.simulations | fixed }}回"
  seed:
    name: 乱数シード
    value: "{{ given.seed }}（すべての規則で共通）"
  years:
    name: 予測期間
    value: "{{ last.year + 1 }}～{{ setup.last_year }}年"
  first_managed_year:
    name: 規則の適用開始
    value: "{{ setup.first_managed_year }}年"
  start:
    name: 開始時の資源尾数
    value: "{{ text('text.models.' ~ settings.model ~ '.start', from_draws=given.start_from_bootstrap) }}"
  interim:
    name: 管理開始前の漁獲圧
    value: "{{ setup.first_managed_year }}年より前は現状の漁獲圧{% for year, tonnes in given.catches_t.items() %}、{{ year }}年の漁獲量は{{ tonnes | fixed }}トン{% endfor %}"
  objective:
    name: 管理目標
    value: "{{ setup.target_year }}年に{{ setup.objective | percent }}%以上の確率で目標管理基準値を上回る"
  weights:
    name: 年齢別体重
    value: "{{ given.weight_depends_on_abundance | span }}歳では資源尾数に依存"
  scenario:
    name: "{{ 'シナリオ：' ~ scenario_name(name) if setup.scenarios | length > 1 else '加入量' }}"
    value: >-
      {{ {'lognormal': '対数正規誤差', 'resample_residuals': '残差のリサンプリング', 'resample_recruits': '加入量のリサンプリング',
      'resample_backward': given.block_years ~ '年区切りのバックワードリサンプリング'}[errors] }}
      {%- if errors != 'lognormal' %}（{{ given.get('years', benchmark.future_regime_years) | span }}年）{% endif %}
      {%- if given.get('given') %}、{{ given.given.by_year | span }}年の加入量は指定値{% endif %}
      {%- if given.from_index %}。{{ last.year + 1 }}年の天然加入量は同年の指標値から{{ (given_recruits[(last.year + 1) | string] / 1e6) | significant }}百万尾とする{% endif %}
      {%- if hatchery_recruits %}、放流由来の加入は毎年{{ hatchery_recruits | significant }}尾{% endif %}
  rule:
    name: "規則：{{ label(name) }}"
    value: >-
      β = {{ beta }}{% for year, own in given.beta_by_year.items() %}、{{ year }}年はβ = {{ own }}{% endfor %}
      {%- for year, tonnes in given.catches_t.items() %}、{{ year }}年の漁獲量は{{ tonnes | fixed }}トン{% endfor %}
      {%- if given.get('catch_change') %}{% set change = given.catch_change %}
      {%- if 'down' in change %}、漁獲量の減少は前年比{{ change.down | percent }}%まで{% endif %}
      {%- if 'up' in change %}、漁獲量の増加は前年比{{ change.up | percent }}%まで{% endif %}
      {%- if 'years' in change %}（{{ change.years | span }}年）{% endif %}{% endif %}
      {%- if given.carry_over %}、ABCの{{ given.carry_over | percent }}%を翌年に繰越{% endif %}
      {%- if given.carry_over_t %}。毎年{{ given.carry_over_t | fixed }}トンを獲り残し、当年のABCの未消化分を翌年に繰り越す{% endif %}
      {%- if given.levels == 'forty_ten' %}、限界管理基準値{{ limit_t | significant }}トン、禁漁水準{{ ban_t | significant }}トン（40-10）{% endif %}
projected_years: "{{ years | span }}年は将来予測の平均値。{% if proposed %}{{ numbers.abc_year }}年以降の漁獲量は、今後採用される規則による。{% endif %}重量は有効数字3桁で示した。"
ar_given: あり
fmsy_at: Fmsy（{{ text('terms.age_n', age=age) }}）
levels_explained: "{{ size_symbol }}targetは管理の目標、{{ size_symbol }}limitは漁獲圧を下げ始める水準、{{ size_symbol }}banは漁獲を止める水準。UmsyはFmsyのときの漁獲割合。"
calculated_from_fmsy: 本評価の計算では、{{ '提案' if proposed else '採用' }}されたFmsyは{{ points.spr_at_fmsy | percent(1) }}%SPRに相当し、Umsyは{{ points.umsy | percent(1) }}%となる。
simulation_error: 標準誤差
mean_catch: 平均漁獲量
mean_size: 平均{{ term(measure) }}
p05: "90%予測区間\n下限"
p95: "90%予測区間\n上限"
first_catch: "{{ numbers.abc_year }}年の\n漁獲量"
target_year_catch: "{{ numbers.target_year }}年の\n漁獲量"
target_year_size: "{{ numbers.target_year }}年の\n{{ term(measure) }}"
graded_target: "{{ numbers.target_year }}年に\n{{ size_symbol }}targetを\n上回る確率"
graded_share_of_years_below_limit: "{{ size_symbol }}limitを\n下回る年"
review_step: 段階
not_judged: 判定不能
symbol_target: "{{ size_symbol }}target"
symbol_limit: "{{ size_symbol }}limit"
symbol_ban: "{{ size_symbol }}ban"

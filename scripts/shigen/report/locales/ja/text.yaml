# 本文。HTMLであり、数値と判定はすべて結果ファイルから取る。
cover:
  kicker: "{% if cover.get('assessment_year') %}{{ cover.assessment_year }}年度 {% endif %}資源評価"
  imprint: 本書はワークフロー shigen により作成したものであり、水産研究・教育機構の刊行物ではない。
  simulated: この資源は模擬（シミュレーション）データによる。本書の数値は実在の魚や漁業を表すものではない。
  illustration: 本書は手法の例示であり、管理のための勧告ではない。
verdict:
  above_target: 目標管理基準値を上回る
  below_target: 目標管理基準値を下回る
  below_limit: 限界管理基準値を下回る
  below_ban: 禁漁水準以下である
  above_fmsy: Fmsyを上回る
  below_fmsy: Fmsyを下回る
  unknown: Fmsyと比較できない
  increasing: 増加
  flat: 横ばい
  decreasing: 減少
console:
  mark: "{% if cover.get('marked_as') %}{{ term('mark_' ~ cover.marked_as) }}{% endif %}"
  warning: "注意：{{ message }}"

# By what the assessment offers: the paragraphs of the summary and of the conclusion, and two lines for the screen.
verdicts:
  ages:
    summary: summary.stock summary.status summary.advice
    conclusion: conclusion
    status: >-
      {{ numbers.last_year }}年の{{ term(measure) }}は{{ size_t }}トンで{{ text('text.verdict.' ~ status.level) }}。
      動向は{{ text('text.verdict.' ~ status.trend) }}、FはFmsyの{{ numbers.f_over_fmsy }}倍
    abc: "{{ numbers.abc_year }}年のABC：{{ numbers.abc_t }}トン（{{ rule(advice.rule) }}）"
  fleets:
    summary: tuna.summary tuna.prospects
    conclusion: tuna.conclusion
    status: "{{ text('text.tuna.console_status') }}"
    abc: "{{ text('text.tuna.console_abc') }}"
  index_rule:
    summary: index_rule.summary
    conclusion: index_rule.conclusion
    status: "{{ advice.status.year }}年の資源量水準は{{ advice.status.index_level | percent(1) }}%で{{ text('text.verdict.' ~ advice.status.level) }}"
    abc: "{{ numbers.abc_year }}年のABC：{{ numbers.abc_t }}トン（β = {{ numbers.beta }}）"
  catch:
    summary: fishery.catch_summary no_rule
    conclusion: ""
    status: "{{ numbers.last_catch_year }}年の漁獲量：{{ numbers.catch_t }}トン"
    abc: "ABCなし：漁獲量のみの資源には規則が定められていない"

summary:
  stock: >-
    {{ text.markup('text.models.' ~ settings.model ~ '.summary') }}
    {{ numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トン、親魚量は{{ numbers.spawning_biomass_t }}トンであった。{{ numbers.last_catch_year }}年の漁獲量は{{ numbers.catch_t }}トンであった。
  status: >-
    {% if measure == 'biomass' %}管理基準値と漁獲管理規則は、親魚量ではなく資源量に基づく。{% endif %}目標管理基準値とする、最大持続生産量（MSY）を実現する{{ term(measure) }}（{{ size_symbol }}msy）{% if estimated.definitions.target != {'kind': 'share_of_msy', 'value': 1.0} and points.source == 'estimated' %}の代替値{% endif %}は{{ numbers.target_t }}トンである（
    {%- if points.source == 'adopted' %}{% if points.year %}{{ points.year }}年の{% endif %}合意値{% else %}合意値はなく、本評価の推定値{% endif %}）。
    {{ numbers.last_year }}年の{{ term(measure) }}は<b>{{ text('text.verdict.' ~ status.level) }}</b>。同年の漁獲圧は<b>{{ text('text.verdict.' ~ status.fishing) }}</b>。
    直近5年間の推移から、{{ term(measure) }}の動向は<b>{{ text('text.verdict.' ~ status.trend) }}</b>と判断される。
  advice: >-
    漁獲管理規則（{{ rule(advice.rule) }}）に基づく{{ numbers.abc_year }}年の生物学的許容漁獲量（ABC）は<b>{{ numbers.abc_t }}トン</b>であり、
    {{ numbers.target_year }}年に{{ term(measure) }}が目標管理基準値を上回る確率は{{ numbers.p_above_target_percent }}%である。
    {% if setup.scenarios | length > 1 %}いずれも「{{ scenario_name(advice.recruitment) }}」のシナリオによる。{% endif %}
conclusion: >-
  {{ numbers.last_year }}年の{{ term(measure) }}は{{ size_t }}トンで{{ text('text.verdict.' ~ status.level) }}。動向は{{ text('text.verdict.' ~ status.trend) }}であり、
  漁獲圧は{{ text('text.verdict.' ~ status.fishing) }}。{{ numbers.abc_year }}年のABCは{{ numbers.abc_t }}トンである（{{ rule(advice.rule) }}、{{ see_appendix('projections') }}）。
  {% if largest_beta.beta == largest_beta.beta %}{{ numbers.target_year }}年に{{ setup.objective | percent }}%以上の確率で目標管理基準値を上回る最大のβ（1以下）は{{ largest_beta.beta | fixed(2) }}である。
  {% else %}漁獲がない場合でも、{{ numbers.target_year }}年に目標管理基準値を上回る確率は{{ largest_beta.p_above_target | percent }}%にとどまる。{% endif %}
no_rule: 本資源は漁獲量のみが得られる3系資源である。3系資源の漁獲管理規則は基本指針に定められていないため、資源状態の判断とABCの算定は行わない。

reference_points:
  levels: >-
    目標管理基準値は{{ numbers.target_t }}トン、限界管理基準値は{{ numbers.limit_t }}トン、禁漁水準は{{ numbers.ban_t }}トンである。
    {{ term(measure) }}を目標管理基準値に維持する漁獲圧（Fmsy）は{{ points.spr_at_fmsy | percent(1) }}%SPRに相当し、そのときの漁獲割合（Umsy）は{{ points.umsy | percent(1) }}%である。
    これらに対する過去の推移を{{ see_figure('kobe_with_levels') }}に示す。
  method: >-
    本評価では、天然加入のみと{{ see_table('benchmark') }}の設定のもとで、一定のFごとに{{ estimated.years }}年間のシミュレーションを{{ estimated.simulations | fixed }}回行って各水準を推定した（平均世代時間は{{ estimated.generation_time | fixed(1) }}年）。
    MSYは最終年の平均漁獲量の最大値である。MSYに対する割合で定める水準は、Fを高めて漁獲量がその割合まで下がるときの平均{{ term(measure) }}である（{{ see_figure('yield_curve') }}）。
  candidates: >-
    {{ curve_count }}種類の再生産関係を、2種類の損失関数{% if not settings.stock_recruit.get('regimes') %}と3通りの自己相関の扱い{% endif %}で当てはめた（{{ see_figure('candidates') }}、{{ see_table('candidates') }}）。
    AICcが最小となるのは{{ term(best_curve.loss) }}による{{ term(best_curve.curve) }}{% if best_curve.autocorrelation == 'inner' %}（自己相関あり）{% endif %}である。
    選択が管理基準値に与える影響を{{ see_table('candidate_points') }}に示す。最適解が複数ある場合は残差平方和が最小のものを示す。
    最適解が端点にある場合、データは曲線の増加する部分か一定の部分の一方しか含まない。
  curve_uncertainty: "本評価で推定した再生産関係がデータからどの程度定まるかを{{ see_figure('curve_diagnostics') }}と{{ see_table('curve_intervals') }}に示す。"
projections:
  rule: >-
    基本の漁獲管理規則では、{{ term(measure) }}が限界管理基準値を上回る間はFmsyのβ倍で漁獲し、それを下回ると禁漁水準で0になるようにFを直線的に下げる（{{ see_figure('harvest_rule') }}）。
    規則は{{ numbers.abc_year }}年から適用し、同年の平均漁獲量をABCとする。計算方法は{{ see_appendix('projection_methods') }}に示す。
  scenario: >-
    {% set outcome = outcomes[scenario] %}
    {{- rule(setup.basic_rule) }}のとき、{{ numbers.target_year }}年の平均{{ term(measure) }}は{{ outcome.basic['mean_' ~ measure ~ '_t'] | significant }}トン（90%予測区間は{{ outcome.basic['p05_' ~ measure ~ '_t'] | significant }}～{{ outcome.basic['p95_' ~ measure ~ '_t'] | significant }}トン）で、
    目標管理基準値を上回る確率は{{ outcome.basic.p_above_target | percent }}%である。現状のFでは、それぞれ{{ outcome.current['mean_' ~ measure ~ '_t'] | significant }}トンと{{ outcome.current.p_above_target | percent }}%である（{{ see_figure('fans', scenario=scenario) }}）。
    すべての規則の結果を{{ see_table('projection', scenario=scenario) }}に示す。網掛けはABCの算定に用いた規則と目標年である。
  performance: >-
    各規則を基本の規則（{{ rule(setup.basic_rule) }}）と比べた結果を{{ see_table('performance') }}に示す。
    {{ numbers.target_year }}年に{{ setup.objective | percent }}%以上の確率で目標管理基準値を上回り、長期に限界管理基準値を下回る確率と年の割合がともに基本の規則を超えない規則を「適合」とした。
  review: >-
    合意値は、資源が合意時の想定から外れない限り5年間用いる（{{ see_table('review') }}）。
    {% if review.needed %}<b>該当する条件があり、見直しが必要である。</b>{% else %}該当する条件はない。{% endif %}
    {% if review.triggers | selectattr('fired', 'none') | list %}合意時の値が記録されていない条件は判定できない。{% endif %}
  remedies: >-
    対応は3通りある。管理基準値を再推定すると、目標管理基準値は{{ reestimated.target_t | significant }}トン、限界管理基準値は{{ reestimated.limit_t | significant }}トンとなる（{{ see_table('reference_points') }}）。
    {% if review.largest_beta is none %}合意値のもとで管理目標を満たすβはない。{% else %}βを見直す場合、管理目標を満たす最大の値は{{ review.largest_beta | fixed(2) }}である。{% endif %}
    また、ABCの変化を{{ review.previous_t | significant }}トンの±20%以内に抑えると{{ review.steadied_abc_t | significant }}トンとなる。
projection_methods:
  steps: >-
    各試行は{{ numbers.last_year }}年の資源尾数から始める。毎年、生き残った魚を1歳進め、<i>r</i> = {{ ages[0] }}年前の親魚量<i>S</i>から加入量<i>R</i>を求め、規則でFを決め、
    {{ 'Popeの近似式' if benchmark.in_use.catch_equation.form == 'pope' else 'Baranovの漁獲方程式' }}で漁獲量を求める。対数正規誤差のもとでの加入量は次のとおりである。
  recruitment: >-
    <i>H</i>は放流由来の加入尾数である（放流を考慮する場合）。最初の誤差は{{ numbers.last_year }}年の残差から引き継ぐ。指数の中の補正項は、平均加入量を再生産関係に一致させる。
    誤差をリサンプリングする場合は、その平均で割って補正する。基本の漁獲管理規則は次のとおりである。
  current_f: >-
    {% if benchmark.mean_f_at_age %}現状のFは{{ benchmark.current_f_years | span }}年の年齢別Fの単純平均である（{{ see_table('benchmark') }}）。{% else %}現状のFは、{{ see_table('benchmark') }}の選択率のもとで、{{ benchmark.current_f_years | span }}年の平均Fと同じ%SPRを与えるFである。{% endif %}
    将来の生物パラメータは{% if benchmark.adopted | select('in', ['weight', 'catch_weight', 'maturity', 'natural_mortality']) | list %}、合意値があるものを除き{% endif %}{{ benchmark.biology_years | span }}年の平均とした。
index_rule:
  summary: >-
    本資源は漁獲量と資源量指標値が得られるが個体群動態モデルがないため、2系資源の漁獲管理規則により評価した。
    {{ advice.status.year }}年の資源量水準は{{ advice.status.index_level | percent(1) }}%で<b>{{ text('text.verdict.' ~ advice.status.level) }}</b>。直近5年間の動向は<b>{{ text('text.verdict.' ~ advice.status.trend) }}</b>である。
    {{ numbers.abc_year }}年の生物学的許容漁獲量（ABC）は<b>{{ numbers.abc_t }}トン</b>である。
  level: >-
    資源量水準は、指標値（{{ label(advice.index) }}）の全期間の値に当てはめた正規分布における累積確率である。目標管理基準値は{{ advice.levels.target.level | percent }}%、
    限界管理基準値は{{ advice.levels.limit.level | percent }}%、禁漁水準は{{ advice.levels.ban.level | percent }}%の水準とする。
    {{ advice.status.year }}年の水準は{{ advice.status.index_level | percent(1) }}%であった（{{ see_figure('index_levels') }}、{{ see_table('index_levels') }}）。水準は指標値のある期間の中での相対的な値であり、それ以前の資源量との比較ではない。
  abc: >-
    この水準のとき、規則による係数は{{ advice.multiplier | fixed(3) }}である（{{ see_figure('rule_curve') }}）。{{ advice.catch_years | span }}年の平均漁獲量は{{ advice.mean_catch_t | significant }}トンであり、
    {{ numbers.abc_year }}年のABCは{{ numbers.abc_t }}トンとなる（{{ see_figure('catch_and_abc') }}）。計算式は{{ see_appendix('index_rule') }}に示す。
  conclusion: "{{ advice.status.year }}年の資源量水準は{{ text('text.verdict.' ~ advice.status.level) }}。動向は{{ text('text.verdict.' ~ advice.status.trend) }}であり、{{ numbers.abc_year }}年のABCは{{ numbers.abc_t }}トンである。"
  method: >-
    <i>D</i>は最近年の指標値<i>I</i><sub><i>T</i></sub>の水準で、<i>μ</i>と<i>s</i>は全期間の指標値の平均と標準偏差、Φは標準正規分布の累積分布関数である。
    <i>C</i><sub>mean</sub>は近年の平均漁獲量である。ABCは禁漁水準以下では0とし、それ以外では次の式で求める。
  parameters: >-
    目標管理基準値<i>B</i><sub>T</sub>は{{ advice.levels.target.level | fixed(2) }}、限界管理基準値<i>B</i><sub>L</sub>は{{ advice.levels.limit.level | fixed(2) }}、禁漁水準<i>B</i><sub>B</sub>は{{ advice.levels.ban.level | fixed(2) }}、
    βは{{ numbers.beta }}、δ<sub>1</sub>～δ<sub>3</sub>は{{ listed(advice.delta) }}である。指標値の年変動の平均（AAV）は{{ advice.aav | fixed(3) }}である。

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
  to_try: "{{ message }}{{ advice }}"
  provisional: "{% if proposed %}。規則は提案段階であり、ABCではない{% endif %}"

# By what the assessment offers: the paragraphs of the summary and of the conclusion, and two lines for the screen.
verdicts:
  ages:
    summary: summary.stock summary.status summary.advice
    conclusion: conclusion
    status: >-
      {{ numbers.last_year }}年の{{ term(measure) }}は{{ size_t }}トンで{{ text('text.verdict.' ~ status.level) }}。
      動向は{{ text('text.verdict.' ~ status.trend) }}、FはFmsyの{{ numbers.f_over_fmsy }}倍
    abc: "{{ numbers.abc_year }}年のABC：{{ numbers.abc_t }}トン（{{ rule(advice.rule) }}）{{ text('text.console.provisional') }}"
  fleets:
    summary: tuna.summary tuna.prospects
    conclusion: tuna.conclusion
    status: "{{ text('text.tuna.console_status') }}"
    abc: "{{ text('text.tuna.console_abc') }}"
  index_rule:
    summary: index_rule.summary index_rule.caveat
    conclusion: index_rule.conclusion
    status: "{{ advice.status.year }}年の資源量水準は{{ advice.status.index_level | percent(1) }}%で{{ text('text.verdict.' ~ advice.status.level) }}"
    abc: "{{ numbers.abc_year }}年のABC：{{ numbers.abc_t }}トン（β = {{ numbers.beta }}）{{ text('text.console.provisional') }}"
  catch:
    summary: fishery.catch_summary no_rule
    conclusion: ""
    status: "{{ numbers.last_catch_year }}年の漁獲量：{{ numbers.catch_t }}トン"
    abc: "ABCなし：漁獲量のみの資源には規則が定められていない"

summary:
  stock: >-
    {{ text.markup('text.models.' ~ settings.model ~ '.summary') }}
    {% if courses.biomass %}資源量は、{{ text('text.trend.periods', of=courses.biomass, unit='t') }}{% endif %}
    {{- numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トン、親魚量は{{ numbers.spawning_biomass_t }}トンであった。{{ numbers.last_catch_year }}年の漁獲量は{{ numbers.catch_t }}トンであった。
  status: >-
    {% if measure == 'biomass' and 'ages' in offers %}管理基準値と漁獲管理規則は、親魚量ではなく資源量に基づく。{% endif %}最大持続生産量（MSY）を実現する{{ term(measure) }}{{ 'に代わる値' if proxy }}（{{ size_symbol }}msy）は{{ numbers.target_t }}トンであり、これを目標管理基準値とする。
    {% if points.source == 'adopted' %}この値は{{ text('text.decided') }}ものである。{% else %}この値は本評価の推定値であり、採用された値はない。{% endif %}{{ numbers.last_year }}年の{{ term(measure) }}は<b>{{ 'MSYを実現する水準を' ~ ('上回る' if status.level == 'above_target' else '下回る') if not proxy and 'target' in status.level else text('text.verdict.' ~ status.level) }}</b>。
    同年の漁獲圧は、{{ term(measure) }}をこの水準に維持する漁獲圧（Fmsy）<b>{{ {'above_fmsy': 'を上回る', 'below_fmsy': 'を下回る', 'unknown': 'と比較できない'}[status.fishing] }}</b>。
    {{ term(measure) }}の動向は、{{ trend_years | span }}年の推移から「<b>{{ text('text.verdict.' ~ status.trend) }}</b>」と判断される。
  advice: >-
    漁獲管理規則では、Fmsyに調整係数βを乗じた漁獲圧を用いる。この規則（{{ rule(advice.rule) }}）に基づく{{ numbers.abc_year }}年の生物学的許容漁獲量（ABC）は<b>{{ numbers.abc_t }}トン</b>であり、
    {{ numbers.target_year }}年に{{ term(measure) }}が目標管理基準値を上回る確率は{{ numbers.p_above_target_percent }}%である{{ text('text.in_scenario', scenario=advice.recruitment) }}。
    {% if points.source != 'adopted' %}{{ text('text.summary.unagreed') }}{% endif %}
  unagreed: "{% if not proposed %}この漁獲量がABCとなるのは、これらの管理基準値が採用された場合に限られる。{% endif %}"
  provisional: >-
    {% if proposed %}管理基準値、漁獲管理規則およびそれらに基づく結果は、{% if meeting and (points or {}).get('source') != 'adopted' %}{{ meeting }}の提案による{% endif %}暫定的なものである。
    これらは関係者による検討を経て確定するため、現時点ではABCを示さない。{% endif %}
conclusion: >-
  {{ numbers.last_year }}年の{{ term(measure) }}は{{ size_t }}トンで{{ text('text.verdict.' ~ status.level) }}。{{ trend_years | span }}年の動向は「{{ text('text.verdict.' ~ status.trend) }}」であり、
  漁獲圧は{{ text('text.verdict.' ~ status.fishing) }}。{% if proposed %}漁獲管理規則に基づく将来予測は{{ see_appendix('projections') }}に示す。
  {% else %}{{ numbers.abc_year }}年のABCは{{ numbers.abc_t }}トンである（{{ rule(advice.rule) }}、{{ see_appendix('projections') }}）。{% endif %}
no_rule: 本資源は漁獲量のみが得られる3系資源である。3系資源の漁獲管理規則は基本指針に定められていないため、資源状態の判断とABCの算定は行わない。

reference_points:
  levels: >-
    目標管理基準値（{{ size_symbol }}target）は{{ numbers.target_t }}トン、限界管理基準値（{{ size_symbol }}limit）は{{ numbers.limit_t }}トン、禁漁水準（{{ size_symbol }}ban）は{{ numbers.ban_t }}トンであり、
    {% if points.source == 'adopted' %}いずれも{{ text('text.decided') }}値{% else %}いずれも本評価の推定値{% endif %}である。
    {{ term(measure) }}を目標管理基準値に維持する漁獲圧（Fmsy）は、本評価の計算では{{ points.spr_at_fmsy | percent(1) }}%SPRに相当し、そのときの漁獲割合（Umsy）は{{ points.umsy | percent(1) }}%である。
    これらの基準値と過去の推移を比較した（{{ see_figure('kobe_with_levels') }}）。
  method: >-
    本評価では、{% if has_table('hatchery') %}天然由来の加入のみを想定し、{% endif %}一定のFごとに{{ estimated.years }}年間のシミュレーションを{{ estimated.simulations | fixed }}回行って各水準を推定した（{{ see_table('levels') }}、{{ see_table('benchmark') }}）。
    平均世代時間は{{ estimated.generation_time | fixed(1) }}年である。MSYは最終年の平均漁獲量の最大値であり、漁獲量曲線はこの漁獲量と平均{{ term(measure) }}の関係を表す（{{ see_figure('yield_curve') }}）。
    MSYに対する割合で定める水準は、Fを高めて漁獲量がその割合まで下がるときの平均{{ term(measure) }}である。
    {% if points.source == 'adopted' %}これらの推定値は比較のためのものであり、資源状態の判断と将来予測には{{ '提案' if proposed else '採用' }}された値を用いる。{% endif %}
  candidates: >-
    {{ curve_count }}種類の再生産関係を、2種類の最適化法{% if not settings.stock_recruit.get('regimes') %}と3通りの自己相関の扱い{% endif %}で当てはめた（{{ see_figure('candidates') }}、{{ see_table('candidates') }}）。
    AICcが最小となるのは{{ term(best_curve.loss) }}による{{ term(best_curve.curve) }}{% if best_curve.autocorrelation == 'inner' %}（自己相関あり）{% endif %}である。
    {% if 'stock_recruit' in benchmark.adopted %}将来予測にはこれらの推定結果ではなく、{{ text('text.decided') }}再生産関係を用いる。
    {% elif curves_fitted | length == 1 and curves_fitted[0].curve == 'hockey_stick' != best_curve.curve %}基本指針では、観測された親魚量の範囲からの極端な外挿を避けられるため、ホッケー・スティック型を標準としている。{% endif %}管理基準値は再生産関係の選択に左右される（{{ see_table('candidate_points') }}）。
  curve_uncertainty: 本評価で推定した再生産関係の不確実性を、再推定により調べた（{{ see_figure('curve_diagnostics') }}、{{ see_table('curve_intervals') }}）。
projections:
  rule: >-
    基本指針の基本的な漁獲管理規則では、{{ term(measure) }}が限界管理基準値を上回る間はFmsyに調整係数βを乗じた漁獲圧とし、それを下回ると禁漁水準で0になるように漁獲圧を直線的に下げる（{{ see_figure('harvest_rule') }}）。
    βは不確実性を考慮するための係数で、標準値は0.8である。{% if proposed %}提案されている規則は{{ rule(advice.rule) }}であり、将来予測では{{ numbers.abc_year }}年から適用した。
    {% else %}{{ numbers.abc_year }}年から規則（{{ rule(advice.rule) }}）を適用し、同年の平均漁獲量をABCとする。{% endif %}計算方法は{{ see_appendix('projection_methods') }}に示す。
  scenario: >-
    {% set outcome = outcomes[scenario] %}
    {{- numbers.target_year }}年の平均{{ term(measure) }}は{{ outcome.basic.mean_t | significant }}トン（90%予測区間は{{ outcome.basic.p05_t | significant }}～{{ outcome.basic.p95_t | significant }}トン）で、
    目標管理基準値を上回る確率は{{ outcome.basic.p_above_target | percent }}%である。現状の漁獲圧を続けた場合は、それぞれ{{ outcome.current.mean_t | significant }}トンと{{ outcome.current.p_above_target | percent }}%である（{{ see_figure('fans', scenario=scenario) }}、{{ see_table('target_year', scenario=scenario) }}）。
    年別の結果はすべての漁獲方策について示し、{{ rule(advice.rule) }}と目標年に網掛けをした（{{ see_table('projection', scenario=scenario) }}）。
  performance: >-
    基本指針に従い、各βを標準値（{{ rule(standard_rule) }}）と{% if settings.projection.alternatives %}、各代替規則を基本の規則（{{ rule(setup.basic_rule) }}）と{% endif %}比較した（{{ see_table('performance') }}、{{ see_table('performance_catch') }}{% if has_figure('alternatives') %}、{{ see_figure('alternatives') }}{% endif %}）。
    3段階の評価はshigen独自のものであり、水産研究・教育機構のカテゴリ区分ではない。{{ numbers.target_year }}年に目標管理基準値を上回る確率が{{ setup.objective | percent }}%未満の場合を「目標未達」とした。
    それ以外で、同年までに限界管理基準値を下回る確率、禁漁水準を下回る確率、限界管理基準値を下回る年の割合のいずれかが整数の%で比べて高い場合を「リスクが高い」、その他を「適合」とした。
  review: >-
    {% if proposed %}管理基準値は、採用後5年間用いる。{% else %}採用された管理基準値は5年間用いる{% if expiry %}ため、{{ expiry }}年が更新の時期となる{% endif %}。{% endif %}基本指針では、期間内の見直しを、想定外の事象が生じたか、それによりリスクが変化したかの2段階で判断する（{{ see_table('review') }}）。
    基本指針に閾値の定めはなく、ここで用いた閾値はshigen独自のものである。
    {% if events | selectattr('fired') | list %}{% for own in events if own.fired %}{{ text('notices.review_' ~ own.name, **review.years_outside) }}{% endfor %}
    {%- if not review.needed %}リスクは設定時の想定の範囲内であり、見直しを要する状況にはない。
    {% elif risks | selectattr('fired') | list %}<b>リスクも変化しており、見直しの検討が望まれる。</b>
    {%- else %}リスクの変化は確認されていないが、その判断には設定時の値が必要である。{% endif %}
    {%- elif events | selectattr('fired', 'none') | list %}設定後に推定された加入量が少なく、第1段階は判定できない。
    {% else %}想定外の加入は認められなかった。{% endif %}
    {%- if events | length == 1 %}データや手法の変更については検討していない。{% endif %}
  remedies: >-
    見直しでは、管理基準値の再推定とβの調整を検討する（{{ see_table('performance') }}）。
    {% if reestimated.target_t and reestimated.limit_t %}再推定した場合、{{ size_symbol }}targetは{{ reestimated.target_t | significant }}トン、{{ size_symbol }}limitは{{ reestimated.limit_t | significant }}トンとなる（{{ see_table('reference_points') }}）。{% endif %}基本指針は漁獲量の変動幅の制限も認めているが、減少幅の制限はリスクが小さい場合に限られる。
    そのため、あらかじめ代替規則として将来予測を行い、評価する必要がある。
  first_year: >-
    {% set first = outcomes[scenario].first %}
    {{- rule(setup.basic_rule) }}のとき、{{ numbers.abc_year }}年の平均漁獲量は{{ first.mean_catch_t | significant }}トン（90%予測区間は{{ first.p05_catch_t | significant }}～{{ first.p95_catch_t | significant }}トン）、
    平均{{ term(measure) }}は{{ first.mean_t | significant }}トンと予測される（{{ see_table('first_managed_year', scenario=scenario) }}）。
  largest_beta: >-
    {% set named = text('text.in_scenario', scenario=advice.recruitment) %}
    {% if largest_beta.beta == largest_beta.beta %}{{ numbers.target_year }}年に{{ setup.objective | percent }}%以上の確率で目標管理基準値を上回る最大のβ（1以下）は{{ largest_beta.beta | fixed(2) }}である{{ named }}。
    これはリスクを考慮しない上限であり、推奨値ではない。
    {% else %}漁獲がない場合でも、{{ numbers.target_year }}年に目標管理基準値を上回る確率は{{ largest_beta.p_above_target | percent }}%にとどまる{{ named }}。{% endif %}
projection_methods:
  steps: >-
    将来予測は、水産研究・教育機構の「漁獲管理規則およびABC算定のための基本指針」に従った（{{ see_table('projection_settings') }}）。各試行は{{ numbers.last_year }}年の資源尾数から始める。
    <i>y</i>年<i>a</i>歳の資源尾数を<i>N</i>、漁獲尾数を<i>C</i>、{% if benchmark.in_use.catch_equation.form == 'pope' %}年内の漁獲の時点を<i>p</i>、{% endif %}<i>Z</i> = <i>F</i> + <i>M</i>として、次式のコホート解析の前進計算を行った。
  recruitment: >-
    {% set errors = setup.scenarios.values() | map(attribute='errors') | list %}
    {% if 'lognormal' in errors %}指数の中の補正項は、平均加入量を再生産関係に一致させる。
    {% if benchmark.in_use.stock_recruit | selectattr('rho') | list %}最初の誤差は{{ numbers.last_year }}年の残差から引き継ぐ。{% endif %}{% endif %}
    {% if 'resample_residuals' in errors or 'resample_backward' in errors %}リサンプリングした誤差は、その平均で割って補正する。{% endif %}
    {% if 'resample_recruits' in errors %}過去の加入量をリサンプリングする場合、再生産関係は用いない。{% endif %}
    {% if setup.scenarios.values() | selectattr('hatchery_recruits') | list %}種苗放流を想定する場合は、一定の放流由来の加入尾数を加える。{% endif %}
    基本の漁獲管理規則は次のとおりである。
  current_f: >-
    {% if benchmark.mean_f_at_age %}現状の漁獲圧は{{ benchmark.current_f_years | span }}年の年齢別Fの単純平均である（{{ see_table('benchmark') }}）。{% else %}現状の漁獲圧は、{{ see_table('benchmark') }}の選択率のもとで、{{ benchmark.current_f_years | span }}年の平均Fと同じ%SPRを与えるFである。{% endif %}
    将来の生物パラメータは{% if benchmark.adopted | select('in', ['weight', 'catch_weight', 'maturity', 'natural_mortality']) | list %}、管理基準値の設定時の値があるものを除き{% endif %}{{ benchmark.biology_years | span }}年の平均とした。
  curve: >-
    加入年齢を<i>r</i> = {{ ages[0] }}とし、加入量<i>R</i>は{{ {'0': '同年', '1': '前年'}.get(ages[0], ages[0] ~ '年前') }}の親魚量<i>S</i>から再生産関係<i>f</i>により求めた。
index_rule:
  summary: >-
    本資源は漁獲量と資源量指標値が得られるが個体群動態モデルがないため、2系資源の漁獲管理規則により評価した。
    {{ advice.status.year }}年の資源量水準は{{ advice.status.index_level | percent(1) }}%で<b>{{ text('text.verdict.' ~ advice.status.level) }}</b>。直近5年間の動向は「<b>{{ text('text.verdict.' ~ advice.status.trend) }}</b>」である。
    {{ numbers.abc_year }}年の生物学的許容漁獲量（ABC）は<b>{{ numbers.abc_t }}トン</b>である。
  level: >-
    資源量水準は、指標値（{{ label(advice.index) }}）の全期間の値に当てはめた正規分布における累積確率である。目標管理基準値（目標水準）は{{ advice.levels.target.level | percent }}%、
    限界管理基準値（限界水準）は{{ advice.levels.limit.level | percent }}%、禁漁水準は{{ advice.levels.ban.level | percent }}%の水準とする。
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
  caveat: >-
    2系資源の各水準は指標値に対する便宜的な閾値であり、1系資源の管理基準値と同等ではなく、MSYとの関係も示さない。
decided: >-
  {% if meeting %}{{ meeting }}で{% elif points.year %}{{ points.year }}年に{% endif %}{{ '提案' if proposed else '採用' }}された
in_scenario: "{% if setup.scenarios | length > 1 %}（シナリオ：{{ scenario_name(scenario) }}）{% endif %}"
summary_tables: >-
  再生産関係（{{ see_table('curve_parameters') }}）、管理基準値（{{ see_table('reference_points') }}）、最近年の状態（{{ see_table('last_year') }}）および将来予測（{{ see_table('first_managed_year') }}、{{ see_table('target_year') }}{% if has_table('scenarios') %}、{{ see_table('scenarios') }}{% endif %}）の概要をまとめた。

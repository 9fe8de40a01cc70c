data: "本評価に用いたデータを{{ see_table('sources') }}に示す。各ファイルを特定する情報は{{ see_appendix('provenance') }}に示す。"
biology: >-
  本評価は{% if ages | length > 1 %}{{ ages[0] }}歳から{{ text('terms.age_n', age=ages[-1]) }}まで{% else %}単一の年齢{% endif %}を対象とする。年齢別の体重を{{ see_figure('growth') }}に、成熟率を{{ see_figure('maturity') }}に示す。
  {% if life_history.growth %}体重は、von Bertalanffyの成長式（<i>L</i><sub>∞</sub> = {{ life_history.growth.l_inf }} cm、<i>K</i> = {{ life_history.growth.k }}、
  <i>t</i><sub>0</sub> = {{ life_history.growth.t0 | replace('-', '−') }}）と体長-体重関係 <i>W</i> = {{ life_history.growth.a }} <i>L</i><sup>{{ life_history.growth.b }}</sup> gによる。{% endif %}
  {% if life_history.get('f_before_spawning') is not none %}親魚量は年間のFの{{ life_history.f_before_spawning | percent }}%とMの{{ life_history.spawning_time | percent }}%が生じた時点の値である。{% elif life_history.spawning_time %}親魚量は年間の死亡の{{ life_history.spawning_time | percent }}%が生じた時点の値である。{% else %}親魚量は年の初めの値である。{% endif %}
  これらの値を自然死亡係数とともに{{ see_table('biology') }}に示す。
fishery:
  catch_summary: >-
    {{ numbers.first_catch_year }}～{{ numbers.last_catch_year }}年の漁獲量は、{{ lowest_catch.landings_t | significant }}トン（{{ lowest_catch.year }}年）から{{ highest_catch.landings_t | significant }}トン（{{ highest_catch.year }}年）の範囲で推移した。
    {{ numbers.last_catch_year }}年は{{ numbers.catch_t }}トンであった。
  catch: >-
    {{ text('text.fishery.catch_summary') }}その推移を{{ see_figure('catch_history') }}と{{ see_table('catch') }}に
    {%- if has_figure('catch_by_part') %}、内訳を{{ see_figure('catch_by_part') }}に{% endif %}示す。
  catch_at_age: >-
    年齢別の漁獲を{{ see_figure('catch_at_age') }}と{{ see_table('catch_at_age') }}に示す。
    {% if sampling %}これらは漁獲量と標本から推定した。各年の漁獲量の{{ borrowed_range[0] | percent }}～{{ borrowed_range[1] | percent }}%では、体長組成または年齢組成を他の層で代用した（{{ see_table('sampling') }}）。{% endif %}
  effort: "資源量指標値のもとになった努力量を{{ see_figure('effort') }}に示す。"
status:
  indices: >-
    資源量指標値を{{ see_figure('indices') }}と{{ see_table('indices') }}に示す。
    {% if cpue_models %}標準化の方法は{{ see_appendix('cpue') }}に示す。{% endif %}
    {% set idle = index_names | reject('in', settings.tuning_indices) | list %}
    {% if 'ages' in offers and idle %}このうち{% for name in idle %}{{ label(name) }}{{ '、' if not loop.last }}{% endfor %}{{ text.markup('text.models.' ~ settings.model ~ '.idle_indices') }}。{% endif %}
  biomass: >-
    資源量の最高は{{ highest_biomass.year }}年の{{ highest_biomass.biomass_t | significant }}トン、最低は{{ lowest_biomass.year }}年の{{ lowest_biomass.biomass_t | significant }}トンであった。
    {{ numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トン、漁獲割合{{ '（資源量も漁獲物の体重で換算）' if life_history.separate_catch_weight }}は{{ numbers.exploitation_percent }}%であった（{{ see_figure('biomass') }}、{{ see_table('results') }}）。
    同年の親魚量は{{ numbers.spawning_biomass_t }}トンであった（{{ see_figure('spawning_biomass') }}）。
  recruitment_and_f: >-
    {{ numbers.last_year }}年の加入量は{{ numbers.recruits_million }}百万尾{% if not last.estimated %}と仮定した{% else %}であった{% endif %}（{{ see_figure('recruitment') }}）。
    同年のFは{{ text.markup('text.models.' ~ settings.model ~ '.mean_f') }}で{{ last.mean_f | fixed(2) }}であった（{{ see_figure('f_at_age') }}）。{{ text.markup('text.models.' ~ settings.model ~ '.caution') }}
  natural_mortality: >-
    自然死亡係数Mは仮定値であるため、値を変えて再計算した（{{ see_figure('natural_mortality') }}）。
    {% for case in sensitivity_to_m %}Mを{{ case.scenario }}倍にすると、
    {% if case.change == case.change %}{{ numbers.last_year }}年の親魚量は{{ case.change | abs | percent }}%{{ '増える' if case.change > 0 else '減る' }}。
    {% else %}妥当な解が得られない。{% endif %}{% endfor %}
  hatchery: >-
    {{ numbers.last_year }}年の加入量に占める放流魚の割合（混入率）は{{ last.contribution | percent(1) }}%
    {%- if last.survival == last.survival %}、放流から加入までの生残率（添加効率）は{{ last.survival | fixed(2) }}{% endif %}であった（{{ see_figure('releases') }}、{{ see_table('hatchery') }}）。
    再生産関係と管理基準値には天然加入のみを用いる。
  per_recruit: >-
    %SPRを用いると選択率の異なる年の漁獲圧を比較でき、値が低いほど漁獲圧は高い。{{ numbers.last_year }}年は{{ numbers.spr_percent }}%で、
    Fmsyに対応する値は{{ points.spr_at_fmsy | percent(1) }}%である（{{ see_figure('spr') }}）。
    現状のF（{{ benchmark.current_f_years | span }}年）は{{ points.current_spr | percent(1) }}%SPRに相当し、Fmsyの{{ points.current_f_over_fmsy | fixed(2) }}倍
    {%- for name in ('f0.1', 'f30spr') if per_recruit[name].current_f_ratio > 0 %}、{{ term('point_' ~ name) }}の{{ per_recruit[name].current_f_ratio | fixed(2) }}倍{% endfor %}である（{{ see_figure('per_recruit') }}、{{ see_table('per_recruit') }}）。
  stock_recruit: >-
    {% set in_use = benchmark.in_use.stock_recruit %}
    {% if 'stock_recruit' in benchmark.adopted %}合意に基づき、{% endif %}
    {% if in_use | length > 1 %}シミュレーションの試行を{{ in_use | length }}種類の再生産関係に配分する{% else %}{{ term(in_use[0].curve) }}の再生産関係を用いる{% endif %}（{{ see_figure('stock_recruit') }}、{{ see_table('curve_parameters') }}）。
    {% for curve in curves_fitted %}本評価では、{{ benchmark.fitted_years | span }}年の加入量に{{ term(curve.curve) }}を{{ term(curve.loss) }}で当てはめた（
    {{- {'none': '自己相関なし', 'outer': '自己相関は二段階で推定', 'inner': '自己相関は同時推定'}[curve.autocorrelation] }}
    {%- if curve.share < 1 %}、重み{{ curve.share | percent }}%{% endif %}）。{% endfor %}
    {% if settings.stock_recruit.get('regimes') %}レジームは{{ listed(settings.stock_recruit.regimes.starts) }}年に変わり、将来はレジーム{{ settings.stock_recruit.regimes.get('future', settings.stock_recruit.regimes.starts | length + 1) }}に従うとした。{% endif %}
    候補の比較は{{ see_appendix('reference_points') }}に示す。
  msy: >-
    {% if points.source == 'adopted' %}合意された目標管理基準値は{{ numbers.target_t }}トン、{% if points.msy_t %}MSYは{{ numbers.msy_t }}トン、{% endif %}限界管理基準値は{{ numbers.limit_t }}トン、
    禁漁水準は{{ numbers.ban_t }}トンであり、資源状態の判断とABCの算定にはこれらを用いる。
    {% if estimated.target_t and estimated.msy_t %}合意時の設定のもとで本評価が推定した目標管理基準値は{{ estimated.target_t | significant }}トン、MSYは{{ estimated.msy_t | significant }}トンである{% else %}これらと比べる本評価の推定値はない{% endif %}
    {%- else %}合意された管理基準値がないため、資源状態の判断とABCの算定には本評価の推定値を用いる。目標管理基準値は{{ numbers.target_t }}トン（そのときの平均漁獲量は{{ numbers.msy_t }}トン）、
    限界管理基準値は{{ numbers.limit_t }}トン、禁漁水準は{{ numbers.ban_t }}トンである{% endif %}（{{ see_table('reference_points') }}）。
  level_and_trend: >-
    {{ numbers.last_year }}年の{{ term(measure) }}は{{ size_symbol }}msyの{{ numbers.sb_over_sbmsy }}倍で、{{ text('text.verdict.' ~ status.level) }}。
    漁獲圧はFmsyの{{ numbers.f_over_fmsy }}倍で、{{ text('text.verdict.' ~ status.fishing) }}（{{ see_figure('kobe') }}）。
    F/Fmsyは、各年のFと、その年の選択率のもとでFmsyと同じ%SPRを与えるFとの比である。
    直近5年間の{{ term(measure) }}の傾きが有意水準5%で0と異なるかどうかにより、動向は{{ text('text.verdict.' ~ status.trend) }}と判断される。
flow:
  introduction: 本資源について実行した工程を示す。各工程は、その上にある工程の結果を用いる。
  read_catch: {name: 年齢別漁獲尾数, detail: "{{ numbers.first_year }}～{{ numbers.last_year }}年{% if ages | length > 1 %}、{{ ages[0] }}歳～{{ text('terms.age_n', age=ages[-1]) }}{% endif %}"}
  estimate_catch: {name: 年齢別漁獲尾数, detail: 漁獲量と標本から推定}
  read_landings: {name: 漁獲量, detail: "{{ numbers.first_catch_year }}～{{ numbers.last_catch_year }}年"}
  read_index: {name: 資源量指標値, detail: "算出済みの{{ index_names | length - cpue_models | length }}種類"}
  standardise_cpue: {name: CPUEの標準化, detail: "漁獲と努力量の記録から{{ cpue_models | length }}種類"}
  read_biology: {name: 生物パラメータ, detail: 体重、成熟率、自然死亡係数}
  read_hatchery: {name: 種苗放流, detail: 放流尾数と混入率}
  check_catch: {name: 照合, detail: 漁獲尾数と体重の積を漁獲量と比較}
  choose_ridge: {name: リッジペナルティ, detail: レトロスペクティブバイアスで選択}
  fit_vpa: {name: "{{ 'チューニング' if settings.tuning_indices }}VPA", detail: 年齢別の資源尾数、F、資源量}
  apply_index_rule: {name: 2系資源の漁獲管理規則, detail: "資源量水準と{{ numbers.abc_year }}年のABC"}
  check_diagnostics: {name: モデル診断, detail: "{{ checklist | length }}項目"}
  fit_stock_recruit: {name: 再生産関係, detail: "{{ benchmark.fitted_years | span }}年の加入量"}
  compute_per_recruit: {name: 加入量あたりの解析, detail: YPR、SPRと各基準値}
  estimate_msy: {name: 最大持続生産量, detail: 管理基準値をシミュレーションで推定}
  choose_reference_points: {name: 用いる管理基準値, detail: "{{ '合意値' if points.source == 'adopted' else '本評価の推定値' }}"}
  assess_status: {name: 資源の状態, detail: "{{ numbers.last_year }}年の値を管理基準値と比較"}
  project_stock: {name: 将来予測, detail: "{{ setup.rules | length }}通りの規則、{{ setup.last_year }}年まで"}
  advise: {name: ABCの算定, detail: "{{ numbers.abc_year }}年のABC"}
  review_benchmark: {name: 見直しの要否, detail: 合意値が引き続き妥当かを判定}

methods:
  ageing:
    yearly_key: 年別の年齢-体長キー
    pooled_key: 年を合算した年齢-体長キー
    length_ranges: 体長範囲
    categories: 銘柄
  step:
    adjacent_months: 前後の月
    any_month: すべての月
    any_area: すべての海域
    any_fleet: すべての漁業種類
    adjacent_years: 前後の年
    any_year: すべての年
    adjacent_lengths: 隣の体長階級
    nearest_lengths: 最も近い体長階級
  samples: >-
    漁獲量の層ごとに、標本から体長組成と平均体重を求めて漁獲尾数に換算した。年齢への分解には、
    {% for own in settings.samples.ageing %}{% if own.get('years') %}{{ own.years | span }}年の{% endif %}
    {%- if own.get('fleets') %}{% for fleet in own.fleets %}{{ label(fleet) }}{{ '・' if not loop.last }}{% endfor %}{% endif %}
    {{- 'では' if own.get('fleets') else '漁獲では' if own.get('years') }}{{ text('text.methods.ageing.' ~ own.method) }}を{{ '用いた。' if loop.last else '、' }}{% endfor %}
    標本誤差を{{ see_table('catch_cv') }}に示す。操業内の相関と年齢査定の誤差を含まないため、これは誤差の下限である。
  borrowing: >-
    標本が足りない層では、{% for step in settings.samples.borrowing.sizes %}{{ text('text.methods.step.' ~ step) }}{{ 'の順に範囲を広げて代用した' if loop.last else '、' }}{% else %}代用は行わない{% endfor %}。
    年齢査定が足りない体長階級では、{% for step in settings.samples.borrowing.ages %}{{ text('text.methods.step.' ~ step) }}{{ 'の順に代用した' if loop.last else '、' }}{% else %}代用は行わない{% endfor %}（{{ see_figure('borrowing') }}、{{ see_table('sampling') }}）。
  sum_of_products: "年齢別漁獲尾数と体重の積の合計は漁獲量に一致するはずである。その差を{{ see_figure('sum_of_products') }}に示す。"
  notation: >-
    <i>y</i>年の<i>a</i>歳について、<i>N</i>を年初の資源尾数、<i>C</i>を漁獲尾数、<i>F</i>を漁獲係数、<i>M</i>を自然死亡係数、<i>Z</i> = <i>F</i> + <i>M</i>とする。
    <i>A</i>は最高齢、<i>T</i>は最近年（{{ numbers.last_year }}年）である。
  pope: "Popeの近似式では、漁獲が年の<i>p</i> = {{ settings.vpa.catch_time }}の時点で一度に行われるとする。各年級群を<i>T</i>年から次の式でさかのぼる。"
  baranov: Baranovの漁獲方程式では、漁獲が年間を通じて行われるとする。各年級群を<i>T</i>年から、次の式を厳密に解いてさかのぼる。
  oldest: "最高齢のFは1歳下のFの<i>α</i> = {{ settings.vpa.plus_group_f_ratio }}倍とし{% if plus_group %}、両者の生き残りが翌年のプラスグループになるとし{% endif %}た。"
  terminal: >-
    {% if terminal.method == 'mean_f' %}<i>T</i>年の最高齢未満のFは、各年齢の{{ terminal.years | span }}年の平均とした。
    {% elif terminal.method == 'fixed_selectivity' %}<i>T</i>年の選択率は固定し、Fの大きさを推定した。
    {% elif terminal.method == 'selectivity_update' %}<i>T</i>年についてはFの大きさを推定した。選択率は{{ terminal.years | span }}年における
    {{- {'ratio_of_means': '年齢別の平均Fと最高齢の平均Fの比', 'scaled_by_largest': '各年の最大のFに対する比の平均', 'scaled_by_oldest': '各年の最高齢のFに対する比の平均'}[terminal.average] }}とし、収束するまで更新した。
    {% else %}<i>T</i>年については{{ fit.estimated_ages | span }}歳のFを推定した。{% endif %}
    {% for age, years in terminal.own_mean_f.items() %}{{ age }}歳のFは{{ years | span }}年の平均とした。{% endfor %}
    {% if settings.vpa.get('given_recruits') %}{{ settings.vpa.given_recruits.by_year | span }}年の加入量には指定値を用いた。{% endif %}
  tuning: >-
    指標値<i>k</i>について、観測値を<i>I</i>、対象とする量を<i>X</i>、比例係数を<i>q</i>、指数を<i>b</i>、重みを<i>w</i>とする（{{ see_table('index_parameters') }}）。
    チューニングでは、残差<i>r</i>の{{ '平方和' if settings.vpa.fit == 'least_squares' else '負の対数尤度' }}<i>L</i>を最小にした。
  ridge: >-
    推定するFにリッジペナルティを課した（<i>λ</i> = {{ fit.ridge.strength | significant(4) }}、
    {% if fit.ridge.eta is not none %}<i>η</i><sub><i>a</i></sub>は{{ settings.vpa.ridge.eta_ages | span }}歳で{{ fit.ridge.eta }}、他の年齢で{{ (1 - fit.ridge.eta) | significant(2) }}
    {%- else %}<i>η</i><sub><i>a</i></sub> = 1{% endif %}）。
    {% if chosen_ridge %}ペナルティはMohnのρが最も0に近くなるように選び、そのときのρは{{ chosen_ridge.mohns_rho | fixed(3) }}であった（{{ see_figure('ridge') }}）。{% endif %}
    目的関数は次のとおりである。
diagnostics:
  checklist: >-
    {{ checklist | length }}項目のうち{{ checklist | selectattr('passed') | list | length }}項目が合格であった（{{ see_table('checklist') }}）。
    基準は目安であり、「注意」は詳しい検討を促すもので、それだけで推定結果を退けるものではない。
  index_fits: >-
    各指標値の観測値と予測値を{{ see_figure('index_fits') }}に、残差を{{ see_figure('index_residuals') }}に示す。
    残差の検定と、推定に用いなかった値に対する予測力を{{ see_table('index_diagnostics') }}に示す。
  retrospective: >-
    直近の1～{{ settings.diagnostics.peels }}年分のデータを除いて再計算した{% if mohns_rho %}（{{ see_figure('retrospective') }}、{{ see_table('mohns_rho') }}）{% endif %}。
    Mohnのρは、<i>n</i>通りの再計算それぞれの最終年における量<i>X</i>の相対誤差の平均であり、正であれば過大に推定する傾向を示す。
  failed_peel: "{{ peel }}年分を除いた再計算では解が得られず、ρに含めていない：{{ failure }}"
  sensitivity: >-
    仮定を1つずつ変えた再計算の結果を{{ see_table('sensitivity') }}に示す。
    {% if has_figure('tuning') %}最近年のFの決め方による比較を{{ see_figure('tuning') }}に示す。{% endif %}
  bootstrap: >-
    指標値ごとに残差をリサンプリングして{{ bootstrap.draws | fixed }}回再計算した（推定できなかったのは{{ bootstrap.failed_draws | length }}回、{{ see_figure('bootstrap') }}）。
    {{ numbers.last_year }}年の親魚量の変動係数は{{ bootstrap.cv_spawning_biomass | percent }}%で{% if points.target_t %}、{{ term(measure) }}が目標管理基準値を上回る割合は{{ bootstrap.p_above_target | percent }}%、
    FがFmsyを上回る割合は{{ bootstrap.p_above_fmsy | percent }}%で{% endif %}あった。年齢別漁獲尾数とMには誤差がないとしているため、実際の不確実性はこれより大きい。
  optimum: "推定した各Fが指標値からどの程度定まるかを{{ see_figure('profiles') }}に、個々の観測値の影響を{{ see_figure('leave_out') }}に示す。"
cpue:
  introduction: 各年の指標値は、すべての記録をその年のものとしたときのモデルの予測値の平均である。これにより、操業の場所、時期、漁船の変化の影響を除く。
  model: >-
    {% set parts = fitted.parts.values() | list %}
    {{- parts[0].records | fixed }}件の記録に{{ {'lognormal': '対数正規', 'gamma': 'ガンマ', 'poisson': 'ポアソン', 'negative_binomial': '負の二項', 'delta_lognormal': 'デルタ対数正規', 'delta_gamma': 'デルタガンマ'}[fitted.model.family] }}モデルを当てはめ
    {%- if fitted.model.selection != 'none' %}、説明変数のすべての組み合わせから{{ fitted.model.selection | upper }}で選択し{% endif %}た（{{ see_table('cpue_models', index=index) }}）。
    {% if fitted.model.index == 'least_squares_means' %}指標値には、因子の各水準に同じ重みを与える最小二乗平均を用いた。{% endif %}
    {% for part in parts if part.theta %}過分散パラメータθは{{ part.theta | significant }}であった。{% endfor %}
    各説明変数がトレンドに与える影響を{{ see_figure('cpue_steps', index=index) }}に、残差を{{ see_figure('cpue_residuals', index=index) }}に示す。
provenance:
  introduction: >-
    本PDFには、資源の設定ファイルと作成履歴（provenance.json）を添付した。作成履歴には、各工程の設定、コード、入力、出力をSHA-256ハッシュ値とともに記録してある。
    <code>shigen verify</code> でプロジェクトを本PDFと照合でき、<code>shigen why</code> で各図表を元のファイルまでたどれる。作成履歴のハッシュ値は次のとおりである。
  software: >-
    shigen {{ provenance.shigen }}（報告書のコード {{ digests.code[:12] }}）とPython {{ provenance.python }}により作成した。用いたパッケージは、
    {% for name, version in provenance.packages.items() %}{{ name }}&nbsp;{{ version }}{{ '、' if not loop.last }}{% endfor %}である。

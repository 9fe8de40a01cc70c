data: >-
  本評価に用いたデータセットは以下のとおりである（{{ see_table('sources') }}）。
biology: >-
  本評価は{% if ages | length > 1 %}{{ ages[0] }}歳から{{ text('terms.age_n', age=ages[-1]) }}まで{% else %}単一の年齢{% endif %}を対象とする。年齢別の体重を{{ see_figure('growth') }}に、成熟率を{{ see_figure('maturity') }}に示す。
  {% if life_history.growth %}体重は、von Bertalanffyの成長式（<i>L</i><sub>∞</sub> = {{ life_history.growth.l_inf }} cm、<i>K</i> = {{ life_history.growth.k }}、
  <i>t</i><sub>0</sub> = {{ life_history.growth.t0 | replace('-', '−') }}）および体長・体重関係式<i>W</i> = {{ life_history.growth.a }} <i>L</i><sup>{{ life_history.growth.b }}</sup>（g）から求めた。{% endif %}
  {%- set weight = provenance.settings.biology.weight if life_history.growth else {} -%}
  {% if weight.get('age_offset') %}成長式には、各年齢に{{ weight.age_offset }}を加えた値を代入した。{% endif %}
  {%- if weight.get('plus_group') %}プラスグループの体重は、全減少係数を{{ weight.plus_group.total_mortality }}とした{{ weight.plus_group.max_age }}歳までの年齢組成による加重平均である。{% endif %}
  {% if life_history.get('f_before_spawning') is not none %}親魚量は年間のFの{{ life_history.f_before_spawning | percent }}%とMの{{ life_history.spawning_time | percent }}%が生じた時点の値である。{% elif life_history.spawning_time %}親魚量は年間の死亡の{{ life_history.spawning_time | percent }}%が生じた時点の値である。{% else %}親魚量は年初の資源尾数から求めた。{% endif %}
  これらの値を自然死亡係数とともに{{ see_table('biology') }}に示す。
fishery:
  catch_summary: >-
    漁獲量は、{{ text('text.trend.periods', of=courses.catch, unit='t') }}
    {%- if courses.catch.periods and courses.catch.periods[-1].kind == 'level' %}{{ numbers.last_catch_year }}年は{{ numbers.catch_t }}トンであった。{% endif %}
  catch: >-
    本評価では{{ numbers.first_catch_year }}年以降の漁獲量を集計した（{{ see_figure('catch_history') }}{% if has_figure('catch_by_part') %}、{{ see_figure('catch_by_part') }}{% endif %}、{{ see_table('catch') }}）。
    漁獲量は、{{ text('text.trend.whole', of=courses.catch, unit='t') }}
  catch_at_age: >-
    年齢別の漁獲尾数と漁獲重量を求めた（{{ see_figure('catch_at_age') }}{% if 'ages' in offers %}、{{ see_table('catch_at_age') }}{% endif %}）。
    {% if courses.catch_numbers %}総漁獲尾数は、{{ text('text.trend.periods', of=courses.catch_numbers, unit='fish') }}{% endif -%}
    {% for age, share in main_ages.items() %}{% if loop.first %}{{ courses.catch_numbers.last_year }}年の漁獲尾数に占める割合は、{% endif %}{{ text('terms.age_n', age=age) }}が{{ share | percent }}%{{ 'であった。' if loop.last else '、' }}{% endfor -%}
    {% if sampling %}年齢別漁獲尾数は漁獲量と標本から推定した。各年の漁獲量の{{ borrowed_range[0] | percent }}～{{ borrowed_range[1] | percent }}%では、体長組成または年齢組成を他の層で代用した（{{ see_table('sampling') }}）。{% endif %}
  effort: >-
    資源量指標値のもとになった努力量を集計した（{{ see_figure('effort') }}）。
    {% for name, of in effort_courses.items() %}{{ label(name) }}の努力量{% set unit = own(settings.report.units.get(name, {}).get('effort')) %}{% if unit %}（{{ unit }}）{% endif %}は、{{ text('text.trend.periods', of=of, unit='index') }}{% endfor %}
status:
  indices: >-
    資源量指標値は{{ index_names | length }}系列である（{{ see_figure('indices') }}、{{ see_table('indices') }}）。
    {% if index_courses | length > 3 %}{{ text('text.trend.grouped') }}{% else -%}
    {% for name, of in index_courses.items() %}{{ label(name) }}の指標値{% set unit = own(settings.report.units.get(name, {}).get('index')) %}{% if unit %}（{{ unit }}）{% endif %}は、{{ text('text.trend.whole', of=of, unit='index') }}{% endfor %}{% endif -%}
    {% if cpue_models %}標準化の方法は{{ see_appendix('cpue') }}に示す。{% endif %}
    {% set idle = index_names | reject('in', settings.tuning_indices) | list %}
    {% if 'ages' in offers and idle %}このうち{% for name in idle %}{{ label(name) }}{{ '、' if not loop.last }}{% endfor %}{{ text.markup('text.models.' ~ settings.model ~ '.idle_indices') }}。{% endif %}
  biomass: >-
    資源量は、{{ text('text.trend.periods', of=courses.biomass, unit='t') }}親魚量は、{{ text('text.trend.periods', of=courses.spawning_biomass, unit='t') -}}
    {{ numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トン、親魚量は{{ numbers.spawning_biomass_t }}トンであった（{{ see_figure('biomass') }}、{{ see_figure('spawning_biomass') }}、{{ see_table('results') }}）。
    漁獲割合{{ '（資源量も漁獲物の体重で換算）' if life_history.separate_catch_weight }}は、{{ text('text.trend.periods', of=courses.exploitation_rate, unit='percent') }}
    {%- if courses.exploitation_rate.periods and courses.exploitation_rate.periods[-1].kind == 'level' %}最近年は{{ numbers.exploitation_percent }}%であった。{% endif %}
  recruitment_and_f: >-
    加入量{{ '（放流由来を含む）' if 'released' in courses }}は、{{ text('text.trend.periods', of=courses.recruits, unit='fish') -}}
    {{ numbers.last_year }}年の加入量は{{ text('text.trend.amount.fish', value=last.recruits) }}と{{ '推定された' if last.estimated else '仮定した' }}（{{ see_figure('recruitment') }}）。
    漁獲係数F（{{ text.markup('text.models.' ~ settings.model ~ '.mean_f') }}、{{ see_figure('f_at_age') }}）は、{{ text('text.trend.whole', of=courses.mean_f, unit='f') }}
    {%- if hardest_fished %}年齢別にみると、全期間の平均では{{ text('terms.age_n', age=hardest_fished) }}のFが最も高かった。{% endif %}{{ text.markup('text.models.' ~ settings.model ~ '.caution') }}
  natural_mortality: >-
    自然死亡係数Mは仮定値であるため、値を変えて再計算した（{{ see_figure('natural_mortality') }}）。
    {% for case in sensitivity_to_m %}Mを{{ case.scenario }}倍にすると、
    {% if case.change == case.change %}{{ numbers.last_year }}年の親魚量は{{ case.change | abs | percent }}%{{ '増加した' if case.change > 0 else '減少した' }}。
    {% else %}妥当な解が得られなかった。{% endif %}{% endfor %}
  hatchery: >-
    {% if courses.released %}種苗放流尾数は、{{ text('text.trend.periods', of=courses.released, unit='fish') }}{% endif -%}
    {{ numbers.last_year }}年の混入率は{{ last.contribution | percent(1) }}%{{ 'と仮定し' if last_release.assumed else 'であり' }}、これを同年の加入量{{ '（仮定値）' if not last.estimated }}に乗じた放流由来の加入量は{{ text('text.trend.amount.fish', value=last.hatchery) }}であった
    {%- if last.survival == last.survival %}。これを{{ last_release.release_year }}年の放流尾数{{ text('text.trend.amount.fish', value=last_release.released) }}で除した添加効率は{{ last.survival | fixed(2) }}であった{% endif %}（{{ see_figure('releases') }}、{{ see_table('hatchery') }}）。
    再生産関係と管理基準値の推定には、天然由来の加入量のみを用いた。
  per_recruit: >-
    %SPRを用いると選択率の異なる年の漁獲圧を比較でき、値が低いほど漁獲圧は高い。{{ numbers.last_year }}年は{{ numbers.spr_percent }}%で、
    Fmsyに対応する値は{{ points.spr_at_fmsy | percent(1) }}%である（{{ see_figure('spr') }}）。
    現状の漁獲圧（F{{ benchmark.current_f_years | span | replace('–', '-') }}）は{{ points.current_spr | percent(1) }}%SPRに相当し、Fmsyの{{ points.current_f_over_fmsy | fixed(2) }}倍
    {%- for name in ('f0.1', 'f30spr') if per_recruit[name].current_f_ratio > 0 %}、{{ term('point_' ~ name) }}の{{ per_recruit[name].current_f_ratio | fixed(2) }}倍{% endfor %}である（{{ see_figure('per_recruit') }}、{{ see_table('per_recruit') }}）。
  stock_recruit: >-
    {% set in_use = benchmark.in_use.stock_recruit %}
    {% if 'stock_recruit' in benchmark.adopted %}{% if meeting %}{{ meeting }}で{% endif %}{{ '提案' if proposed else '採用' }}されたとおり、{% endif %}
    {% if in_use | length > 1 %}シミュレーションの試行を{{ in_use | length }}種類の再生産関係に配分する{% else %}{{ term(in_use[0].curve) }}の再生産関係を用いる{% endif %}（{{ see_figure('stock_recruit') }}、{{ see_table('curve_parameters') }}）。
    {% for curve in curves_fitted %}本評価では、{{ benchmark.fitted_years | span }}年の加入量に{{ term(curve.curve) }}を{{ term(curve.loss) }}で当てはめた（
    {{- {'none': '自己相関なし', 'outer': '自己相関は二段階で推定', 'inner': '自己相関は同時推定'}[curve.autocorrelation] }}
    {%- if curve.share < 1 %}、重み{{ curve.share | percent }}%{% endif %}）。{% endfor %}
    {% if settings.stock_recruit.get('regimes') %}レジームは{{ listed(settings.stock_recruit.regimes.starts) }}年に変わり、将来はレジーム{{ settings.stock_recruit.regimes.get('future', settings.stock_recruit.regimes.starts | length + 1) }}に従うとした。{% endif %}
    候補の比較は{{ see_appendix('reference_points') }}に示す。
  msy: >-
    {% set stands_in = proxy is defined and proxy -%}
    {% if points.source == 'adopted' %}管理基準値には、{% if meeting %}{{ meeting }}で{% elif points.year %}{{ points.year }}年に{% endif %}{{ '提案' if proposed else '採用' }}された値を用いた
    {%- else %}管理基準値には、本評価の推定値を用いた{% endif %}（{{ see_table('reference_points') }}）。
    目標管理基準値（{{ size_symbol }}target）は{{ numbers.target_t }}トン{% if stands_in %}（MSYを実現する水準の代替値）{% endif %}
    {%- if points.msy_t %}で、そのときの{{ '平均漁獲量' if stands_in else '最大持続生産量（MSY）' }}は{{ numbers.msy_t }}トン{% endif %}である。
    限界管理基準値（{{ size_symbol }}limit）は{{ numbers.limit_t }}トン、禁漁水準（{{ size_symbol }}ban）は{{ numbers.ban_t }}トンである。資源状態の判断と将来予測はこれらの値に基づく。
    {% if points.source == 'adopted' and estimated.target_t and estimated.msy_t %}なお、同じ再生産関係と設定で再計算すると、{{ size_symbol }}targetは{{ estimated.target_t | significant }}トン、そのときの平均漁獲量は{{ estimated.msy_t | significant }}トンとなった。{% endif %}
  level_and_trend: >-
    {% set level = 'MSYを実現する水準の代替値' if proxy is defined and proxy else 'MSYを実現する水準' -%}
    {{ numbers.last_year }}年の{{ term(measure) }}は、{{ level }}（{{ size_symbol }}msy）の{{ numbers.sb_over_sbmsy }}倍であり、{{ text('text.verdict.' ~ status.level) }}。
    {% if status.fishing == 'unknown' %}漁獲圧はFmsyと比較できない{% else %}漁獲圧は、この水準を維持する漁獲圧（Fmsy）の{{ numbers.f_over_fmsy }}倍であった{% endif %}（{{ see_figure('kobe') }}{% if has_table('last_year') %}、{{ see_table('last_year') }}{% endif %}）。
    この比（F/Fmsy）は、各年のFと、その年の選択率のもとでFmsyと同じ%SPRを与えるFとの比である。
    {{ history['year'][-5:] | span }}年の{{ term(measure) }}には{{ '有意な傾きが認められなかった' if status.trend == 'flat' else '有意な' ~ ('正' if status.trend == 'increasing' else '負') ~ 'の傾きが認められた' }}ため、動向は「{{ text('text.verdict.' ~ status.trend) }}」と判断した。
    なお、この検定（有意水準5%のt検定）は本評価独自のもので、基本指針に定められたものではない。
flow:
  introduction: 本評価の手順を以下に示す。
  read_catch: {name: 年齢別漁獲尾数, detail: "{{ numbers.first_year }}～{{ numbers.last_year }}年{% if ages | length > 1 %}、{{ ages[0] }}歳～{{ text('terms.age_n', age=ages[-1]) }}{% endif %}"}
  estimate_catch: {name: 年齢別漁獲尾数, detail: 漁獲量と標本から推定}
  read_landings: {name: 漁獲量, detail: "{{ numbers.first_catch_year }}～{{ numbers.last_catch_year }}年"}
  read_index: {name: 資源量指標値, detail: "{% set given = index_names | reject('in', cpue_models) | list %}{{ label(given[0]) if given | length == 1 else given | length ~ '系列' }}"}
  standardise_cpue: {name: CPUEの標準化, detail: "漁獲と努力量の記録から{{ cpue_models | length }}種類"}
  read_biology: {name: 生物パラメータ, detail: 体重、成熟率、自然死亡係数}
  read_hatchery: {name: 種苗放流, detail: 放流尾数と混入率}
  check_catch: {name: 漁獲量との照合, detail: 漁獲尾数と体重の積を漁獲量と比較}
  choose_ridge: {name: リッジペナルティ, detail: レトロスペクティブバイアスで選択}
  fit_vpa: {name: "{{ 'チューニング' if settings.tuning_indices }}VPA", detail: 年齢別の資源尾数、F、資源量}
  apply_index_rule: {name: 2系資源の漁獲管理規則, detail: "資源量水準と{{ numbers.abc_year }}年のABC"}
  check_diagnostics: {name: モデル診断, detail: "{{ checklist | length }}項目"}
  fit_stock_recruit: {name: 再生産関係, detail: "{{ benchmark.fitted_years | span }}年の加入量"}
  compute_per_recruit: {name: 加入量あたりの解析, detail: YPR、SPRと各基準値}
  estimate_msy: {name: 最大持続生産量, detail: 管理基準値をシミュレーションで推定}
  choose_reference_points: {name: 用いる管理基準値, detail: "{{ '本評価の推定値' if points.source != 'adopted' else '提案値' if proposed else '採用値' }}"}
  assess_status: {name: 資源の状態, detail: "{{ numbers.last_year }}年の値を管理基準値と比較"}
  project_stock: {name: 将来予測, detail: "{{ setup.rules | length }}通りの漁獲方策、{{ setup.last_year }}年まで"}
  advise: {name: ABCの算定, detail: "{{ numbers.abc_year }}年のABC"}
  review_benchmark: {name: 見直しの要否, detail: 管理基準値が引き続き妥当かを検討}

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
  sum_of_products: "年齢別漁獲尾数と体重の積の合計を漁獲量と比較し、両者の整合性を調べた（{{ see_figure('sum_of_products') }}）。"
  notation: >-
    <i>y</i>年の<i>a</i>歳について、<i>N</i>を年初の資源尾数、<i>C</i>を漁獲尾数、<i>F</i>を漁獲係数、<i>M</i>を自然死亡係数、<i>Z</i> = <i>F</i> + <i>M</i>とする。
    <i>A</i>は最高齢、<i>T</i>は最近年（{{ numbers.last_year }}年）である。
  pope: "漁獲は{% if settings.vpa.catch_time == 0.5 %}年の中央{% else %}年内の一時点{% endif %}（<i>p</i> = {{ settings.vpa.catch_time }}）で行われると仮定し、Popeの近似式により<i>T</i>年から後退計算を行った。"
  baranov: 漁獲は年間を通じて行われると仮定し、Baranovの漁獲方程式を解いて<i>T</i>年から後退計算を行った。
  oldest: "最高齢のFは1歳下のFの<i>α</i>倍（<i>α</i> = {{ settings.vpa.plus_group_f_ratio }}）とし{% if plus_group %}、両者の生き残りが翌年のプラスグループになるとし{% endif %}た。"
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
    チューニングでは、残差<i>ε</i>の{{ '平方和' if settings.vpa.fit == 'least_squares' else '負の対数尤度' }}<i>J</i>を最小にした。
  ridge: >-
    推定するFにリッジペナルティを課した（<i>λ</i> = {{ fit.ridge.strength | significant(4) }}、
    {% if fit.ridge.eta is not none %}<i>η</i><sub><i>a</i></sub>は{{ settings.vpa.ridge.eta_ages | span }}歳で{{ fit.ridge.eta }}、他の年齢で{{ (1 - fit.ridge.eta) | significant(2) }}
    {%- else %}<i>η</i><sub><i>a</i></sub> = 1{% endif %}）。
    {% if chosen_ridge %}ペナルティはMohnのρが最も0に近くなるように選び、そのときのρは{{ chosen_ridge.mohns_rho | fixed(3) }}であった（{{ see_figure('ridge') }}）。{% endif %}
    目的関数は次のとおりである。
  hatchery: >-
    混入率を<i>c</i>として、加入量<i>R</i>を放流由来の加入量<i>H</i>と天然由来の加入量に分けた。添加効率は、<i>H</i>をその年級群の放流尾数で除した値である。
  per_recruit: >-
    加入1尾あたりの<i>a</i>歳までの生残率を<i>l</i>、そのうち漁獲方程式により漁獲される割合を<i>u</i>、漁獲物の体重を<i>W</i><sup>C</sup>、産卵時まで生き残る割合を<i>v</i>、体重を<i>W</i>、成熟率を<i>m</i>として、YPRとSPRを次式で求めた。
    {% if ages[-1].endswith('+') %}プラスグループについては、年齢の上限を設けずに合計した。{% endif %}%SPRは、漁獲がない場合のSPRに対する百分率である。
  at_age: >-
    計算には、年齢別の生物パラメータ（{{ see_table('biology') }}{% if has_table('biology_by_year') %}、{{ see_table('biology_by_year') }}{% endif %}）を用いた。
    年別・年齢別の漁獲尾数（{{ see_table('catch_at_age') }}）、漁獲重量（{{ see_table('catch_weight_at_age') }}）、漁獲係数（{{ see_table('f_at_age') }}）、資源尾数（{{ see_table('numbers_at_age') }}）および資源量（{{ see_table('biomass_at_age') }}）を以下に示す。
diagnostics:
  checklist: >-
    {% set count = checklist | rejectattr('passed') | list | length -%}
    {{ checklist | length }}項目についてモデル診断を行った（{{ see_table('checklist') }}）。
    {% if count %}このうち{{ count }}項目が目安を満たさなかった。これは詳しい検討を要することを示すが、それだけで推定結果を退けるものではない。{% else %}いずれの項目にも問題は認められなかった。{% endif -%}
    目安は経験的なもので、基本指針に定められたものではない。
  index_fits: >-
    各指標値の観測値と予測値を{{ see_figure('index_fits') }}に、残差を{{ see_figure('index_residuals') }}に示す。
    残差の検定と、推定に用いなかった値に対する予測力を{{ see_table('index_diagnostics') }}に示す。
  retrospective: >-
    直近の1～{{ settings.diagnostics.peels }}年分のデータを除いて再計算した{% if mohns_rho %}（{{ see_figure('retrospective') }}、{{ see_table('mohns_rho') }}）{% endif %}。
    Mohnのρは、<i>n</i>通りの再計算それぞれの最終年における量<i>X</i>の相対誤差の平均であり、正であれば過大に推定する傾向を示す。
  failed_peel: "{{ peel }}年分を除いた再計算では解が得られず、ρに含めていない：{{ failure }}"
  sensitivity: >-
    仮定を1つずつ変えて再計算した（{{ see_table('sensitivity') }}）。
    {% set cases = sensitivity_cases | sort(attribute='change') -%}
    {% macro named(case) %}{{ text('terms.vary_' ~ case.kind, value=case.scenario) }}{% endmacro -%}
    {% if cases | length > 1 %}{% set low, high = cases[0], cases[-1] %}{{ numbers.last_year }}年の親魚量は、本評価の{{ numbers.spawning_biomass_t }}トンに対し、{{ low.spawning_biomass_t | significant }}トン（{{ named(low) }}）から{{ high.spawning_biomass_t | significant }}トン（{{ named(high) }}）の範囲となった。{% endif -%}
    {% if has_figure('tuning') %}最近年のFの決め方による違いも比較した（{{ see_figure('tuning') }}）。{% endif %}
  bootstrap: >-
    指標値ごとに残差をリサンプリングして{{ bootstrap.draws | fixed }}回再計算した（{{ see_figure('bootstrap') }}）。{% if bootstrap.failed_draws %}このうち{{ bootstrap.failed_draws | length }}回は解が得られなかった。{% endif -%}
    {{ numbers.last_year }}年の親魚量の変動係数は{{ bootstrap.cv_spawning_biomass | percent }}%で{% if points.target_t %}、{{ term(measure) }}が目標管理基準値を上回る割合は{{ bootstrap.p_above_target | percent }}%、
    FがFmsyを上回る割合は{{ bootstrap.p_above_fmsy | percent }}%で{% endif %}あった。年齢別漁獲尾数とMには誤差がないとしているため、実際の不確実性はこれより大きい。
  optimum: "推定した各Fが指標値からどの程度定まるかを{{ see_figure('profiles') }}に、個々の観測値の影響を{{ see_figure('leave_out') }}に示す。"
  retrospective_bias: >-
    {% for name in ('biomass', 'spawning_biomass', 'recruits') if mohns_rho.get(name) is not none -%}
    {{ '再計算の最終年の推定値は、全データによる推定値と比べて、平均すると' if loop.first }}{{ term(name) }}で{{ mohns_rho[name] | abs | percent }}%{{ '高' if mohns_rho[name] > 0 else '低' }}{{ 'かった。' if loop.last else 'く、' }}{% endfor %}
cpue:
  introduction: 各年の指標値は、すべての記録をその年のものとしたときのモデルの予測値の平均である。これにより、操業の場所、時期、漁船の変化の影響を除く。
  model: >-
    {% set parts = fitted.parts.values() | list %}
    {{- parts[0].records | fixed }}件の記録に{{ {'lognormal': '対数正規', 'gamma': 'ガンマ', 'poisson': 'ポアソン', 'negative_binomial': '負の二項', 'delta_lognormal': 'デルタ対数正規', 'delta_gamma': 'デルタガンマ'}[fitted.model.family] }}モデルを当てはめ
    {%- if fitted.model.selection != 'none' %}、説明変数のすべての組み合わせから{{ fitted.model.selection | upper }}で選択し{% endif %}た（{{ see_table('cpue_models', index=index) }}）。
    {% if fitted.model.index == 'least_squares_means' %}指標値には、因子の各水準に同じ重みを与える最小二乗平均を用いた。{% endif %}
    {% for part in parts if part.theta %}過分散パラメータθは{{ part.theta | significant }}であった。{% endfor %}
    各説明変数がトレンドに与える影響（{{ see_figure('cpue_steps', index=index) }}）{% if parts | selectattr('effects') | list %}とその効果（{{ see_figure('cpue_effects', index=index) }}）{% endif %}、および残差（{{ see_figure('cpue_residuals', index=index) }}）を調べた。
    指標値は信頼区間とともに示した（{{ see_table('cpue_index', index=index) }}）。
provenance:
  introduction: >-
    用いたデータファイルは、SHA-256ハッシュ値で特定できる（{{ see_table('input_digests') }}）。本PDFには、設定ファイルと計算の全記録（provenance.json）を添付した。
    これらを用いて、<code>shigen verify</code>で計算結果を本書と照合でき、<code>shigen why</code>で各図表を元のデータまでたどることができる。記録のハッシュ値は次のとおりである。
  software: >-
    shigen {{ provenance.shigen }}（報告書のコード {{ digests.code[:12] }}）とPython {{ provenance.python }}により作成した。用いたパッケージは、
    {% for name, version in provenance.packages.items() %}{{ name }}&nbsp;{{ version }}{{ '、' if not loop.last }}{% endfor %}である。

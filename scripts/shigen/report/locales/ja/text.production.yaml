verdicts:
  production:
    summary: production.summary summary.status summary.advice
    conclusion: conclusion
    status: >-
      {{ numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トンで{{ text('text.verdict.' ~ status.level) }}。
      動向は{{ text('text.verdict.' ~ status.trend) }}、FはFmsyの{{ numbers.f_over_fmsy }}倍
    abc: "{{ text('text.verdicts.ages.abc') }}"
flow:
  fit_production: {name: プロダクションモデル, detail: "{{ numbers.first_year }}～{{ numbers.last_year }}年の資源量とF"}
  diagnose_production: {name: モデル診断, detail: "{{ checklist | length }}項目の診断と、各形状での推定"}
  estimate_biomass_points: {name: 最大持続生産量, detail: シミュレーションによる管理基準値と禁漁水準}
  choose_biomass_points: {name: 用いる管理基準値, detail: "{{ text('text.flow.choose_reference_points.detail') }}"}
  assess_biomass_status: {name: 資源状態, detail: "{{ text('text.flow.assess_status.detail') }}"}
  project_biomass: {name: 将来予測, detail: "{{ text('text.flow.project_stock.detail') }}"}
  advise_on_biomass: {name: ABCの算定, detail: "{{ text('text.flow.advise.detail') }}"}
production:
  shape: "{% if shape == 'free' %}形状を推定、n = {{ parameters.shape.estimate | significant(2) }}{% elif shape is string %}{{ term('shape_' ~ shape) }}{% else %}形状をn = {{ shape }}に固定{% endif %}"
  summary: >-
    本資源について、{{ numbers.first_year }}～{{ numbers.last_year }}年の資源量を状態空間型のプロダクションモデル（{{ text('text.production.shape') }}）により推定した。
    {{ numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トン（95%信頼区間{{ last.biomass_t_lower | significant }}～{{ last.biomass_t_upper | significant }}トン）であった。
    {{ numbers.last_catch_year }}年の漁獲量は{{ numbers.catch_t }}トンであった。
  method: >-
    漁獲量と{{ settings.tuning_indices | length }}種類の資源量指標値から、状態空間型のプロダクションモデル（{{ text('text.production.shape') }}）により資源量とFを推定した。
    このモデルは年齢を区別しないため、管理基準値と漁獲管理規則には親魚量に代えて資源量を用いる。
    資源評価の流れを{{ see_appendix('flow') }}に、計算式、事前分布およびモデル診断を{{ see_appendix('production_methods') }}に示す。
  indices: >-
    資源量指標値を{{ see_figure('indices') }}および{{ see_table('indices') }}に示す。
    {% if cpue_models %}標準化の方法は{{ see_appendix('cpue') }}に示す。{% endif %}{% set idle = index_names | reject('in', settings.tuning_indices) | list %}{% if idle %}推定に用いていない指標値：{% for name in idle %}{{ label(name) }}{{ '、' if not loop.last }}{% endfor %}。{% endif %}
  history: >-
    資源量の最高は{{ highest_biomass.year }}年の{{ highest_biomass.biomass_t | significant }}トン、最低は{{ lowest_biomass.year }}年の{{ lowest_biomass.biomass_t | significant }}トンであった。
    {{ numbers.last_year }}年の資源量は{{ numbers.biomass_t }}トン、漁獲割合は{{ numbers.exploitation_percent }}%であった（{{ see_figure('production_history') }}、{{ see_table('production_results') }}）。
    {% if fit.biomass_sd_is_free %}過程誤差σBに事前分布がなく、その推定値は過小になりやすいため、<b>信頼区間は狭すぎる可能性が高い</b>。{% endif %}
  shapes: >-
    余剰生産量が最大となる資源量は形状で決まり、Schaefer型では環境収容力の半分、Fox型では37%である。形状はデータから決まりにくく、資源状態の判断を左右する。
    そのため、他の条件を変えずに、両者と形状を推定する場合の3通りで推定した（{{ see_figure('production_curves') }}、{{ see_figure('production_shapes') }}、{{ see_table('production_shapes') }}）。
  msy: >-
    {% if points.source == 'adopted' %}{{ '提案' if proposed else '採用' }}された目標管理基準値は{{ numbers.target_t }}トン{% if points.msy_t %}、MSYは{{ numbers.msy_t }}トン{% endif %}、
    限界管理基準値は{{ numbers.limit_t }}トン、禁漁水準は{{ numbers.ban_t }}トンである。資源状態の判断とABCにはこれらを用い、本評価の推定値を併記する{% else %}採用された管理基準値がないため、本評価の推定値を用いる。
    目標管理基準値は{{ numbers.target_t }}トン（平均漁獲量{{ numbers.msy_t }}トン）、限界管理基準値は{{ numbers.limit_t }}トン、禁漁水準は{{ numbers.ban_t }}トンである{% endif %}（{{ see_table('production_points') }}）。
    Fmsyは{{ points.fmsy | significant }}である。
  level_and_trend: >-
    {{ numbers.last_year }}年の資源量はBmsyの{{ numbers.b_over_bmsy }}倍（95%信頼区間{{ status.b_over_bmsy_lower | fixed(2) }}～{{ status.b_over_bmsy_upper | fixed(2) }}）で、
    {{ text('text.verdict.' ~ status.level) }}。FはFmsyの{{ numbers.f_over_fmsy }}倍（同{{ status.f_over_fmsy_lower | fixed(2) }}～{{ status.f_over_fmsy_upper | fixed(2) }}）で、
    {{ text('text.verdict.' ~ status.fishing) }}（{{ see_figure('kobe') }}）。資源量の動向は、直近5年間の傾きのt検定（有意水準5%、shigen独自の基準）から「{{ text('text.verdict.' ~ status.trend) }}」と判断される。
  notation: >-
    Pedersen and Berg (2017) のモデルを1年刻みで用いた。<i>B</i>は<i>y</i>年初の資源量、<i>F</i>は漁獲係数、<i>C</i>は漁獲量、
    <i>I</i>は指標値<i>k</i>、<i>q</i>はその比例係数である。<i>K</i>は環境収容力、<i>r</i>は内的自然増加率、<i>n</i>は形状パラメータである。
    誤差<i>ε</i>は、それぞれの標準偏差<i>σ</i>の正規分布に従う。
  peak: >-
    Schaefer型は<i>n</i> = 2、Fox型は<i>n</i> = 1の極限である。過程誤差がない場合、余剰生産量の最大値を<i>m</i>として次式が成り立つ。
  fitting: >-
    <i>B</i>と<i>F</i>をラプラス近似で積分し、尤度と事前分布の積を最大にするパラメータを求めた。
    信頼区間は対数の標準誤差の±1.96倍による。モデル診断にはこの式のBmsyとFmsyを、資源状態の判断とABCには{{ see_appendix('reference_points') }}の値を用いる。
  priors: >-
    各推定値とその事前分布を{{ see_table('production_parameters') }}{% if has_figure('production_priors') %}および{{ see_figure('production_priors') }}{% endif %}に示す。
    事前分布は対数正規分布である。
  levels: >-
    {% if estimated.years %}推定したパラメータと過程誤差のもとで、一定のFごとに{{ estimated.years }}年間のシミュレーションを{{ estimated.simulations | fixed }}回行った。
    MSYは最終年の平均漁獲量の最大値である。MSYに対する割合で定める水準は、Fを高めて平均漁獲量がその割合まで下がったときの平均資源量である（{{ see_figure('production_yield') }}、{{ see_table('production_points') }}）。
    過程誤差は平均を下げるため、MSYはモデルの<i>m</i>（{{ parameters.msy_t.estimate | significant }}トン）とは異なる。
    {% else %}本評価では過程誤差のもとでMSYが求まらないため、{{ see_table('production_points') }}には{{ '提案' if proposed else '採用' }}値のみを示す。{% endif %}
  projection: >-
    各シミュレーションでは、<i>r</i>、<i>K</i>、<i>n</i>と過去の<i>B</i>、<i>F</i>を推定の不確実性から同時に抽出する。<i>σ<sub>B</sub></i>は推定値に固定する。
    次に新たな過程誤差を与えてモデルを前進させる。各年の漁獲量は<i>F</i>と<i>B</i>の積である。管理基準値はすべてのシミュレーションで共通とする。基本の漁獲管理規則は次式による。
  current_f: >-
    現状の漁獲圧は、各シミュレーションにおける{{ points.current_f_years | span }}年のFの平均である。点推定値では{{ points.current_f | significant }}で、Fmsyの{{ points.current_f_over_fmsy | fixed(2) }}倍である（{{ see_table('projection_settings') }}）。

models:
  state_space:
    summary: "本資源について、{{ numbers.first_year }}～{{ numbers.last_year }}年の資源量を年齢構造のある状態空間モデルにより推定した。"
    method: >-
      年齢別の資源尾数とFは、年齢別漁獲尾数、生残過程および{{ settings.tuning_indices | length }}種類の資源量指標値の誤差を考慮する状態空間モデルにより推定した。
      {% if fit.last_year > last.year %}推定には{{ fit.last_year }}年までの指標値を用いたが、資源状態の判定と将来予測は漁獲の最終年である{{ numbers.last_year }}年を起点とした。{% endif %}
      評価の流れを{{ see_appendix('flow') }}に、計算式とモデル診断を{{ see_appendix('methods') }}に示す。
    idle_indices: は推定に用いていない
    mean_f: "{% if settings.state_space.get('mean_f_ages') %}{{ settings.state_space.mean_f_ages | span }}歳{% else %}年齢{% endif %}の単純平均"
    caution: >-
      {% if fit.has_intervals %}{{ numbers.last_year }}年の親魚量の95%区間は{{ last.spawning_biomass_t_lower | significant }}～{{ last.spawning_biomass_t_upper | significant }}トンである（{{ see_figure('state_space_intervals') }}）。
      {% if chances %}管理基準値に誤差がないとすると、{{ term(measure) }}が目標管理基準値を上回っていた確率は{{ chances.p_above_target | percent }}%、FがFmsyを上回っていた確率は{{ chances.p_above_fmsy | percent }}%である。{% endif %}
      {% else %}データから定まらないパラメータがあるため、区間は得られていない。{% endif %}
    start: "{% if from_draws %}状態空間モデルの推定誤差に基づく標本{% else %}状態空間モデルの点推定値{% endif %}"
flow:
  fit_state_space: {name: 状態空間モデル, detail: 年齢別の資源尾数、F、資源量とその区間}
  diagnose_state_space: {name: モデル診断, detail: "{{ checklist | length }}項目の点検"}
state_space:
  states: >-
    <i>N</i>と<i>F</i>の対数を潜在状態とする。<i>ε</i>はいずれも平均0の正規誤差で、その標準偏差を推定する。
    加入量（<i>r</i>歳）は{% if model.recruitment == 'random_walk' %}ランダムウォーク{% else %}親魚量<i>S</i>の{{ term(model.recruitment) }}再生産関係<i>f</i>{{ '（折れ点は平滑化）' if model.recruitment == 'hockey_stick' }}{% endif %}に従い、それより高齢の魚は前年の生き残り{% if ages[-1].endswith('+') %}（プラスグループでは2つの年齢の合計）{% endif %}である。
  f: >-
    Fは年齢群（{{ fit.f_groups | map('dashed') | join('、') }}歳）ごとに1つの状態をもつ。
    {% if model.oldest_f_ratio != 1 %}最高齢のFは、その年齢群のFの{{ model.oldest_f_ratio }}倍とした。{% endif %}
    Fはランダムウォークに従い、年齢群<i>i</i>と<i>j</i>の変化は次の相関をもつ。
  observations: >-
    漁獲尾数はBaranovの漁獲方程式に従う。指標値<i>k</i>は、調査時点における対象年齢の尾数または重量<i>X</i>を、比例係数<i>q</i>と指数<i>b</i>で表す。空欄および0の観測値は除いた。
  natural_mortality: >-
    自然死亡係数Mは仮定値であるため、値を変えてモデルを当てはめ直した{% if has_figure('state_space_mortality') %}（{{ see_figure('state_space_mortality') }}）{% endif %}。
    {% for case in sensitivity_to_m %}Mを{{ case.scenario }}倍にすると、
    {% if case.change == case.change %}{{ numbers.last_year }}年の親魚量は{{ case.change | abs | percent }}%{{ '増える' if case.change > 0 else '減る' }}。
    {% else %}推定できない。{% endif %}{% endfor %}
  fitting: >-
    潜在状態をラプラス近似により積分し、周辺尤度を最大にするパラメータを求めた（{{ see_table('state_space_parameters') }}）。負の対数尤度は{{ fit.negative_log_likelihood | fixed(2) }}である。
    区間（{{ see_table('state_space_intervals') }}）は対数スケールのデルタ法により、M、体重および成熟率には誤差がないものとした。再生産関係と管理基準値は、点推定値を用いて別に推定した。

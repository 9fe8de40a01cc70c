projection_methods:
  own_years: >-
    将来の一部の年には、その年に固有の生物パラメータを用いた（{{ see_table('future_biology') }}）。これらは管理基準値の計算には用いていない。
verdicts:
  no_points:
    summary: "summary.stock no_points.summary{{ ' no_points.index_rule index_rule.caveat' if 'index_rule' in offers }}"
    conclusion: "{{ 'index_rule.conclusion' if 'index_rule' in offers else 'no_points.summary' }}"
    status: "{% if 'index_rule' in offers %}{{ text('text.verdicts.index_rule.status') }}{% else %}{{ numbers.last_year }}年の親魚量は{{ numbers.spawning_biomass_t }}トン{% endif %}"
    abc: "{% if 'index_rule' in offers %}{{ text('text.verdicts.index_rule.abc') }}{% else %}ABCなし：データからMSYが定まらない{% endif %}"
no_points:
  summary: >-
    {% if 'index_rule' in offers %}本資源ではMSYに基づく管理基準値を用いず、基本指針の2系資源の規則を適用した。{% else %}<b>データからMSYが定まらず</b>、採用された管理基準値もないため、資源状態の判断とABCの算定は行わない。{% endif %}
  index_rule: >-
    {{ advice.status.year }}年の資源量指標値の水準は{{ advice.status.index_level | percent(1) }}%で、<b>{{ text('text.verdict.' ~ advice.status.level) }}</b>。
    直近5年間の動向は<b>{{ text('text.verdict.' ~ advice.status.trend) }}</b>である。{{ numbers.abc_year }}年の生物学的許容漁獲量（ABC）は<b>{{ numbers.abc_t }}トン</b>である。
  per_recruit: >-
    %SPRは選択率の異なる年の間で漁獲圧を比べる指標で、低いほど漁獲圧が高い。{{ numbers.last_year }}年は{{ numbers.spr_percent }}%であった（{{ see_figure('spr') }}）。
    現状のF（{{ benchmark.current_f_years | span }}年）では{{ per_recruit.current.spr | percent(1) }}%となる（{{ see_figure('per_recruit') }}、{{ see_table('per_recruit') }}）。
  reason: >-
    {% if estimated.target_t %}この再生産関係から得られる目標管理基準値は{{ estimated.target_t | significant }}トンであるが、用いていない。{% else %}この再生産関係では、有限の資源量で長期の漁獲量を最大にする一定のFがなく、MSYが定まらない。{% endif %}他の再生産関係による値を{{ see_table('candidate_points') }}に示す。
    基本指針では、MSYを推定できない資源を2系資源とし、資源量指標値からABCを算定する。

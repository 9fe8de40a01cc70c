evaluation:
  method: >-
    {% set truth = evaluation.given.truth %}
    将来予測では、各規則が真の資源量を参照できると仮定している。実際のABCは、誤差を含む過去のデータによる資源評価から算定される。
    そこで、毎年誤差を含む年齢別漁獲尾数と指標値を生成してABCを算定し、それを仮想の真の資源から漁獲するシミュレーションを{{ evaluation.simulations | fixed }}回行った。
    {% if truth.natural_mortality_factor != 1 %}真のMは資源評価の{{ truth.natural_mortality_factor }}倍とした。{% endif %}
    {% if truth.get('curve') %}真の再生産関係は{{ term(truth.curve) }}とした。{% endif %}
    {% for name, b in truth.index_b.items() %}{{ label(name) }}は真の資源量の{{ b }}乗に比例するとした。{% endfor %}
    {% if truth.get('recruitment') %}実現するシナリオは「{{ scenario_name(truth.recruitment) }}」とした。{% endif %}
    {% if truth.natural_mortality_factor != 1 or truth.get('curve') or truth.index_b %}真の資源は、それ自体の管理基準値が定まる場合にはその値で評価した。{% endif %}
  outcome: >-
    {{ rule(evaluation.basic_rule) }}のとき、{{ numbers.target_year }}年に真の資源が目標管理基準値を上回る確率は{{ evaluation.p_above_target | percent }}%であり、
    将来予測では{{ outcomes[advice.recruitment].basic.p_above_target | percent }}%である（{{ see_figure('evaluation_outcomes') }}、{{ see_table('evaluation') }}）。
    {% if has_figure('evaluation_bias') %}各試行の資源評価の誤差も記録した（{{ see_figure('evaluation_bias') }}）。{% endif %}

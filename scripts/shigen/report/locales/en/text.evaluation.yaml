evaluation:
  method: >-
    {% set truth = evaluation.given.truth %}
    The projections let each rule see the true stock. In practice an ABC is set from an assessment of earlier years’ data, which have errors.
    Each of {{ evaluation.simulations | fixed }} simulations therefore drew catch at age and the indices with error every year, set the ABC from them, and took it from a simulated true stock.
    {% if truth.natural_mortality_factor != 1 %}The true M is {{ truth.natural_mortality_factor }} times the assessment’s.{% endif %}
    {% if truth.get('curve') %}The true recruitment follows a {{ term(truth.curve) }} curve.{% endif %}
    {% for name, b in truth.index_b.items() %}{{ label(name) }} follows the true stock to the power {{ b }}. {% endfor %}
    {% if truth.get('recruitment') %}The scenario that comes true is “{{ scenario_name(truth.recruitment) }}”.{% endif %}
    {% if truth.natural_mortality_factor != 1 or truth.get('curve') or truth.index_b %}Such a stock is judged on reference points of its own, where it has them.{% endif %}
  outcome: >-
    With {{ rule(evaluation.basic_rule) }}, the true stock is above the target in {{ numbers.target_year }} in {{ evaluation.p_above_target | percent }}% of the simulations, against
    {{ outcomes[advice.recruitment].basic.p_above_target | percent }}% in the projections ({{ see_figure('evaluation_outcomes') }}, {{ see_table('evaluation') }}).
    {% if has_figure('evaluation_bias') %}The errors of the simulated assessments were recorded too ({{ see_figure('evaluation_bias') }}).{% endif %}

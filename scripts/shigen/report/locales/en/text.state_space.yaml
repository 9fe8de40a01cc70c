models:
  state_space:
    summary: "The stock was assessed by a state-space catch-at-age model over {{ numbers.first_year }}–{{ numbers.last_year }}."
    method: >-
      Numbers and F at age were estimated by a state-space model, which allows for error in the catch at age, in survival and in the
      {{ settings.tuning_indices | length }} abundance {{ 'index' if settings.tuning_indices | length == 1 else 'indices' }} that it was fitted to.
      {% if fit.last_year > last.year %}Index values up to {{ fit.last_year }} inform the fit, but status and projections start from {{ numbers.last_year }}, the last year with a catch.{% endif %}
      {{ see_appendix('flow') }} shows the flow of the assessment, and {{ see_appendix('methods') }} its equations and diagnostics.
    idle_indices: Not used in the fit
    mean_f: "as a mean over ages{% if settings.state_space.get('mean_f_ages') %} {{ settings.state_space.mean_f_ages | span }}{% endif %}"
    caution: >-
      {% if fit.has_intervals %}The 95% interval of spawning biomass in {{ numbers.last_year }} is {{ last.spawning_biomass_t_lower | significant }} to {{ last.spawning_biomass_t_upper | significant }} t
      ({{ see_figure('state_space_intervals') }}). {% if chances %}With the reference points taken as exact, the chance that {{ term(measure) | lower }} was above the target is {{ chances.p_above_target | percent }}%, and that F was above Fmsy {{ chances.p_above_fmsy | percent }}%.{% endif %}
      {% else %}The data do not determine every parameter, so the estimates have no intervals.{% endif %}
    start: "{% if from_draws %}Draws from the uncertainty of the state-space fit{% else %}The state-space estimates, taken as exact{% endif %}"
flow:
  fit_state_space: {name: State-space model, detail: "numbers, F and biomass at age, with intervals"}
  diagnose_state_space: {name: Diagnostics, detail: "{{ checklist | length }} checks of the fit"}
state_space:
  states: >-
    The logarithms of <i>N</i> and <i>F</i> are hidden states. Each <i>ε</i> is a normal error with mean zero, whose standard deviation the fit estimates.
    {% if model.recruitment == 'random_walk' %}Recruits, of age <i>r</i>, follow a random walk{% else %}Recruits, of age <i>r</i>, follow a {{ term(model.recruitment) }} curve <i>f</i>{{ ', its bend smoothed,' if model.recruitment == 'hockey_stick' }} of their parents’ spawning biomass <i>S</i>{% endif %},
    and older fish are last year’s survivors{% if ages[-1].endswith('+') %}, of two ages in the plus group{% endif %}:
  f: >-
    F has a state for each of these groups of ages: {{ fit.f_groups | map('dashed') | join('; ') }}.
    {% if model.oldest_f_ratio != 1 %}The oldest age takes {{ model.oldest_f_ratio }} times its group’s F.{% endif %}
    It follows a random walk, whose steps in groups <i>i</i> and <i>j</i> are correlated:
  observations: >-
    The catch follows Baranov’s equation. Index <i>k</i> measures <i>X</i>, the numbers or biomass of its ages at its time of year, with catchability <i>q</i> and exponent <i>b</i>.
    A blank or zero observation is left out.
  natural_mortality: >-
    Natural mortality M is assumed, so the model was fitted again with other values{% if has_figure('state_space_mortality') %} ({{ see_figure('state_space_mortality') }}){% endif %}.
    {% for case in sensitivity_to_m %}With M × {{ case.scenario }},
    {% if case.change == case.change %}spawning biomass in {{ numbers.last_year }} is {{ case.change | abs | percent }}% {{ 'higher' if case.change > 0 else 'lower' }}.
    {% else %}the fit fails.{% endif %} {% endfor %}
  fitting: >-
    The states are integrated out by the Laplace approximation, and the parameters ({{ see_table('state_space_parameters') }}) maximise the likelihood that remains;
    its negative logarithm is {{ fit.negative_log_likelihood | fixed(2) }}. Intervals ({{ see_table('state_space_intervals') }}) come from the delta method on the logarithmic scale, and take M, weights and maturity as exact.
    The stock-recruit curve and the reference points are fitted afterwards, to the point estimates.

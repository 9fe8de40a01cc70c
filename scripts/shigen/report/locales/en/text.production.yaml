verdicts:
  production:
    summary: production.summary summary.status summary.advice
    conclusion: conclusion
    status: >-
      Status in {{ numbers.last_year }}: biomass {{ numbers.biomass_t }} t,
      {{ text('text.verdict.' ~ status.level) }}, {{ text('text.verdict.' ~ status.trend) }}; F is {{ numbers.f_over_fmsy }} × Fmsy
    abc: "{{ text('text.verdicts.ages.abc') }}"
flow:
  fit_production: {name: Production model, detail: "biomass and F, {{ numbers.first_year }}–{{ numbers.last_year }}"}
  diagnose_production: {name: Diagnostics, detail: "{{ checklist | length }} checks, and the fit under each shape"}
  estimate_biomass_points: {name: Maximum sustainable yield, detail: "target, limit and ban by simulation"}
  choose_biomass_points: {name: Reference points in use, detail: "{{ text('text.flow.choose_reference_points.detail') }}"}
  assess_biomass_status: {name: Status, detail: "{{ text('text.flow.assess_status.detail') }}"}
  project_biomass: {name: Projections, detail: "{{ text('text.flow.project_stock.detail') }}"}
  advise_on_biomass: {name: Advice, detail: "{{ text('text.flow.advise.detail') }}"}
production:
  shape: "{% if shape == 'free' %}whose shape was estimated (n = {{ parameters.shape.estimate | significant(2) }}){% elif shape is string %}with {{ term('shape_' ~ shape) }}’s curve{% else %}with its shape fixed at n = {{ shape }}{% endif %}"
  summary: >-
    The stock was assessed over {{ numbers.first_year }}–{{ numbers.last_year }} by a state-space production model {{ text('text.production.shape') }}.
    In {{ numbers.last_year }} its biomass was {{ numbers.biomass_t }} t (95% interval {{ last.biomass_t_lower | significant }} to {{ last.biomass_t_upper | significant }} t).
    The catch in {{ numbers.last_catch_year }} was {{ numbers.catch_t }} t.
  method: >-
    Biomass and F were estimated from the landings and {{ settings.tuning_indices | length }} abundance {{ 'index' if settings.tuning_indices | length == 1 else 'indices' }}
    by a state-space production model {{ text('text.production.shape') }}. The model has no ages, so the reference points and the rule are on biomass in place of spawning biomass.
    {{ see_appendix('flow') }} shows the flow of the assessment, and {{ see_appendix('production_methods') }} its equations, priors and diagnostics.
  indices: >-
    {{ see_figure('indices') }} and {{ see_table('indices') }} give the abundance {{ 'index' if index_names | length == 1 else 'indices' }}.
    {% if cpue_models %}{{ see_appendix('cpue') }} describes the standardisation.{% endif %}
    {% set idle = index_names | reject('in', settings.tuning_indices) | list %}
    {% if idle %}Not used in the fit: {% for name in idle %}{{ label(name) }}{{ '; ' if not loop.last }}{% endfor %}.{% endif %}
  history: >-
    Biomass was highest in {{ highest_biomass.year }}, at {{ highest_biomass.biomass_t | significant }} t, and lowest in {{ lowest_biomass.year }},
    at {{ lowest_biomass.biomass_t | significant }} t. In {{ numbers.last_year }} it was {{ numbers.biomass_t }} t, of which the catch took
    {{ numbers.exploitation_percent }}% ({{ see_figure('production_history') }}, {{ see_table('production_results') }}).
    {% if fit.biomass_sd_is_free %}<b>The intervals are likely too narrow</b>: the process error σB has no prior, and its estimate tends to be too small.{% endif %}
  shapes: >-
    The shape sets where production peaks: at half the carrying capacity under Schaefer’s curve, and at 37% under Fox’s. Data seldom decide it, and it
    drives the status. So the model was fitted under both, and with the shape estimated, all else unchanged
    ({{ see_figure('production_curves') }}, {{ see_figure('production_shapes') }}, {{ see_table('production_shapes') }}).
  msy: >-
    {% if points.source == 'adopted' %}The {{ 'proposed' if proposed else 'adopted' }} target is {{ numbers.target_t }} t{% if points.msy_t %} and MSY {{ numbers.msy_t }} t{% endif %}; the limit is
    {{ numbers.limit_t }} t and the ban {{ numbers.ban_t }} t. Status and advice use these values, and this assessment’s estimates stand beside them
    {% else %}No reference points have been adopted, so status and advice use this assessment’s estimates: a target of {{ numbers.target_t }} t, where the
    mean catch is {{ numbers.msy_t }} t, a limit of {{ numbers.limit_t }} t and a ban of {{ numbers.ban_t }} t{% endif %} ({{ see_table('production_points') }}).
    Fmsy is {{ points.fmsy | significant }}.
  level_and_trend: >-
    Biomass in {{ numbers.last_year }} was {{ numbers.b_over_bmsy }} times Bmsy (95% interval {{ status.b_over_bmsy_lower | fixed(2) }} to {{ status.b_over_bmsy_upper | fixed(2) }}),
    and so {{ text('text.verdict.' ~ status.level) }}. F was {{ text('text.verdict.' ~ status.fishing) }}, at {{ numbers.f_over_fmsy }} times that level
    ({{ status.f_over_fmsy_lower | fixed(2) }} to {{ status.f_over_fmsy_upper | fixed(2) }}; {{ see_figure('kobe') }}). The trend of biomass is {{ text('text.verdict.' ~ status.trend) }}, judged by whether the
    slope of its last five years differs from zero at the 5% level, a test that is shigen’s own.
  notation: >-
    The model is that of Pedersen and Berg (2017), in yearly steps. <i>B</i> is biomass at the start of year <i>y</i>, <i>F</i> fishing mortality, <i>C</i> the landings and
    <i>I</i> index <i>k</i>, with catchability <i>q</i>. <i>K</i> is the carrying capacity, <i>r</i> the rate of growth and <i>n</i> the shape.
    Each error <i>ε</i> is normal, with its own standard deviation <i>σ</i>.
  peak: >-
    Schaefer’s curve is <i>n</i> = 2, and Fox’s the limit at <i>n</i> = 1. Without process error, production peaks at <i>m</i>, where:
  fitting: >-
    The parameters maximise the likelihood times the priors, with <i>B</i> and <i>F</i> integrated out by the Laplace approximation.
    Intervals are ±1.96 standard errors of the logarithm. The diagnostics use Bmsy and Fmsy as in this equation; status and advice use those of {{ see_appendix('reference_points') }}.
  priors: >-
    {{ see_table('production_parameters') }} sets each estimate beside its prior, if it has one{% if has_figure('production_priors') %}, and they are drawn in {{ see_figure('production_priors') }}{% endif %}.
    Priors are normal on the logarithm.
  levels: >-
    {% if estimated.years %}This assessment estimated the levels from {{ estimated.simulations | fixed }} simulations of {{ estimated.years }} years at each constant F, with the estimated parameters and process error.
    MSY is the largest mean catch in the last year. A level defined by a share of MSY is the mean biomass where a higher F has brought the catch down to that share
    ({{ see_figure('production_yield') }}, {{ see_table('production_points') }}). Process error lowers the mean, so MSY differs from the model’s <i>m</i>, {{ parameters.msy_t.estimate | significant }} t.
    {% else %}This assessment finds no MSY under process error, so {{ see_table('production_points') }} holds the {{ 'proposed' if proposed else 'adopted' }} values alone.{% endif %}
  projection: >-
    Each simulation draws <i>r</i>, <i>K</i>, <i>n</i> and the history of <i>B</i> and <i>F</i> together from the uncertainty of the fit; <i>σ<sub>B</sub></i> stays at its estimate.
    It then steps the model forward with new process error, and a year’s catch is <i>F</i> times <i>B</i>. The reference points are the same in every simulation. The basic rule is:
  current_f: >-
    Current F is each simulation’s own mean F over {{ points.current_f_years | span }}. At the estimates it is {{ points.current_f | significant }}, or {{ points.current_f_over_fmsy | fixed(2) }} times Fmsy ({{ see_table('projection_settings') }}).

data: >-
  {{ see_table('sources') }} lists the data behind this assessment. {{ see_appendix('provenance') }} identifies each file exactly.
biology: >-
  The assessment follows {% if ages | length > 1 %}ages {{ ages[0] }} to {{ ages[-1] }}{% else %}fish of one age{% endif %}. {{ see_figure('growth') }} shows their weight
  {%- if life_history.growth %}, which comes from a von Bertalanffy curve (<i>L</i><sub>∞</sub> = {{ life_history.growth.l_inf }} cm,
  <i>K</i> = {{ life_history.growth.k }}, <i>t</i><sub>0</sub> = {{ life_history.growth.t0 | replace('-', '−') }}) and the length-weight relation
  <i>W</i> = {{ life_history.growth.a }} <i>L</i><sup>{{ life_history.growth.b }}</sup> g{% endif %}, and {{ see_figure('maturity') }} their maturity.
  {% if life_history.get('f_before_spawning') is not none %}Spawning biomass is counted after {{ life_history.f_before_spawning | percent }}% of the year’s F and {{ life_history.spawning_time | percent }}% of its M.
  {% elif life_history.spawning_time %}Spawning biomass is counted after {{ life_history.spawning_time | percent }}% of the year’s mortality.
  {% else %}Spawning biomass is counted at the start of the year.{% endif %} {{ see_table('biology') }} gives the values, with natural mortality.
fishery:
  catch_summary: >-
    From {{ numbers.first_catch_year }} to {{ numbers.last_catch_year }} the catch ranged from {{ lowest_catch.landings_t | significant }} t
    ({{ lowest_catch.year }}) to {{ highest_catch.landings_t | significant }} t ({{ highest_catch.year }}). In {{ numbers.last_catch_year }} it was {{ numbers.catch_t }} t.
  catch: >-
    {{ text('text.fishery.catch_summary') }} {{ see_figure('catch_history') }} and {{ see_table('catch') }} give its history
    {%- if has_figure('catch_by_part') %}, and {{ see_figure('catch_by_part') }} its division{% endif %}.
  catch_at_age: >-
    {{ see_figure('catch_at_age') }} divides the catch by age; the numbers are in {{ see_table('catch_at_age') }}.
    {% if sampling %}They were estimated from landings and samples. Sizes or ages were borrowed from other strata for
    {{ borrowed_range[0] | percent }}% to {{ borrowed_range[1] | percent }}% of a year’s landings ({{ see_table('sampling') }}).{% endif %}
  effort: "{{ see_figure('effort') }} shows the effort behind the abundance {{ 'index' if index_names | length == 1 else 'indices' }}."
status:
  indices: >-
    {{ see_figure('indices') }} and {{ see_table('indices') }} give the abundance {{ 'index' if index_names | length == 1 else 'indices' }}.
    {% if cpue_models %}{{ see_appendix('cpue') }} describes the standardisation.{% endif %}
    {% set idle = index_names | reject('in', settings.tuning_indices) | list %}
    {% if 'ages' in offers and idle %}{{ text.markup('text.models.' ~ settings.model ~ '.idle_indices') }}: {% for name in idle %}{{ label(name) }}{{ '; ' if not loop.last }}{% endfor %}.{% endif %}
  biomass: >-
    Biomass was highest in {{ highest_biomass.year }}, at {{ highest_biomass.biomass_t | significant }} t, and lowest in {{ lowest_biomass.year }},
    at {{ lowest_biomass.biomass_t | significant }} t. In {{ numbers.last_year }} it was {{ numbers.biomass_t }} t, of which the catch took
    {{ numbers.exploitation_percent }}%{{ ', with both at the catch’s weights' if life_history.separate_catch_weight }} ({{ see_figure('biomass') }}, {{ see_table('results') }}). Spawning biomass was {{ numbers.spawning_biomass_t }} t
    ({{ see_figure('spawning_biomass') }}).
  recruitment_and_f: >-
    Recruitment in {{ numbers.last_year }} was {{ numbers.recruits_million }} million fish{% if not last.estimated %}, an assumed value{% endif %}
    ({{ see_figure('recruitment') }}). F in that year was {{ last.mean_f | fixed(2) }}, {{ text.markup('text.models.' ~ settings.model ~ '.mean_f') }} ({{ see_figure('f_at_age') }}).
    {{ text.markup('text.models.' ~ settings.model ~ '.caution') }}
  natural_mortality: >-
    Natural mortality M is assumed, so the VPA was repeated with other values ({{ see_figure('natural_mortality') }}).
    {% for case in sensitivity_to_m %}With M × {{ case.scenario }},
    {% if case.change == case.change %}spawning biomass in {{ numbers.last_year }} is {{ case.change | abs | percent }}% {{ 'higher' if case.change > 0 else 'lower' }}.
    {% else %}the VPA has no sound fit.{% endif %} {% endfor %}
  hatchery: >-
    Hatchery fish made up {{ last.contribution | percent(1) }}% of the recruits in {{ numbers.last_year }}
    {%- if last.survival == last.survival %}, so their survival from release to recruitment was {{ last.survival | fixed(2) }}{% endif %}
    ({{ see_figure('releases') }}, {{ see_table('hatchery') }}). The stock-recruit curve and the reference points count wild recruits only.
  per_recruit: >-
    %SPR compares fishing pressure between years of different selectivity: the lower it is, the harder the fishing. It was
    {{ numbers.spr_percent }}% in {{ numbers.last_year }}, against {{ points.spr_at_fmsy | percent(1) }}% at Fmsy ({{ see_figure('spr') }}).
    Current F, from {{ benchmark.current_f_years | span }}, gives {{ points.current_spr | percent(1) }}%. It is {{ points.current_f_over_fmsy | fixed(2) }} times Fmsy
    {%- for name in ('f0.1', 'f30spr') if per_recruit[name].current_f_ratio > 0 %}{{ ' and' if loop.last else ',' }}
    {{ per_recruit[name].current_f_ratio | fixed(2) }} times {{ term('point_' ~ name) }}{% endfor %} ({{ see_figure('per_recruit') }}, {{ see_table('per_recruit') }}).
  stock_recruit: >-
    {% set in_use = benchmark.in_use.stock_recruit %}
    {% if in_use | length > 1 %}The simulations are divided among {{ in_use | length }} curves{% else %}Recruitment follows a {{ term(in_use[0].curve) }} curve{% endif %}
    {%- if 'stock_recruit' in benchmark.adopted %}, as adopted at the benchmark{% endif %} ({{ see_figure('stock_recruit') }}, {{ see_table('curve_parameters') }}).
    {% for curve in curves_fitted %}This run fitted a {{ term(curve.curve) }} curve to the recruits of {{ benchmark.fitted_years | span }} by {{ term(curve.loss) }},
    {{ {'none': 'without autocorrelation', 'outer': 'with autocorrelation estimated afterwards', 'inner': 'with autocorrelation estimated jointly'}[curve.autocorrelation] }}
    {%- if curve.share < 1 %}, and gave it {{ curve.share | percent }}% of the weight{% endif %}. {% endfor %}
    {% if settings.stock_recruit.get('regimes') %}A new regime starts in {{ listed(settings.stock_recruit.regimes.starts) }}; the future follows regime
    {{ settings.stock_recruit.regimes.get('future', settings.stock_recruit.regimes.starts | length + 1) }}.{% endif %}
    {{ see_appendix('reference_points') }} compares the candidates.
  msy: >-
    {% if points.source == 'adopted' %}The adopted target is {{ numbers.target_t }} t{% if points.msy_t %} and MSY {{ numbers.msy_t }} t{% endif %}; the limit is
    {{ numbers.limit_t }} t and the ban {{ numbers.ban_t }} t. Status and advice use these values.
    {% if estimated.target_t and estimated.msy_t %}From the benchmark’s settings, this run estimates a target of {{ estimated.target_t | significant }} t and an MSY of {{ estimated.msy_t | significant }} t{% else %}This run has no estimates to set beside them{% endif %}
    {% else %}No reference points have been adopted, so status and advice use this run’s estimates: a target of {{ numbers.target_t }} t, where the
    mean catch is {{ numbers.msy_t }} t, a limit of {{ numbers.limit_t }} t and a ban of {{ numbers.ban_t }} t{% endif %} ({{ see_table('reference_points') }}).
  level_and_trend: >-
    {{ term(measure) }} in {{ numbers.last_year }} was {{ numbers.sb_over_sbmsy }} times {{ size_symbol }}msy, and so {{ text('text.verdict.' ~ status.level) }}.
    F was {{ text('text.verdict.' ~ status.fishing) }}, at {{ numbers.f_over_fmsy }} times that level ({{ see_figure('kobe') }}). F/Fmsy compares a year’s F with the
    F that gives the %SPR of Fmsy under that year’s selectivity. The trend of {{ term(measure) | lower }} is {{ text('text.verdict.' ~ status.trend) }}, judged by whether the
    slope of its last five years differs from zero at the 5% level.
flow:
  introduction: These are the stages that ran for this stock. Each uses the results of those above it.
  read_catch: {name: Catch at age, detail: "{{ numbers.first_year }}–{{ numbers.last_year }}{% if ages | length > 1 %}, ages {{ ages[0] }} to {{ ages[-1] }}{% endif %}"}
  estimate_catch: {name: Catch at age, detail: from landings and samples}
  read_landings: {name: Landings, detail: "{{ numbers.first_catch_year }}–{{ numbers.last_catch_year }}"}
  read_index: {name: Abundance indices, detail: "{{ index_names | length - cpue_models | length }} ready-made"}
  standardise_cpue: {name: CPUE standardisation, detail: "{{ cpue_models | length }} from records of catch and effort"}
  read_biology: {name: Biology, detail: "weight, maturity and natural mortality"}
  read_hatchery: {name: Hatchery fish, detail: releases and their share of the recruits}
  check_catch: {name: Check, detail: catch at age times weight against the landings}
  choose_ridge: {name: Ridge penalty, detail: chosen by retrospective bias}
  fit_vpa: {name: "{{ 'Tuned' if settings.tuning_indices else 'Untuned' }} VPA", detail: "numbers, F and biomass at age"}
  apply_index_rule: {name: Rule for stocks with an index, detail: "level of the index, and the ABC for {{ numbers.abc_year }}"}
  check_diagnostics: {name: Diagnostics, detail: "{{ checklist | length }} checks of the VPA"}
  fit_stock_recruit: {name: Stock and recruitment, detail: "recruits of {{ benchmark.fitted_years | span }}"}
  compute_per_recruit: {name: Per-recruit analysis, detail: "YPR, SPR and reference Fs"}
  estimate_msy: {name: Maximum sustainable yield, detail: "target, limit and ban by simulation"}
  choose_reference_points: {name: Reference points in use, detail: "{{ 'the adopted values' if points.source == 'adopted' else 'this run’s estimates' }}"}
  assess_status: {name: Status, detail: "the stock in {{ numbers.last_year }} against the reference points"}
  project_stock: {name: Projections, detail: "{{ setup.rules | length }} rules, to {{ setup.last_year }}"}
  advise: {name: Advice, detail: "the ABC for {{ numbers.abc_year }}"}
  review_benchmark: {name: Review, detail: whether the adopted values still hold}

methods:
  ageing:
    yearly_key: an age-length key for each year
    pooled_key: an age-length key pooled over years
    length_ranges: length ranges
    categories: market size categories
  step:
    adjacent_months: adjacent months
    any_month: any month
    any_area: any area
    any_fleet: any fleet
    adjacent_years: adjacent years
    any_year: any year
    adjacent_lengths: adjacent length classes
    nearest_lengths: the nearest length classes
  samples: >-
    In each stratum of the landings, a sample gives the mix of sizes and the mean weight, and so the number of fish. Sizes became ages by
    {% for own in settings.samples.ageing %}{{ text('text.methods.ageing.' ~ own.method) }}
    {%- if own.get('fleets') %} for {% for fleet in own.fleets %}{{ label(fleet) }}{{ ', ' if not loop.last }}{% endfor %}{% endif %}
    {%- if own.get('years') %} in {{ own.years | span }}{% endif %}{{ '.' if loop.last else '; by' }} {% endfor %}
    {{ see_table('catch_cv') }} gives the sampling error. It leaves out clustering within hauls and errors of ageing, so it is a lower bound.
  borrowing: >-
    A stratum without enough samples borrowed them, widening its search in this order:
    {% for step in settings.samples.borrowing.sizes %}{{ text('text.methods.step.' ~ step) }}{{ ', ' if not loop.last }}{% else %}none{% endfor %}.
    A length class without enough aged fish borrowed in this order:
    {% for step in settings.samples.borrowing.ages %}{{ text('text.methods.step.' ~ step) }}{{ ', ' if not loop.last }}{% else %}none{% endfor %}
    ({{ see_figure('borrowing') }}, {{ see_table('sampling') }}).
  sum_of_products: >-
    Catch at age times weight, summed over ages, should return the landings. {{ see_figure('sum_of_products') }} shows how closely it does.
  notation: >-
    <i>N</i> is numbers at the start of the year, <i>C</i> catch in numbers, <i>F</i> fishing mortality, <i>M</i> natural mortality and
    <i>Z</i> = <i>F</i> + <i>M</i>, each at age <i>a</i> in year <i>y</i>. <i>A</i> is the oldest age and <i>T</i> the last year, {{ numbers.last_year }}.
  pope: >-
    Pope’s equation takes the catch in one pulse, at <i>p</i> = {{ settings.vpa.catch_time }} of the year. Each cohort is worked back from year <i>T</i>:
  baranov: "Baranov’s equation spreads the catch over the year. Each cohort is worked back from year <i>T</i> by solving it exactly:"
  oldest: >-
    F at the oldest age is <i>α</i> = {{ settings.vpa.plus_group_f_ratio }} times that at the age before{% if plus_group %}, and the survivors of both form next year’s plus group{% endif %}:
  terminal: >-
    {% if terminal.method == 'mean_f' %}In year <i>T</i>, each age below the oldest takes its mean F over {{ terminal.years | span }}.
    {% elif terminal.method == 'fixed_selectivity' %}In year <i>T</i>, selectivity is fixed and one multiplier of F is estimated.
    {% elif terminal.method == 'selectivity_update' %}In year <i>T</i>, one multiplier of F is estimated. Selectivity is
    {{ {'ratio_of_means': 'mean F at age over mean F at the oldest age', 'scaled_by_largest': 'the mean of each year’s F over its largest', 'scaled_by_oldest': 'the mean of each year’s F over that of its oldest age'}[terminal.average] }},
    in {{ terminal.years | span }}, and is updated until those years and year <i>T</i> agree.
    {% else %}In year <i>T</i>, F is estimated at age{{ 's' if fit.estimated_ages | length > 1 }} {{ fit.estimated_ages | span }}.{% endif %}
    {% for age, years in terminal.own_mean_f.items() %}Age {{ age }} takes its own mean F over {{ years | span }}. {% endfor %}
    {% if settings.vpa.get('given_recruits') %}The recruits of {{ settings.vpa.given_recruits.by_year | span }} are taken as given.{% endif %}
  tuning: >-
    Index <i>k</i> has the value <i>I</i> and measures the quantity <i>X</i>, with catchability <i>q</i>, exponent <i>b</i> and weight <i>w</i>
    ({{ see_table('index_parameters') }}). Tuning minimises <i>L</i>, the {{ 'sum of squares' if settings.vpa.fit == 'least_squares' else 'negative log likelihood' }} of the residuals <i>r</i>:
  ridge: >-
    A ridge penalty on the estimated Fs is added, with <i>λ</i> = {{ fit.ridge.strength | significant(4) }}
    {%- if fit.ridge.eta is not none %}; <i>η</i><sub><i>a</i></sub> is {{ fit.ridge.eta }} at age {{ settings.vpa.ridge.eta_ages | span }} and {{ (1 - fit.ridge.eta) | significant(2) }} at the others
    {%- else %} and <i>η</i><sub><i>a</i></sub> = 1{% endif %}.
    {% if chosen_ridge %}It was chosen to bring Mohn’s ρ nearest to zero, at {{ chosen_ridge.mohns_rho | fixed(3) }} ({{ see_figure('ridge') }}).{% endif %} The objective becomes:
diagnostics:
  checklist: >-
    {% set count = checklist | selectattr('passed') | list | length %}
    Of {{ checklist | length }} checks, {{ count }} {{ 'passes' if count == 1 else 'pass' }} ({{ see_table('checklist') }}). The thresholds are rules of thumb: a warning asks for
    a closer look, and does not by itself reject the fit.
  index_fits: >-
    {{ see_figure('index_fits') }} compares each index with its prediction, and {{ see_figure('index_residuals') }} shows the residuals.
    {{ see_table('index_diagnostics') }} tests them, and scores how well the VPA forecasts values that it has not seen.
  retrospective: >-
    The VPA was repeated with the last 1 to {{ settings.diagnostics.peels }} years of data removed{% if mohns_rho %} ({{ see_figure('retrospective') }}, {{ see_table('mohns_rho') }}){% endif %}.
    Mohn’s ρ is the mean relative error of a quantity <i>X</i> in the last year of each of the <i>n</i> shortened fits. A positive value means that it tends to be overestimated.
  failed_peel: "The fit with {{ peel }} year{{ 's' if peel > 1 }} removed failed and is not counted in ρ: {{ failure }}"
  sensitivity: >-
    {{ see_table('sensitivity') }} repeats the VPA with one assumption changed at a time.
    {% if has_figure('tuning') %}{{ see_figure('tuning') }} compares the tuned fit with other ways of setting F in the last year.{% endif %}
  bootstrap: >-
    The residuals of each index were resampled and the VPA refitted {{ bootstrap.draws | fixed }} times, of which {{ bootstrap.failed_draws | length or 'none' }} failed ({{ see_figure('bootstrap') }}).
    Spawning biomass in {{ numbers.last_year }} has a coefficient of variation of {{ bootstrap.cv_spawning_biomass | percent }}%. {% if points.target_t %}{{ 'Biomass' if measure == 'biomass' else 'It' }} is above the target in
    {{ bootstrap.p_above_target | percent }}% of the refits, and F is above Fmsy in {{ bootstrap.p_above_fmsy | percent }}%. {% endif %}Catch at age and M are taken as exact, so the true uncertainty is larger.
  optimum: >-
    {{ see_figure('profiles') }} shows how firmly the indices fix each estimated F, and {{ see_figure('leave_out') }} how much each single value matters.
cpue:
  introduction: >-
    The index of a year is the model’s mean prediction with every record placed in that year, so that changes in where, when and by whom the fishing was done cancel out.
  model: >-
    {% set parts = fitted.parts.values() | list %}
    A {{ fitted.model.family | replace('delta_', 'delta-') | replace('_', ' ') | replace('poisson', 'Poisson') }} model was fitted to {{ parts[0].records | fixed }} records
    {%- if fitted.model.selection != 'none' %}, and its terms were chosen from all subsets by {{ fitted.model.selection | upper }}{% endif %} ({{ see_table('cpue_models', index=index) }}).
    {% if fitted.model.index == 'least_squares_means' %}The index is by least-squares means, which give each level of a factor the same weight.{% endif %}
    {% for part in parts if part.theta %}The dispersion parameter θ is {{ part.theta | significant }}. {% endfor %}
    {{ see_figure('cpue_steps', index=index) }} shows what each term does to the trend, and {{ see_figure('cpue_residuals', index=index) }} the residuals.
provenance:
  introduction: >-
    The stock file and the full record, provenance.json, are attached to this PDF. The record gives the settings, code, inputs and outputs of every job, each with its SHA-256 digest.
    <code>shigen verify</code> checks a project against this PDF, and <code>shigen why</code> traces any figure or table to its raw files. The record’s own digest is:
  software: >-
    Made with shigen {{ provenance.shigen }} (report code {{ digests.code[:12] }}) on Python {{ provenance.python }}, with
    {% for name, version in provenance.packages.items() %}{{ name }}&nbsp;{{ version }}{{ ', ' if not loop.last }}{% endfor %}.

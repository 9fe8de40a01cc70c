data: >-
  The data sets used in this assessment are as follows ({{ see_table('sources') }}).
biology: >-
  The assessment follows {% if ages | length > 1 %}ages {{ ages[0] }} to {{ ages[-1] }}{% else %}fish of one age{% endif %}. {{ see_figure('growth') }} shows their weight
  {%- if life_history.growth %}, which comes from a von Bertalanffy curve (<i>L</i><sub>∞</sub> = {{ life_history.growth.l_inf }} cm,
  <i>K</i> = {{ life_history.growth.k }}, <i>t</i><sub>0</sub> = {{ life_history.growth.t0 | replace('-', '−') }}) and the length-weight relation
  <i>W</i> = {{ life_history.growth.a }} <i>L</i><sup>{{ life_history.growth.b }}</sup> g{% endif %}, and {{ see_figure('maturity') }} their maturity.
  {% set weight = provenance.settings.biology.weight if life_history.growth else {} -%}
  {% if weight.get('age_offset') %}The curve is read at each age plus {{ weight.age_offset }} years.{% endif %}
  {% if weight.get('plus_group') %}The weight of the plus group is the mean over its ages up to {{ weight.plus_group.max_age }}, whose numbers decline at a total mortality of {{ weight.plus_group.total_mortality }}.{% endif %}
  {% if life_history.get('f_before_spawning') is not none %}Spawning biomass is counted after {{ life_history.f_before_spawning | percent }}% of the year’s F and {{ life_history.spawning_time | percent }}% of its M.
  {% elif life_history.spawning_time %}Spawning biomass is counted after {{ life_history.spawning_time | percent }}% of the year’s mortality.
  {% else %}Spawning biomass uses the numbers at the start of the year.{% endif %} {{ see_table('biology') }} gives the values, with natural mortality.
fishery:
  catch_summary: >-
    The catch {{ text('text.trend.periods', of=courses.catch, unit='t') }}
    {% if courses.catch.periods and courses.catch.periods[-1].kind == 'level' %}In {{ numbers.last_catch_year }} it was {{ numbers.catch_t }} t.{% endif %}
  catch: >-
    The record of the catch starts in {{ numbers.first_catch_year }} ({{ see_figure('catch_history') }}{% if has_figure('catch_by_part') %}, {{ see_figure('catch_by_part') }}{% endif %}, {{ see_table('catch') }}).
    The catch {{ text('text.trend.whole', of=courses.catch, unit='t') }}
  catch_at_age: >-
    The catch was divided by age, in numbers and in weight ({{ see_figure('catch_at_age') }}{% if 'ages' in offers %}, {{ see_table('catch_at_age') }}{% endif %}).
    {% if courses.catch_numbers %}The number of fish caught {{ text('text.trend.periods', of=courses.catch_numbers, unit='fish') }}{% endif %}
    {% for age, share in main_ages.items() %}{% if loop.first %}In {{ courses.catch_numbers.last_year }}, age {{ age }} made up {{ share | percent }}% of it{% else %}{{ ' and' if loop.last else ',' }} age {{ age }} made up {{ share | percent }}%{% endif %}{{ '.' if loop.last }}{% endfor %}
    {% if sampling %}Catch at age was estimated from landings and samples. Sizes or ages were borrowed from other strata for
    {{ borrowed_range[0] | percent }}% to {{ borrowed_range[1] | percent }}% of a year’s landings ({{ see_table('sampling') }}).{% endif %}
  effort: >-
    Effort is recorded for the abundance {{ 'index' if effort_courses | length == 1 else 'indices' }} ({{ see_figure('effort') }}).
    {% for name, of in effort_courses.items() %}For “{{ label(name) }}”, effort{% set unit = own(settings.report.units.get(name, {}).get('effort')) %}{% if unit %} ({{ unit }}){% endif %} {{ text('text.trend.periods', of=of, unit='index') }} {% endfor %}
status:
  indices: >-
    Abundance is followed by {{ 'one index' if index_names | length == 1 else index_names | length ~ ' indices' }} ({{ see_figure('indices') }}, {{ see_table('indices') }}).
    {% if index_courses | length > 3 %}{{ text('text.trend.grouped') }}{% else -%}
    {% for name, of in index_courses.items() %}The index “{{ label(name) }}”{% set unit = own(settings.report.units.get(name, {}).get('index')) %}{% if unit %} ({{ unit }}){% endif %} {{ text('text.trend.whole', of=of, unit='index') }} {% endfor %}{% endif %}
    {% if cpue_models %}{{ see_appendix('cpue') }} describes the standardisation.{% endif %}
    {% set idle = index_names | reject('in', settings.tuning_indices) | list %}
    {% if 'ages' in offers and idle %}{{ text.markup('text.models.' ~ settings.model ~ '.idle_indices') }}: {% for name in idle %}{{ label(name) }}{{ '; ' if not loop.last }}{% endfor %}.{% endif %}
  biomass: >-
    Biomass {{ text('text.trend.periods', of=courses.biomass, unit='t') }}
    Spawning biomass {{ text('text.trend.periods', of=courses.spawning_biomass, unit='t') }}
    In {{ numbers.last_year }}, biomass was {{ numbers.biomass_t }} t and spawning biomass {{ numbers.spawning_biomass_t }} t
    ({{ see_figure('biomass') }}, {{ see_figure('spawning_biomass') }}, {{ see_table('results') }}).
    The exploitation rate{{ ', with catch and biomass both at the catch’s weights,' if life_history.separate_catch_weight }} {{ text('text.trend.periods', of=courses.exploitation_rate, unit='percent') }}
    {% if courses.exploitation_rate.periods and courses.exploitation_rate.periods[-1].kind == 'level' %}In the last year it was {{ numbers.exploitation_percent }}%.{% endif %}
  recruitment_and_f: >-
    Recruitment{{ ', with hatchery fish,' if 'released' in courses }} {{ text('text.trend.periods', of=courses.recruits, unit='fish') }}
    The recruitment of {{ numbers.last_year }} {{ 'was estimated at' if last.estimated else 'was assumed to be' }} {{ text('text.trend.amount.fish', value=last.recruits) }} fish ({{ see_figure('recruitment') }}).
    F, {{ text.markup('text.models.' ~ settings.model ~ '.mean_f') }} ({{ see_figure('f_at_age') }}), {{ text('text.trend.whole', of=courses.mean_f, unit='f') }}
    {% if hardest_fished %}Over all years, F was highest at age {{ hardest_fished }}.{% endif %}
    {{ text.markup('text.models.' ~ settings.model ~ '.caution') }}
  natural_mortality: >-
    Natural mortality M is assumed, so the VPA was repeated with other values ({{ see_figure('natural_mortality') }}).
    {% for case in sensitivity_to_m %}With M × {{ case.scenario }},
    {% if case.change == case.change %}spawning biomass in {{ numbers.last_year }} is {{ case.change | abs | percent }}% {{ 'higher' if case.change > 0 else 'lower' }}.
    {% else %}the VPA has no sound fit.{% endif %} {% endfor %}
  hatchery: >-
    {% if courses.released %}The number of hatchery fish released {{ text('text.trend.periods', of=courses.released, unit='fish') }}{% endif %}
    For {{ numbers.last_year }}, their contribution rate {{ 'was assumed to be' if last_release.assumed else 'was' }} {{ last.contribution | percent(1) }}%. Applied to that year’s {{ 'recruitment' if last.estimated else 'assumed recruitment' }},
    it gives {{ text('text.trend.amount.fish', value=last.hatchery) }} hatchery recruits
    {%- if last.survival == last.survival %}. Against the {{ text('text.trend.amount.fish', value=last_release.released) }} released in {{ last_release.release_year }}, that is a survival to recruitment of {{ last.survival | fixed(2) }}{% endif %}
    ({{ see_figure('releases') }}, {{ see_table('hatchery') }}). The stock-recruitment relationship and the reference points count wild recruits only.
  per_recruit: >-
    %SPR compares fishing pressure between years of different selectivity: the lower it is, the harder the fishing. It was
    {{ numbers.spr_percent }}% in {{ numbers.last_year }}, against {{ points.spr_at_fmsy | percent(1) }}% at Fmsy ({{ see_figure('spr') }}).
    The current fishing pressure (F{{ benchmark.current_f_years | span }}) gives {{ points.current_spr | percent(1) }}%. It is {{ points.current_f_over_fmsy | fixed(2) }} times Fmsy
    {%- for name in ('f0.1', 'f30spr') if per_recruit[name].current_f_ratio > 0 %}{{ ' and' if loop.last else ',' }}
    {{ per_recruit[name].current_f_ratio | fixed(2) }} times {{ term('point_' ~ name) }}{% endfor %} ({{ see_figure('per_recruit') }}, {{ see_table('per_recruit') }}).
  stock_recruit: >-
    {% set in_use = benchmark.in_use.stock_recruit %}
    {% if in_use | length > 1 %}The simulations are divided among {{ in_use | length }} curves{% else %}Recruitment is taken to follow a {{ term(in_use[0].curve) }} curve{% endif %}
    {%- if 'stock_recruit' in benchmark.adopted %}, as {{ 'proposed' if proposed else 'adopted' }}{% if meeting %} at {{ meeting }}{% endif %}{% endif %} ({{ see_figure('stock_recruit') }}, {{ see_table('curve_parameters') }}).
    {% for curve in curves_fitted %}In this assessment, a {{ term(curve.curve) }} curve was fitted to the recruits of {{ benchmark.fitted_years | span }} by {{ term(curve.loss) }},
    {{ {'none': 'without autocorrelation', 'outer': 'with autocorrelation estimated afterwards', 'inner': 'with autocorrelation estimated jointly'}[curve.autocorrelation] }}
    {%- if curve.share < 1 %}, and given {{ curve.share | percent }}% of the weight{% endif %}. {% endfor %}
    {% if settings.stock_recruit.get('regimes') %}A new regime starts in {{ listed(settings.stock_recruit.regimes.starts) }}; the future follows regime
    {{ settings.stock_recruit.regimes.get('future', settings.stock_recruit.regimes.starts | length + 1) }}.{% endif %}
    {{ see_appendix('reference_points') }} compares the candidates.
  msy: >-
    {% set stands_in = proxy is defined and proxy -%}
    {% if points.source == 'adopted' %}These levels were {{ 'proposed' if proposed else 'adopted' }}{% if meeting %} at {{ meeting }}{% elif points.year %} in {{ points.year }}{% endif %}
    {%- else %}The levels were estimated in this assessment{% endif %} ({{ see_table('reference_points') }}).
    The target reference point ({{ size_symbol }}target) is {{ numbers.target_t }} t{% if stands_in %}, a proxy for the level that gives MSY{% endif %}
    {%- if points.msy_t %}, at which {{ 'the mean catch' if stands_in else 'the maximum sustainable yield (MSY)' }} is {{ numbers.msy_t }} t{% endif %}.
    The limit reference point ({{ size_symbol }}limit) is {{ numbers.limit_t }} t, and the fishing ban level ({{ size_symbol }}ban) {{ numbers.ban_t }} t. The status and the projections rest on these values.
    {% if points.source == 'adopted' and estimated.target_t and estimated.msy_t %}Recalculating them from the same curve and settings gives {{ estimated.target_t | significant }} t for {{ size_symbol }}target and a mean catch there of {{ estimated.msy_t | significant }} t.{% endif %}
  level_and_trend: >-
    {% set level = 'a proxy for the level that gives MSY' if proxy is defined and proxy else 'the level that gives MSY' -%}
    {{ term(measure) }} in {{ numbers.last_year }} was {{ numbers.sb_over_sbmsy }} times {{ level }} ({{ size_symbol }}msy), and so {{ text('text.verdict.' ~ status.level) }}.
    {% if status.fishing == 'unknown' %}Fishing pressure cannot be compared with Fmsy{% else %}Fishing pressure was {{ numbers.f_over_fmsy }} times the F that holds the stock at that level (Fmsy){% endif %}
    ({{ see_figure('kobe') }}{% if has_table('last_year') %}, {{ see_table('last_year') }}{% endif %}). That ratio compares a year’s F with the F that gives the %SPR of Fmsy under that year’s selectivity.
    Over {{ history['year'][-5:] | span }}, the trend of {{ term(measure) | lower }} is judged to be “{{ text('text.verdict.' ~ status.trend) }}”, since
    {{ 'no significant slope was found' if status.trend == 'flat' else 'its slope is significantly ' ~ ('positive' if status.trend == 'increasing' else 'negative') }}.
    The test, a t test at the 5% level, is this assessment’s own and is not set by the guidelines.
flow:
  introduction: The assessment follows the steps below.
  read_catch: {name: Catch at age, detail: "{{ numbers.first_year }}–{{ numbers.last_year }}{% if ages | length > 1 %}, ages {{ ages[0] }} to {{ ages[-1] }}{% endif %}"}
  estimate_catch: {name: Catch at age, detail: from landings and samples}
  read_landings: {name: Landings, detail: "{{ numbers.first_catch_year }}–{{ numbers.last_catch_year }}"}
  read_index: {name: Abundance indices, detail: "{% set given = index_names | reject('in', cpue_models) | list %}{{ label(given[0]) if given | length == 1 else given | length ~ ' series' }}"}
  standardise_cpue: {name: CPUE standardisation, detail: "{{ cpue_models | length }} from records of catch and effort"}
  read_biology: {name: Biology, detail: "weight, maturity and natural mortality"}
  read_hatchery: {name: Hatchery fish, detail: releases and their share of the recruits}
  check_catch: {name: Check of the catch, detail: catch at age times weight against the landings}
  choose_ridge: {name: Ridge penalty, detail: chosen by retrospective bias}
  fit_vpa: {name: "{{ 'Tuned' if settings.tuning_indices else 'Untuned' }} VPA", detail: "numbers, F and biomass at age"}
  apply_index_rule: {name: Rule for stocks with an index, detail: "level of the index, and the ABC for {{ numbers.abc_year }}"}
  check_diagnostics: {name: Diagnostics, detail: "{{ checklist | length }} checks of the VPA"}
  fit_stock_recruit: {name: Stock and recruitment, detail: "recruits of {{ benchmark.fitted_years | span }}"}
  compute_per_recruit: {name: Per-recruit analysis, detail: "YPR, SPR and reference Fs"}
  estimate_msy: {name: Maximum sustainable yield, detail: "reference points by simulation"}
  choose_reference_points: {name: Reference points in use, detail: "{{ 'as estimated here' if points.source != 'adopted' else 'as proposed' if proposed else 'as adopted' }}"}
  assess_status: {name: Status, detail: "the stock in {{ numbers.last_year }} against the reference points"}
  project_stock: {name: Projections, detail: "{{ setup.rules | length }} rules, to {{ setup.last_year }}"}
  advise: {name: Advice, detail: "the ABC for {{ numbers.abc_year }}"}
  review_benchmark: {name: Review, detail: whether the reference points still hold}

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
    Catch at age times weight, summed over ages, was compared with the landings to check their consistency ({{ see_figure('sum_of_products') }}).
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
    ({{ see_table('index_parameters') }}). Tuning minimises <i>J</i>, the {{ 'sum of squares' if settings.vpa.fit == 'least_squares' else 'negative log likelihood' }} of the residuals <i>ε</i>:
  ridge: >-
    A ridge penalty on the estimated Fs is added, with <i>λ</i> = {{ fit.ridge.strength | significant(4) }}
    {%- if fit.ridge.eta is not none %}; <i>η</i><sub><i>a</i></sub> is {{ fit.ridge.eta }} at age {{ settings.vpa.ridge.eta_ages | span }} and {{ (1 - fit.ridge.eta) | significant(2) }} at the others
    {%- else %} and <i>η</i><sub><i>a</i></sub> = 1{% endif %}.
    {% if chosen_ridge %}It was chosen to bring Mohn’s ρ nearest to zero, at {{ chosen_ridge.mohns_rho | fixed(3) }} ({{ see_figure('ridge') }}).{% endif %} The objective becomes:
  hatchery: >-
    With the contribution rate <i>c</i>, recruits <i>R</i> divide into hatchery fish <i>H</i> and wild fish. Survival to recruitment is <i>H</i> over the number released from that year class:
  per_recruit: >-
    Of one recruit, <i>l</i> survive to age <i>a</i>. Of those, the catch equation gives the share <i>u</i> that is caught, at the weight <i>W</i><sup>C</sup>.
    The share <i>v</i> lives to the time of spawning, and has the weight <i>W</i> and maturity <i>m</i>.
    {% if ages[-1].endswith('+') %}The sums run on through the plus group without end. {% endif %}%SPR is SPR as a percentage of its value without fishing.
  at_age: >-
    Biology at age is given for the last year ({{ see_table('biology') }}){% if has_table('biology_by_year') %} and, where it varies, by year ({{ see_table('biology_by_year') }}){% endif %}.
    The catch is given by year and age in numbers ({{ see_table('catch_at_age') }}) and in weight ({{ see_table('catch_weight_at_age') }}).
    So are the estimates of F ({{ see_table('f_at_age') }}), numbers ({{ see_table('numbers_at_age') }}) and biomass ({{ see_table('biomass_at_age') }}).
diagnostics:
  checklist: >-
    {% set count = checklist | rejectattr('passed') | list | length -%}
    The fit was examined in {{ checklist | length }} respects ({{ see_table('checklist') }}).
    {% if count %}It fell short of the guide value in {{ count }} of them. That calls for a closer look, and does not by itself reject the fit.{% else %}No check gave cause for concern.{% endif %}
    The guide values are rules of thumb, and are not set by the guidelines.
  index_fits: >-
    {{ see_figure('index_fits') }} compares each index with its prediction, and {{ see_figure('index_residuals') }} shows the residuals.
    {{ see_table('index_diagnostics') }} tests them, and scores how well the VPA forecasts values that it has not seen.
  retrospective: >-
    The VPA was repeated with the last 1 to {{ settings.diagnostics.peels }} years of data removed{% if mohns_rho %} ({{ see_figure('retrospective') }}, {{ see_table('mohns_rho') }}){% endif %}.
    Mohn’s ρ is the mean relative error of a quantity <i>X</i> in the last year of each of the <i>n</i> shortened fits. A positive value means that it tends to be overestimated.
  failed_peel: "The fit with {{ peel }} year{{ 's' if peel > 1 }} removed failed and is not counted in ρ: {{ failure }}"
  sensitivity: >-
    The VPA was repeated with one assumption changed at a time ({{ see_table('sensitivity') }}).
    {% set cases = sensitivity_cases | sort(attribute='change') -%}
    {% macro named(case) %}{{ text('terms.vary_' ~ case.kind, value=case.scenario) }}{% endmacro -%}
    {% if cases | length > 1 %}{% set low, high = cases[0], cases[-1] %}Spawning biomass in {{ numbers.last_year }} then ranged from {{ low.spawning_biomass_t | significant }} t (“{{ named(low) }}”)
    to {{ high.spawning_biomass_t | significant }} t (“{{ named(high) }}”), against {{ numbers.spawning_biomass_t }} t in this assessment.{% endif %}
    {% if has_figure('tuning') %}The tuned fit was also compared with other ways of setting F in the last year ({{ see_figure('tuning') }}).{% endif %}
  bootstrap: >-
    The residuals of each index were resampled and the VPA refitted {{ bootstrap.draws | fixed }} times{% if bootstrap.failed_draws %}, of which {{ bootstrap.failed_draws | length }} failed{% endif %} ({{ see_figure('bootstrap') }}).
    Spawning biomass in {{ numbers.last_year }} has a coefficient of variation of {{ bootstrap.cv_spawning_biomass | percent }}%. {% if points.target_t %}{{ 'Biomass' if measure == 'biomass' else 'It' }} is above the target in
    {{ bootstrap.p_above_target | percent }}% of the refits, and F is above Fmsy in {{ bootstrap.p_above_fmsy | percent }}%. {% endif %}Catch at age and M are taken as exact, so the true uncertainty is larger.
  optimum: >-
    {{ see_figure('profiles') }} shows how firmly the indices fix each estimated F, and {{ see_figure('leave_out') }} how much each single value matters.
  retrospective_bias: >-
    {% for name in ('biomass', 'spawning_biomass', 'recruits') if mohns_rho.get(name) is not none -%}
    {{ 'On average, the last year of a shortened fit put ' if loop.first }}{{ {'biomass': 'biomass', 'spawning_biomass': 'spawning biomass', 'recruits': 'recruitment'}[name] }}
    {{ mohns_rho[name] | abs | percent }}% {{ 'higher' if mohns_rho[name] > 0 else 'lower' }}{{ ' than the full fit does.' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}{% endfor %}
cpue:
  introduction: >-
    The index of a year is the model’s mean prediction with every record placed in that year, so that changes in where, when and by whom the fishing was done cancel out.
  model: >-
    {% set parts = fitted.parts.values() | list %}
    A {{ fitted.model.family | replace('delta_', 'delta-') | replace('_', ' ') | replace('poisson', 'Poisson') }} model was fitted to {{ parts[0].records | fixed }} records
    {%- if fitted.model.selection != 'none' %}, and its terms were chosen from all subsets by {{ fitted.model.selection | upper }}{% endif %} ({{ see_table('cpue_models', index=index) }}).
    {% if fitted.model.index == 'least_squares_means' %}The index is by least-squares means, which give each level of a factor the same weight.{% endif %}
    {% for part in parts if part.theta %}The dispersion parameter θ is {{ part.theta | significant }}. {% endfor %}
    Each term’s influence on the trend ({{ see_figure('cpue_steps', index=index) }}){% if parts | selectattr('effects') | list %}, its effects ({{ see_figure('cpue_effects', index=index) }}){% endif %} and the residuals ({{ see_figure('cpue_residuals', index=index) }}) were examined.
    The index is given with its confidence interval ({{ see_table('cpue_index', index=index) }}).
provenance:
  introduction: >-
    The data files are identified by their SHA-256 digests ({{ see_table('input_digests') }}). The settings and a full record of the calculation, provenance.json, are attached to this PDF.
    With them, <code>shigen verify</code> checks the results against this document, and <code>shigen why</code> traces any figure or table to its data. The digest of the record is:
  software: >-
    Made with shigen {{ provenance.shigen }} (report code {{ digests.code[:12] }}) on Python {{ provenance.python }}, with
    {% for name, version in provenance.packages.items() %}{{ name }}&nbsp;{{ version }}{{ ', ' if not loop.last }}{% endfor %}.

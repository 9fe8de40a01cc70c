# The running text. It is HTML, and every number and verdict in it comes from a result file.
cover:
  kicker: "Stock assessment{% if cover.get('assessment_year') %}, fiscal year {{ cover.assessment_year }}{% endif %}"
  imprint: Produced by the shigen workflow. This document is not a publication of the Japan Fisheries Research and Education Agency (FRA).
  simulated: This stock is simulated. No number in this document describes real fish or a real fishery.
  illustration: This document illustrates a method. It is not management advice.
verdict:
  above_target: above the target
  below_target: below the target
  below_limit: below the limit
  below_ban: at or below the ban
  above_fmsy: above Fmsy
  below_fmsy: below Fmsy
  unknown: not comparable with Fmsy
  increasing: increasing
  flat: flat
  decreasing: decreasing
console:
  mark: "{% if cover.get('marked_as') %}{{ term('mark_' ~ cover.marked_as) }}{% endif %}"
  warning: "Warning: {{ message }}"

# By what the assessment offers: the paragraphs of the summary and of the conclusion, and two lines for the screen.
verdicts:
  ages:
    summary: summary.stock summary.status summary.advice
    conclusion: conclusion
    status: >-
      Status in {{ numbers.last_year }}: {{ term(measure) | lower }} {{ size_t }} t,
      {{ text('text.verdict.' ~ status.level) }}, {{ text('text.verdict.' ~ status.trend) }}; F is {{ numbers.f_over_fmsy }} × Fmsy
    abc: "ABC for {{ numbers.abc_year }}: {{ numbers.abc_t }} t ({{ rule(advice.rule) }})"
  fleets:
    summary: tuna.summary tuna.prospects
    conclusion: tuna.conclusion
    status: "{{ text('text.tuna.console_status') }}"
    abc: "{{ text('text.tuna.console_abc') }}"
  index_rule:
    summary: index_rule.summary
    conclusion: index_rule.conclusion
    status: "Status in {{ advice.status.year }}: index at level {{ advice.status.index_level | percent(1) }}%, {{ text('text.verdict.' ~ advice.status.level) }}"
    abc: "ABC for {{ numbers.abc_year }}: {{ numbers.abc_t }} t (β = {{ numbers.beta }})"
  catch:
    summary: fishery.catch_summary no_rule
    conclusion: ""
    status: "Catch in {{ numbers.last_catch_year }}: {{ numbers.catch_t }} t"
    abc: "No ABC: no rule is defined for a stock with catch alone"

summary:
  stock: >-
    {{ text.markup('text.models.' ~ settings.model ~ '.summary') }} In {{ numbers.last_year }} its biomass was {{ numbers.biomass_t }} t and its spawning
    biomass {{ numbers.spawning_biomass_t }} t. The catch in {{ numbers.last_catch_year }} was {{ numbers.catch_t }} t.
  status: >-
    {% if measure == 'biomass' %}Reference points and the rule are on total biomass, and not on spawning biomass. {% endif -%}
    The target, the {{ term(measure) | lower }} that gives maximum sustainable yield ({{ size_symbol }}msy){% if estimated.definitions.target != {'kind': 'share_of_msy', 'value': 1.0} and points.source == 'estimated' %} or here a proxy for it{% endif %},
    is {{ numbers.target_t }} t, {% if points.source == 'adopted' %}as adopted{% if points.year %} in {{ points.year }}{% endif %}{% else %}as estimated here; no value has been adopted{% endif %}.
    {{ term(measure) }} in {{ numbers.last_year }} was <b>{{ text('text.verdict.' ~ status.level) }}</b>, and fishing pressure was
    <b>{{ text('text.verdict.' ~ status.fishing) }}</b>. Over the last five years the trend of {{ term(measure) | lower }} is <b>{{ text('text.verdict.' ~ status.trend) }}</b>.
  advice: >-
    Under the harvest control rule ({{ rule(advice.rule) }}), the acceptable biological catch (ABC) for {{ numbers.abc_year }} is
    <b>{{ numbers.abc_t }} t</b>, and the chance that {{ term(measure) | lower }} is above the target in {{ numbers.target_year }} is {{ numbers.p_above_target_percent }}%.
    {% if setup.scenarios | length > 1 %}Both rest on the scenario “{{ scenario_name(advice.recruitment) }}”.{% endif %}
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
conclusion: >-
  {{ term(measure) }} in {{ numbers.last_year }} was {{ size_t }} t, {{ text('text.verdict.' ~ status.level) }}, and its trend is
  {{ text('text.verdict.' ~ status.trend) }}. Fishing pressure was {{ text('text.verdict.' ~ status.fishing) }}. The ABC for {{ numbers.abc_year }} is {{ numbers.abc_t }} t
  ({{ rule(advice.rule) }}; {{ see_appendix('projections') }}).
  {% if largest_beta.beta == largest_beta.beta %}The largest β, up to 1, that keeps the chance of being above the target in {{ numbers.target_year }} at
  {{ setup.objective | percent }}% or more is {{ largest_beta.beta | fixed(2) }}.
  {% else %}Even without fishing, the chance of being above the target in {{ numbers.target_year }} is only {{ largest_beta.p_above_target | percent }}%.{% endif %}
no_rule: >-
  Only catch is known for this stock, which makes it a stock of class 3. The guidelines define no harvest control rule for such stocks, so this
  report judges no status and gives no ABC.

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
reference_points:
  levels: >-
    The target is {{ numbers.target_t }} t, the limit {{ numbers.limit_t }} t and the ban {{ numbers.ban_t }} t. Fmsy, the F that holds {{ term(measure) | lower }} at the target, gives
    {{ points.spr_at_fmsy | percent(1) }}% SPR and an exploitation rate (Umsy) of {{ points.umsy | percent(1) }}%. {{ see_figure('kobe_with_levels') }} sets the stock’s history against them.
  method: >-
    This run estimated the levels from {{ estimated.simulations | fixed }} simulations of {{ estimated.years }} years at each constant F, with wild recruits only and the
    settings of {{ see_table('benchmark') }}; a generation lasts {{ estimated.generation_time | fixed(1) }} years. MSY is the largest mean catch in the last year.
    A level defined by a share of MSY is the mean {{ term(measure) | lower }} where a higher F has brought the catch down to that share ({{ see_figure('yield_curve') }}).
  candidates: >-
    {{ ['Three', 'Four', 'Five', 'Six'][curve_count - 3] }} curves were each fitted under two losses{% if not settings.stock_recruit.get('regimes') %} and three treatments of autocorrelation{% endif %} ({{ see_figure('candidates') }}, {{ see_table('candidates') }}).
    The lowest AICc belongs to the {{ term(best_curve.curve) }} curve by {{ term(best_curve.loss) }}{% if best_curve.autocorrelation == 'inner' %} with autocorrelation{% endif %}.
    {{ see_table('candidate_points') }} shows how much the choice matters. Where an optimum is tied, the value with the least sum of squares is given;
    where it is at the edge, the data show only the rising part of the curve or only its plateau.
  curve_uncertainty: "{{ see_figure('curve_diagnostics') }} and {{ see_table('curve_intervals') }} show how well the data fix this run’s curve."
projections:
  rule: >-
    The basic rule fishes at β times Fmsy while {{ term(measure) | lower }} is above the limit, and lowers F in a straight line to zero at the ban ({{ see_figure('harvest_rule') }}).
    It applies from {{ numbers.abc_year }}, and the ABC is the mean catch of that year. {{ see_appendix('projection_methods') }} gives the method.
  scenario: >-
    {% set outcome = outcomes[scenario] %}
    With {{ rule(setup.basic_rule) }}, mean {{ term(measure) | lower }} in {{ numbers.target_year }} is {{ outcome.basic['mean_' ~ measure ~ '_t'] | significant }} t (90% of simulations:
    {{ outcome.basic['p05_' ~ measure ~ '_t'] | significant }} to {{ outcome.basic['p95_' ~ measure ~ '_t'] | significant }} t), and the chance that it is above the target is
    {{ outcome.basic.p_above_target | percent }}%. Under current F these are {{ outcome.current['mean_' ~ measure ~ '_t'] | significant }} t and {{ outcome.current.p_above_target | percent }}%
    ({{ see_figure('fans', scenario=scenario) }}). {{ see_table('projection', scenario=scenario) }} give every rule; the advised rule and the target year are shaded.
  performance: >-
    {{ see_table('performance') }} grades each rule against the basic rule with {{ rule(setup.basic_rule) }}. A rule is acceptable if it reaches the target in {{ numbers.target_year }} with a chance of
    at least {{ setup.objective | percent }}%, and neither its risk of falling under the limit nor its time under the limit is higher over the long period.
  review: >-
    Adopted values hold for five years unless the stock departs from what the benchmark expected ({{ see_table('review') }}).
    {% if review.needed %}<b>A trigger has fired, so a review is called for.</b>{% else %}No trigger has fired.{% endif %}
    {% if review.triggers | selectattr('fired', 'none') | list %}Where the benchmark’s own figure is not recorded, that trigger cannot be judged.{% endif %}
  remedies: >-
    There are three remedies. The reference points can be estimated again, which gives a target of {{ reestimated.target_t | significant }} t and a limit of
    {{ reestimated.limit_t | significant }} t ({{ see_table('reference_points') }}).
    {% if review.largest_beta is none %}No β meets the objective under the adopted values.{% else %}β can be set to {{ review.largest_beta | fixed(2) }}, the largest that meets the objective.{% endif %}
    Or the ABC can be held within 20% of {{ review.previous_t | significant }} t, which gives {{ review.steadied_abc_t | significant }} t.
projection_methods:
  steps: >-
    Each simulation starts from the numbers of {{ numbers.last_year }}. Each year the survivors age, recruits <i>R</i> arrive from the spawning biomass <i>S</i> of
    <i>r</i> = {{ ages[0] }} year{{ 's' if ages[0] != '1' }} before, the rule sets F, and {{ benchmark.in_use.catch_equation.form | capitalize }}’s equation gives the catch. With lognormal errors, recruits are:
  recruitment: >-
    <i>H</i> is the number of hatchery recruits, if any. The first error follows from the residual of {{ numbers.last_year }}. The correction in the exponent keeps mean recruitment on the curve.
    Resampled errors are instead divided by their own mean. The basic rule is:
  current_f: >-
    {% if benchmark.mean_f_at_age %}Current F is the mean F at age of {{ benchmark.current_f_years | span }} ({{ see_table('benchmark') }}).
    {% else %}Current F has the selectivity of {{ see_table('benchmark') }}, scaled to the %SPR that the mean F of {{ benchmark.current_f_years | span }} gave.{% endif %}
    Future biology is the mean of {{ benchmark.biology_years | span }}{% if benchmark.adopted | select('in', ['weight', 'catch_weight', 'maturity', 'natural_mortality']) | list %}, except where the benchmark adopted its own{% endif %}.
index_rule:
  summary: >-
    This stock has catch and an abundance index but no population model, so it was assessed by the rule for stocks of class 2. In {{ advice.status.year }} the index stood at a level of
    {{ advice.status.index_level | percent(1) }}%, <b>{{ text('text.verdict.' ~ advice.status.level) }}</b>, and its trend over five years is <b>{{ text('text.verdict.' ~ advice.status.trend) }}</b>.
    The acceptable biological catch (ABC) for {{ numbers.abc_year }} is <b>{{ numbers.abc_t }} t</b>.
  level: >-
    The level of the stock is the place of the index ({{ label(advice.index) }}) in a normal distribution fitted to all its values. The target is a level of {{ advice.levels.target.level | percent }}%,
    the limit {{ advice.levels.limit.level | percent }}% and the ban {{ advice.levels.ban.level | percent }}%. In {{ advice.status.year }} the level was {{ advice.status.index_level | percent(1) }}%
    ({{ see_figure('index_levels') }}, {{ see_table('index_levels') }}). A level is relative to the years of the index, and says nothing of the stock’s size before them.
  abc: >-
    At that level the rule gives a multiplier of {{ advice.multiplier | fixed(3) }} ({{ see_figure('rule_curve') }}). The mean catch of {{ advice.catch_years | span }} was
    {{ advice.mean_catch_t | significant }} t, so the ABC for {{ numbers.abc_year }} is {{ numbers.abc_t }} t ({{ see_figure('catch_and_abc') }}). {{ see_appendix('index_rule') }} gives the equations.
  conclusion: >-
    The index in {{ advice.status.year }} was {{ text('text.verdict.' ~ advice.status.level) }}, and its trend is {{ text('text.verdict.' ~ advice.status.trend) }}. The ABC for {{ numbers.abc_year }} is {{ numbers.abc_t }} t.
  method: >-
    <i>D</i> is the level of the last index value <i>I</i><sub><i>T</i></sub>, where <i>μ</i> and <i>s</i> are the mean and standard deviation of all values and Φ is the normal distribution function.
    <i>C</i><sub>mean</sub> is the recent mean catch. The ABC is zero at or below the ban, and otherwise:
  parameters: >-
    The target <i>B</i><sub>T</sub> is {{ advice.levels.target.level | fixed(2) }}, the limit <i>B</i><sub>L</sub> {{ advice.levels.limit.level | fixed(2) }} and the ban <i>B</i><sub>B</sub> {{ advice.levels.ban.level | fixed(2) }};
    β is {{ numbers.beta }}, and δ<sub>1</sub> to δ<sub>3</sub> are {{ listed(advice.delta) }}. AAV, the mean relative change of the index from year to year, is {{ advice.aav | fixed(3) }}.
provenance:
  introduction: >-
    The stock file and the full record, provenance.json, are attached to this PDF. The record gives the settings, code, inputs and outputs of every job, each with its SHA-256 digest.
    <code>shigen verify</code> checks a project against this PDF, and <code>shigen why</code> traces any figure or table to its raw files. The record’s own digest is:
  software: >-
    Made with shigen {{ provenance.shigen }} (report code {{ digests.code[:12] }}) on Python {{ provenance.python }}, with
    {% for name, version in provenance.packages.items() %}{{ name }}&nbsp;{{ version }}{{ ', ' if not loop.last }}{% endfor %}.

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
  to_try: "{{ message }} {{ advice }}"
  provisional: "{% if proposed %}; not an ABC, since the rule is only proposed{% endif %}"

# By what the assessment offers: the paragraphs of the summary and of the conclusion, and two lines for the screen.
verdicts:
  ages:
    summary: summary.stock summary.status summary.advice
    conclusion: conclusion
    status: >-
      Status in {{ numbers.last_year }}: {{ term(measure) | lower }} {{ size_t }} t,
      {{ text('text.verdict.' ~ status.level) }}, {{ text('text.verdict.' ~ status.trend) }}; F is {{ numbers.f_over_fmsy }} × Fmsy
    abc: "ABC for {{ numbers.abc_year }}: {{ numbers.abc_t }} t ({{ rule(advice.rule) }}){{ text('text.console.provisional') }}"
  fleets:
    summary: tuna.summary tuna.prospects
    conclusion: tuna.conclusion
    status: "{{ text('text.tuna.console_status') }}"
    abc: "{{ text('text.tuna.console_abc') }}"
  index_rule:
    summary: index_rule.summary index_rule.caveat
    conclusion: index_rule.conclusion
    status: "Status in {{ advice.status.year }}: index at level {{ advice.status.index_level | percent(1) }}%, {{ text('text.verdict.' ~ advice.status.level) }}"
    abc: "ABC for {{ numbers.abc_year }}: {{ numbers.abc_t }} t (β = {{ numbers.beta }}){{ text('text.console.provisional') }}"
  catch:
    summary: fishery.catch_summary no_rule
    conclusion: ""
    status: "Catch in {{ numbers.last_catch_year }}: {{ numbers.catch_t }} t"
    abc: "No ABC: no rule is defined for a stock with catch alone"

summary:
  stock: >-
    {{ text.markup('text.models.' ~ settings.model ~ '.summary') }}
    {% if courses.biomass %}Biomass {{ text('text.trend.periods', of=courses.biomass, unit='t') }}{% endif %}
    In {{ numbers.last_year }} biomass was {{ numbers.biomass_t }} t and spawning
    biomass {{ numbers.spawning_biomass_t }} t. The catch in {{ numbers.last_catch_year }} was {{ numbers.catch_t }} t.
  status: >-
    {% if measure == 'biomass' and 'ages' in offers %}Reference points and the rule are on total biomass, and not on spawning biomass. {% endif -%}
    {% if points.source == 'adopted' %}A target reference point of {{ numbers.target_t }} t was {{ text('text.decided') }}.
    {% else %}This assessment estimates a target reference point of {{ numbers.target_t }} t; no value has been adopted.{% endif %}
    It is {{ 'a proxy for ' if proxy }}the {{ term(measure) | lower }} that gives maximum sustainable yield ({{ size_symbol }}msy), and Fmsy is the fishing mortality that holds the stock there.
    {{ term(measure) }} in {{ numbers.last_year }} was <b>{{ text('text.verdict.' ~ status.level) }}</b>, and fishing pressure was
    <b>{{ text('text.verdict.' ~ status.fishing) }}</b>. Over {{ trend_years | span }} the trend of {{ term(measure) | lower }} is <b>{{ text('text.verdict.' ~ status.trend) }}</b>.
  advice: >-
    The harvest control rule sets fishing mortality at Fmsy times an adjustment coefficient, β. Under it ({{ rule(advice.rule) }}), the acceptable biological catch (ABC) for {{ numbers.abc_year }} is
    <b>{{ numbers.abc_t }} t</b>, and the probability that {{ term(measure) | lower }} is above the target in {{ numbers.target_year }} is {{ numbers.p_above_target_percent }}%{{ ' ' if setup.scenarios | length > 1 }}{{ text('text.in_scenario', scenario=advice.recruitment) }}.
    {% if points.source != 'adopted' %}{{ text('text.summary.unagreed') }}{% endif %}
  unagreed: "{% if not proposed %}That catch stands as an ABC only once these reference points are adopted.{% endif %}"
  provisional: >-
    {% if proposed %}The levels, the rule and all that follows from them are provisional{% if meeting and (points or {}).get('source') != 'adopted' %}, as proposed at {{ meeting }}{% endif %}.
    They become final after the stakeholders have discussed them, and until then no ABC is given.{% endif %}
conclusion: >-
  {{ term(measure) }} in {{ numbers.last_year }} was {{ size_t }} t, {{ text('text.verdict.' ~ status.level) }}, and its trend over {{ trend_years | span }} is
  {{ text('text.verdict.' ~ status.trend) }}. Fishing pressure was {{ text('text.verdict.' ~ status.fishing) }}.
  {% if proposed %}{{ see_appendix('projections') }} gives projections under the harvest control rule.
  {% else %}The ABC for {{ numbers.abc_year }} is {{ numbers.abc_t }} t ({{ rule(advice.rule) }}; {{ see_appendix('projections') }}).{% endif %}
no_rule: >-
  Only catch is known for this stock, which makes it a stock of class 3. The guidelines define no harvest control rule for such stocks, so this
  report judges no status and gives no ABC.

reference_points:
  levels: >-
    The target reference point ({{ size_symbol }}target) is {{ numbers.target_t }} t, the limit reference point ({{ size_symbol }}limit) {{ numbers.limit_t }} t and the fishing ban level ({{ size_symbol }}ban) {{ numbers.ban_t }} t,
    {% if points.source == 'adopted' %}as {{ text('text.decided') }}{% else %}as estimated in this assessment{% endif %}.
    Fmsy is the F that holds {{ term(measure) | lower }} at the target. By this assessment’s calculation it gives
    {{ points.spr_at_fmsy | percent(1) }}% SPR and an exploitation rate (Umsy) of {{ points.umsy | percent(1) }}%.
    The stock’s history is set against these levels ({{ see_figure('kobe_with_levels') }}).
  method: >-
    This assessment estimated the levels from {{ estimated.simulations | fixed }} simulations of {{ estimated.years }} years at each constant F{% if has_table('hatchery') %}, with wild recruits only{% endif %}
    ({{ see_table('levels') }}, {{ see_table('benchmark') }}); a generation lasts {{ estimated.generation_time | fixed(1) }} years. MSY is the largest mean catch in the last year.
    The yield curve gives that catch against mean {{ term(measure) | lower }} ({{ see_figure('yield_curve') }}). A level defined by a share of MSY lies where a higher F has brought the catch down to that share.
    {% if points.source == 'adopted' %}These estimates are for comparison only: status and projections use the {{ 'proposed' if proposed else 'adopted' }} values.{% endif %}
  candidates: >-
    {{ ['Three', 'Four', 'Five', 'Six'][curve_count - 3] }} curves were each fitted by two methods{% if not settings.stock_recruit.get('regimes') %} and with three treatments of autocorrelation{% endif %} ({{ see_figure('candidates') }}, {{ see_table('candidates') }}).
    The lowest AICc belongs to the {{ term(best_curve.curve) }} curve by {{ term(best_curve.loss) }}{% if best_curve.autocorrelation == 'inner' %} with autocorrelation{% endif %}.
    {% if 'stock_recruit' in benchmark.adopted %}The projections use none of these fits: they keep the curve that was {{ text('text.decided') }}.
    {% elif curves_fitted | length == 1 and curves_fitted[0].curve == 'hockey_stick' != best_curve.curve %}The hockey stick is the guidelines’ standard, because it avoids extrapolating far beyond the observed spawning biomass.{% endif %}
    The choice matters to the reference points ({{ see_table('candidate_points') }}).
  curve_uncertainty: The uncertainty of the curve fitted in this assessment was examined by refitting it ({{ see_figure('curve_diagnostics') }}, {{ see_table('curve_intervals') }}).
projections:
  rule: >-
    The basic rule of FRA’s guidelines fishes at Fmsy times an adjustment coefficient β while {{ term(measure) | lower }} is above the limit, and lowers F in a straight line to zero at the ban ({{ see_figure('harvest_rule') }}).
    β allows for uncertainty, and its standard value is 0.8. {% if proposed %}The proposal is {{ rule(advice.rule) }}, and the projections apply it from {{ numbers.abc_year }}.
    {% else %}The advice follows {{ rule(advice.rule) }} from {{ numbers.abc_year }}, and the ABC is the mean catch of that year.{% endif %} {{ see_appendix('projection_methods') }} gives the method.
  scenario: >-
    {% set outcome = outcomes[scenario] %}
    In {{ numbers.target_year }} mean {{ term(measure) | lower }} is {{ outcome.basic.mean_t | significant }} t (90% prediction interval
    {{ outcome.basic.p05_t | significant }} to {{ outcome.basic.p95_t | significant }} t), and the probability that it is above the target is
    {{ outcome.basic.p_above_target | percent }}%. Under current F these are {{ outcome.current.mean_t | significant }} t and {{ outcome.current.p_above_target | percent }}%
    ({{ see_figure('fans', scenario=scenario) }}, {{ see_table('target_year', scenario=scenario) }}).
    Every rule is tabulated by year, with {{ rule(advice.rule) }} and the target year shaded ({{ see_table('projection', scenario=scenario) }}).
  performance: >-
    As the guidelines ask, each β is judged against the standard {{ rule(standard_rule) }}{% if settings.projection.alternatives %}, and each alternative rule against the basic rule with {{ rule(setup.basic_rule) }}{% endif %}
    ({{ see_table('performance') }}, {{ see_table('performance_catch') }}{% if has_figure('alternatives') %}, {{ see_figure('alternatives') }}{% endif %}).
    The three grades are shigen’s own, and not FRA’s categories. A rule misses the target if the probability of being above it in {{ numbers.target_year }} is under {{ setup.objective | percent }}%.
    Otherwise it is riskier if its risk of falling under the limit or the ban, or its share of years under the limit, is higher up to that year, compared in whole percent. Any other rule is acceptable.
  review: >-
    {% if proposed %}Once adopted, reference points hold for five years.{% else %}Adopted reference points hold for five years{% if expiry %}, so these are due for renewal in {{ expiry }}{% endif %}.{% endif %}
    The guidelines allow an earlier review in two steps: whether something unexpected has happened, and if so whether it has moved the risks ({{ see_table('review') }}).
    They give no thresholds, so those used here are shigen’s own.
    {% if events | selectattr('fired') | list %}{% for own in events if own.fired %}{{ text('notices.review_' ~ own.name, **review.years_outside) }} {% endfor %}
    {%- if not review.needed %}The risks are as the benchmark expected, so no review is indicated.
    {% elif risks | selectattr('fired') | list %}<b>The risks have moved too, so a review should be considered.</b>
    {% else %}No risk is known to have moved, but the benchmark’s own figures are needed to rule that out.{% endif %}
    {% elif events | selectattr('fired', 'none') | list %}Too few recruitments have been estimated since the benchmark to judge the first step.
    {% else %}No unexpected recruitment was found.{% endif %}
    {% if events | length == 1 %}Changes of data or method were not examined.{% endif %}
  remedies: >-
    A review would consider estimating the reference points again{% if reestimated.target_t and reestimated.limit_t %}, which gives {{ reestimated.target_t | significant }} t for {{ size_symbol }}target and
    {{ reestimated.limit_t | significant }} t for {{ size_symbol }}limit ({{ see_table('reference_points') }}){% endif %}, and adjusting β ({{ see_table('performance') }}).
    The guidelines also allow a cap on the change in catch, and on a fall only where the risk is small. Such a cap has first to be projected and graded as an alternative rule.
  first_year: >-
    {% set first = outcomes[scenario].first %}
    With {{ rule(setup.basic_rule) }}, the mean catch in {{ numbers.abc_year }} is {{ first.mean_catch_t | significant }} t (90% prediction interval
    {{ first.p05_catch_t | significant }} to {{ first.p95_catch_t | significant }} t), and mean {{ term(measure) | lower }} is {{ first.mean_t | significant }} t ({{ see_table('first_managed_year', scenario=scenario) }}).
  largest_beta: >-
    {% set named = ' ' ~ text('text.in_scenario', scenario=advice.recruitment) if setup.scenarios | length > 1 else '' %}
    {% if largest_beta.beta == largest_beta.beta %}The largest β, up to 1, that keeps the probability of being above the target in {{ numbers.target_year }} at
    {{ setup.objective | percent }}% or more is {{ largest_beta.beta | fixed(2) }}{{ named }}. That bound takes no account of risk, and is not a recommendation.
    {% else %}Even without fishing, the probability of being above the target in {{ numbers.target_year }} is only {{ largest_beta.p_above_target | percent }}%{{ named }}.{% endif %}
projection_methods:
  steps: >-
    The projections follow FRA’s guidelines for harvest control rules and ABC calculation ({{ see_table('projection_settings') }}). Each simulation starts from the numbers of {{ numbers.last_year }}.
    With <i>N</i> numbers and <i>C</i> catch at age <i>a</i> in year <i>y</i>, <i>Z</i> = <i>F</i> + <i>M</i>{% if benchmark.in_use.catch_equation.form == 'pope' %}, and <i>p</i> the time of the catch within the year{% endif %}, the forward calculation is:
  recruitment: >-
    {% set errors = setup.scenarios.values() | map(attribute='errors') | list %}
    {% if 'lognormal' in errors %}The correction in the exponent keeps mean recruitment on the curve.
    {% if benchmark.in_use.stock_recruit | selectattr('rho') | list %}The first error follows from the residual of {{ numbers.last_year }}.{% endif %}{% endif %}
    {% if 'resample_residuals' in errors or 'resample_backward' in errors %}Resampled errors are divided by their own mean.{% endif %}
    {% if 'resample_recruits' in errors %}Where past recruitments are resampled, they take the place of the curve.{% endif %}
    {% if setup.scenarios.values() | selectattr('hatchery_recruits') | list %}Where releases are assumed, a constant number of hatchery recruits is added.{% endif %}
    The basic rule is:
  current_f: >-
    {% if benchmark.mean_f_at_age %}Current F is the mean F at age of {{ benchmark.current_f_years | span }} ({{ see_table('benchmark') }}).
    {% else %}Current F has the selectivity of {{ see_table('benchmark') }}, scaled to the %SPR that the mean F of {{ benchmark.current_f_years | span }} gave.{% endif %}
    Future biology is the mean of {{ benchmark.biology_years | span }}{% if benchmark.adopted | select('in', ['weight', 'catch_weight', 'maturity', 'natural_mortality']) | list %}, except where the benchmark set its own{% endif %}.
  curve: >-
    Recruits <i>R</i> arrive at age <i>r</i> = {{ ages[0] }}, from the spawning biomass <i>S</i> of {{ {'0': 'the same year', '1': 'the year before'}.get(ages[0], ages[0] ~ ' years before') }}, by the stock-recruit curve <i>f</i>:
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
  caveat: >-
    The levels of class 2 are working thresholds on the index. They are not equivalent to the reference points of class 1, and say nothing of MSY.
decided: >-
  {{ 'proposed' if proposed else 'adopted' }}{% if meeting %} at {{ meeting }}{% elif points.year %} in {{ points.year }}{% endif %}
in_scenario: "{% if setup.scenarios | length > 1 %} (scenario: {{ scenario_name(scenario) }}){% endif %}"
summary_tables: >-
  These tables gather the stock-recruit curve ({{ see_table('curve_parameters') }}), the reference points ({{ see_table('reference_points') }}), the last year ({{ see_table('last_year') }})
  and the projections ({{ see_table('first_managed_year') }}, {{ see_table('target_year') }}{% if has_table('scenarios') %}, {{ see_table('scenarios') }}{% endif %}).

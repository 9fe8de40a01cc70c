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

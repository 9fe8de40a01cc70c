# Headings and cells of tables. A heading that is not here is taken from terms.yaml.
with_unit: "{{ quantity }}\n({{ unit }})"
item: Item
value: Value
data: Data
file: File
source: Source
not_recorded: Not recorded
as_above: As above
total: Total
index_column: "{{ name }}:\n{{ term(kind) | lower }}"
landings: Landings
fish_measured: Fish measured
boxes_counted: Boxes counted
fish_aged: Fish aged
borrowed_sizes: Borrowed sizes
borrowed: Borrowed either
below_recruitment: Too young, left out
part: Part
formula: Terms
df: df
aic: AIC
bic: BIC
delta: Δ
records: Records
positive_records: With catch
lower: Lower
upper: Upper
per_spawner: Recruits per kg
spr: "%SPR"
assumed: assumed
survival: Survival to recruitment

check: Check
verdict: Verdict
finding: Finding
try_next: What to try next
passed: No concern
warns: Warn
measures: Measures
measured: >-
  {{ {'numbers': 'Numbers', 'biomass': 'Biomass', 'spawning_biomass': 'Spawning biomass'}[use.measures] }}
  {%- if use.get('ages') %}, age{{ 's' if use.ages | length > 1 }} {{ use.ages | span }}{{ '+' if ages is defined and (use.ages | max) ~ '+' in ages }}{% endif %}
  {%- if use.get('time') %}, at {{ use.time }} of the year{% endif %}{{ ', by selectivity' if use.selectivity_weighted }}
years: Years
q: q
b: b
sigma: σ
index_weight: Weight
count: Values
autocorrelation: Lag-1 correlation
p_autocorrelation: p, independent
p_normality: p, normal
mase: MASE
change_without: SB without it (%)
quantity: Quantity
numbers: Numbers
f_summed_over_ages: F, summed over ages
case: Case
failed_case: "{{ case }} (no fit)"
change: Change in SB (%)

curve: Curve
loss: Method
short_least_squares: L2
short_least_absolute: L1
autocorrelation_kind: AR(1)
ar_none: none
ar_outer: outer
ar_inner: inner
a_per_kg: "a\n(per kg)"
sd: σ
rho: ρ
aicc: AICc
steepness: h
optimum: Optimum
tied: tied
edge: at edge
parameter: Parameter
estimate: Estimate
bootstrap_lower: Bootstrap 5%
bootstrap_upper: Bootstrap 95%
jackknife_lower: Jackknife lowest
jackknife_upper: Jackknife highest
point: Point
current_f_ratio: Current F / F
ypr: YPR
selectivity: Selectivity
fmsy: Fmsy
current_f: Current F
adopted: "{{ 'Proposed' if proposed else 'Adopted' }}{% if points.year %} in {{ points.year }}{% endif %}"
estimated: Estimated
reestimated: From this assessment alone
level: Level
definition: Definition
defined_share_of_msy: "{% if value == 1 %}MSY{% else %}{{ value | percent }}% of MSY{% endif %}"
defined_share_of_unfished: "{{ value | percent }}% of unfished {{ size_symbol }}"
defined_spr: "F{{ value | percent }}%SPR"
defined_f0.1: F0.1
defined_fmax: Fmax
defined_historical_minimum: "Lowest {{ 'B' if measure == 'biomass' else 'SB' }} seen"
defined_spawning_biomass_t: Given
simulation_error_t: Standard error (t)

rule: Rule
above_target: Above {{ size_symbol }}target
above_limit: Above {{ size_symbol }}limit
above_ban: Above {{ size_symbol }}ban
graded_p_ever_below_limit: Ever under {{ size_symbol }}limit
graded_p_ever_below_ban: Ever under {{ size_symbol }}ban
graded_mean_catch_change: Yearly change
grade: Grade
acceptable: Acceptable
riskier: Riskier
misses_target: Misses target

trigger: Criterion
trigger_recruitment: Recent recruitments since the benchmark{% if review.judged_years %} ({{ review.judged_years | span }}){% endif %} outside their 90% band, given the year before. Met by three, or by the last two on one side
trigger_limit: Risk of falling under the limit within five years (%). Met by a rise of over 5 points
trigger_ban: Risk of falling under the ban within five years (%). Met by a rise of over 5 points
trigger_target: Probability of being above the target in {{ numbers.target_year }} (%). Met by a change of over 20 points
at_benchmark: Benchmark
fired: Met
not_fired: Not met

sha256: SHA-256
step: Step
jobs: Jobs
seed: Seed
code: Code

headline:
  msy:
    name: "{{ 'Mean catch at the target (a proxy for MSY)' if proxy else 'Maximum sustainable yield (MSY)' }}"
    value: "{% if points.msy_t %}{{ numbers.msy_t }} t{% else %}Not {{ 'proposed' if proposed else 'adopted' }}{% endif %}"
  levels:
    name: "{{ 'Proposed target' if proposed else 'Target' }} ({{ size_symbol }}msy), limit and ban"
    value: "{{ numbers.target_t }} t, {{ numbers.limit_t }} t and {{ numbers.ban_t }} t"
  spawning_biomass:
    name: "{{ term(measure) }} in {{ numbers.last_year }}"
    value: "{{ size_t }} t: {{ text('text.verdict.' ~ status.level) }} ({{ numbers.sb_over_sbmsy }} × {{ size_symbol }}msy)"
  fishing:
    name: "Fishing pressure in {{ numbers.last_year }}"
    value: "{{ text('terms.capital', text=text('text.verdict.' ~ status.fishing)) }} ({{ numbers.f_over_fmsy }} × Fmsy)"
  trend:
    name: "Trend of {{ term(measure) | lower }}"
    value: "{{ text('text.verdict.' ~ status.trend) | capitalize }}"
  abc:
    name: ABC for {{ numbers.abc_year }}
    value: "{% if proposed %}–{% else %}{{ numbers.abc_t }} t ({{ rule(advice.rule) }}){% endif %}"
  fmsy:
    name: Fmsy at age{{ 's' if ages | length > 1 }} {{ listed(ages) }}
    value: "{{ listed(points.fmsy.values() | map('fixed', 2)) }} ({{ points.spr_at_fmsy | percent(1) }}% SPR, calculated)"
  comment:
    name: Comment
    value: An ABC is calculated once a rule has been adopted.
last_year:
  spawning_biomass:
    name: Spawning biomass
    value: "{{ numbers.spawning_biomass_t }} t{% if measure != 'biomass' %}, {{ numbers.sb_over_sbmsy }} × SBmsy: {{ text('text.verdict.' ~ status.level) }}, {{ text('text.verdict.' ~ status.trend) }}{% endif %}"
  biomass:
    name: Biomass
    value: "{{ numbers.biomass_t }} t{% if measure == 'biomass' %}, {{ numbers.sb_over_sbmsy }} × Bmsy{% endif %}"
  catch:
    name: Catch in {{ numbers.last_catch_year }}
    value: "{{ numbers.catch_t }} t"
  exploitation_rate:
    name: Exploitation rate
    value: "{{ numbers.exploitation_percent }}%, {{ status.u_over_umsy | fixed(2) }} × Umsy"
  spr:
    name: "%SPR"
    value: "{{ numbers.spr_percent }}%"
  f:
    name: F
    value: "{{ last.mean_f | fixed(2) }} as a mean over ages, {{ numbers.f_over_fmsy }} × Fmsy"
  current_f:
    name: "Current F ({{ benchmark.current_f_years | span }})"
    value: "{{ points.current_spr | percent(1) }}% SPR, {{ points.current_f_over_fmsy | fixed(2) }} × Fmsy"
  f_at_age:
    name: F at age{{ 's' if ages | length > 1 }} {{ listed(ages) }}
    value: "{{ listed(last_f | map('fixed', 2)) }}"
index_headline:
  level:
    name: "Level of the index in {{ advice.status.year }}"
    value: "{{ advice.status.index_level | percent(1) }}%: {{ text('text.verdict.' ~ advice.status.level) }}"
  levels:
    name: Target, limit and ban
    value: "{{ advice.levels.target.level | percent }}%, {{ advice.levels.limit.level | percent }}% and {{ advice.levels.ban.level | percent }}%"
  trend:
    name: Trend of the index
    value: "{{ text('text.verdict.' ~ advice.status.trend) | capitalize }}"
  mean_catch:
    name: "Mean catch in {{ advice.catch_years | span }}"
    value: "{{ advice.mean_catch_t | significant }} t"
  multiplier:
    name: Multiplier from the rule
    value: "{{ advice.multiplier | fixed(3) }} (β = {{ numbers.beta }})"
  abc:
    name: ABC for {{ numbers.abc_year }}
    value: "{% if proposed %}–{% else %}{{ numbers.abc_t }} t{% endif %}"
  comment:
    name: "{{ text('tables.headline.comment.name') }}"
    value: "{{ text('tables.headline.comment.value') }}"
setting:
  simulations:
    name: Simulations
    value: "{{ given.simulations | fixed }} for each rule"
  seed:
    name: Random seed
    value: "{{ given.seed }}, the same for every rule"
  years:
    name: Years projected
    value: "{{ last.year + 1 }}–{{ setup.last_year }}"
  first_managed_year:
    name: First year under the rule
    value: "{{ setup.first_managed_year }}"
  start:
    name: Numbers at the start
    value: "{{ text('text.models.' ~ settings.model ~ '.start', from_draws=given.start_from_bootstrap) }}"
  interim:
    name: Fishing before management
    value: >-
      Current F before {{ setup.first_managed_year }}{% for year, tonnes in given.catches_t.items() %}; a catch of {{ tonnes | fixed }} t in {{ year }}{% endfor %}
  objective:
    name: Objective
    value: "Above the target in {{ setup.target_year }} with a probability of at least {{ setup.objective | percent }}%"
  weights:
    name: Weight at age
    value: "Follows abundance at ages {{ given.weight_depends_on_abundance | span }}"
  scenario:
    name: "{{ 'Scenario: ' ~ scenario_name(name) if setup.scenarios | length > 1 else 'Recruitment' }}"
    value: >-
      {{ {'lognormal': 'Lognormal errors', 'resample_residuals': 'Resampled residuals', 'resample_recruits': 'Resampled recruitments',
      'resample_backward': 'Residuals resampled backward in blocks of ' ~ given.block_years ~ ' years'}[errors] }}
      {%- if errors != 'lognormal' %}, from {{ given.get('years', benchmark.future_regime_years) | span }}{% endif %}
      {%- if given.get('given') %}; recruits given for {{ given.given.by_year | span }}{% endif %}
      {%- if given.from_index %}; {{ (given_recruits[(last.year + 1) | string] / 1e6) | significant }} million wild recruits in {{ last.year + 1 }}, from that year’s indices{% endif %}
      {%- if hatchery_recruits %}; {{ hatchery_recruits | significant }} hatchery recruits a year{% endif %}
  rule:
    name: "Rule: {{ label(name) }}"
    value: >-
      β = {{ beta }}{% for year, own in given.beta_by_year.items() %}; β = {{ own }} in {{ year }}{% endfor %}
      {%- for year, tonnes in given.catches_t.items() %}; a catch of {{ tonnes | fixed }} t in {{ year }}{% endfor %}
      {%- if given.get('catch_change') %}{% set change = given.catch_change %}
      {%- if 'down' in change %}; catch falls by at most {{ change.down | percent }}% a year{% endif %}
      {%- if 'up' in change %}; catch rises by at most {{ change.up | percent }}% a year{% endif %}
      {%- if 'years' in change %}, in {{ change.years | span }}{% endif %}{% endif %}
      {%- if given.carry_over %}; {{ given.carry_over | percent }}% of each ABC carried over{% endif %}
      {%- if given.carry_over_t %}; {{ given.carry_over_t | fixed }} t left each year, and what remains of the year’s own ABC carried over{% endif %}
      {%- if given.levels == 'forty_ten' %}; limit {{ limit_t | significant }} t and ban {{ ban_t | significant }} t (40-10){% endif %}
projected_years: "{{ years | span }}: means of the projections.{% if proposed %} The catch from {{ numbers.abc_year }} depends on a rule that is still to be adopted.{% endif %} Weights are rounded to three figures."
ar_given: yes
fmsy_at: Fmsy, {{ text('terms.age_n', age=age) | lower }}
levels_explained: "{{ size_symbol }}target is what management aims at. Under {{ size_symbol }}limit the rule lowers F, and at {{ size_symbol }}ban it stops fishing. Umsy is the exploitation rate at Fmsy."
calculated_from_fmsy: By this assessment’s calculation, the {{ 'proposed' if proposed else 'adopted' }} Fmsy gives {{ points.spr_at_fmsy | percent(1) }}% SPR and a Umsy of {{ points.umsy | percent(1) }}%.
simulation_error: Standard error
mean_catch: Mean catch
mean_size: Mean {{ term(measure) | lower }}
p05: 90% interval, lower
p95: 90% interval, upper
first_catch: Catch in {{ numbers.abc_year }}
target_year_catch: Catch in {{ numbers.target_year }}
target_year_size: "{{ term(measure) }} in {{ numbers.target_year }}"
graded_target: Above {{ size_symbol }}target in {{ numbers.target_year }}
graded_share_of_years_below_limit: Years under {{ size_symbol }}limit
review_step: Step
not_judged: Cannot be judged
symbol_target: "{{ size_symbol }}target"
symbol_limit: "{{ size_symbol }}limit"
symbol_ban: "{{ size_symbol }}ban"

tuna:
  status: >-
    Spawning biomass (SB) in {{ numbers.last_year }} was {{ numbers.spawning_biomass_t }} t, {{ numbers.depletion_percent }}% of the unfished level,
    and over the last five years it was {{ text('text.verdict.' ~ tuna.trend) }}. The mean F of {{ numbers.current_years }} leaves {{ numbers.spr_percent }}% of the unfished spawning biomass per recruit.
    {% if tuna.f_over_fmsy %}That F is {{ numbers.f_over_fmsy }} times Fmsy, and SB is {{ numbers.sb_over_sbmsy }} times SBmsy.
    {%- else %}With its selectivity, equilibrium catch keeps rising with F, so there is no Fmsy.{% endif %}
  standing: >-
    {% for target in tuna.targets %}{{ 'SB is' if loop.first else 'and' }} {{ 'above' if tuna.spawning_biomass_t > target.level_t else 'at' if tuna.spawning_biomass_t == target.level_t else 'below' }} {{ 'the rebuilding target' if loop.first else 'that' }} of {{ target.level_t | significant }} t
    {%- if target.share_of_unfished %} ({{ '%g' % (100 * target.share_of_unfished) }}% of unfished SB){% elif target.median_of_years %} (the median of {{ target.median_of_years | span }}){% endif %}{{ '.' if loop.last else ', ' }}{% endfor %}
  outlook: >-
    {% if tuna.future %}{% set ends = tuna.scenarios.values() | map(attribute='end.median_spawning_biomass_t') | list %}
    {%- if ends | length > 1 %}Across the {{ ends | length }} scenarios, median SB in {{ tuna.future.last_year }} ranges from {{ ends | min | significant }} t to {{ ends | max | significant }} t.
    {%- else %}In the projection, median SB in {{ tuna.future.last_year }} is {{ ends[0] | significant }} t.{% endif %}{% endif %}
  summary: "{{ text('text.fishery.catch_summary') }} {{ text('text.tuna.status') }}"
  prospects: "{{ text('text.tuna.standing') }} {{ text('text.tuna.outlook') }} No ABC is calculated for this stock."
  conclusion: "{{ text('text.tuna.status') }} {{ text('text.tuna.standing') }} {{ text('text.tuna.outlook') }}"
  console_status: "Status in {{ numbers.last_year }}: spawning biomass {{ numbers.spawning_biomass_t }} t, {{ numbers.depletion_percent }}% of unfished, {{ text('text.verdict.' ~ tuna.trend) }}{% if tuna.f_over_fmsy %}; F of {{ numbers.current_years }} is {{ numbers.f_over_fmsy }} × Fmsy{% endif %}"
  console_abc: "No ABC: no rule is defined for a tuna stock. {{ text('text.tuna.outlook') }}"
  biology: >-
    The model has ages {{ tuna.model.axes.age[0] }} to {{ tuna.model.axes.age[-1] }}+, {{ 'two sexes' if tuna.two_sexes else 'one sex' }} and
    {{ 'one season' if tuna.seasons == 1 else tuna.seasons ~ ' seasons' }} a year ({{ see_figure('tuna_biology') }}).
    {% if tuna.seasons > 1 %}Fish spawn in season {{ tuna.model.spawning_season }} and recruit in season {{ tuna.model.life_cycle.recruitment_season + 1 }}{{ ' of a later year' if tuna.model.recruitment_lag > 1 else ' of the next year' if tuna.model.recruitment_lag }}.{% endif %}
    {% if tuna.two_sexes %}Males are {{ tuna.model.life_cycle.sex_shares[1] | percent }}% of the recruits, and spawning biomass counts females only.{% endif %}
  catch: >-
    {{ text('text.fishery.catch_summary') }} {{ see_figure('tuna_catch') }} and {{ see_table('catch') }} give its history, and {{ see_table('tuna_fleets') }} each fleet’s part.
    These are the model’s catches in numbers, times their weights.
  method: >-
    Numbers, catches and biology come from a model that was fitted elsewhere{% if tuna.model.stock_synthesis %}, with Stock Synthesis {{ tuna.model.stock_synthesis.version }}{% endif %}.
    They are taken as known, so no result here carries the uncertainty of that fit. F by fleet, season and age follows from them by Baranov’s equation ({{ see_appendix('tuna_methods') }}).
  stock_synthesis: >-
    {{ see_table('tuna_stock_synthesis') }} checks the calculation against Stock Synthesis’s own reference points.
    {% if not tuna.against_stock_synthesis.years_stated %}The file does not state the years of its benchmark, so the last year is assumed.{% endif %}
  history: >-
    Spawning biomass was highest in {{ tuna.highest.year }} ({{ tuna.highest.spawning_biomass_t | significant }} t) and lowest in {{ tuna.lowest.year }} ({{ tuna.lowest.spawning_biomass_t | significant }} t);
    in {{ numbers.last_year }} it was {{ numbers.spawning_biomass_t }} t ({{ see_figure('tuna_history') }}, {{ see_table('tuna_history') }}).
    Fishing intensity is measured by SPR*, the spawning biomass per recruit under a year’s F over the unfished one. In {{ numbers.last_year }} it was {{ tuna.last.spr | percent(1) }}%,
    or {{ tuna.last.spr_even | percent(1) }}% if the year’s total mortality Z is taken to fall evenly.
  points: >-
    {{ see_table('tuna_f_ratios') }} compares the mean F of each target period ({{ see_figure('tuna_f_at_age') }}) with the reference points for the same selectivity
    ({{ see_figure('tuna_ypr') }}, {{ see_figure('tuna_spr') }}). The exact form follows each season and weighs the catch as each fleet takes it.
    The annual form has one F a year, counted from the spawning season, and weighs the catch at spawning.
    {% for period in tuna.periods if period.annual_years != period.years %}So counted, {{ numbers.last_year }} is not a whole year, and the annual form
    {% if period.annual_years %}of {{ period.years | span }} uses {{ period.annual_years | span }}{% else %}is not given for it{% endif %}. {% endfor %}
  msy: >-
    Recruitment follows the model’s Beverton-Holt curve ({{ see_figure('tuna_equilibrium') }}), with steepness {{ '%.4g' % tuna.model.life_cycle.steepness }} and an unfished spawning biomass of {{ numbers.unfished_t }} t.
    {% if tuna.f_over_fmsy %}With the selectivity of {{ numbers.current_years }}, MSY is {{ numbers.msy_t }} t at a spawning biomass of {{ numbers.smsy_t }} t.{% endif %}
    {% if tuna.two_sexes %}Fmsy gives the largest catch of both sexes; {{ see_table('tuna_msy') }} also has the F that gives the largest catch of females.
    {% else %}{{ see_table('tuna_msy') }} has every form and period.{% endif %}
    Fmed, Flow and Fhigh rest on the recruits per spawner of past years, and not on the curve ({{ see_figure('tuna_median_line') }}).
  targets: >-
    {{ text('text.tuna.standing') }} {{ see_table('tuna_targets') }} gives the SPR* under which the stock would settle at each target, on the model’s curve.
    {{ see_figure('tuna_status') }} follows spawning biomass and fishing intensity through the years{{ ', and on through the median of each projection' if tuna.future }}.
  projection: >-
    The stock is projected from {{ tuna.future.first_year }} to {{ tuna.future.last_year }}, with {{ tuna.future.simulations | fixed }} simulations for each scenario.
    Each fleet fishes at its {{ tuna.future.f_mean }} mean F of {{ tuna.future.f_years | span }}, by season and age, unless a catch limit or the scenario changes it. Only recruitment is random.
    {{ see_figure('tuna_chances') }} shows the chance of being above each target ({{ see_table('tuna_chance') }}). {{ see_table('tuna_median') }} give the medians.
  scenario: >-
    {% if setup.resample_years %}Recruits are drawn from those of {{ setup.resample_years | span }}, whatever the spawning biomass.
    {% else %}Recruits follow the model’s curve, with a log standard deviation of {{ setup.sd | fixed(2) }}.{% endif %}
    {% for year, count in setup.given_recruits.items() %}Those of {{ year }} are set to {{ (count / 1e6) | significant }} million. {% endfor %}
    {% for fleet, held in setup.changed_fleets.items() %}The fleet “{{ label(fleet) }}” takes a new F at age{{ ', scaled each year to the catch that it would have taken with its own' if held }}. {% endfor %}
    {% if setup.limits %}{{ see_table('tuna_limits', scenario=name) }} has the catch limits{% for fleet in setup.fleets_without_limit %}{{ '; none covers ' if loop.first else ' or ' if loop.last else ', ' }}“{{ label(fleet) }}”{% endfor %}.{% else %}No catch limit applies.{% endif %}
    In {{ setup.last_year }}, median spawning biomass is {{ setup.end.median_spawning_biomass_t | significant }} t
    (90% interval {{ setup.end.p05_spawning_biomass_t | significant }} to {{ setup.end.p95_spawning_biomass_t | significant }} t) and median catch {{ setup.end.median_catch_t | significant }} t ({{ see_figure('tuna_fans', scenario=name) }}).
  methods:
    f: >-
      <i>N</i> is numbers, <i>C</i> catch in numbers, <i>a</i> age, <i>A</i> the plus group, <i>y</i> year, and <i>Z</i> = <i>F</i> + <i>M</i>.
      In each season and for each sex, F solves Baranov’s equation with that season’s numbers, catch and M. Fleets share it in proportion to their catches.
    survival: "With <i>Z</i> summed over the seasons, fish age at the turn of the year:"
    per_recruit: >-
      The same equations carry one recruit through its life. Yield per recruit (YPR) sums its catch in weight over seasons and fleets, and spawning biomass per recruit (SPR) its mature weight at spawning.
      {% if tuna.two_sexes %}With a share <i>r</i> of males, YPR is (1&nbsp;−&nbsp;<i>r</i>) times that of a female plus <i>r</i> times that of a male, and SPR is (1&nbsp;−&nbsp;<i>r</i>) times that of a female.{% endif %}
      Each reference point is a multiple of the period’s F. At F0.1 the slope of YPR is a tenth of that at the origin, and at Fmax it is zero.
      At Fmed, Flow and Fhigh, SPR is the inverse of the median, the 10th and the 90th percentile of recruits per spawner.
    annual: >-
      The annual form is that of Akita and Ijima (2016, ISC/16/ALBWG-02/12). Each cohort’s catch and M are summed over the twelve months from the spawning season, one F is solved for those months, and it is averaged over the period’s years.
    curve: >-
      With steepness <i>h</i>, unfished recruits <i>R</i><sub>0</sub> and unfished spawning biomass <i>S</i><sub>0</sub>, the curve below has
      <i>a</i> = 4<i>hR</i><sub>0</sub>/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>) and <i>b</i> = (5<i>h</i>&nbsp;−&nbsp;1)/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>). MSY is its largest equilibrium catch, without noise.
    intensity: >-
      The exact SPR* takes fish to spawning by the Z that falls before it. The form with even Z, that of Nakayama et al. (2018, ISC Pacific bluefin working group),
      takes the share of the whole year’s Z that matches the time of spawning, here {{ tuna.model.life_cycle.spawning_time | fixed(2) }}.
    limits: >-
      In a projected year, where a group of fleets would catch more of a size class than its limit, their F on those ages is lowered by one factor for all seasons, until the catch meets the limit.
      All limits are solved together, since the fleets share the same fish. All scenarios start from the same random seed, {{ tuna.future.seed }}.
flow:
  read_tuna_model: {name: The fitted model, detail: "F by fleet, season and age, {{ numbers.first_year }}–{{ numbers.last_year }}"}
  summarise_tuna: {name: History, detail: "catch, spawning biomass, recruits and SPR*"}
  compute_tuna_points: {name: Reference points, detail: "YPR, SPR, MSY and the rebuilding targets"}
  project_fleets: {name: Projections, detail: "by fleet and season, to {{ tuna.future.last_year }}"}

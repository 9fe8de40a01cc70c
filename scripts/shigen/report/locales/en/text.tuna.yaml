tuna:
  status: >-
    {{ term('sb_name') }} (SB) in {{ numbers.last_year }} was {{ numbers.spawning_biomass_t }}{{ ' t' if in_tonnes }}, {{ numbers.depletion_percent }}% of the unfished level,
    and over the last five years it was {{ text('text.verdict.' ~ tuna.trend) }}. The mean F of {{ numbers.current_years }} leaves {{ numbers.spr_percent }}% of the unfished {{ term('sb') }} per recruit.
    {% if tuna.f_over_fmsy %}That F is {{ numbers.f_over_fmsy }} times Fmsy, and SB is {{ numbers.sb_over_sbmsy }} times SBmsy.
    {%- else %}With its selectivity, equilibrium catch keeps rising with F, so there is no Fmsy.{% endif %}
  standing: >-
    {% if not tuna.targets_set %}No rebuilding target has been set.{% endif %}
    {%- for target in tuna.targets if tuna.targets_set %}{{ 'SB is' if loop.first else 'and' }} {{ 'above' if tuna.spawning_biomass_t > target.level_t else 'at' if tuna.spawning_biomass_t == target.level_t else 'below' }} {{ 'the rebuilding target' if loop.first else 'that' }} of {{ target.level_t | significant }}{{ ' t' if in_tonnes }}
    {%- if target.share_of_unfished %} ({{ '%g' % (100 * target.share_of_unfished) }}% of unfished SB){% elif target.median_of_years %} (the median of {{ target.median_of_years | span }}){% endif %}{{ '.' if loop.last else ', ' }}{% endfor %}
  outlook: >-
    {% if tuna.future %}{% set ends = tuna.scenarios.values() | map(attribute='end.median_spawning_biomass_t') | list %}
    {%- if ends | length > 1 %}Across the {{ ends | length }} scenarios, median SB in {{ tuna.future.last_year }} ranges from {{ ends | min | significant }}{{ ' t' if in_tonnes }} to {{ ends | max | significant }}{{ ' t' if in_tonnes }}.
    {%- else %}In the projection, median SB in {{ tuna.future.last_year }} is {{ ends[0] | significant }}{{ ' t' if in_tonnes }}.{% endif %}{% endif %}
  summary: "{{ text('text.fishery.catch_summary') }} {{ text('text.tuna.status') }} {{ text('text.tuna.unit') }}"
  unit: "{% if not in_tonnes %}SB is counted in the model’s own unit, such as eggs or young, and not in tonnes.{% endif %}"
  prospects: "{{ text('text.tuna.standing') }} {{ text('text.tuna.outlook') }} No ABC is calculated for this stock."
  conclusion: "{{ text('text.tuna.status') }} {{ text('text.tuna.standing') }} {{ text('text.tuna.outlook') }}"
  console_status: "Status in {{ numbers.last_year }}: {{ term('sb') }} {{ numbers.spawning_biomass_t }}{{ ' t' if in_tonnes }}, {{ numbers.depletion_percent }}% of unfished, {{ text('text.verdict.' ~ tuna.trend) }}{% if tuna.f_over_fmsy %}; F of {{ numbers.current_years }} is {{ numbers.f_over_fmsy }} × Fmsy{% endif %}"
  console_abc: "No ABC: no rule is defined for a tuna stock. {{ text('text.tuna.outlook') }}"
  biology: >-
    The model has ages {{ tuna.model.axes.age[0] }} to {{ tuna.model.axes.age[-1] }}+, {{ 'two sexes' if tuna.two_sexes else 'one sex' }} and
    {{ 'one season' if tuna.seasons == 1 else tuna.seasons ~ ' seasons' }} a year ({{ see_figure('tuna_biology') }}).
    {% set cycle = tuna.model.life_cycle %}{% if cycle.settlement_shares | length > 1 %}Fish spawn in season {{ tuna.model.spawning_season }}, and the recruits settle in several events, each with its own growth:
    {% for share in cycle.settlement_shares %}{{ share | percent }}% in season {{ cycle.settlement_seasons[loop.index0] + 1 }}{{ '.' if loop.last else ', ' }}{% endfor %}
    {% elif tuna.seasons > 1 %}Fish spawn in season {{ tuna.model.spawning_season }} and recruit in season {{ cycle.recruitment_season + 1 }}{{ ' of a later year' if tuna.model.recruitment_lag > 1 else ' of the next year' if tuna.model.recruitment_lag }}.
    {% elif tuna.model.recruitment_lag %}Recruits come of the spawners of {{ 'the year before' if tuna.model.recruitment_lag == 1 else tuna.model.recruitment_lag ~ ' years before' }}.{% endif %}
    {% if cycle.head_start | max > 1 %}Recruits are counted when they settle, which is after the start of their season.{% endif %}
    {% if tuna.two_sexes %}Males are {{ tuna.model.life_cycle.sex_shares[1] | percent }}% of the recruits, and {{ term('sb') }} counts females only.{% endif %}
  catch: >-
    {{ text('text.fishery.catch_summary') }} {{ see_figure('tuna_catch') }} and {{ see_table('catch') }} give its history, and {{ see_table('tuna_fleets') }} each fleet’s part.
    These are the model’s catches in numbers, times their weights.
  method: >-
    Numbers, catches and biology come from a model that was fitted elsewhere{% if tuna.model.stock_synthesis %}, with Stock Synthesis {{ tuna.model.stock_synthesis.version }}{% endif %}.
    They are taken as known, so {{ 'only the projections, which start from several fits, carry' if tuna.future and tuna.future.starts else 'no result here carries' }} the uncertainty of that fit.
    F by fleet, season and age follows from them by Baranov’s equation ({{ see_appendix('tuna_methods') }}). {{ text('text.tuna.unit') }}
    {% set file = tuna.model.stock_synthesis %}{% if file %}
    {% if file.unit_assumed %}The file does not state the unit of its fecundity, which is {{ 'near the fish’s weight and so is taken as a weight' if in_tonnes else 'far from the fish’s weight and so is not taken as one' }}.{% endif %}
    {% if not tuna.against_stock_synthesis %}The file has no MSY of its own against which to check the reference points.{% endif %}
    {% if file.of_females %}The model has one sex, but SB counts only its share of females.{% endif %}
    {% if file.young_maturity %}Some fish of age 0 are mature, but SB is counted before the year’s recruits arrive, and leaves them out.{% endif %}
    {% if file.last_fecundity == 'benchmark' %}The fecundity printed for {{ numbers.last_year }} does not give the file’s own SB; that printed for its benchmark does, and is used.{% endif %}
    {% if file.reweighed %}For {{ listed(file.reweighed) }}, some discards survive, and the weights at age are scaled to give the file’s dead catch.{% endif %}{% endif %}
  stock_synthesis: >-
    {% set check = tuna.against_stock_synthesis %}{{ see_table('tuna_stock_synthesis') }} checks the calculation against Stock Synthesis’s own reference points.
    {% if check.basis == 'printed' %}No one span of years gives the file’s benchmark, so the check uses the average F, weights and fecundity that the file prints for it.
    {% else %}{{ {'stated': 'As the file states, the check uses', 'set': 'As the stock file sets, the check uses', 'found': 'The file does not state its benchmark years; it is best matched by'}[check.basis] }}
    the F of {{ check.years | span }}{% if check.biology_years != check.years %} and the biology of {{ check.biology_years | span }}{% endif %}.{% endif %}
    {% if tuna.model.stock_synthesis.young_maturity %}Like Stock Synthesis’s equilibria, the check counts mature fish of age 0.{% endif %}
    {{ text('text.tuna.gap.' ~ (check.reason or 'none')) }} The rest of this report uses its own target periods, so its values can differ from these.
  gap:
    none: All four agree within 0.1%.
    not_the_peak: >-
      At the file’s own SPR, its catch and SB are matched within 0.1%. But that point is not the peak of the dead catch, which is what is computed here:
      the file uses a proxy for Fmsy, maximises another catch, or ended its search short of the peak.
    off_curve: >-
      The file’s SBmsy is not where its own stock-recruit curve settles at its SPR.
      {% if tuna.model.life_cycle.curve == 'survival' %}Until January 2026, Stock Synthesis found the equilibria of the survival curve by a formula that is right only for β = 1. The values here follow from the curve itself.{% endif %}
    biology: The unfished level differs, so the file’s benchmark rests on other biology or recruitment than that of any years tried.
    fishing: The unfished level and the curve agree, but the catch per spawner does not. The file’s benchmark fishes in another pattern, as when a bycatch fleet’s F is held fixed or discards survive.
  history: >-
    {{ term('sb_name') }} was highest in {{ tuna.highest.year }} ({{ tuna.highest.spawning_biomass_t | significant }}{{ ' t' if in_tonnes }}) and lowest in {{ tuna.lowest.year }} ({{ tuna.lowest.spawning_biomass_t | significant }}{{ ' t' if in_tonnes }});
    in {{ numbers.last_year }} it was {{ numbers.spawning_biomass_t }}{{ ' t' if in_tonnes }} ({{ see_figure('tuna_history') }}, {{ see_table('tuna_history') }}).
    Fishing intensity is measured by SPR*, the {{ term('sb') }} per recruit under a year’s F over the unfished one. In {{ numbers.last_year }} it was {{ tuna.last.spr | percent(1) }}%,
    or {{ tuna.last.spr_even | percent(1) }}% if the year’s total mortality Z is taken to fall evenly.
  points: >-
    {{ see_table('tuna_f_ratios') }} compares the mean F of each target period ({{ see_figure('tuna_f_at_age') }}) with the reference points for the same selectivity
    ({{ see_figure('tuna_ypr') }}, {{ see_figure('tuna_spr') }}). The exact form follows each season and weighs the catch as each fleet takes it.
    The annual form has one F a year, counted from the spawning season, and weighs the catch at spawning.
    {% for period in tuna.periods if period.annual_years != period.years %}So counted, {{ numbers.last_year }} is not a whole year, and the annual form
    {% if period.annual_years %}of {{ period.years | span }} uses {{ period.annual_years | span }}{% else %}is not given for it{% endif %}. {% endfor %}
  msy: >-
    Recruitment follows the model’s {{ term('curve_' ~ tuna.model.life_cycle.curve) }} ({{ see_figure('tuna_equilibrium') }}), with steepness {{ '%.4g' % tuna.model.life_cycle.steepness }} and an unfished {{ term('sb') }} of {{ numbers.unfished_t }}{{ ' t' if in_tonnes }}.
    {% if tuna.curves_differ %}That is the level for the biology of {{ numbers.current_years }}. The curve was fitted with one of {{ tuna.model.life_cycle.fitted_unfished | significant }}{{ ' t' if in_tonnes }}, which any projection keeps.{% endif %}
    {% if tuna.model.life_cycle.regime %}The reference points leave out the recruitment regime of {{ numbers.last_year }}.{% endif %}
    {% if tuna.f_over_fmsy %}With the selectivity of {{ numbers.current_years }}, MSY is {{ numbers.msy_t }} t at a {{ term('sb') }} of {{ numbers.smsy_t }}{{ ' t' if in_tonnes }}.{% endif %}
    {% if tuna.two_sexes %}Fmsy gives the largest catch of both sexes; {{ see_table('tuna_msy') }} also has the F that gives the largest catch of females.
    {% else %}{{ see_table('tuna_msy') }} has every form and period.{% endif %}
    Fmed, Flow and Fhigh rest on the recruits per spawner of past years, and not on the curve ({{ see_figure('tuna_median_line') }}).
  targets: >-
    {{ text('text.tuna.standing') }} {{ see_table('tuna_targets') }} gives {{ 'the SPR* under which the stock would settle at each target' if tuna.targets_set else 'two levels for comparison only, and the SPR* under which the stock would settle at each' }}, on the model’s curve.
    {{ see_figure('tuna_status') }} follows {{ term('sb') }} and fishing intensity through the years{{ ', and on through the median and mean of each projection' if tuna.future }}.
  projection: >-
    The stock is projected from {{ tuna.future.first_year }} to {{ tuna.future.last_year }}, with {{ tuna.future.simulations | fixed }} simulations for each scenario.
    Each fleet fishes at its {{ tuna.future.f_mean }} mean F of {{ tuna.future.f_years | span }}, by season and age, unless a catch limit or the scenario changes it.
    {% if tuna.future.starts %}The simulations are shared by weight among {{ tuna.future.starts | length }} fits of the model. Each has its own numbers, F, biology and curve, and its own unfished and median levels. Within a fit, only recruitment is random.
    {% else %}Only recruitment is random.{% endif %}
    {% if tuna.scenarios | length > 1 %}{{ see_figure('tuna_scenarios') }} sets the scenarios side by side.{% endif %}
    {{ see_figure('tuna_chances') }} shows the chance of being above each {{ 'target' if tuna.targets_set else 'level' }} ({{ see_table('tuna_chance') }}). {{ see_table('tuna_median') }} give the medians and means.
  scenario: >-
    {% if setup.resample_years %}Recruits are drawn from those of {{ setup.resample_years | span }}, whatever the {{ term('sb') }}.
    {% else %}{% set regime = setup.regime if setup.regime is not none else 0 if setup.starts else tuna.model.life_cycle.regime %}
    {%- if setup.starts %}Recruits follow each fit’s curve, with {{ 'its own scatter' if setup.own_sd else 'a log standard deviation of ' ~ (setup.sd | fixed(2)) }}.
    {%- else %}Recruits follow the model’s curve, with a log standard deviation of {{ setup.sd | fixed(2) }}{% if setup.autocorrelation %} and an autocorrelation of {{ setup.autocorrelation | fixed(2) }}{% endif %}.{% endif %}
    {% if regime %}A regime multiplies them by {{ (2.718281828 ** regime) | fixed(2) }}.{% endif %}{% endif %}
    {% for year, count in setup.given_recruits.items() %}Those of {{ year }} are set to {{ (count / 1e6) | significant }} million. {% endfor %}
    {% for fleet, held in setup.changed_fleets.items() %}The fleet “{{ label(fleet) }}” takes a new F at age{{ ', scaled each year to the catch that it would have taken with its own' if held }} ({{ see_figure('tuna_changed_fleet', scenario=name, fleet=fleet) }}). {% endfor %}
    {% if setup.limits %}{{ see_table('tuna_limits', scenario=name) }} has the catch limits{% for fleet in setup.fleets_without_limit %}{{ '; none covers ' if loop.first else ' or ' if loop.last else ', ' }}“{{ label(fleet) }}”{% endfor %}.{% else %}No catch limit applies.{% endif %}
    In {{ setup.last_year }}, median {{ term('sb') }} is {{ setup.end.median_spawning_biomass_t | significant }}{{ ' t' if in_tonnes }}
    (90% interval {{ setup.end.p05_spawning_biomass_t | significant }} to {{ setup.end.p95_spawning_biomass_t | significant }}{{ ' t' if in_tonnes }}; mean {{ setup.end.mean_spawning_biomass_t | significant }}{{ ' t' if in_tonnes }}) and median catch {{ setup.end.median_catch_t | significant }} t ({{ see_figure('tuna_fans', scenario=name) }}).
  methods:
    f: >-
      <i>N</i> is numbers, <i>C</i> catch in numbers, <i>a</i> age, <i>A</i> the plus group, <i>y</i> year, and <i>Z</i> = <i>F</i> + <i>M</i>.
      In each season and for each sex, F solves Baranov’s equation with that season’s numbers, catch and M. Fleets share it in proportion to their catches.
    survival: "With <i>Z</i> summed over the seasons, fish age at the turn of the year:"
    per_recruit: >-
      The same equations carry one recruit through its life. Yield per recruit (YPR) sums its catch in weight over seasons and fleets, and {{ term('sb') }} per recruit (SPR) its {{ 'mature weight' if in_tonnes else 'output' }} at spawning.
      {% if tuna.two_sexes %}With a share <i>r</i> of males, YPR is (1&nbsp;−&nbsp;<i>r</i>) times that of a female plus <i>r</i> times that of a male, and SPR is (1&nbsp;−&nbsp;<i>r</i>) times that of a female.{% endif %}
      Each reference point is a multiple of the period’s F. At F0.1 the slope of YPR is a tenth of that at the origin, and at Fmax it is zero.
      At Fmed, Flow and Fhigh, SPR is the inverse of the median, the 10th and the 90th percentile of recruits per spawner.
    annual: >-
      The annual form is that of Akita and Ijima (2016, ISC/16/ALBWG-02/12). Each cohort’s catch and M are summed over the twelve months from the spawning season, one F is solved for those months, and it is averaged over the period’s years.
    curve: >-
      With steepness <i>h</i>, unfished recruits <i>R</i><sub>0</sub> and unfished {{ term('sb') }} <i>S</i><sub>0</sub>, the curve below has
      <i>a</i> = 4<i>hR</i><sub>0</sub>/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>) and <i>b</i> = (5<i>h</i>&nbsp;−&nbsp;1)/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>). MSY is its largest equilibrium catch, without noise.
      {% if tuna.model.life_cycle.curve == 'flat_topped' %}Above <i>S</i><sub>0</sub>, recruits stay at <i>R</i><sub>0</sub>.{% endif %}
    other_curve: >-
      {% set p = tuna.model.life_cycle.curve_parameters %}{% set curve = tuna.model.life_cycle.curve %}With <i>d</i> = <i>S</i>/<i>S</i><sub>0</sub>, the {{ term('curve_' ~ tuna.model.life_cycle.curve) }} gives <i>R</i>/<i>R</i><sub>0</sub> = {% if curve == 'ricker' %}<i>d</i>·exp({{ '%.4g' % p[0] }}(1&nbsp;−&nbsp;<i>d</i>)){% elif curve == 'survival' %}<i>d</i>·exp({{ '%.4g' % p[0] }}<i>z</i>(1&nbsp;−&nbsp;<i>d</i><sup>{{ '%.4g' % p[1] }}</sup>)), <i>z</i> = ln(<i>S</i><sub>0</sub>/<i>R</i><sub>0</sub>){% elif curve == 'ricker_power' %}<i>d</i>·exp(ln(5 × {{ '%.4g' % p[0] }})·((1&nbsp;−&nbsp;<i>d</i>)/0.8)<sup>{{ '%.4g' % p[1] }}</sup>), <i>d</i> ≤ 1{% elif curve == 'shepherd' %}<i>d</i>(1&nbsp;+&nbsp;<i>k</i>)/(1&nbsp;+&nbsp;<i>kd</i><sup>{{ '%.4g' % p[1] }}</sup>){% elif curve == 'hockey_stick' %}{{ '%.4g' % p[1] }} + {{ '%.4g' % (1 - p[1]) }}·min(<i>d</i>/{{ '%.4g' % p[0] }}, 1){% else %}1{% endif %}.
      MSY is its largest equilibrium catch, without noise.
    intensity: >-
      The exact SPR* takes fish to spawning by the Z that falls before it. The form with even Z, that of Nakayama et al. (2018, ISC Pacific bluefin working group),
      takes the share of the whole year’s Z that matches the time of spawning, here {{ tuna.model.life_cycle.spawning_time | fixed(2) }}.
    limits: >-
      In a projected year, where a group of fleets would catch more of a size class than its limit, their F on those ages is lowered by one factor for all seasons, until the catch meets the limit.
      All limits are solved together, since the fleets share the same fish. All scenarios start from the same random seed, {{ tuna.future.seed }}.
flow:
  read_tuna_model: {name: The fitted model, detail: "F by fleet, season and age, {{ numbers.first_year }}–{{ numbers.last_year }}"}
  summarise_tuna: {name: History, detail: "catch, {{ term('sb') }}, recruits and SPR*"}
  compute_tuna_points: {name: Reference points, detail: "YPR, SPR and MSY"}
  project_fleets: {name: Projections, detail: "by fleet and season, to {{ tuna.future.last_year }}"}

figure:
  overview: >-
    {% if 'advice' in offers %}Catch; {{ term(measure) | lower }} with{{ ' the proposed' if proposed else ' the' }} reference points; and the Kobe plot, whose large point is {{ numbers.last_year }}.
    {% else %}The index with its levels, and the catch with the {{ 'calculated catch' if proposed else 'ABC' }}.{% endif %}
  catch_history: "Catch by year{{ {'part': ', with its breakdown', 'fleet': ' and fleet', 'area': ' and area'}[divided_by] if divided_by }}."
  catch_by_part: "{{ {'part': 'Breakdown of the catch', 'fleet': 'Catch by fleet', 'area': 'Catch by area'}[kind] }}."
  catch_at_age: Catch at age, in numbers and in weight.
  growth: >-
    {% if curve %}The growth curve, and weight at age{% else %}Weight at age{% endif %}{% if varies %}: the mean of all years, and each year’s value{% endif %}.
  maturity: "Maturity at age in {{ year }}."
  effort: "Effort by year{{ ', in the units of the source data' if not settings.report.units }}."
  indices: Abundance indices, each scaled to a mean of 1.{% if intervals %} Bands are 95% confidence intervals.{% endif %}
  sum_of_products: Catch at age times weight, as a difference from the landings.
  borrowing: The share of each year’s landings whose sizes or ages were borrowed from other strata.
  cpue_steps: "{{ label(index) }}: the index as the model’s terms are added one by one."
  cpue_effects: "{{ label(index) }}: the effect of each term on the link scale, with 95% intervals for all but surfaces."
  cpue_residuals: >-
    {{ label(index) }}: randomised quantile residuals against fitted values (an even sample of the records), by year
    (median, quartiles and 5–95%), and against normal quantiles.
  biomass: Biomass and exploitation rate.
  spawning_biomass: >-
    Spawning biomass, and the {{ 'wild ' if stocked }}recruits that each kilogram of it produced, both by year of spawning.
  recruitment: "Recruits at age {{ ages[0] }}."
  f_at_age: Fishing mortality F at age.
  natural_mortality: Sensitivity of biomass, spawning biomass and recruits to natural mortality M.
  releases: Hatchery fish released, and the share of hatchery fish that is applied to the recruits of each release. Years with an assumed share have no point.
  spr: Spawning biomass per recruit, as a percentage of that without fishing (%SPR).
  per_recruit: Yield per recruit (YPR) and %SPR against F, at the selectivity of current F.
  stock_recruit: >-
    {{ 'Wild recruits' if stocked else 'Recruits' }} against the spawning biomass that produced them.
    {%- if stocked %} Crosses include hatchery fish.{% endif %} The band holds 90% of recruitments under the
    {{ 'fitted' if not adopted else 'proposed' if proposed else 'adopted' }} curve, which is their mean. Labels are recruitment years.
  kobe: >-
    Kobe plot: fishing pressure against {{ term(measure) | lower }}, each relative to its value at
    {{ 'the proxy for ' if proxy is defined and proxy }}MSY. The large point is {{ numbers.last_year }}.
  kobe_with_levels: Kobe plots by F and by exploitation rate U, with the {{ 'proposed ' if proposed }}target, limit and ban.
  yield_curve: Mean catch at age against mean {{ term(measure) | lower }} at equilibrium, with the {{ 'proposed reference points' if proposed else 'reference points in use' }}.
  candidates: The candidate curves, by least squares (L2) and least absolute deviations (L1).
  curve_diagnostics: >-
    This assessment’s stock-recruit curve: residuals by year; the likelihood profile of b, with its 95% level dashed;
    a and b in bootstrap refits; and b with each year left out.
  tuning: This assessment against other ways of setting the last year’s F.
  retrospective: Retrospective analysis. Each dashed line ends at the last year of its data.
  index_fits: Observed and predicted indices, scaled by the observed mean{{ ', and the forecasts made without each of the last values' if forecasts }}.
  index_residuals: Residuals of the indices, as log observed over predicted.
  bootstrap: "Medians and 90% intervals from {{ (bootstrap.draws - bootstrap.failed_draws | length) | fixed }} bootstrap refits."
  profiles: "Profiles of F in {{ numbers.last_year }}. Values under the dashed line form the 95% interval."
  leave_out: "Change in the spawning biomass (SB) of {{ numbers.last_year }} when a single index value is left out."
  ridge: Retrospective bias against the ridge penalty λ.
  harvest_rule: >-
    The harvest control rule, as F and as catch.{% if 'ages' in offers %} The catch assumes the equilibrium age composition
    under the rule’s highest F; that of a given year also depends on its own age composition.{% endif %}
  fans: >-
    Projections{% if setup.scenarios | length > 1 %} ({{ scenario_name(scenario) }}){% endif %} under the harvest control rule
    with {{ rule(shown) }} and under current F. Thick lines are means, and the intervals hold 90% of the simulations.
    {%- if paths %} Thin blue lines are single simulations.{% endif %}{% if wild %} Past recruits are wild fish only.{% endif %}
  alternatives: >-
    Mean {{ term(measure) | lower }} and catch under the basic and the alternative rules
    {%- if setup.scenarios | length > 1 %} ({{ scenario_name('wild') }}){% endif %}.
  index_levels: The index, with the values that correspond to the rule’s levels.
  rule_curve: The rule, as a multiplier of recent mean catch against the level of the index.
  catch_and_abc: "Catch, its recent mean, and the ABC for {{ numbers.abc_year }}."

figure:
  overview: >-
    {% if 'advice' in offers %}Catch; biomass and spawning biomass with the reference points; and the Kobe plot, whose large point is {{ numbers.last_year }}.
    {% else %}The index with its levels, and the catch with the ABC.{% endif %}
  catch_history: Catch by year.
  catch_by_part: "Catch by {{ {'part': 'area or fleet', 'fleet': 'fleet', 'area': 'area'}[kind] }}."
  catch_at_age: Catch at age, in numbers and in weight.
  growth: >-
    {% if curve %}The growth curve, and weight at age{% else %}Weight at age{% endif %}{% if varies %}: the mean of all years, and each year’s value{% endif %}.
  maturity: "Maturity at age in {{ year }}."
  effort: "Fishing or survey effort{{ ', in the units of the source data' if not settings.report.units }}."
  indices: Abundance indices, each scaled to a mean of 1.{% if intervals %} Bands are 95% confidence intervals.{% endif %}
  sum_of_products: Catch at age times weight, as a difference from the landings.
  borrowing: The share of each year’s landings whose sizes or ages were borrowed from other strata.
  cpue_steps: "{{ label(index) }}: the index as the model’s terms are added one by one."
  cpue_effects: "{{ label(index) }}: the effect of each term on the link scale, with 95% intervals."
  cpue_residuals: >-
    {{ label(index) }}: randomised quantile residuals against fitted values (an even sample of the records), by year
    (median, quartiles and 5–95%), and against normal quantiles.
  biomass: Biomass and exploitation rate.
  spawning_biomass: Spawning biomass, and the wild recruits that each kilogram of it produced.
  recruitment: "Recruits at age {{ ages[0] }}."
  f_at_age: Fishing mortality F at age.
  natural_mortality: Sensitivity of biomass, spawning biomass and recruits to natural mortality M.
  releases: Hatchery fish released, and their measured share of the recruits that followed.
  spr: Spawning biomass per recruit, as a percentage of that without fishing (%SPR).
  per_recruit: Yield per recruit (YPR) and %SPR against F, at the selectivity of current F.
  stock_recruit: >-
    Wild recruits against the spawning biomass that produced them. The band holds 90% of recruitments under the
    {{ 'adopted' if adopted else 'fitted' }} curve. Labels are recruitment years.
  kobe: "Kobe plot: fishing pressure against {{ term(measure) | lower }}, each relative to its value at MSY. The large point is {{ numbers.last_year }}."
  kobe_with_levels: Kobe plots by F and by exploitation rate U, with the target, the limit and the ban.
  yield_curve: Mean catch at age against mean {{ term(measure) | lower }} at equilibrium, with the reference points in use.
  candidates: The candidate curves, by least squares (L2) and least absolute deviations (L1).
  curve_diagnostics: >-
    This run’s stock-recruit curve: residuals by year; the likelihood profile of b, with its 95% level dashed;
    a and b in bootstrap refits; and b with each year left out.
  tuning: This assessment against other ways of setting the last year’s F.
  retrospective: Retrospective analysis. Each dashed line ends at the last year of its data.
  index_fits: Observed and predicted indices, scaled by the observed mean, and the forecasts made without each of the last values.
  index_residuals: Residuals of the indices, as log observed over predicted.
  bootstrap: "Medians and 90% intervals from {{ (bootstrap.draws - bootstrap.failed_draws | length) | fixed }} bootstrap refits."
  profiles: "Profiles of F in {{ numbers.last_year }}. Values under the dashed line form the 95% interval."
  leave_out: "Change in the spawning biomass (SB) of {{ numbers.last_year }} when a single index value is left out."
  ridge: Retrospective bias against the ridge penalty λ.
  harvest_rule: >-
    The harvest control rule, as F and as catch.{% if 'ages' in offers %} Catch is drawn for the age structure that the rule’s full F settles to,
    so it is a guide to a year’s catch and no forecast.{% endif %}
  fans: >-
    Projections ({{ scenario_name(scenario) }}) under the rule with {{ rule(setup.basic_rule) }} and under current F.
    Thick lines are means, bands hold 90% of the simulations, and thin lines are single simulations.
  alternatives: "Mean {{ term(measure) | lower }} and catch under the basic and the alternative rules ({{ scenario_name('wild') }})."
  index_levels: The index, with the values at which it reaches the target, the limit and the ban.
  rule_curve: The rule, as a multiplier of recent mean catch against the level of the index.
  catch_and_abc: "Catch, its recent mean, and the ABC for {{ numbers.abc_year }}."

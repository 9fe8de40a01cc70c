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
table:
  headline: MSY, the state of the stock, and the ABC.
  index_headline: The state of the stock, and the ABC.
  recent_years: "Recent years, and the means of the first projected ones ({{ rule(advice.rule) }} from {{ numbers.abc_year }})."
  sources: The data and their sources.
  catch: "Catch by year ({{ unit }})."
  indices: Abundance indices.
  sampling: Samples by year, and the share of the landings for which sizes or ages were borrowed.
  catch_cv: Coefficient of variation of catch at age (%), from sampling alone.
  cpue_models: >-
    {{ label(index) }}: {% if selection == 'none' %}the model fitted{% else %}the best models by {{ selection | upper }},
    at most {{ most }} for each part. The chosen one is shaded, and Δ is the difference from it{% endif %}.
  cpue_index: "{{ label(index) }}: the index scaled to a mean of 1, with its 95% confidence interval."
  results: Results of the assessment by year. Catch is catch at age times weight, which can differ a little from the landings.
  hatchery: Hatchery releases, and the recruits that followed from each year’s release.
  biology: "Biology at age in {{ numbers.last_year }}."
  biology_by_year: "{{ term(quantity) }} by year and age{% if unit %} ({{ unit }}){% endif %}."
  catch_at_age: "Catch at age ({{ unit }})."
  f_at_age: Fishing mortality F at age.
  numbers_at_age: "Numbers at age ({{ unit }})."
  biomass_at_age: "Biomass at age ({{ unit }})."
  checklist: Checklist of diagnostics. Rows that warn are shaded.
  index_parameters: Parameters of the indices. q is the index for each fish, or each tonne, that it measures.
  index_diagnostics: >-
    Residual tests and forecast skill by index. The p values are those of the Ljung-Box and Shapiro-Wilk tests.
    A MASE under 1 means that the VPA forecasts the index better than its last value does.
  mohns_rho: Mohn’s ρ.
  sensitivity: "The stock in {{ numbers.last_year }} under other assumptions."
  per_recruit: Reference Fs from the per-recruit curves. A dash means that no F reaches that point.
  benchmark: The settings at age behind the reference points and projections.
  levels: This run’s estimates of the levels, with the standard error that comes from simulating them.
  candidates: >-
    The candidate curves; those in this run’s use are shaded. a is in recruits per kg; b is in tonnes for the hockey stick
    and per tonne for the others; h is steepness. An outer autocorrelation is estimated after the fit and leaves AICc as it is.{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %} In Cushing’s curve b is a power, and a holds at one tonne. γ is given: Shepherd’s exponent, or the smooth hockey stick’s smoothing in tonnes.{% endif %}
  candidate_points: >-
    The reference points that each candidate would give under this run’s selectivity and biology, from {{ simulations | fixed }}
    simulations each. A dash means that the curve gives no such point.
  curve_intervals: Parameters of this run’s curve, with 90% bootstrap intervals and jackknife ranges.
  curve_parameters: >-
    Parameters of the stock-recruit curve. b is in tonnes for the hockey stick, and per tonne for the others.{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %} In Cushing’s curve b is a power, and a holds at one tonne. γ is given: Shepherd’s exponent, or the smooth hockey stick’s smoothing in tonnes.{% endif %}
  reference_points: >-
    Reference points{% if benchmark.adopted %}. “Estimated” is this run’s calculation from the adopted curve and settings;
    “this run alone” uses nothing adopted{% endif %}.
  last_year: "The stock in {{ numbers.last_year }}."
  projection: >-
    {{ {'p_above_target': 'Chance that ' ~ term(measure) | lower ~ ' is above the target', 'p_above_limit': 'Chance that ' ~ term(measure) | lower ~ ' is above the limit',
    'mean_spawning_biomass_t': 'Mean spawning biomass', 'mean_biomass_t': 'Mean biomass', 'mean_catch_t': 'Mean catch'}[quantity] }} ({{ unit }}): {{ scenario_name(scenario) }}.
  first_managed_year: "Catch in {{ numbers.abc_year }} under each rule ({{ scenario_name(advice.recruitment) }})."
  target_year: "{{ term(measure) }} in {{ numbers.target_year }}, and the chance that it is above each level ({{ scenario_name(scenario) }})."
  performance: >-
    Performance of the rules over the short ({{ short }}) and the long ({{ long }}) period: the chance of being above the target in
    {{ numbers.target_year }} (%), the risk of falling under the limit or the ban at least once (%), mean catch ({{ unit }}),
    its mean change from year to year (%), and the share of the long period’s years spent under the limit (%).
  review: Triggers for a review before the adopted values expire.
  projection_settings: Settings of the projections.
  index_levels: The index and its level by year.
  input_digests: The files that this report was made from.
  steps: The steps that ran, with their random seeds and the start of each one’s code digest.

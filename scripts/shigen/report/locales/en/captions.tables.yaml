table:
  headline: MSY{{ ' proxy' if proxy }}, the state of the stock, and the ABC.
  index_headline: The state of the stock, and the ABC.
  recent_years: Recent years, and the first projected ones{% if not proposed %} ({{ rule(advice.rule) }} from {{ numbers.abc_year }}){% endif %}.
  sources: The data and their sources.
  catch: "Catch by year ({{ unit }})."
  indices: Abundance indices.
  sampling: Samples by year, and the share of the landings for which sizes or ages were borrowed.
  catch_cv: Coefficient of variation of catch at age (%), from sampling alone.
  cpue_models: >-
    {{ label(index) }}: {% if selection == 'none' %}the model fitted{% else %}the best models by {{ selection | upper }},
    at most {{ most }} for each part. The chosen one is shaded, and Δ is the difference from it{% endif %}.
  cpue_index: "{{ label(index) }}: the index scaled to a mean of 1, with its 95% confidence interval."
  results: Results of the assessment by year. The exploitation rate uses catch at age times weight, which can differ a little from the landings.
  hatchery: Hatchery releases, and the recruits that followed from each year’s release.
  biology: "Biology at age in {{ numbers.last_year }}."
  biology_by_year: "{{ term(quantity) }} by year and age{% if unit %} ({{ unit }}){% endif %}."
  catch_at_age: "Catch at age ({{ unit }})."
  f_at_age: Fishing mortality F at age.
  numbers_at_age: "Numbers at age ({{ unit }})."
  biomass_at_age: "Biomass at age ({{ unit }})."
  checklist: Checklist of diagnostics. The thresholds are shigen’s own, and rows that fall outside them are shaded.
  index_parameters: Parameters of the indices. q is the index for each fish, or each tonne, that it measures.
  index_diagnostics: >-
    Residual tests and forecast skill by index. The p values are those of the Ljung-Box and Shapiro-Wilk tests.
    A MASE under 1 means that the VPA forecasts the index better than its last value does.
  mohns_rho: Mohn’s ρ.
  sensitivity: "The stock in {{ numbers.last_year }} under other assumptions."
  per_recruit: Reference Fs from the per-recruit curves.{% if gaps %} A row of dashes means that no F reaches that point.{% endif %}
  benchmark: The settings at age behind the reference points and projections. Selectivity is scaled to a maximum of 1.
  levels: This assessment’s estimates of the levels, with the standard error that comes from simulating them.
  candidates: >-
    The candidate curves; the choice of this assessment is shaded{% if 'stock_recruit' in benchmark.adopted %}, though the projections do not use it{% endif %}. L2 is least squares and L1 least absolute deviations.
    A tied optimum is given at the least sum of squares; one at the edge has data on only the rise or only the plateau.
    a is in recruits per kg; b is in tonnes for the hockey stick
    and per tonne for the others; h is steepness. An outer autocorrelation is estimated after the fit and leaves AICc as it is.{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %} In Cushing’s curve b is a power, and a holds at one tonne. γ is given: Shepherd’s exponent, or the smooth hockey stick’s smoothing in tonnes.{% endif %}
  candidate_points: >-
    The reference points that each candidate would give under this assessment’s selectivity and biology. They rest on {{ simulations | fixed }}
    simulations each, so they differ by simulation error from the estimates elsewhere.{% if gaps %} A dash means that the curve gives no such point.{% endif %}
  curve_intervals: Parameters of the curve fitted in this assessment, with 90% bootstrap intervals and jackknife ranges.
  curve_parameters: >-
    Parameters of the stock-recruit curve. L2 is least squares and L1 least absolute deviations. b is in tonnes for the hockey stick, and per tonne for the others.{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %} In Cushing’s curve b is a power, and a holds at one tonne. γ is given: Shepherd’s exponent, or the smooth hockey stick’s smoothing in tonnes.{% endif %}
  reference_points: >-
    Reference points{% if benchmark.adopted %}. “Estimated” is this assessment’s calculation from the {{ 'proposed' if proposed else 'adopted' }} curve and settings;
    the last column uses none of them{% endif %}.
  last_year: "The stock in {{ numbers.last_year }}."
  projection: >-
    {{ {'p_above_target': 'Probability that ' ~ term(measure) | lower ~ ' is above the target', 'p_above_limit': 'Probability that ' ~ term(measure) | lower ~ ' is above the limit',
    'mean_spawning_biomass_t': 'Mean spawning biomass', 'mean_biomass_t': 'Mean biomass', 'mean_catch_t': 'Mean catch'}[quantity] }} ({{ unit }}){{ text('captions.table.of_scenario', scenario=scenario) }}.
  first_managed_year: Catch in {{ numbers.abc_year }} under each rule{{ text('captions.table.of_scenario', scenario=scenario) }}.
  target_year: "{{ term(measure) }} in {{ numbers.target_year }}, and the probability that it is above each level{{ text('captions.table.of_scenario', scenario=scenario) }}."
  performance: >-
    Risks of the rules{{ text('captions.table.of_scenario', scenario=advice.recruitment) }}. {{ short }} is the guidelines’ short term, and {{ long }} runs to the target year.
    {% if close %}A probability just under the objective can round up to it.{% endif %}
  review: Criteria for an early review of the reference points.
  projection_settings: Settings of the projections.
  index_levels: The index and its level by year.
  input_digests: The files that this report was made from.
  of_scenario: "{% if setup.scenarios | length > 1 %}: {{ scenario_name(scenario) }}{% endif %}"
  scenarios: The recruitment scenarios compared. Catch and {{ term(measure) | lower }} are means.
  performance_catch: >-
    Catches under the rules{{ text('captions.table.of_scenario', scenario=advice.recruitment) }}. The yearly change is the mean of the difference between two years’ catches over their average.
    It includes the step into {{ numbers.abc_year }}, and closing the fishery counts as 200%.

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

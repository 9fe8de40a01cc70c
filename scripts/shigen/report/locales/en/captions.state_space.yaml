figure:
  state_space_intervals: "The state-space estimates with their 95% intervals.{% if fit.last_year > last.year %} After {{ numbers.last_year }} there are indices but no catch.{% endif %}"
  state_space_mortality: Sensitivity of spawning biomass, mean F and recruits to natural mortality M.
table:
  state_space_parameters: Parameters of the state-space model, with 95% intervals. A name ends in the survey, index or ages that it is for. A fixed value is its own interval.
  state_space_intervals: "The state-space estimates by year, each followed by its 95% interval.{% if fit.last_year > last.year %} After {{ numbers.last_year }} there are indices but no catch.{% endif %}"

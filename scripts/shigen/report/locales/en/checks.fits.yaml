# The checklist of the production and state-space fits.
bounds:
  name: Bounds
  finding: "{% if passed %}The fit converged, and presses against no bound.{% else %}The fit converged on a bound of {{ listed(culprits) }}.{% endif %}"
  next: Fix that parameter at a value that can be defended, or simplify the model.
identified:
  name: Identified parameters
  finding: "{% if passed %}Every parameter has a finite standard error.{% elif culprits %}The data do not determine {{ listed(culprits) }}.{% else %}The fit has no intervals.{% endif %}"
  next: "{% if 'ages' in offers %}Let more ages share that parameter, fix it, or add an index.{% else %}Give that parameter a prior, fix it, or add an index.{% endif %}"
interval_width:
  name: Width of the intervals
  finding: "{% if value is none %}The last year has no intervals.{% else %}The wider 95% interval of the last year’s status spans a factor of {{ value | significant(2) }} (criterion: up to {{ threshold | fixed }}).{% endif %}"
  next: "{% if 'ages' in offers %}Use fewer groups of ages, or add an index that reaches the last year.{% else %}Fix the shape, or give r or the first year’s depletion a prior.{% endif %}"
residual_bias:
  name: Unbiased residuals
  finding: "{{ text('checks.normality.finding', value=value, threshold=threshold, culprits=culprits) }}"
  next: Look for a trend in that series that the others do not share.
peels_within_intervals:
  name: Peels within the intervals
  finding: "{% if passed %}Every peel ends within the 95% intervals of the full fit.{% elif culprits %}Outside the 95% intervals of the full fit: the fits with {{ listed(culprits) }} year(s) removed.{% else %}Not every peel could be fitted.{% endif %}"
  next: "Read the intervals as too narrow. {% if 'ages' in offers %}Look for a change in catchability or M.{% else %}Give σB a prior, or fix the shape.{% endif %}"
production_curve:
  name: Production curve
  finding: "Bmsy/K is {{ value | fixed(2) }} (guide value: 0.1 to 0.9)."
  next: Fix the shape, or tighten its prior.
process_error:
  name: Process error
  finding: "Process error accounts for {{ value | percent }}% of the yearly changes in biomass (criterion: up to {{ threshold | percent }}%)."
  next: Fishing explains little of this stock’s history, so MSY is doubtful. Look for a change in productivity or catchability.

# In place of the VPA's wording.
of_fit:
  retrospective:
    finding: "{% if value is none %}No peel could be fitted.{% else %}Mohn’s ρ of {{ 'spawning biomass' if 'ages' in offers else 'B/Bmsy' }} is {{ value | fixed(2) }} (criterion: −0.15 to 0.20).{% endif %}"
    next: "Look for a change in catchability{% if 'ages' in offers %} or M{% else %} or productivity, or fix the shape{% endif %}."
  autocorrelation:
    next: Look for a change in that series’ catchability or in how it was gathered.
  normality:
    next: Check that series for outliers and slips of unit.
  starting_values:
    finding: "{% if value is none %}No other start was tried.{% else %}{{ text('checks.starting_values.finding', value=value, passed=passed, threshold=threshold) }}{% endif %}"
    next: Compare the optima in starting_values.csv, and estimate fewer parameters.
  leave_out_index:
    finding: >-
      {% if value is none %}No refit succeeded.{% else %}The largest change in the last {{ 'spawning biomass' if 'ages' in offers else 'B/Bmsy' }} is
      {{ value | percent }}%{{ ' ' if culprits }}{{ text('checks.culprits', culprits=culprits) }} (criterion: up to ±{{ threshold | percent }}%).{% endif %}

# The checklist: what each diagnostic found, and what to try when it warns.
failed_fits: "{% if failed_fits %}Refits that failed: {{ failed_fits }}.{% endif %}"
culprits: "{% if culprits %}({% for one in culprits[:4] %}{% set name, _, year = one.rpartition(' ') %}{{ label(name) ~ ' ' ~ year if name and year.isdigit() else label(one) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; …' if culprits | length > 4 }}){% endif %}"
convergence:
  name: Convergence
  finding: >-
    {% if passed %}The fit converged inside its bounds, and every F is identified.{% else %}The fit converged, but F at age
    {{ culprits[0] }} has a standard error above 1 on the log scale.{% endif %}
  next: Add an index of those ages, use a selectivity, or add a ridge penalty.
  means: The data say little about recent fishing mortality.
retrospective:
  name: Retrospective bias
  finding: "{% if value is none %}No peel could be fitted.{% else %}Mohn’s ρ of spawning biomass is {{ value | fixed(2) }} (criterion: −0.15 to 0.20).{% endif %}"
  next: Look for a change in catchability, selectivity or M, or try a ridge penalty chosen by this bias.
  means: The latest estimates may be revised as years are added.
sensitivity:
  name: Sensitivity
  finding: "{% if value is none %}No case was fitted.{% else %}Maturity and tuning aside, the largest change in the last spawning biomass is {{ value | percent }}% (criterion: up to ±{{ threshold | percent }}%).{% endif %}"
  next: Check the evidence for the assumption that moves it most, and report that case beside the base case.
  means: The stock’s size may depend strongly on an assumption.
autocorrelation:
  name: Independent residuals
  finding: >-
    {% if value is none %}Too few values to test.{% else %}The smallest p is {{ value | significant(2) }}{{ ' ' if culprits }}{{ text('checks.culprits', culprits=culprits) }}
    (criterion: above {{ threshold | significant(2) }}).{% endif %}
  next: Try catchability blocks, an estimated b, or other ages for that index.
  means: The model may miss a trend in the data.
normality:
  name: Normal residuals
  finding: >-
    {% if value is none %}Too few values to test.{% else %}The smallest p is {{ value | significant(2) }}{{ ' ' if culprits }}{{ text('checks.culprits', culprits=culprits) }}
    (criterion: above {{ threshold | significant(2) }}).{% endif %}
  next: Check that index for outliers, and see how much leaving them out matters.
starting_values:
  name: Starting values
  finding: "{{ value | percent }}% of random starts reach this fit{% if not passed and value >= threshold %}, but another optimum fits about as well or better{% endif %}."
  next: Compare the optima in starting_values.csv. Share σ between indices, or estimate fewer Fs.
  means: Another solution may fit the data as well.
leave_out_index:
  name: Without one index
  finding: >-
    {% if value is none %}No refit succeeded.{% else %}The largest change in the last spawning biomass is {{ value | percent }}%{{ ' ' if culprits }}{{ text('checks.culprits', culprits=culprits) }}
    (criterion: up to ±{{ threshold | percent }}%).{% endif %}
  next: The result rests on that index, so check how it is standardised and what it measures.
  means: The result may rest on a single index.
leave_out_observation:
  name: Without one value
  finding: >-
    {% if value is none %}No refit succeeded.{% else %}The largest change in the last spawning biomass is {{ value | percent }}%{{ ' ' if culprits }}{{ text('checks.culprits', culprits=culprits) }}
    (criterion: up to ±{{ threshold | percent }}%).{% endif %}
  next: Check those values, and expect revisions as years are added.
  means: The result may rest on a single observation.
profiles:
  name: Profiles
  finding: "{% if passed %}Every estimated F has a closed 95% interval.{% else %}The 95% interval of F stays open at age {{ listed(culprits) }}.{% endif %}"
  next: Add an index of those ages, fix b, or add a ridge penalty.
  means: The data do not bound recent fishing mortality.
hindcast:
  name: Forecast skill
  finding: "{% if value is none %}No forecast could be made.{% else %}The median MASE of the indices is {{ value | fixed(2) }} (criterion: under 1).{% endif %}"
  next: Treat short-term projections with caution, and review the indices that are forecast worst.
  means: The model is not shown to forecast an index better than its last value does, so short-term projections are uncertain.
bootstrap:
  name: Bootstrap
  finding: "{% if value is none %}No refit succeeded.{% else %}The CV of the last spawning biomass is {{ value | percent }}% (criterion: up to {{ threshold | percent }}%).{% endif %}"
  next: Start the projections from bootstrap draws, so that the advice carries this uncertainty.
  means: The latest spawning biomass is imprecise.

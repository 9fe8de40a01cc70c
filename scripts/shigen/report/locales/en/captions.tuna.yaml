figure:
  tuna_overview: "Catch; {{ term('sb') }} (SB) with {{ 'the rebuilding targets' if tuna.targets_set else 'two levels for comparison' }}; and the status plot, whose large point is {{ numbers.last_year }}. Fishing is heavier towards its top."
  tuna_biology: "Weight at spawning, {{ 'maturity' if in_tonnes else 'fecundity' }} and natural mortality by age, in {{ year }}{{ ', of the first settlement event' if 'settlement' in tuna.model.axes }}.{{ ' M of the youngest age counts from its recruitment.' if tuna.model.life_cycle.recruitment_season }}"
  tuna_catch: Catch by year and fleet.
  tuna_history: "{{ term('sb_name') }}, recruits and fishing intensity. A lower SPR* means heavier fishing."
  tuna_f_at_age: "Mean F at age{{ ' and sex' if tuna.two_sexes }} in each target period, summed over fleets."
  tuna_ypr: "Yield per recruit against F. The marks are for {{ numbers.current_years }}."
  tuna_spr: "{{ term('sb_name') }} per recruit, as a share of the unfished one, against F. The marks are for {{ numbers.current_years }}."
  tuna_equilibrium: "The stock-recruit curve with each year’s recruits and the replacement lines, and equilibrium catch. Exact form, with the F of {{ numbers.current_years }}."
  tuna_median_line: Recruits against {{ term('sb') }}. The lines are the median (Fmed) and the 10th (Flow) and 90th (Fhigh) percentiles of recruits per spawner.
  tuna_status: >-
    {{ term('sb_name') }} and fishing intensity{{ ', past and projected' if tuna.future }}. Each {{ 'target' if tuna.targets_set else 'level' }} has a line at its {{ term('sb') }} and one at the SPR* that holds the stock there.
    The quadrants meet at 20% of unfished SB and the SPR* that holds it. The large point is {{ numbers.last_year }}.{{ ' Each panel has its own scales.' if tuna.scenarios | length > 1 }}
  tuna_fans: "{{ label(scenario) }}: recruits, {{ term('sb') }}, catch and SPR*. Thin lines are single simulations."
  tuna_scenarios: "Recruits and {{ term('sb') }} in all scenarios: medians, and the 90% intervals as shades."
  tuna_changed_fleet: "{{ label(scenario) }}: the catch of small and large fish by the fleet “{{ label(fleet) }}”, with its own F at age and with the new one. Lines are medians, and shades 90% intervals."
  tuna_chances: The chance that {{ term('sb') }} is above each {{ 'rebuilding target' if tuna.targets_set else 'level' }}.
table:
  tuna_headline: Reference points and status (exact form).
  tuna_outcomes: Outcome of each scenario.
  tuna_history: "{{ term('sb_name') }}, recruits and fishing intensity by year."
  tuna_fleets: "Catch by fleet: the mean of {{ numbers.current_years }}."
  tuna_f_ratios: F of each target period over the reference F. Above 1, fishing is heavier than the reference. A dash means that no F gives that reference point or, for Fmax and Fmsy, that the catch is largest at the highest F tried.
  tuna_msy: Equilibrium at Fmsy, by form and target period.
  tuna_stock_synthesis: "Stock Synthesis’s own reference points, and those computed here on its terms."
  tuna_targets: "{{ 'The rebuilding targets' if tuna.targets_set else 'Levels for comparison. They are not targets' }}."
  tuna_chance: "{{ text('terms.rebuilding_target', target=target) }}: the chance of being above it (%).{% if target.by_year %} The shaded year is its deadline.{% endif %}"
  tuna_median: "{{ term(quantity) }}: the median and the mean of the simulations ({{ unit }})."
  tuna_limits: "{{ label(scenario) }}: catch under each limit, over all projected years and simulations."

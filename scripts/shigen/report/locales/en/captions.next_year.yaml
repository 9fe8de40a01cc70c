figure:
  forecasts: Spawning biomass projected from each peel (open circles) under the catches really taken, and the ABC that each would have given.
  by_assessment: The estimates of each assessment. A point marks its last year.
  changes: From the earlier assessment (A) to this one (B). Each bar is one step, numbered as in the table of changes. The axes do not start at zero.
table:
  forecasts: Retrospective forecasts of spawning biomass (SB) and the ABC, against the values from all the data.
  by_assessment: "{{ term(quantity) }} in each year, by assessment year ({{ unit }})."
  past_advice: Past catch limits and the catch.
  last_projection: "The mean projection of the {{ year }} assessment under its advised rule, and this assessment’s estimates."
  changes: The result after each change, and the change from the step before.

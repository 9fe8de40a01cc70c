figure:
  production_overview: "Catch; biomass with its 95% interval and the reference points; and the Kobe plot, whose large point is {{ numbers.last_year }}."
  production_history: Biomass at the start of the year and F, as they are and relative to the reference points in use.
  production_curves: The production curve under each shape. Points are each year’s change in biomass plus its catch.
  production_shapes: The fit under each shape, over this assessment’s 95% interval. Bmsy and Fmsy here ignore process error.
  production_priors: Each prior beside its estimate, on a log scale. Where the two curves are alike, the data added little.
  production_yield: Mean catch against mean biomass in the long run under process error, with the reference points in use.
table:
  production_results: Results of the assessment by year, with 95% intervals.
  production_shapes: "The fit under each shape, and the status in {{ numbers.last_year }}{% if shape is string %}; the one in use is shaded{% endif %}. m, Bmsy and Fmsy here ignore process error."
  production_parameters: Parameters with their 95% intervals and priors. A prior’s sd is that of the logarithm. m, Bmsy and Fmsy here ignore process error.
  production_points: Reference points, with this assessment’s definitions and the standard error that comes from simulating them.

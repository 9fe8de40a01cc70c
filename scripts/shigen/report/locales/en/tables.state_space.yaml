fitted_parameter: Parameter
fitted_value: Estimate
meaning: Meaning
lower_95: "2.5%"
upper_95: "97.5%"
meaning_of:
  numbers_sd: sd of survival
  recruitment_sd: sd of recruitment
  catch_sd: sd of the catch
  f_sd: sd of the steps of F
  f_correlation: ρ, between groups of F
  index_sd: sd of an index
  q: q, per fish or tonne
  b: Exponent b

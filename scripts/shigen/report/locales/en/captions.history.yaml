table:
  catch_weight_at_age: "Catch in weight at age ({{ unit }})."

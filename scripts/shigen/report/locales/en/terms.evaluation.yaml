# Words for the figures of a strategy evaluation.
true_history: True history
true_mean: True stock, mean and 90% interval
truly_above_target: True stock above the target
truly_below_limit: True stock at or under the limit
share_of_simulations: Share of simulations
last_catch_year: Last catch year of the assessment
estimation_error: Error of the estimate
median_error: "{{ quantity }}, median and 90% interval"
failed_refits: Failed refits
rule_of_class_2: Index rule (class 2)

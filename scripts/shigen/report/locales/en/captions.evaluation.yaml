figure:
  evaluation_outcomes: The simulated true stock and its catch under each rule, and how often it is above the target or under the limit.
  evaluation_bias: Errors of the simulated assessments in their last year, and the share of refits that failed.
table:
  evaluation: The rules in the closed-loop simulation, {{ years | span }}. The first two columns are the probability of being above the target in {{ numbers.target_year }}.

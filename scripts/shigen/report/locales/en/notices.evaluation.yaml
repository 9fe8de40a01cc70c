# Warnings of a strategy evaluation.
refits_failed: >-
  Under {{ text.rule(rule) }}, {{ failed }} of {{ count }} simulated refits of the VPA failed. In those years the ABC came from the
  last good assessment, projected forward. They are left out of the bias.
abc_unmet: Under {{ text.rule(rule) }}, the true stock could not give the ABC in up to {{ percent }}% of a year's simulations.
truth_without_levels: >-
  The true stock has no target, limit and ban of its own, so it is judged on those in use, which may not suit its scale.
evaluation_misses_objective: "In the closed-loop evaluation, which allows for the delay and the errors of assessments, the basic rule misses the objective: the probability of being above the target in {{ numbers.target_year }} is {{ chance | percent }}%."

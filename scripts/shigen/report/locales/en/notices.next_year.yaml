span_behind: "{{ setting }} is {{ years | dashed }}, but the catch runs to {{ last_year }}. If it is meant to follow the data, write {{ form }}."
assessment_year_behind: "assessment_year is {{ year }}, and the catch already runs to {{ last_year }}. If this is a new assessment, change the year on its cover."
earlier_other_stock: "The earlier report {{ file }} is of a stock called {{ stock }}. Check that it is this one."
earlier_far_off: "{{ setting }} differs from this assessment’s values by more than {{ times }} times in every year. Check its unit."
steps_out_of_date: The table of earlier.steps does not end at this assessment’s spawning biomass and ABC, so the report leaves it out. Run shigen diff --steps again.
steps_start_elsewhere: The table of earlier.steps starts from none of the earlier reports, so the report leaves it out. Run shigen diff --steps from the project that made one.
review_revision: New data or a new method have moved the earlier estimates of the stock by more than shigen’s own threshold, which may merit a look.

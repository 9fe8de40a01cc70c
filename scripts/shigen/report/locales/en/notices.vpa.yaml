later_biology_filled: "{{ setting }} lacks some ages in {{ years | dashed }}. They take the means of biology.after_last_year, or without it the values of the last catch year."
f_from_ridge_alone: "No index tells F at age {{ ages | dashed }} in the last year, so the ridge penalty alone sets it."
one_age_barely_fished: "With {{ setting }}, F never exceeds {{ f }}. Check its unit, or its q."

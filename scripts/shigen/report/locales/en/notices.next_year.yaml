span_behind: "{{ setting }} is {{ years | dashed }}, but the catch runs to {{ last_year }}. If it is meant to follow the data, write {{ form }}."

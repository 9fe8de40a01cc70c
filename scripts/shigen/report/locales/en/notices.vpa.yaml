later_biology_filled: "{{ setting }} lacks some ages in {{ years | dashed }}. They take the means of biology.after_last_year, or without it the values of the last catch year."

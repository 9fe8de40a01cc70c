marked_in_data: "* {{ years | dashed }}: marked in the data{{ ', with the note “' ~ note ~ '”' if note else '' }}."

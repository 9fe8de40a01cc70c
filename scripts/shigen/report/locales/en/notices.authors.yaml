text_unplaced: "The text in {{ file }} is not printed, since this report has no such place.{% if nearest %} The nearest is {{ nearest }}.{% endif %}"

stock_year: >-
  {% set first = cover.year_starts_in_month %}
  {%- set months = 'January February March April May June July August September October November December'.split() %}
  {%- if first == 1 %}Years are calendar years, from January to December.
  {%- else %}A year in this report runs from {{ months[first - 1] }} to the following {{ months[first - 2] }}, and is
  named after the calendar year in which it starts.{% endif %}

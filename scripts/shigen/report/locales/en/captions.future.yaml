table:
  future_biology: "{{ term(quantity) }} at age in the projections{% if unit %} ({{ unit }}){% endif %}."

table:
  future_biology: "{{ term(quantity) }} at age in the projections{% if unit %} ({{ unit }}){% endif %}."
figure:
  history_overview: Catch; biomass and spawning biomass.

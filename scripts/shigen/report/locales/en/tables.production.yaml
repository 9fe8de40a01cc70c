shape: Shape
prior_median: Prior median
prior_sd: Prior sd
is_fixed: fixed
production_defined: "{% if kind == 'share_of_unfished' %}{{ value | percent }}% of unfished biomass{% elif kind == 'historical_minimum' %}Lowest biomass seen{% else %}{{ text('tables.defined_' ~ kind, value=value) }}{% endif %}"
production_headline:
  levels:
    name: '{{ "Proposed target" if proposed else "Target" }} (Bmsy{{ " proxy" if proxy }}), limit and ban'
    value: "{{ numbers.target_t }} t, {{ numbers.limit_t }} t and {{ numbers.ban_t }} t"
  biomass:
    name: "Biomass in {{ numbers.last_year }}"
    value: "{{ numbers.biomass_t }} t: {{ text('text.verdict.' ~ status.level) }} ({{ numbers.b_over_bmsy }} × Bmsy)"
  trend:
    name: Trend of biomass
    value: "{{ text('text.verdict.' ~ status.trend) | capitalize }}"

production_model: production model
shape_schaefer: Schaefer
shape_fox: Fox
shape_free: Free shape
surplus: Surplus production
prior: Prior
posterior: Estimate
relative_density: Relative density
production_parameter: >-
  {% set kind, _, index = name.partition('.') %}{{ {'msy_t': 'm (t)', 'capacity_t': 'K (t)', 'shape': 'n', 'r': 'r', 'bmsy_t': 'Bmsy (t)', 'fmsy': 'Fmsy',
  'bmsy_over_capacity': 'Bmsy/K', 'first_depletion': 'First B/K', 'first_f': 'First F', 'biomass_sd': 'σB', 'f_sd': 'σF', 'catch_sd': 'σC',
  'catch_sd_ratio': 'σC/σF', 'q': 'q', 'index_sd': 'σI', 'index_sd_ratio': 'σI/σB'}[kind] }}{% if index %}, {{ label(index) }}{% endif %}

production_model: プロダクションモデル
shape_schaefer: Schaefer型
shape_fox: Fox型
shape_free: 形状を推定
surplus: 余剰生産量
prior: 事前分布
posterior: 推定値
relative_density: 相対密度
production_parameter: >-
  {% set kind, _, index = name.partition('.') %}{{ {'msy_t': 'm（トン）', 'capacity_t': 'K（トン）', 'shape': 'n', 'r': 'r', 'bmsy_t': 'Bmsy（トン）', 'fmsy': 'Fmsy',
  'bmsy_over_capacity': 'Bmsy/K', 'first_depletion': '初年のB/K', 'first_f': '初年のF', 'biomass_sd': 'σB', 'f_sd': 'σF', 'catch_sd': 'σC',
  'catch_sd_ratio': 'σC/σF', 'q': 'q', 'index_sd': 'σI', 'index_sd_ratio': 'σI/σB'}[kind] }}{% if index %}（{{ label(index) }}）{% endif %}

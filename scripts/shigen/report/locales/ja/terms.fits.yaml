fit_series: "{% set kind, _, name = series.partition('.') %}{% if kind == 'index' %}{{ label(name) }}{% elif name %}{{ name }}歳の漁獲尾数{% else %}漁獲量{% endif %}"
over_mean: 平均に対する比
without_index: "{{ label(index) }}を除く"
without_peel: "{{ peel }}年分を除く"
biomass_over_bmsy: B/Bmsy
f: F

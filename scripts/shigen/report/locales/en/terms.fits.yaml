fit_series: "{% set kind, _, name = series.partition('.') %}{% if kind == 'index' %}{{ label(name) }}{% elif name %}Catch, age {{ name }}{% else %}Catch{% endif %}"
over_mean: Relative to the mean
without_index: "Without {{ label(index) }}"
without_peel: "{{ peel }} year{{ 's' if peel > 1 }} removed"
biomass_over_bmsy: B/Bmsy
f: F

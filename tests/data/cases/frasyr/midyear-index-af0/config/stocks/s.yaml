format: 1
name: invented
catch:
  at_age: {file: caa.csv, unit: million}
biology:
  weight: {file: waa.csv, unit: g}
  maturity: {by_age: {0: 0, 1: 0.3, 2: 1, 3: 1, 4: 1}}
  natural_mortality: 0.4
indices:
  eggs: {file: idx.csv, measures: spawning_biomass, time: 0.5, f_before: 0}
vpa:
  terminal_f: {method: fixed_selectivity, selectivity: {by_age: {0: 0.2, 1: 0.5, 2: 0.8, 3: 1, 4: 1}}}

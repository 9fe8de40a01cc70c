format: 1
name: invented
catch:
  at_age: {file: caa.csv, unit: million}
biology:
  weight: {file: waa.csv, unit: g}
  maturity: {by_age: {0: 0, 1: 0.3, 2: 1, 3: 1, 4: 1}}
  natural_mortality: 0.4
indices:
  eggs: {file: idx.csv, measures: spawning_biomass}
vpa:
  terminal_f: {method: all_ages}
  ridge: {strength: 0.45, toward_mean_f: 2017-2019}

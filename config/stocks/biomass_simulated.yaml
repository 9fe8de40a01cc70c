# A simulated stock without ages, assessed by the production model (docs/production.md).
# It follows Schaefer's curve with K = 10,000 t and MSY = 1,000 t; resources/biomass_simulated/truth.csv has its history.
format: 1
name: {en: A simulated stock without ages, ja: 年齢情報のない模擬資源}
assessment_year: 2021
marked_as: simulated
model: production

catch:
  landings: {file: landings.csv, column: landings_t, unit: t}

indices:
  cpue: {file: indices.csv}
  survey: {file: indices.csv}

production:
  shape: schaefer
  priors:
    biomass_sd: {median: 0.1, sd: 0.5}

reference_points: {simulations: 2000}
projection: {simulations: 2000}

report:
  languages: [en]
  labels:
    cpue: CPUE
    survey: {en: Survey, ja: 調査}

# The state-space model on a simulated stock, with a VPA as a second opinion. No number in it is real.
# File names are relative to resources/simulated_state_space/.
format: 1
name: {en: Simulated stock with errors in its catch at age}
marked_as: simulated

model: state_space
second_opinions: [vpa]

catch:
  at_age: {file: catch_at_age_thousands.csv, unit: thousand}

biology:
  weight: {file: biology.csv, column: weight_kg, unit: kg}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: {file: biology.csv, column: m}

indices:
  survey_1: {file: indices.csv, measures: numbers, ages: 1, time: 0.5}
  survey_2: {file: indices.csv, measures: numbers, ages: 2, time: 0.5}
  survey_3: {file: indices.csv, measures: numbers, ages: 3, time: 0.5}
  survey_4: {file: indices.csv, measures: numbers, ages: 4, time: 0.5}
  eggs: {file: indices.csv, measures: spawning_biomass}

state_space:
  surveys:
    survey: {indices: [survey_1, survey_2, survey_3, survey_4]}

vpa:
  catch_equation: baranov
  terminal_f: {method: selectivity_update, years: 2012-2014}
  fit: likelihood

stock_recruit: {curve: beverton_holt, loss: least_squares}
reference_points: {simulations: 300}
projection: {simulations: 1000, betas: [1.0, 0.8, 0.6, 0.0]}

report:
  languages: [en]

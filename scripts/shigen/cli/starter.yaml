# A stock file to start from. It runs as it is, on FRA's published data for red seabream.
# For your own stock, copy it to config/stocks/<name>.yaml, put your tables in resources/<name>/,
# and edit from the top. `shigen check` says what is still wrong.
format: 1
name: {en: Example stock (red seabream), ja: 例（マダイ）}
species: Pagrus major
assessment_year: 2022
marked_as: illustration  # Remove this line for a real assessment.

catch:
  # Years down and ages across, or the other way round. Write the plus group as 7+.
  at_age: {file: catch_at_age_thousands.csv, unit: thousand}
  # Optional. Catch at age times weight is checked against it.
  landings: {file: landings_t.csv, column: landings_t, unit: t}

biology:
  # Each is a column of a table by age, a table by year and age, {by_age: {1: 0, 2: 0.5}}, or one number.
  weight: {file: biology.csv, column: weight_kg, unit: kg}
  maturity: {file: biology.csv, column: maturity}
  natural_mortality: {file: biology.csv, column: natural_mortality}

indices:
  # `measures` is numbers, biomass or spawning_biomass. An empty cell is a year without a value.
  set_net: {file: set_net_cpue.csv, column: standardised, measures: biomass, ages: 1-7}

vpa:
  catch_equation: pope  # or baranov
  plus_group_f_ratio: 1
  # Without an index: {method: mean_f, years: 2018-2020}. With an index for each age: {method: all_ages}.
  terminal_f: {method: selectivity_update, years: 2018-2020}
  fit: least_squares  # or likelihood, which weights several indices by their own scatter
  terminal_recruits: {mean_of: 2018-2020}  # Leave out to keep the VPA's own last recruitment.

# Everything below is optional.

stock_recruit: {curve: hockey_stick, loss: least_squares, autocorrelation: none}

# With no `adopted` block, advice rests on this run's reference points.
# `shigen adopt` writes them as such a block, to hold them for the years to come.

projection:
  beta: 0.8
  current_f_years: 2019-2021

report:
  languages: [en]  # or [en, ja]
  # authors: [Your name]
  # Your own text goes in resources/<name>/text/: ecology.en.md, fishery.en.md, comments.en.md,
  # references.en.md and summary.en.md.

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
  # Years are fixed (2018-2020), or count back from the last catch year and so follow the data.
  # Without an index: {method: mean_f, years: {last: 3, skip: 1}}. With an index for each age: {method: all_ages}.
  terminal_f: {method: selectivity_update, years: {last: 3, skip: 1}}
  fit: least_squares  # or likelihood, which weights several indices by their own scatter
  terminal_recruits: {mean_of: {last: 3, skip: 1}}  # Leave out to keep the VPA's own last recruitment.

# Everything below is optional.

stock_recruit: {curve: hockey_stick, loss: least_squares, autocorrelation: none}

# With no `adopted` block, advice rests on this run's reference points.
# `shigen adopt` writes them as such a block, to hold them for the years to come.

projection:
  beta: 0.8
  current_f_years: {last: 3}

report:
  languages: [en]  # or [en, ja]
  # authors: [Your name]
  # authors_at: end  # After the references, as FRA has them.
  # institute: Your institute
  # organisations: [A participating institute, Another]
  # document_number: SA2022-01
  # imprint: false  # Or a line of your own.
  # order: interleaved  # Figures and tables beside their text, and not after it.
  # leave_out: [figure.maturity]
  # weight_unit: thousand_t
  # year_wording: fishing_year
  # units: {set_net: {index: kg per day, effort: days}}
  # Your own text goes in resources/<name>/text/. The README.md there shows where each file is printed.

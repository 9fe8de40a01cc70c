catch_at_age_thousands.csv:
  description: {en: Catch in numbers at age}
  source: &simulated {en: "Simulated by shigen.simulated.aged_tables, seed 1"}
biology.csv:
  description: {en: "Weight, maturity and natural mortality"}
  source: *simulated
indices.csv:
  description: {en: "A survey of ages 1 to 4, and an index of spawning biomass"}
  source: *simulated

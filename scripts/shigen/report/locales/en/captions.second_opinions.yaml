figure:
  second_opinions: The stock’s history by each model. Ratios are to each model’s own reference points, in spawning biomass where it has ages and otherwise in biomass.
table:
  second_opinions: Status by each model. A second opinion that disagrees or failed is shaded.

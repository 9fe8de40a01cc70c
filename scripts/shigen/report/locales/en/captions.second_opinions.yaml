figure:
  second_opinions: The stock’s history by each model. Ratios are to each model’s own reference points. A production model’s are on total biomass.
table:
  second_opinions: Status by each model. A second opinion that disagrees or failed is shaded.

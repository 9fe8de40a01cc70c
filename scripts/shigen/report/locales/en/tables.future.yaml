gamma: γ
other_years: Other years
defined_biomass_t: Given

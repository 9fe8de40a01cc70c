gamma: γ
other_years: Other years
defined_biomass_t: Given
biomass_t: Biomass (t)

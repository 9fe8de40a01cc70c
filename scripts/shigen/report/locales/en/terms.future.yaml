shepherd: Shepherd
cushing: Cushing
smooth_hockey_stick: smooth hockey stick
unfished_biomass: Unfished biomass
total_over_target: B/Bmsy

tuna:
  spawning_biomass_t: "Spawning biomass (SB) in {{ numbers.last_year }} (t)"
  unfished_t: Unfished spawning biomass (t)
  smsy_t: Spawning biomass at MSY, SBmsy (t)
  msy_t: Maximum sustainable yield, MSY (t)
  spr_at_msy: "%SPR at Fmsy"
  spr: "%SPR at the F of {{ numbers.current_years }}"
  sb_over_sbmsy: "SB/SBmsy in {{ numbers.last_year }}"
  f_over_fmsy: "F/Fmsy of {{ numbers.current_years }}"
fleet: Fleet
share_of_catch: Share
form: Form
target_period: Period
female_catch_t: "Females\n(t)"
short_spr_exact: "SPR*,\nexact"
short_spr_even: "SPR*,\neven Z"
stock_synthesis: Stock Synthesis
computed_here: Computed here
rebuilding_level: Rebuilding target
holding_spr: "SPR* that\nholds it"
last_over_level: "SB of {{ numbers.last_year }}\nover it"
scenario: Scenario
chance_in_year: "{{ text('terms.rebuilding_target', target=target) }}:\nchance in {{ year }} (%)"
median_spawning_biomass_t: "Median SB in {{ year }} (t)"
median_catch_t: "Median catch in {{ year }} (t)"
catch_limit: Catch limit
fleet_count: Fleets
ages: Ages
limit_ages: "{{ ages | span if ages else 'all' }}"
mean_limit_t: Mean limit (t)
limit_reached: Limit reached

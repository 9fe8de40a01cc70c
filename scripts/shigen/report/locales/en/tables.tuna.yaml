tuna:
  spawning_biomass_t: "{{ term('sb_name') }} (SB) in {{ numbers.last_year }}{{ ' (t)' if in_tonnes }}"
  unfished_t: Unfished {{ term('sb') }}{{ ' (t)' if in_tonnes }}
  smsy_t: "{{ term('sb_name') }} at MSY, SBmsy{{ ' (t)' if in_tonnes }}"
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
tuna_spawners: "{{ term('sb_name') }}{{ ' (t)' if in_tonnes }}"
rebuilding_level: "{{ 'Rebuilding target' if tuna.targets_set else 'Level' }}"
holding_spr: "SPR* that\nholds it"
last_over_level: "SB of {{ numbers.last_year }}\nover it"
scenario: Scenario
chance_in_year: "{{ text('terms.rebuilding_target', target=target) }}:\nchance in {{ year }} (%)"
centre_median: Median
centre_mean: Mean
final_spawning_biomass_t: "{{ text('tables.centre_' ~ centre) }} SB in {{ year }}{{ ' (t)' if in_tonnes }}"
final_catch_t: "{{ text('tables.centre_' ~ centre) }} catch in {{ year }} (t)"
catch_limit: Catch limit
fleet_count: Fleets
ages: Ages
limit_ages: "{{ ages | span if ages else 'all' }}"
mean_limit_t: Mean limit (t)
limit_reached: Limit reached
yield_t: Catch (t)
mean_yield_t: Mean catch (t)

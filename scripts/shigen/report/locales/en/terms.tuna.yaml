# Tuna stocks.
female: Females
male: Males
other_fleets: "{{ count }} other fleets"
period: "{{ years | dashed }}"
form_seasonal: Exact form
form_annual: Annual form
spr_star: SPR*
spr_exact: SPR*, exact
spr_even: SPR*, even Z
percent_spr: "%SPR"
yearly_f: F per year
f_multiplier: Multiple of the period’s F
yield_per_recruit: YPR
equilibrium_yield: Equilibrium catch
yield_of_both: Catch of both sexes
yield_of_females: Catch of females
model_curve: The model’s curve
point_f10spr: F10%SPR
point_fmsy: Fmsy
point_fmsy_female: Fmsy (female catch)
sb_over_fifth: SB / 20% of unfished SB
projected_median: Projected median
chance: Chance
rebuilding_target: >-
  {% if target.share_of_unfished %}{{ '%g' % (100 * target.share_of_unfished) }}% of unfished SB
  {%- elif target.median_of_years %}Median SB of {{ target.median_of_years | span }}
  {%- else %}SB of {{ (target.level_t | fixed) ~ ' t' if in_tonnes else target.level_t | significant }}{% endif %}
sb: "spawning {{ 'biomass' if in_tonnes else 'output' }}"
sb_name: "Spawning {{ 'biomass' if in_tonnes else 'output' }}"
spawning_output: Spawning output
model_unit: model’s unit
thousand_units: thousands
million_units: millions
billion_units: billions
trillion_units: trillions
fecundity_at_age: Fecundity
projected_mean: Projected mean
simulated_mean: Mean
small_fish: "Small fish (ages {{ ages | span }})"
large_fish: "Large fish (ages {{ ages | span }})"
pattern_before: Before the change
pattern_after: After the change
curve_beverton_holt: Beverton-Holt curve
curve_flat_topped: flat-topped Beverton-Holt curve
curve_ricker: Ricker curve
curve_ricker_power: Ricker-power curve
curve_survival: survival curve
curve_shepherd: Shepherd curve
curve_hockey_stick: hockey-stick curve
curve_constant: level curve

# Words for axes, legends and table headings.
comma: ", "
with_unit: "{{ quantity }} ({{ unit }})"
capital: "{{ text[:1] | upper }}{{ text[1:] }}"
age_n: "Age {{ age }}"
ages_alike: "{{ ages | join(' = ') }}"
closer_view: Enlarged
mark_simulated: Simulated data
mark_illustration: Illustration only

t: t
thousand_t: 1,000 t
kg: kg
g: g
cm: cm
fish: fish
thousand_fish: thousands
million_fish: millions
percent: "%"
per_kg: per kg
per_thousand_t: 0.001 per t

year: Year
release_year: Release year
year_left_out: Year left out
age: Age
catch: Catch
all_landings: Total
catch_numbers: Catch in numbers
length: Length
length_cm: "{{ term('length') if label('length') == 'length' else label('length') }} (cm)"
weight: Weight
catch_weight: Weight in the catch
maturity: Maturity
natural_mortality: M
effort: Effort
index: Index
nominal: Nominal
standardised: Standardised
difference: Difference
share_of_landings: Share of landings
borrowed: Borrowed sizes or ages
borrowed_ages: Borrowed ages

biomass: Biomass
spawning_biomass: Spawning biomass
recruits: Recruits
recruits_per_spawner: Recruits per spawner
exploitation_rate: Exploitation rate
mean_f: Mean F
wild: Wild recruits
hatchery: Hatchery recruits
with_hatchery: Wild and hatchery recruits
scenario_wild: Wild recruits
scenario_with_hatchery: Wild and hatchery recruits
released: Released
contribution: Hatchery share

target: Target
limit: Limit
ban: Ban
index_target: "{{ 'Proposed target' if proposed else 'Target' }} level"
index_limit: "{{ 'Proposed limit' if proposed else 'Limit' }} level"
index_ban: "{{ 'Proposed ban' if proposed else 'Ban' }} level"
index_rule_catch: ABC
standard_f: β = 0.8 (F only)
at_msy: "At {{ 'the proxy for ' if proxy is defined and proxy }}MSY"
f_over_fmsy: F/Fmsy
sb_over_sbmsy: SB/SBmsy
u_over_umsy: U/Umsy
f_over_current: F/current F
spr_at_fmsy: "%SPR at Fmsy"
msy: MSY
umsy: Umsy
unfished: Unfished spawning biomass
f_current: Current F
point_current: Current F
point_f0.1: F0.1
point_fmax: Fmax
point_f20spr: F20%SPR
point_f30spr: F30%SPR
point_f40spr: F40%SPR
point_f50spr: F50%SPR
point_flow: Flow
point_fmed: Fmed
point_fhigh: Fhigh

hockey_stick: hockey stick
beverton_holt: Beverton-Holt
ricker: Ricker
least_squares: least squares
least_absolute: least absolute deviations
likelihood: maximum likelihood
curve_in_use: "{{ 'Fitted' if not adopted else 'Proposed' if proposed else 'Adopted' }} {{ term(curve) }}"
curve_fitted: "This assessment’s {{ term(curve) }}{% if regime %}, regime {{ regime }}{% endif %}"
fit_choice: "{{ 'L2' if loss == 'least_squares' else 'L1' }}{% if autocorrelation != 'none' %}, autocorrelated{% endif %}"
years_fitted: Years fitted
years_not_fitted: Other years

observed: Observed
predicted: Predicted
hindcast: One-step forecast
fitted: Fitted value
residual: Residual
residuals: Residuals
normal_quantile: Normal quantile
effect: Effect
part_presence: Presence
part_positive: Positive catch
part_catch: Catch
median: Median
interval_90: 90% interval
interval_95: 95% interval
this_assessment: This assessment
assessed: Assessed
data_to: "Data to {{ year }}"
profile: Profile of b
bootstrap: Bootstrap
jackknife: Jackknife
likelihood_rise: Fall in log likelihood
change_in_s: Change in SB
mohns_rho: Mohn’s ρ
chosen: Chosen
vary_natural_mortality: "M × {{ value }}"
vary_weight: "Last year’s weights × {{ value }}"
vary_maturity: "Mature {{ value | int | abs }} year{{ 's' if value | int | abs != 1 }} {{ 'later' if value | int > 0 else 'earlier' }}"
vary_f_ratio: "F ratio α × {{ value }}"
vary_tuning: >-
  {{ {'untuned': 'Untuned', 'least_squares': 'Least squares', 'likelihood': 'Maximum likelihood',
  'selectivity_update': 'Selectivity update'}[value] }}

index_level: Level of the index
catch_multiplier: ABC over recent mean catch
recent_mean_catch: Recent mean catch

# Warnings, by the code that the science gives them.
no_plus_group: "Age {{ age }} has no + in the catch table, so no fish is taken to live longer. If it is a plus group, set catch.at_age.plus_group to true."
plus_group_moves: "The catch table ends in blanks in {{ years | dashed }}, so the plus group is taken to be younger in those years."
parts_miss_total: "The parts of the landings do not add up to their total in {{ years | dashed }}."
landings_missing: "There are no landings for {{ years | dashed }}, so the catch at age is unchecked there."
landings_units: "Catch at age times weight is about {{ times }} times the landings. Check the units of all three."
landings_mismatch: "Catch at age times weight misses the landings in {{ years | dashed }}, by up to {{ percent }}%."
biology_years_unused: "{{ setting }} has values for {{ years | dashed }}, which the catch does not cover; they are not used."
weight_implausible: "The heaviest fish in {{ setting }} weighs {{ kg }} kg. Check the unit."
units_jump: "{{ setting }} differs from its other years by a factor of a hundred or more in {{ years | dashed }}. Check the unit."
index_zeros_left_out: "{{ label(index) }} is zero in {{ years | dashed }}. Those years are left out, which biases the index upward."
index_years_unused: "The values of {{ label(index) }} for {{ years | dashed }} lie outside the years that can be used, and are left out."
zero_catch_stand_in: "A zero catch at the oldest ages in {{ years | dashed }} cannot size a cohort, so half the smallest catch at that age stood in for it."
negative_b: "{{ label(index) }} falls as the stock rises (b = {{ b }})."
vague_f: "The indices say little about F at age {{ ages | dashed }} in the last year."
bootstrap_failed: "{{ failed }} of {{ count }} bootstrap refits failed and are missing from the intervals."
diagnostic_warns: "{% set key = 'checks.' ~ check %}{{ text(key ~ '.means') ~ ' ' if text.has(key ~ '.means') }}The check “{{ text(key ~ '.name') }}” falls outside shigen’s own threshold; see the checklist of diagnostics."
curve_tied: "Several parameter values fit the {{ term(curve) }} curve equally well. The one with the least sum of squares is used."
curve_proportional: "The fitted {{ term(curve) }} curve rises in proportion over all the data, so its plateau, and any MSY from it, is not determined by them."
curve_constant: "The fitted {{ term(curve) }} curve is level over all the data, so its slope at low biomass, and any limit or ban from it, is not determined by them."
curve_bootstrap_failed: "{{ failed }} of {{ count }} bootstrap refits of the stock-recruit curve failed."
curve_jackknife_failed: "{{ failed }} of {{ count }} jackknife refits of the stock-recruit curve failed."
no_msy: The stock-recruit curve gives no MSY, so this assessment has no estimates of the reference points.
level_undefined: "No constant F brings the stock to the {{ term(level) | lower }} as it is defined, so this assessment has no estimate of it."
unfished_far_beyond_data: "Unfished spawning biomass is {{ times }} times the largest ever estimated, so the reference points lie far beyond the data."
unfished_unsettled: "Unfished spawning biomass still moved by {{ percent }}% in the last quarter of a {{ years }}-year run. Raise reference_points.years."
target_unsettled: "Spawning biomass under Fmsy still moved by {{ percent }}% in the last quarter of a {{ years }}-year run. Raise reference_points.years."
f_ratio_undefined: "F/Fmsy has no value in {{ years | dashed }}: no F with that selectivity gives the %SPR of Fmsy."
catch_unmet: "Under {{ text.rule(rule) }} ({{ scenario_name(recruitment) }}), the stock cannot give the catch asked of it in up to {{ percent }}% of the simulations."
objective_missed: "The advised rule misses the objective: the chance of being above the target in {{ year }} is {{ percent }}%."
review_recruitment: >-
  Recruitment was {% if above %}higher than the benchmark assumed in {{ above | dashed }}{{ ', and ' if below }}{% endif %}{% if below %}lower than the benchmark assumed in {{ below | dashed }}{% endif %}.
  By shigen’s own threshold that is unexpected, and may merit a look.
review_limit: The risk of falling under the limit has grown since the benchmark by more than shigen’s own threshold of 5 points.
review_ban: The risk of falling under the ban has grown since the benchmark by more than shigen’s own threshold of 5 points.
review_target: The probability of reaching the target is further from what the benchmark expected than shigen’s own threshold of 20 points.

landings_rows_summed: "{{ rows }} rows of landings repeat a stratum and were summed, the first at {{ place }}."
landings_years_missing: "{{ label(fleet) }} has no landings in {{ years | dashed }}."
landings_months_missing: "{{ label(fleet) }} has no landings in month {{ months | dashed }} of {{ year }}, unlike every earlier year."
landings_hold_a_total: "The {{ column }} “{{ name }}” equals the sum of the others. If it is a total, the catch is counted twice."
samples_pooled: "The table {{ table }} is pooled over {{ column }}, which the landings are not divided by."
samples_shared: "The table {{ table }} has no {{ column }}, so its samples serve every {{ column }}."
samples_unused: "{{ count | fixed }} of the fish or boxes in {{ table }} ({{ years | dashed }}) match no landings, the first at {{ place }}."
samples_thin: "{{ strata }} strata, with {{ landings_t | significant }} t of landings, rest on fewer than {{ fewer_than }} fish or boxes in {{ table }}."
length_outlier: "A length of {{ length_cm | significant }} cm at {{ place }} lies far beyond the usual {{ usual_cm | significant }} cm."
length_classes_too_fine: "Lengths come in steps of {{ step_cm }} cm, but the classes are {{ class_width_cm }} cm wide."
length_weight_implausible: "The length-weight relation gives {{ grams_at_20_cm | significant }} g at 20 cm. Check its units."
fish_not_aged: "{{ fish | fixed }} fish have no age and are left out of the key, the first at {{ place }}."
ageing_stops_short: "Ageing by {{ text('text.methods.ageing.' ~ method) }} gives no fish an age above {{ oldest_age }}, while the plus group is {{ plus_group }}."
below_recruitment_dropped: "{{ landings_t | significant }} t of fish younger than the recruits, caught in {{ years | dashed }}, are left out."
much_borrowed: "Sizes or ages were borrowed for more than half of the landings in {{ years | dashed }}, and up to {{ largest_share | percent }}%."
key_rests_on_lone_fish: "In {{ years | dashed }}, up to {{ largest_share | percent }}% of the landings lie in length classes with a single aged fish."
no_catch_at_age: "The samples give no catch at age {{ age }} in {{ years | dashed }}."

cpue_records_left_out: >-
  {{ label(index) }}: {{ records | fixed }} records were left out for
  {{ {'missing': 'a missing value', 'zero_effort': 'zero effort', 'catch_without_effort': 'a catch without effort'}[reason] }}
  in “{{ column }}”, the first in row {{ first_line }}.
cpue_year_left_out: "{{ label(index) }}: no usable record remains for {{ year }}."
cpue_year_without_catch: "{{ label(index) }}: nothing was caught in {{ year }}, so the index is zero there."
cpue_levels_in_one_year: "{{ label(index) }}: {{ count }} levels of “{{ column }}” occur in one year only ({{ levels }})."
cpue_numbers_as_factor: "{{ label(index) }}: “{{ column }}” is used as a factor with {{ count }} numbered levels. For a slope, write linear({{ column }})."
cpue_levels_never_caught: "{{ label(index) }}: {{ count }} levels of {{ term }} never have a catch ({{ levels }})."
cpue_levels_always_caught: "{{ label(index) }}: {{ count }} levels of {{ term }} always have a catch ({{ levels }})."
cpue_levels_not_averaged: "{{ label(index) }}: {{ count }} levels of {{ term }} cannot be estimated and are left out of the mean ({{ levels }})."
cpue_no_zero_catch: "{{ label(index) }}: every record has a catch, so the presence part has no effect."
cpue_term_redundant: "{{ label(index) }}: {{ term }} adds nothing to the other terms."
cpue_smooth_at_limit: "{{ label(index) }}: {{ term }} uses nearly all of its {{ k }} basis functions. Raise k."
cpue_overdispersed: "{{ label(index) }}: the counts vary {{ dispersion | fixed(1) }} times more than the model allows. Try the negative binomial."
cpue_extrapolated: "{{ label(index) }}: {{ share | percent }}% of the predictions use levels of {{ term }} that were not observed in that year."
cpue_imprecise_years: "{{ label(index) }}: the index is very imprecise in {{ years }}."
cpue_step_failed: "{{ label(index) }}: the step plot lacks the step for {{ term }}. {{ cause }}"

repeated_values: "{{ setting }} has the same values in {{ years | dashed }} as in another year. Check for a pasted row."
duplicate_rows: "{{ file }}: {{ count }} row{{ 's repeat' if count != 1 else ' repeats' }} an earlier one in every column (row {{ rows }}). All are used."
rows_passed_over: "{{ file }}: {{ count }} row{{ 's were' if count != 1 else ' was' }} taken for a note or a total and not read (row {{ rows }})."
file_may_be_cut: "{{ file }} ends in row {{ row }} without a line end, so it may have been cut short. Check its last value."
percent_may_be_fraction: "{{ setting }} is in percent but never passes {{ most }}. If its values are fractions, change the unit."
status_crosses: >-
  Other assumptions change the status. {{ term(measure) }} in {{ numbers.last_year }} would be {% if level == 'below_target' and status.level != 'above_target' %}above the limit{% elif level == 'below_limit' and status.level == 'below_ban' %}above the ban{% else %}{{ text('text.verdict.' ~ level) }}{% endif %}, at
  {% if cases | length > 1 %}{{ least_t | significant }} to {{ most_t | significant }} t{% else %}{{ least_t | significant }} t{% endif %}, in {{ 'these cases' if cases | length > 1 else 'this case' }}:
  {% for own in cases %}{{ 'without ' ~ label(own.case) if own.kind == 'without_index' else text('terms.vary_' ~ own.kind, value=own.case) }}{{ '; ' if not loop.last }}{% endfor %}. The reference points were held as they are.
status_uncertain: >-
  The status is uncertain: {{ 'fishing pressure' if 'fmsy' in side else term(measure) | lower }} is {{ text('text.verdict.' ~ side) }} in only {{ share | percent }}% of the draws from the assessment’s uncertainty.
rule_is_riskier: With {{ text.rule(advised) }} the stock is more at risk of falling under the limit or the ban than with {{ text.rule(yardstick) }}, against which the guidelines judge it.
benchmark_expired: The reference points date from {{ since }}. The guidelines renew them every five years, so a new benchmark is due.

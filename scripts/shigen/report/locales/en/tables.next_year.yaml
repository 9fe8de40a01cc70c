assessment_year: Assessment year
past_abc: ABC
past_tac: TAC
catch_over_abc: Catch / ABC
catch_over_tac: Catch / TAC
projected_then: Projected
range_90: 90% interval
estimated_now: Estimated now
now_over_then: Difference (%)
change_made: Change
effect_of_step: Effect (%)
step_start: The earlier assessment
step_revised: 'Revised data:'
step_new: 'New data:'
step_removed: 'Removed:'
step_setting: 'Setting:'
step_software: Another version of the software
step_other: All else that differs
data_up_to: Data to
forecast_s: SB, forecast
hindsight_s: SB, all data
forecast_abc: ABC, forecast
hindsight_abc: ABC, all data
forecast_error: Error (%)
trigger_revision: Largest revision of a recent year’s estimate by new data or methods (%)
step_number: Step

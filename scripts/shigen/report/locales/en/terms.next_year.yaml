order_matters: "The order matters: in another order the same changes would get other shares of the same total."
last_spawning_biomass: Last spawning biomass
abc_of_step: ABC
abc_of_forecast: ABC
step: Step
rise: Rise
fall: Fall
assessment_of: "{{ year }}{{ ' (this one)' if this }}"
estimated_today: With all the data
forecast_from_peel: Forecast from a peel

future_spawning_jump: "In the projections, a change in {{ schedule }} at age alone {{ 'raises' if percent > 0 else 'lowers' }} spawning biomass by about {{ percent | abs }}% in {{ year }}."

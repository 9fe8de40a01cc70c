over_its_mean: "Index\n(mean = 1)"
per_spawner_note: "Recruits per spawner stand at the year of spawning: they divide the wild recruits of {{ 'the next year' if lag == 1 else lag ~ ' years later' }} by the row’s spawning biomass."

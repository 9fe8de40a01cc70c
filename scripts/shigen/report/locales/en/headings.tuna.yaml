tuna_history: Spawning biomass, recruitment and fishing intensity
tuna_points: Reference points for F
tuna_msy: Stock, recruitment and MSY
tuna_targets: Status against the rebuilding targets
tuna_projections: Projections
tuna_chances: Chance of rebuilding
tuna_methods: Methods

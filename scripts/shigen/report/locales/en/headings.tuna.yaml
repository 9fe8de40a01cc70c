tuna_history: "{{ term('sb_name') }}, recruitment and fishing intensity"
tuna_points: Reference points for F
tuna_msy: Stock, recruitment and MSY
tuna_targets: Status{{ ' against the rebuilding targets' if tuna.targets_set }}
tuna_projections: Projections
tuna_chances: "{{ 'Chance of rebuilding' if tuna.targets_set else 'Outlook' }}"
tuna_methods: Methods

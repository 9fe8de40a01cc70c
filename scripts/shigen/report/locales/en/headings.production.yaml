production_shapes: The shape of the production curve
production_methods: Methods and diagnostics
production_model: The production model
production_priors: Parameters and their priors

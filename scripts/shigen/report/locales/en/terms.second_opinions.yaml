model_vpa: VPA
model_state_space: the state-space model
model_production: the production model
over_target: Stock over its target

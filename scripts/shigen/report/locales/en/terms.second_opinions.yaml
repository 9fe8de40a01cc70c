model_vpa: VPA
model_state_space: the state-space catch-at-age model
model_production: the production model
over_target: Stock over its target

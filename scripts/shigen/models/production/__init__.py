"""The state-space production model, for stocks without ages."""

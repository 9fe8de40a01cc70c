"""Steps of the state-space model."""

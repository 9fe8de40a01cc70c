"""A module for each population model, whose `check` sets it up from the data that a `Check` has read."""

"""Catch at age from landings and samples. The entry point is `from_samples.estimate_catch_at_age`."""

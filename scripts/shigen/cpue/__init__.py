"""CPUE standardisation. The entry point is `shigen.cpue.standardise.standardise`."""

"""Virtual population analysis."""

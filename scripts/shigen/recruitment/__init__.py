"""Stock-recruit curves and their fits."""

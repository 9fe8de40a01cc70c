"""Long and wide tables of raw records, as data frames."""

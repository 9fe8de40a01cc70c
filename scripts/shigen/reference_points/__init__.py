"""Per-recruit and MSY reference points."""

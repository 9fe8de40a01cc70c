"""One validated model for each section of the stock file."""

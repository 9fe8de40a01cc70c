"""Steps of a stock whose numbers and F are given."""

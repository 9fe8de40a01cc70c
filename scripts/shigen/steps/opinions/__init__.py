"""Steps of the second opinions."""

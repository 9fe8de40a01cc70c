"""One function for each table."""

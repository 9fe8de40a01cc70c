"""This assessment against earlier ones, and against its own peels."""

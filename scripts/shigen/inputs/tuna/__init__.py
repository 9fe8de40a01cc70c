"""A model fitted elsewhere, by sex, season and fleet."""

"""Typed numbers, held against the stock."""

"""Checks on a fitted VPA."""

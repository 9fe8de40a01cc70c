"""Checking, explaining, comparing and archiving finished runs."""

"""Stocks from other tools' files, and results in their layouts."""

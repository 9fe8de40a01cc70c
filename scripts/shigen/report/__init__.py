"""Figures, tables, text and the PDF."""

"""Refits of the VPA that show how far it can be trusted."""

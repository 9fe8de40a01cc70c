"""Fits of models with hidden states, by the Laplace approximation."""

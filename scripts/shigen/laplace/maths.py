"""Functions for formulas, which run on numbers and arrays, and on the symbols that are differentiated."""

from math import factorial
from typing import Any

import numpy as np

Value = Any
"""A number, an array or a symbol."""


def exp(x: Value) -> Value:
    return x.exp() if hasattr(x, "exp") else np.exp(x)


def log(x: Value) -> Value:
    return x.log() if hasattr(x, "log") else np.log(x)


def exprel(x: Value) -> Value:
    """(e^x − 1)/x. Near zero a series takes over, so that three derivatives stay exact there."""
    near = x * x < 0.01
    small, large = near * x, x + near
    series = 0.0
    for power in range(10, -1, -1):
        series = series * small + 1 / factorial(power + 1)
    return near * series + (1 - near) * (exp(large) - 1) / large

"""Are residuals independent from year to year, and normal?"""

from dataclasses import dataclass

import numpy as np
from scipy.stats import shapiro
from statsmodels.tsa.stattools import acf, q_stat

from shigen.core.arrays import Floats, Ints

_FEWEST = 5
_NO_SCATTER = 1e-6


@dataclass(frozen=True)
class ResidualTests:
    """NaN where there are too few residuals, or no scatter."""

    autocorrelation: float
    p_autocorrelation: float
    """Ljung-Box at lag 1."""
    p_normality: float
    """Shapiro-Wilk."""


def examine(years: Ints, residuals: Floats) -> ResidualTests:
    count = len(residuals)
    if count < _FEWEST or residuals.std() < _NO_SCATTER:
        return ResidualTests(np.nan, np.nan, np.nan)
    normality, neighbours = float(shapiro(residuals).pvalue), np.diff(years) == 1
    if neighbours.sum() < _FEWEST - 1:
        return ResidualTests(np.nan, np.nan, normality)
    with_gaps = np.insert(residuals, np.flatnonzero(~neighbours) + 1, np.nan)
    correlation = float(acf(with_gaps, nlags=1, fft=False, missing="conservative")[1])
    # The statistic divides by the number of pairs, which q_stat takes to be count − 1.
    _, [p_value] = q_stat([correlation / np.sqrt(neighbours.mean())], count)
    return ResidualTests(correlation, float(p_value), normality)

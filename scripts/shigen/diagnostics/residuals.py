"""Are residuals independent from year to year, and normal?"""

from dataclasses import dataclass

import numpy as np
from scipy import stats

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
    normality = float(stats.shapiro(residuals).pvalue)
    centred, neighbours = residuals - residuals.mean(), np.diff(years) == 1
    if neighbours.sum() < _FEWEST - 1:
        return ResidualTests(np.nan, np.nan, normality)
    correlation = float((centred[1:] * centred[:-1])[neighbours].sum() / (centred**2).sum())
    statistic = count * (count + 2) * correlation**2 / neighbours.sum()
    return ResidualTests(correlation, float(stats.chi2.sf(statistic, 1)), normality)

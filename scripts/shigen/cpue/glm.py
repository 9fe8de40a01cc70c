"""The coefficients of a model with no penalty, by statsmodels."""

import warnings
from contextlib import suppress

import numpy as np
from statsmodels.genmod.generalized_linear_model import GLM

from shigen.core.arrays import Floats
from shigen.cpue.distributions import Distribution

_FLAT = 1e-4


def fit_glm(design: Floats, y: Floats, offset: Floats, distribution: Distribution, start: Floats) -> Floats:
    """Returns `start` where statsmodels fails, since its warnings and errors name no cause."""
    with warnings.catch_warnings(action="ignore"), suppress(ValueError):
        fit = GLM(distribution.response(y), design, distribution.family, offset).fit(start, method="newton")
        # It reports convergence after an overflow too.
        score = distribution.derivatives(y, offset + design @ fit.params)[0]
        if fit.mle_retvals["converged"] and np.abs(score @ design).max() < _FLAT:
            return fit.params
    return start

"""Refit the VPA to indices rebuilt from resampled residuals."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.models.vpa.fit import Vpa


def bootstrap_chunk(vpa: Vpa, parameters: Floats, chunk: int, count: int, seed: int) -> Floats:
    """The parameters of one chunk's draws, from its own random stream; NaN for a draw that failed."""
    tuning = vpa.tuning
    assert tuning is not None
    observations = tuning.observations
    residuals = tuning.regress(parameters).residuals
    log_values = np.tile(observations.log_values - residuals, (count, 1))
    for number, index in enumerate(observations.indices):
        own = observations.index == number
        # A stream for each name, so that adding or reordering indices leaves the others' draws alone.
        random = np.random.default_rng([seed, chunk, *index.name.encode()])
        # Fitted residuals are smaller than the errors behind them.
        errors = residuals[own] * np.sqrt(own.sum() / observations.spare[number])
        log_values[:, own] += random.choice(errors, (count, own.sum()))

    drawn = vpa.refit(np.tile(parameters, (count, 1)), log_values=log_values).sound_parameters
    drawn[~vpa.population(drawn).is_finite] = np.nan
    return drawn

"""The biology of a plus group that the stock file makes: its ages' mean, weighted by their catch in numbers."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.inputs.catch import CatchTable


def pooled(values: Floats, catch: CatchTable) -> Floats:
    """By year and age. A year without catch of those ages weights them as all the years together do."""
    if catch.unpooled is None or values.shape[1] == len(catch.ages):
        return values
    caught = np.nan_to_num(catch.unpooled.numbers[:, len(catch.ages) - 1 :])
    return _with_mean(values, np.where(caught.any(axis=1, keepdims=True), caught, caught.sum(axis=0)))


def pooled_later(row: Floats, catch: CatchTable) -> Floats:
    """By age, for a year after the catch. The ages count as in the last year that caught any."""
    if catch.unpooled is None or len(row) == len(catch.ages):
        return row
    caught = np.nan_to_num(catch.unpooled.numbers[:, len(catch.ages) - 1 :])
    return _with_mean(row, caught[-1 - caught[::-1].any(axis=1).argmax()])


def _with_mean(values: Floats, caught: Floats) -> Floats:
    young, old = np.split(values, [values.shape[-1] - caught.shape[-1]], axis=-1)
    weights = np.where(np.isnan(old), 0.0, caught)
    total = weights.sum(axis=-1, keepdims=True)
    mean = np.nansum(old * weights, axis=-1, keepdims=True) / np.where(total > 0, total, 1.0)
    return np.concatenate([young, np.where(total > 0, mean, old[..., :1])], axis=-1)

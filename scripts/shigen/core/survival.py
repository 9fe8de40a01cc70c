"""How fish pass from one age to the next."""

import numpy as np

from shigen.core.arrays import Floats


def age_one_year(numbers: Floats, z: Floats, plus_group: bool) -> Floats:
    """The one forward step: next year's numbers at age, with no recruits yet."""
    surviving = np.exp(-z)
    aged = np.empty_like(numbers, dtype=float, shape=np.broadcast(numbers, z).shape)
    aged[..., 0] = 0.0
    np.multiply(numbers[..., :-1], surviving[..., :-1], out=aged[..., 1:])
    if plus_group:
        aged[..., -1] += numbers[..., -1] * surviving[..., -1]
    return aged


def survivorship(z: Floats, plus_group: bool) -> Floats:
    """Numbers at age for one recruit a year. A plus group is the infinite sum."""
    alive = np.ones_like(z)
    alive[..., 1:] = np.exp(-np.cumsum(z[..., :-1], axis=-1))
    if plus_group:
        alive[..., -1] /= -np.expm1(-z[..., -1])
    return alive

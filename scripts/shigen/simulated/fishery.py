"""The simulated catch, spread over months, areas, fleets and lengths."""

import numpy as np
from scipy.special import ndtr

from shigen.core.arrays import Floats
from shigen.core.units import FACTOR
from shigen.simulated.population import AGES, EQUATION, GROWTH, NATURAL_MORTALITY, YEARS, Population

MONTHS = np.arange(1, 13)
AREAS = ("south", "central", "north")
LENGTHS = np.arange(5, 76)
"""Lower edges of 1 cm classes."""
_LENGTH_CV = 0.07

MEAN_LENGTH = GROWTH.length(np.add(AGES, (MONTHS[:, None] - 0.5) / 12))
"""Month by age."""
# The mean of a·L^b over the class, where the estimate takes its middle.
CLASS_WEIGHT = GROWTH.a * np.diff(np.append(LENGTHS, 76.0) ** (GROWTH.b + 1)) / (GROWTH.b + 1) * FACTOR["g"]


def length_shares() -> Floats:
    """Month by age by length class."""
    mean = MEAN_LENGTH[..., None]
    return np.diff(ndtr((LENGTHS[1:] - mean) / (_LENGTH_CV * mean)), prepend=0, append=1)


def trawl_grounds() -> Floats:
    """The trawlers' share of tows, year by area. They move north, where fish are denser."""
    progress = np.linspace(0, 1, len(YEARS))[:, None]
    return (1 - progress) * np.array([0.7, 0.2, 0.1]) + progress * np.array([0.1, 0.2, 0.7])


def catch_by_stratum(population: Population) -> Floats:
    """Fish by year, month, area, fleet and age."""
    f = population.f[:, None, :]
    elapsed = (MONTHS[:, None] - 1) / 12
    alive = population.numbers[:, None, :] * np.exp(-elapsed * (f + NATURAL_MORTALITY))
    monthly = alive * EQUATION.caught_share(f / 12, NATURAL_MORTALITY / 12)

    grounds = np.empty((len(YEARS), len(AREAS), 3))
    grounds[..., 0] = trawl_grounds()
    grounds[..., 1] = (0.6, 0.4, 0.0)
    grounds[..., 2] = (0.5, 0.5, 0.0)
    # Older fish lie further north, so a sample borrowed from another area is a little wrong.
    lean = np.exp(0.08 * np.outer([-1, 0, 1], np.minimum(AGES, 6) - 3))
    by_area = grounds[..., None] * lean[:, None, :]
    by_area /= by_area.sum(axis=1, keepdims=True)
    return np.einsum("yma,yfa,yrfa->ymrfa", monthly, population.fleet_f / f, by_area)


def landings_by_stratum(catch: Floats) -> Floats:
    """Tonnes by year, month, area and fleet."""
    return np.einsum("ymrfa,ma->ymrf", catch, length_shares() @ CLASS_WEIGHT)

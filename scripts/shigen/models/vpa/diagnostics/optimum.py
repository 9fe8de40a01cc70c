"""How firmly the data fix the optimum: random starts, profiles, and each observation left out."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.minimise import Minimum

_START_RANGE = (0.01, 3.0)
_PROFILE_STEPS = np.linspace(-1.5, 1.5, 31)
HALF_CHI_SQUARE_95 = 1.920729


@dataclass(frozen=True)
class Profile:
    age: int
    f: Floats
    rise: Floats
    """In negative log likelihood over the fit's; NaN where the refit failed."""
    spawning_biomass: Floats

    def interval(self) -> tuple[float, float]:
        """The 95% interval of F. An end that the profile does not reach is NaN."""
        middle = len(self.f) // 2

        def end(side: slice) -> float:
            log_f, rise = np.log(self.f[side]), self.rise[side]
            past = int(np.argmax(rise > HALF_CHI_SQUARE_95))
            if past == 0:
                return np.nan
            # The root of the rise is nearly straight in log F.
            roots = np.sqrt(np.maximum(rise[past - 1 : past + 1], 0))
            return float(np.exp(np.interp(np.sqrt(HALF_CHI_SQUARE_95), roots, log_f[past - 1 : past + 1])))

        return end(slice(middle, None, -1)), end(slice(middle, None))


def last_spawning_biomass(vpa: Vpa, found: Minimum) -> Floats:
    """NaN for the members that failed."""
    population = vpa.population(found.sound_parameters)
    return np.where(population.is_finite, population.spawning_biomass[:, -1], np.nan)


def likelihood_rise(vpa: Vpa, value: Floats, objective: float) -> Floats:
    """How much worse than the fit's `objective` each `value` is, in units of negative log likelihood."""
    assert vpa.tuning is not None
    if vpa.model.fit == "likelihood":
        return (value - objective) / (1 - vpa.model.ridge.strength)
    # Sums of squares this small are rounding error.
    return len(vpa.tuning.observations.years) / 2 * np.log(np.maximum(value, 1e-10) / max(objective, 1e-10))


def from_random_starts(vpa: Vpa, count: int, seed: int) -> tuple[Floats, Minimum]:
    assert vpa.tuning is not None
    starts = np.random.default_rng(seed).uniform(
        np.log(_START_RANGE[0]), np.log(_START_RANGE[1]), (count, len(vpa.estimated_ages))
    )
    return starts, vpa.tuning.solve(starts)


def profiles(vpa: Vpa, parameters: Floats, objective: float) -> list[Profile]:
    assert vpa.tuning is not None
    count = len(parameters)
    held = np.where(np.eye(count)[:, None, :], parameters + _PROFILE_STEPS[:, None], np.nan).reshape(-1, count)
    found = vpa.tuning.solve(np.where(np.isnan(held), parameters, held), held=held)
    rise = likelihood_rise(vpa, np.where(found.converged, found.value, np.nan), objective)
    spawning = vpa.population(found.parameters).spawning_biomass[:, -1].reshape(count, -1)
    return [
        Profile(int(age), np.exp(parameters[at] + _PROFILE_STEPS), rise.reshape(count, -1)[at], spawning[at])
        for at, age in enumerate(vpa.estimated_ages)
    ]


def without_each_observation(vpa: Vpa, parameters: Floats) -> Floats:
    """The last spawning biomass with each index value left out in turn; NaN where the refit fails."""
    assert vpa.tuning is not None
    observations = vpa.tuning.observations
    count = len(observations.years)
    found = vpa.refit(np.tile(parameters, (count, 1)), used=1 - np.eye(count))
    alone_in_block = np.bincount(observations.block)[observations.block] == 1
    enough_left = (observations.spare[observations.index] > 1) | alone_in_block
    return np.where(enough_left, last_spawning_biomass(vpa, found), np.nan)

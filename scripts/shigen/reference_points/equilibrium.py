"""Where a stock settles, on average, under a constant F."""

from collections import deque
from dataclasses import dataclass
from functools import cache

import numpy as np

from shigen.core.arrays import Floats
from shigen.projection.forward import Dynamics, Start, Year, simulate
from shigen.projection.recruitment import RecruitmentScenario, chunks, draw
from shigen.projection.rules import ConstantF


@dataclass(frozen=True)
class Equilibrium:
    """Means over the simulations, in the last year of the run."""

    multiplier: float
    spawning_biomass: float
    biomass: float
    recruits: float
    catch_at_age: Floats
    spawning_biomass_se: float
    catch_se: float
    drift: float
    """The relative change in mean spawning biomass over the last quarter of the run."""
    drift_se: float

    @property
    def catch(self) -> float:
        return float(self.catch_at_age.sum())


class LongRun:
    """Every F meets the same random numbers, so the means are smooth functions of F."""

    def __init__(
        self,
        dynamics: Dynamics,
        start: Start,
        scenario: RecruitmentScenario,
        pattern: Floats,
        years: int,
        simulations: int,
        seed: int,
    ) -> None:
        self.dynamics, self.pattern, self.years = dynamics, pattern, years
        future = range(start.year + 1, start.year + 1 + years)
        self._chunks = []
        for numbers, random in chunks(simulations, seed):
            own = start.for_simulations(numbers)
            self._chunks.append((own, draw(scenario, future, len(numbers), random, own.last_pair)))
        self.at = cache(self._run)

    def _run(self, multiplier: float) -> Equilibrium:
        policy = ConstantF(np.array(multiplier), self.pattern)
        earlier, last = [], []
        for start, draws in self._chunks:
            run = simulate(self.dynamics, start, draws, policy)
            three_quarters = start.year + max(1, 3 * self.years // 4)
            earlier.append(next(year for year in run if year.year == three_quarters).spawning_biomass)
            last.append(deque(run, maxlen=1)[0])
        return _summarise(multiplier, np.concatenate(earlier), last)


def _summarise(multiplier: float, earlier: Floats, last: list[Year]) -> Equilibrium:
    spawning = np.concatenate([year.spawning_biomass for year in last])
    catch_at_age = np.concatenate([year.numbers * year.catch_per_fish for year in last])
    level = max(float(spawning.mean()), 1e-300)
    return Equilibrium(
        multiplier=multiplier,
        spawning_biomass=float(spawning.mean()),
        biomass=float(np.concatenate([year.biomass for year in last]).mean()),
        recruits=float(np.concatenate([year.numbers[:, 0] for year in last]).mean()),
        catch_at_age=catch_at_age.mean(axis=0),
        spawning_biomass_se=_standard_error(spawning),
        catch_se=_standard_error(catch_at_age.sum(axis=1)),
        drift=float((spawning - earlier).mean()) / level,
        drift_se=_standard_error(spawning - earlier) / level,
    )


def _standard_error(values: Floats) -> float:
    return float(values.std() / np.sqrt(max(len(values) - 1, 1)))

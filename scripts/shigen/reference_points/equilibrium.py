"""Where a stock settles, on average, under a constant F."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.projection.forward import Dynamics, Measure, Start, simulate
from shigen.projection.recruitment import Draws, RecruitmentScenario, chunks, draw
from shigen.projection.rules import ConstantF

_KEPT_DRAWS = 25_000_000
"""Random numbers beyond these are drawn again for each F, so that memory stays bounded."""


@dataclass(frozen=True)
class Equilibrium:
    """Means over the simulations, in the last year of the run."""

    multiplier: float
    spawning_biomass: float
    biomass_at_catch_weights: float
    recruits: float
    catch_at_age: Floats
    spawning_biomass_se: float
    catch_se: float
    drift: float
    """The relative change in mean spawning biomass over the last quarter of the run."""
    drift_se: float
    size: float
    """Spawning biomass or biomass: whichever the levels are on."""
    size_se: float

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
        measure: Measure = "spawning_biomass",
    ) -> None:
        self.dynamics, self.pattern, self.years, self.measure = dynamics, pattern, years, measure
        self._start, self._scenario, self._simulations, self._seed = start, scenario, simulations, seed
        self._kept: list[tuple[Start, Draws]] = []
        self._known: dict[float, Equilibrium] = {}

    def at(self, multiplier: float) -> Equilibrium:
        if multiplier not in self._known:
            self._known[multiplier] = self._run(multiplier)
        return self._known[multiplier]

    def _batches(self) -> Iterator[tuple[Start, Draws]]:
        future = range(self._start.year + 1, self._start.year + 1 + self.years)
        for chunk, (numbers, random) in enumerate(chunks(self._simulations, self._seed)):
            if chunk < len(self._kept):
                yield self._kept[chunk]
                continue
            start = self._start.for_simulations(numbers)
            batch = start, draw(self._scenario, future, len(numbers), random, start.last_pair)
            if (numbers[-1] + 1) * self.years <= _KEPT_DRAWS:
                self._kept.append(batch)
            yield batch

    def _run(self, multiplier: float) -> Equilibrium:
        policy, three_quarters = ConstantF(multiplier, self.pattern), self._start.year + max(1, 3 * self.years // 4)
        sums, squares = np.zeros(6), np.zeros(6)
        catch_at_age = np.zeros(len(self.pattern))
        for start, draws in self._batches():
            for last in simulate(self.dynamics, start, draws, policy):
                if last.year == three_quarters:
                    earlier = last.spawning_biomass
            spawning, size = last.spawning_biomass, getattr(last, self.measure)
            values = np.array(
                [spawning, last.catch, spawning - earlier, last.biomass_at_catch_weights, last.numbers[:, 0], size]
            )
            sums, squares = sums + values.sum(axis=1), squares + (values**2).sum(axis=1)
            catch_at_age += last.catch_at_age.sum(axis=0)
        count = self._simulations
        means = sums / count
        errors = np.sqrt(np.maximum(squares / count - means**2, 0.0) / max(count - 1, 1))
        level = max(float(means[0]), 1e-300)
        return Equilibrium(
            multiplier=multiplier,
            spawning_biomass=float(means[0]),
            biomass_at_catch_weights=float(means[3]),
            recruits=float(means[4]),
            catch_at_age=catch_at_age / count,
            spawning_biomass_se=float(errors[0]),
            catch_se=float(errors[1]),
            drift=float(means[2]) / level,
            drift_se=float(errors[2]) / level,
            size=float(means[5]),
            size_se=float(errors[5]),
        )

"""Projections of a stock without ages. To the harvest rules it is a stock of one age, whose fish weigh a tonne."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.stock import Biology
from shigen.models.production.dynamics import FASTEST, Dynamics
from shigen.projection.forward import Fishing, Start, Year
from shigen.projection.outcomes import Outcome, Yardsticks, accumulate, summarise
from shigen.projection.recruitment import chunks
from shigen.projection.rules import HarvestRule

_ONE_AGE = Biology(np.ones(1), np.ones(1), np.ones(1), np.zeros(1))
_OF_AGES = ("spawning_biomass_t", "recruits")


class _ShareOfBiomass(CatchEquation):
    def caught_share(self, f: Floats, m: Floats) -> Floats:
        """The model's catch is F·B. Without a cap, a collapsed stock would give any catch that was asked of it."""
        return np.minimum(f, FASTEST)


_CATCH = _ShareOfBiomass("baranov")


@dataclass(frozen=True)
class BiomassStart:
    """Each field has a value for each simulation."""

    dynamics: Dynamics
    biomass: Floats
    """At the start of the first projected year."""
    current_f: Floats
    last_catch: Floats


def simulate(start: BiomassStart, years: range, noise: Floats, rule: HarvestRule) -> Iterator[Year]:
    """The rule's `current_f` is only a unit: each simulation has the current F that goes with its own biomass."""
    biomass, none = start.biomass, np.empty(0)
    before: Year | Start = Start(years.start - 1, none, none, none, start.last_catch)
    for year, error in zip(years, noise, strict=False):
        now = Year(year, biomass[:, None], _ONE_AGE, _CATCH, Fishing(np.array(0.0), rule.fmsy), biomass)
        now.fishing = rule.fishing(now, before)
        if now.fishing.pattern is rule.current_f and year not in rule.catches:
            now.fishing = replace(now.fishing, multiplier=start.current_f / rule.current_f[0])
        yield now
        biomass, before = start.dynamics.step(biomass, now.fishing.multiplier * now.fishing.pattern[0], error), now


@dataclass(frozen=True)
class BiomassProjection:
    """Used as a `Projection` is, but it has no recruitment, and so ignores the scenario."""

    draw_start: Callable[[int, np.random.Generator], BiomassStart]
    years: range
    simulations: int
    seed: int
    yardsticks: Yardsticks

    def _batches(self) -> Iterator[tuple[BiomassStart, Floats]]:
        for numbers, random in chunks(self.simulations, self.seed):
            yield self.draw_start(len(numbers), random), random.standard_normal((len(self.years), len(numbers)))

    def run(self, _: object, rules: dict[str, HarvestRule]) -> dict[str, Outcome]:
        totals: dict[str, Outcome] = {}
        for start, noise in self._batches():
            for name, rule in rules.items():
                outcome = summarise(simulate(start, self.years, noise, rule), start.last_catch, rule, self.yardsticks)
                totals[name] = accumulate(totals.get(name), outcome, len(start.biomass) / self.simulations)
        return {
            name: replace(own, by_year=_without_ages(own.by_year), paths=_without_ages(own.paths))
            for name, own in totals.items()
        }

    def chance_above_target(self, _: object, rule: HarvestRule, year: int) -> float:
        above = 0
        for start, noise in self._batches():
            *_, then = simulate(start, range(self.years.start, year + 1), noise, rule)
            above += int((then.biomass > self.yardsticks.target).sum())
        return above / self.simulations


def _without_ages(columns: dict[str, Floats]) -> dict[str, Floats]:
    return {name: values for name, values in columns.items() if not name.endswith(_OF_AGES)}

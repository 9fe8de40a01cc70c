"""From an assessment to the ABC: the ordinary projection, run for every simulation at once."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import cast

import numpy as np

from shigen.core.arrays import Floats
from shigen.evaluation.streams import single_curves
from shigen.projection.forward import Dynamics, Fishing, Start, Year, simulate
from shigen.projection.recruitment import RecruitmentScenario, draw
from shigen.projection.rules import HarvestRule, fishing_for_catch

LAG = 2
"""Years from the last catch that an assessment sees to its ABC."""
_PATHS = 89
# A Fibonacci lattice, which covers the square of two years' recruitments evenly.
_SHARES = (np.outer([1, 55], np.arange(_PATHS)) % _PATHS + 0.5) / _PATHS


@dataclass(frozen=True)
class Quota:
    """One year's ABC in each simulation, and the selectivity that takes it."""

    catch: Floats
    pattern: Floats
    carried_over: Floats


@dataclass(frozen=True)
class UnderQuotas:
    """A year with a quota takes it. The others follow the rule."""

    rule: HarvestRule
    quotas: Mapping[int, Quota]

    def fishing(self, now: Year, before: Year | Start) -> Fishing:
        if now.year not in self.quotas:
            return self.rule.fishing(now, before)
        quota = self.quotas[now.year]
        return replace(fishing_for_catch(now, quota.pattern, quota.catch), carried_over=quota.carried_over)


def forecast(
    dynamics: Dynamics,
    scenario: RecruitmentScenario,
    rule: HarvestRule,
    start: Start,
    year: int,
    interim: Quota | None,
) -> tuple[Quota, Start]:
    """The mean catch of `year` under the rule, and the mean stock a year after `start`.

    `interim` is the quota of the year before, if it has one.
    """
    count, years = len(start.survivors), range(start.year + 1, year + 1)
    member = np.repeat(np.arange(count), _PATHS)
    paths = start.for_simulations(member)
    quotas = {}
    if interim is not None:
        quotas[year - 1] = Quota(interim.catch[member], interim.pattern, interim.carried_over[member])
    each_curve = []
    for single in single_curves(scenario):
        draws = draw(single, years, len(member), cast(np.random.Generator, _EvenSpread()), paths.last_pair)
        states = list(simulate(dynamics, paths, draws, UnderQuotas(rule, quotas)))
        first, last = states[0], states[-1]
        parents = np.column_stack([paths.spawning_biomass[:, 1:], first.spawning_biomass])
        carried = last.fishing.carried_over + np.zeros(len(member))
        wild = draws.wild(first.year, parents[:, 0])
        each_curve.append((last.catch, carried, first.survivors(), parents, wild, first.catch))

    def mean(by_curve: tuple[Floats, ...]) -> Floats:
        values = np.average(by_curve, axis=0, weights=scenario.weights)
        return values.reshape(count, _PATHS, *values.shape[1:]).mean(axis=1)

    catch, carried_over, *stock = map(mean, zip(*each_curve, strict=True))
    return Quota(catch, last.fishing.pattern, carried_over), Start(first.year, *stock)


class _EvenSpread:
    """Stands in for a random stream. So few random paths would add an error to the ABC that the real one lacks."""

    def random(self, shape: tuple[int, int]) -> Floats:
        return np.tile(_SHARES[: shape[0]], shape[1] // _PATHS)

    def standard_normal(self, shape: tuple[int, int]) -> Floats:
        quantiles = np.vectorize(NormalDist().inv_cdf)(_SHARES[: shape[0]])
        return np.tile(quantiles / quantiles.std(), shape[1] // _PATHS)

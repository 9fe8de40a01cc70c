"""Carry a batch of simulated stocks forward, a year at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import InputError
from shigen.core.population import Population
from shigen.core.stock import Biology
from shigen.core.survival import age_one_year
from shigen.projection.recruitment import Draws
from shigen.projection.weights import WeightResponse

_SETTLING_ROUNDS = 60


@dataclass(frozen=True)
class Dynamics:
    biology: Biology
    equation: CatchEquation
    recruitment_age: int
    weight_response: WeightResponse | None = None

    def __post_init__(self) -> None:
        if self.recruitment_age == 0 and self.biology.maturity[0] > 0:
            raise InputError(
                "fish of age 0 are mature, so a year's recruits would be among their own parents. "
                "Set maturity at age 0 to 0."
            )

    def biology_of(self, numbers: Floats) -> Biology:
        return self.biology if self.weight_response is None else self.weight_response.apply(self.biology, numbers)


@dataclass(frozen=True)
class Fishing:
    """F is a multiplier, for each simulation or for all, times a pattern by age."""

    multiplier: Floats
    pattern: Floats
    carried_over: Floats | float = 0.0
    unmet: Floats | float = 0.0
    """1 where the stock could not give the catch asked of it."""

    @cached_property
    def f(self) -> Floats:
        # Each age's simulations lie side by side in memory, which makes every later operation faster.
        return np.moveaxis(np.multiply.outer(self.pattern, self.multiplier), 0, -1)


@dataclass(frozen=True)
class Year:
    year: int
    numbers: Floats
    biology: Biology
    equation: CatchEquation
    fishing: Fishing

    @cached_property
    def spawning_biomass(self) -> Floats:
        return weigh(self.numbers, self.biology.spawning_weight(self.fishing.f))

    @cached_property
    def biomass(self) -> Floats:
        return weigh(self.numbers, self.biology.weight)

    @cached_property
    def catch_per_fish(self) -> Floats:
        caught = self.equation.caught_share(self.fishing.f, self.biology.natural_mortality)
        return caught * self.biology.catch_weight

    @cached_property
    def catch(self) -> Floats:
        return weigh(self.numbers, self.catch_per_fish)


@dataclass(frozen=True)
class Start:
    """The last assessed year. Each array has a first axis of alternatives, such as bootstrap draws."""

    year: int
    survivors: Floats
    """Next year's numbers, without its recruits."""
    spawning_biomass: Floats
    """Of the last years, oldest first: from the parents of the last recruits on."""
    wild_recruits: Floats
    catch: Floats

    @classmethod
    def of(cls, population: Population, wild_share: float) -> "Start":
        stock = population.stock
        ages = slice(stock.oldest[-1] + 1)
        z = population.f[..., -1, ages] + stock.biology.natural_mortality[-1, ages]
        survivors = np.atleast_2d(age_one_year(population.numbers[..., -1, ages], z, stock.biology.plus_group))
        return cls(
            stock.last_year,
            survivors,
            np.atleast_2d(population.spawning_biomass[..., -1 - stock.ages[0] :]),
            np.atleast_1d(population.recruits[..., -1] * wild_share),
            np.full(len(survivors), population.catch_weight[-1]),
        )

    def for_simulations(self, numbers: Ints) -> "Start":
        """The alternatives dealt out in turn."""
        dealt = numbers % len(self.survivors)
        return Start(
            self.year,
            np.asfortranarray(self.survivors[dealt]),
            self.spawning_biomass[dealt],
            self.wild_recruits[dealt],
            self.catch[dealt],
        )

    @property
    def last_pair(self) -> tuple[Floats, Floats]:
        return self.spawning_biomass[:, 0], self.wild_recruits


class Policy(Protocol):
    def fishing(self, now: Year, before: Year | Start) -> Fishing:
        """This year's fishing, given the stock `now`."""


def weigh(numbers: Floats, per_fish: Floats) -> Floats:
    return numbers @ per_fish if per_fish.ndim == 1 else np.einsum("...a,...a->...", numbers, per_fish)


def simulate(dynamics: Dynamics, start: Start, draws: Draws, policy: Policy) -> Iterator[Year]:
    parents = list(start.spawning_biomass.T[1:])
    numbers = start.survivors.copy(order="K")
    before: Year | Start = start
    for year in range(start.year + 1, start.year + 1 + len(draws.multipliers)):
        now = _settle(dynamics, year, numbers, parents.pop(0) if parents else None, draws, policy, before)
        yield now
        if dynamics.recruitment_age:
            parents.append(now.spawning_biomass)
        z = now.fishing.f + now.biology.natural_mortality
        numbers, before = age_one_year(now.numbers, z, now.biology.plus_group), now


def _settle(
    dynamics: Dynamics,
    year: int,
    numbers: Floats,
    parents: Floats | None,
    draws: Draws,
    policy: Policy,
    before: Year | Start,
) -> Year:
    """Add the recruits to `numbers` and find the year's F.

    When spawning follows some of the year's fishing, S depends on F and the rule's F on S, so the
    two are iterated until they agree.
    """

    def under(fishing: Fishing) -> Year:
        spawners = parents
        if spawners is None:
            spawners = weigh(numbers, dynamics.biology_of(numbers).spawning_weight(fishing.f))
        numbers[..., 0] = draws.wild(year, spawners) + draws.scenario.hatchery
        return Year(year, numbers, dynamics.biology_of(numbers), dynamics.equation, fishing)

    now = under(Fishing(np.array(0.0), np.zeros(numbers.shape[-1])))
    fishing = policy.fishing(now, before)
    if dynamics.biology.spawning_time == 0:
        return Year(year, numbers, now.biology, now.equation, fishing)
    for _ in range(_SETTLING_ROUNDS):
        asked = policy.fishing(under(fishing), before)
        if np.abs(asked.multiplier - fishing.multiplier).max() < 1e-10:
            break
        fishing = replace(asked, multiplier=(asked.multiplier + fishing.multiplier) / 2)
    return under(asked)

"""Carry a batch of simulated stocks forward, a year at a time."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Literal, Protocol

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import FitError, InputError
from shigen.core.population import Population
from shigen.core.stock import Biology
from shigen.core.survival import age_one_year
from shigen.projection.recruitment import Draws
from shigen.projection.weights import WeightResponse

Measure = Literal["spawning_biomass", "biomass"]
"""What the reference points and the rule are on: the name of a total of a `Year` or a `Population`."""
_SMALL_BATCH = 10_000
_SETTLED = 1e-11
_SETTLING_ROUNDS = 200


@dataclass(frozen=True)
class Dynamics:
    biology: Biology
    equation: CatchEquation
    recruitment_age: int
    """Years from spawning to recruitment."""
    weight_response: WeightResponse | None = None
    by_year: Mapping[int, Mapping[str, Floats]] = field(default_factory=dict)
    """Schedules of single years, which outrank `biology` and the response."""

    def __post_init__(self) -> None:
        years = (self.biology, *map(self.biology_in, self.by_year))
        if self.recruitment_age == 0 and any(own.maturity[0] > 0 for own in years):
            raise InputError(
                "fish of age 0 are mature, so a year's recruits would be among their own parents. "
                "Set maturity at age 0 to 0."
            )

    def biology_in(self, year: int) -> Biology:
        return replace(self.biology, **self.by_year[year]) if year in self.by_year else self.biology  # type: ignore[arg-type]

    def biology_of(self, numbers: Floats, year: int = 0) -> Biology:
        biology = self.biology_in(year)
        if self.weight_response is None or "weight" in self.by_year.get(year, ()):
            return biology
        responding = self.weight_response.apply(biology, numbers)
        given = "catch_weight" in self.by_year.get(year, ())
        return replace(responding, catch_weight=biology.catch_weight) if given else responding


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
        return np.multiply.outer(self.pattern, self.multiplier).T

    def applied(self, outcome: Callable[[Floats, Floats], Floats], numbers: Floats) -> Floats:
        """`outcome` of the numbers and F. Where most simulations share one F, its exponentials are taken once."""
        if self.multiplier.ndim:
            usual = self.multiplier.max()
            others = np.flatnonzero(self.multiplier != usual)
            if 4 * len(others) < len(numbers):
                values = outcome(numbers, usual * self.pattern)
                values[others] = outcome(numbers[others], self.multiplier[others, None] * self.pattern)
                return values
        return outcome(numbers, self.f)


@dataclass
class Year:
    year: int
    numbers: Floats
    biology: Biology
    equation: CatchEquation
    fishing: Fishing
    spawning_biomass: Floats

    @property
    def biomass(self) -> Floats:
        return weigh(self.numbers, self.biology.weight)

    @property
    def biomass_at_catch_weights(self) -> Floats:
        """What the exploitation rate is a share of."""
        return weigh(self.numbers, self.biology.catch_weight)

    @property
    def catch_at_age(self) -> Floats:
        caught = self.equation.caught_share(self.fishing.f, self.biology.natural_mortality)
        return self.numbers * (caught * self.biology.catch_weight)

    @cached_property
    def catch(self) -> Floats:
        m, weight = self.biology.natural_mortality, self.biology.catch_weight
        if weight.ndim > 1:
            return self.catch_at_age.sum(axis=-1)
        return self.fishing.applied(lambda own, f: weigh(own, self.equation.caught_share(f, m) * weight), self.numbers)

    def survivors(self) -> Floats:
        return self.fishing.applied(self.biology.survivors, self.numbers)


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
    return numbers.dot(per_fish) if per_fish.ndim == 1 else np.einsum("...a,...a->...", numbers, per_fish)


Agreement = Callable[[Callable[[Fishing], Fishing], Fishing], Fishing]


def simulate(
    dynamics: Dynamics, start: Start, draws: Draws, policy: Policy, agreed: Agreement | None = None
) -> Iterator[Year]:
    """`agreed` settles F against the spawning that follows it, for a policy with several multipliers."""
    add_recruits, agreed = dynamics.biology.add_recruits, agreed or _agreed
    parents = list(start.spawning_biomass.T[1:])
    numbers = start.survivors.copy(order="K")
    unfished = Fishing(np.array(0.0), np.zeros(dynamics.biology.natural_mortality.shape[-1]))
    before: Year | Start = start
    ageing = _Ageing()

    def under(year: int, fishing: Fishing) -> Year:
        """The year with its recruits, who at age 0 are born of this same year's spawners."""
        if parents:
            add_recruits(numbers, draws.recruits(year, parents[0]))
        biology = dynamics.biology_of(numbers, year)
        spawning = weigh(numbers, biology.spawning_weight(fishing.f))
        if not parents:
            add_recruits(numbers, draws.recruits(year, spawning))
            biology = dynamics.biology_of(numbers, year)
        return Year(year, numbers, biology, dynamics.equation, fishing, spawning)

    def asked_under(year: int, fishing: Fishing) -> Fishing:
        return policy.fishing(under(year, fishing), before)

    for year in range(start.year + 1, start.year + 1 + len(draws.multipliers)):
        if dynamics.biology.spawning_f_share == 0:
            now = under(year, unfished)
            now.fishing = policy.fishing(now, before)
        else:
            now = under(year, agreed(partial(asked_under, year), unfished))
        yield now
        if parents:
            parents = [*parents[1:], now.spawning_biomass]
        numbers, before = now.survivors() if year in dynamics.by_year else ageing.after(now), now


class _Ageing:
    """A small batch spends its time on calls, not sums. So while one F holds, its year is one stored matrix."""

    def __init__(self) -> None:
        self._fishing: Fishing | None = None
        self._matrix: Floats | None = None

    def after(self, now: Year) -> Floats:
        if now.fishing is not self._fishing or now.numbers.size > _SMALL_BATCH or now.fishing.multiplier.ndim:
            self._fishing, self._matrix = now.fishing, None
            return now.survivors()
        if self._matrix is None:
            self._matrix = replace(now, numbers=np.eye(now.numbers.shape[-1])).survivors().T
        return self._matrix.dot(now.numbers.T).T


def _agreed(asked_under: Callable[[Fishing], Fishing], unfished: Fishing) -> Fishing:
    """The F that the rule asks for once that F is applied.

    When spawning follows some of the year's fishing, S depends on F and the rule's F on S. Taking turns
    never settles under a steep rule, so the answer is bracketed. Where the rule jumps, as a floor on catch
    does at the ban, it is the F that brings S down to the jump.
    """
    first = asked_under(unfished)
    asked = asked_under(first)
    if asked is first or np.abs(asked.multiplier - first.multiplier).max() < _SETTLED:
        return asked
    trial, excess = np.broadcast_arrays(first.multiplier, asked.multiplier - first.multiplier)
    low, high = np.zeros_like(trial), np.full_like(trial, np.inf)
    previous, previous_excess = low, trial
    for round_ in range(_SETTLING_ROUNDS):
        low, high = np.where(excess > 0, trial, low), np.where(excess > 0, high, trial)
        settled = (np.abs(excess) < _SETTLED) | (high - low < _SETTLED)
        if settled.all():
            return replace(asked, multiplier=np.where(np.abs(excess) < _SETTLED, asked.multiplier, low))
        with np.errstate(divide="ignore", invalid="ignore"):
            secant = trial - excess * (trial - previous) / (excess - previous_excess)
        # Secants are quick on a smooth rule; those still unsettled after a few are at a corner or a jump.
        trusted = (low < secant) & (secant < high) & (round_ < 8)
        safe = np.where(np.isinf(high), 2 * (trial + excess), (low + high) / 2)
        previous, previous_excess = trial, excess
        trial = np.where(settled, trial, np.where(trusted, secant, safe))
        asked = asked_under(Fishing(trial, first.pattern))
        excess = asked.multiplier - trial
    raise FitError("the harvest rule's F and the spawning biomass that it leaves could not be made to agree.")

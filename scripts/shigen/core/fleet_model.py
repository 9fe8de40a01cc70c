"""The history of a stock by fleet, season, sex and age, from a model that was fitted elsewhere."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import InputError, SettingError
from shigen.core.seasons import SeasonalBiology
from shigen.core.spans import describe

BARANOV = CatchEquation("baranov")
Mean = Literal["arithmetic", "geometric"]


@dataclass(frozen=True)
class LifeCycle:
    season_lengths: tuple[float, ...]
    """As fractions of the year."""
    spawning_time: float
    """As a fraction of the year."""
    recruitment_season: int
    """Counted from 0. Before it the youngest age has neither M nor F, so recruits can be counted from new year."""
    sex_shares: tuple[float, ...]
    steepness: float
    unfished_recruits: float
    recruitment_sd: float | None = None
    settlement_seasons: tuple[int, ...] = ()
    """Recruits may arrive in several events. Each sex of each event is then a *group* with a life of its own."""
    settlement_shares: tuple[float, ...] = (1.0,)
    head_start: tuple[float, ...] = (1.0,)
    """By group. Fish that settle within a season are counted from its start, as this many for each that settles."""
    settles_before_spawning: bool = False
    """Even if in the same season."""
    curve: str = "beverton_holt"
    curve_parameters: tuple[float, ...] = ()
    fitted_unfished: float | None = None
    """The S0 through which the curve was fitted, where the model states one."""
    curve_is_fixed: bool = False
    """Whether reference points keep that S0, or take the one of their own biology."""
    autocorrelation: float = 0.0
    regime: float = 0.0
    """The log of the last year's lasting shift from the curve."""
    in_tonnes: bool = True
    """Otherwise all that is called spawning biomass is spawning output, such as eggs, in the model's own unit."""

    @property
    def group_shares(self) -> tuple[float, ...]:
        """The youngest age's numbers for one recruit."""
        return tuple((np.outer(self.sex_shares, self.settlement_shares).ravel() * self.head_start).tolist())

    @property
    def arrivals(self) -> Ints:
        """Each group's first season."""
        return np.tile(self.settlement_seasons or (self.recruitment_season,), len(self.sex_shares))

    @property
    def has_arrived(self) -> Bools:
        """By season and group, of the youngest age."""
        return np.arange(len(self.season_lengths))[:, None] >= self.arrivals

    @property
    def before_spawning(self) -> tuple[float, ...]:
        lengths = np.array(self.season_lengths)
        return tuple(np.clip((self.spawning_time - (lengths.cumsum() - lengths)) / lengths, 0, 1).round(9).tolist())

    @property
    def spawning_season(self) -> int:
        return self.before_spawning.count(1.0)

    @property
    def sexes(self) -> tuple[str, ...]:
        return ("female", "male") if len(self.sex_shares) == 2 else ("both",)


@dataclass(frozen=True)
class Fleets:
    """F and the weight of a caught fish, by fleet and cell. A weight that is not known is NaN."""

    f: Floats
    catch_weight: Floats

    @property
    def total_f(self) -> Floats:
        return self.f.sum(axis=-2)

    @property
    def yield_rate(self) -> Floats:
        """F times weight: what a fleet lands for each fish exposed."""
        return np.where(self.f > 0, self.f * self.catch_weight, 0.0)

    @property
    def mean_weight(self) -> Floats:
        """Over the fleets, which holds for any multiple of their F."""
        return self.yield_rate.sum(axis=-2) / np.maximum(self.total_f, 1e-300)


@dataclass(frozen=True)
class FleetModel:
    """The oldest age is a plus group. With several settlement events, the axis of sexes is one of groups."""

    years: Ints
    ages: Ints
    fleets: tuple[str, ...]
    cycle: LifeCycle
    numbers: Floats
    """By year, sex and age, at the start of the year; weight and maturity likewise, at spawning."""
    weight: Floats
    maturity: Floats
    natural_mortality: Floats
    """By year, season, sex and age."""
    f: Floats
    """By year, fleet, season, sex and age; catch weight likewise."""
    catch_weight: Floats

    @property
    def recruitment_lag(self) -> int:
        """Years from spawning to recruitment."""
        cycle = self.cycle
        return int(self.ages[0]) or int(
            cycle.settles_before_spawning or cycle.recruitment_season < cycle.spawning_season
        )

    @cached_property
    def fishing(self) -> Fleets:
        """By year."""
        shape = (len(self.years), len(self.fleets), -1)
        return Fleets(self.f.reshape(shape), self.catch_weight.reshape(shape))

    @cached_property
    def biology(self) -> SeasonalBiology:
        """By year."""
        cycle = self.cycle
        weight, maturity, m = (_flat(own) for own in (self.weight, self.maturity, self.natural_mortality))
        catch_weight, time = self.fishing.mean_weight, cycle.spawning_time
        groups = cycle.group_shares, cycle.before_spawning, len(cycle.settlement_shares)
        return SeasonalBiology(weight, catch_weight, maturity, m, True, time, *groups)

    @property
    def recruits(self) -> Floats:
        return (self.numbers[..., 0] / self.cycle.head_start).sum(axis=1)

    @cached_property
    def spawning_biomass(self) -> Floats:
        return (_flat(self.numbers) * self.biology.spawning_weight(self.fishing.total_f)).sum(axis=-1)

    @cached_property
    def exposure(self) -> Floats:
        return self.biology.exposure(_flat(self.numbers), self.fishing.total_f, BARANOV)

    @property
    def catch_by_fleet(self) -> Floats:
        """Tonnes, by year and fleet."""
        return (self.exposure[:, None] * self.fishing.yield_rate).sum(axis=-1)

    @cached_property
    def survivors(self) -> Floats:
        """By year, sex and age: next year's numbers, without its recruits."""
        return self.biology.survivors(_flat(self.numbers), self.fishing.total_f).reshape(self.numbers.shape)

    def worst_cohort_gap(self) -> tuple[float, int, int]:
        """How far the given numbers are from the survivors of the year before, with that year and age."""
        given, left = self.numbers[1:, :, 1:], self.survivors[:-1, :, 1:]
        # Classes of less than a fish are all rounding.
        gaps = np.abs(given - left) / np.maximum(np.maximum(given, left), 1.0)
        year, _, age = np.unravel_index(gaps.argmax(), gaps.shape)
        return float(gaps.max()), int(self.years[year + 1]), int(self.ages[age + 1])

    def rows(self, years: Sequence[int], setting: str) -> Ints:
        return _positions(years, self.years, setting, "years")

    def columns(self, ages: Sequence[int], setting: str) -> Ints:
        return _positions(ages, self.ages, setting, "ages")

    def mean_fishing(self, rows: Ints, mean: Mean, setting: str) -> Fleets:
        """A geometric mean is zero wherever one year's F is. Weights are averaged by each year's F."""
        own = Fleets(self.fishing.f[rows], self.fishing.catch_weight[rows])
        f = own.f.mean(axis=0)
        weight = np.where(f > 0, own.yield_rate.mean(axis=0) / np.maximum(f, 1e-300), own.catch_weight.mean(axis=0))
        if mean == "geometric":
            f = np.exp(np.log(np.maximum(own.f, 1e-300)).mean(axis=0)) * (own.f > 0).all(axis=0)
        if not f.any():
            raise SettingError(setting, f"the {mean} mean F of {describe(self.years[rows])} is zero at every age.")
        return Fleets(f, weight)


def f_from_catch(
    numbers: Floats, catch: Floats, m: Floats, years: Ints, ages: Ints, source: str, by_sex: bool = True
) -> Floats:
    """Each fleet's F, by Baranov's equation in one season after another. Axes are those of FleetModel."""
    f = np.zeros_like(catch)
    for season in range(catch.shape[2]):
        caught = catch[:, :, season].sum(axis=1)
        total = BARANOV.f_from_numbers(caught, numbers, m[:, season])
        for year, sex, age in np.argwhere(~np.isfinite(total))[:1]:
            who = ("females", "males")[sex] if by_sex and numbers.shape[1] == 2 else "fish"
            raise InputError(
                f"{source}: in {years[year]}, season {season + 1}, the catch of {who} of age {ages[age]} is "
                f"{caught[year, sex, age]:,.0f}, and only {numbers[year, sex, age]:,.0f} are alive. "
                "Check the units of the catch and the numbers."
            )
        f[:, :, season] = catch[:, :, season] * (total / np.maximum(caught, 1e-300))[:, None]
        numbers = numbers * np.exp(-total - m[:, season])
    return f


def _flat(by_year: Floats) -> Floats:
    return by_year.reshape(len(by_year), -1)


def _positions(wanted: Sequence[int], known: Ints, setting: str, kind: str) -> Ints:
    if outside := [value for value in wanted if not known[0] <= value <= known[-1]]:
        raise SettingError(setting, f"{describe(outside)} lies outside the model's {kind}, {describe(known)}.")
    return np.asarray(wanted, dtype=np.int64) - known[0]

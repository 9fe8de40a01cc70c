"""A stock's catch and biology, labelled by year and age. Numbers are fish and weights tonnes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import SettingError
from shigen.core.spans import describe
from shigen.core.survival import age_one_year, survivorship

SCHEDULES = ("weight", "catch_weight", "maturity", "natural_mortality")


@dataclass(frozen=True)
class Biology:
    """Schedules by age, for one year or with a leading axis of years."""

    weight: Floats
    catch_weight: Floats
    maturity: Floats
    natural_mortality: Floats
    plus_group: bool = True
    spawning_time: float = 0.0
    f_before_spawning: float | None = field(default=None, kw_only=True)
    """The share of the year's F that comes before spawning, where it is not `spawning_time`."""

    @property
    def spawning_f_share(self) -> float:
        return self.spawning_time if self.f_before_spawning is None else self.f_before_spawning

    def select(self, key: object) -> Self:
        """Every schedule indexed by `key`."""
        return replace(self, **{name: getattr(self, name)[key] for name in SCHEDULES})

    def mean_of(self, rows: Ints) -> Self:
        return replace(self, **{name: getattr(self, name)[rows].mean(axis=0) for name in SCHEDULES})

    def survivorship(self, f: Floats) -> Floats:
        """Numbers at the start of the year, for one recruit a year."""
        return survivorship(f + self.natural_mortality, self.plus_group)

    def survivors(self, numbers: Floats, f: Floats) -> Floats:
        """Next year's numbers, with no recruits yet."""
        return age_one_year(numbers, f + self.natural_mortality, self.plus_group)

    def add_recruits(self, numbers: Floats, recruits: Floats) -> None:
        numbers[..., 0] = recruits

    def catch_at_age(self, numbers: Floats, f: Floats, equation: CatchEquation) -> Floats:
        """The year's catch in weight."""
        return numbers * equation.caught_share(f, self.natural_mortality) * self.catch_weight

    def spawning_weight(self, f: Floats) -> Floats:
        """Spawning biomass for each fish alive at the start of the year."""
        mature = self.weight * self.maturity
        if self.spawning_time == self.spawning_f_share == 0:
            return mature
        return mature * np.exp(-self.spawning_f_share * f - self.spawning_time * self.natural_mortality)


@dataclass(frozen=True)
class NextYear:
    """Where the biology of the year after the last catch comes from."""

    given: dict[str, Floats] = field(default_factory=dict)
    """The schedules that are known for it."""
    years_back: tuple[int, ...] = (0,)
    """The others are the mean of the years this long before the last."""

    def taken_from(self, year: Biology) -> Self:
        """For an assessment that ends just before `year`, and knows the same schedules of it."""
        return replace(self, given={name: getattr(year, name) for name in self.given})


@dataclass(frozen=True)
class Stock:
    """Where a year's plus group is younger than the table's last age, the cells beyond it have no catch
    and repeat the plus group's biology."""

    years: Ints
    ages: Ints
    catch: Floats
    oldest: Ints
    """The column of each year's oldest age."""
    biology: Biology
    next_year: NextYear = field(default_factory=NextYear)
    pooled_to: int | None = None
    """The last age of the catch as it was given, if its old ages have been pooled since."""

    @property
    def next_biology(self) -> Biology:
        """That of the year after the last catch."""
        rows = np.maximum(len(self.years) - 1 - np.array(self.next_year.years_back), 0)
        return replace(self.biology.mean_of(rows), **self.next_year.given)  # type: ignore[arg-type]

    def schedule_in(self, name: str, years: Ints) -> Floats:
        """A schedule by year and age, which may reach the year after the last catch."""
        return np.vstack([getattr(self.biology, name), getattr(self.next_biology, name)])[years - self.years[0]]

    def with_changed(self, change: Callable[[Floats], Floats], *names: str) -> Self:
        """`change` takes each of these schedules by year and age, with a last row for the year after the catch."""
        years = np.append(self.years, self.last_year + 1)
        tables = {name: change(self.schedule_in(name, years)) for name in names}
        given = {name: tables[name][-1] if name in names else own for name, own in self.next_year.given.items()}
        biology = replace(self.biology, **{name: own[:-1] for name, own in tables.items()})  # type: ignore[arg-type]
        return replace(self, biology=biology, next_year=replace(self.next_year, given=given))

    @property
    def present(self) -> Bools:
        """Which cells of a year-by-age table exist."""
        return np.arange(len(self.ages)) <= self.oldest[:, None]

    @property
    def last_year(self) -> int:
        return int(self.years[-1])

    def rows(self, years: Sequence[int], setting: str) -> Ints:
        return _positions(years, self.years, setting, "years")

    def columns(self, ages: Sequence[int], setting: str) -> Ints:
        return _positions(ages, self.ages, setting, "ages")

    def extend_plus_group(self, table: Floats) -> Floats:
        """The table with each year's plus group repeated in the cells beyond it."""
        return _extend(table, self.oldest)

    def blank_beyond_plus_group(self, table: Floats) -> Floats:
        return np.where(self.present, table, np.nan)

    def select_years(self, rows: slice) -> Self:
        end = rows.indices(len(self.years))[1]
        return replace(
            self,
            next_year=self.next_year.taken_from(self.biology.select(end)) if end < len(self.years) else self.next_year,
            years=self.years[rows],
            catch=self.catch[rows],
            oldest=self.oldest[rows],
            biology=self.biology.select(rows),
        )


def build_stock(
    years: Ints, ages: Ints, plus_group: bool, catch: Floats, schedules: dict[str, Floats], spawning_time: float = 0.0
) -> Stock:
    """From tables that are NaN beyond each year's plus group."""
    oldest = (~np.isnan(catch)).sum(axis=1) - 1
    filled = [_extend(schedules[name], oldest) for name in SCHEDULES]
    weight, catch_weight, maturity, natural_mortality = filled
    biology = Biology(weight, catch_weight, maturity, natural_mortality, plus_group, spawning_time)
    return Stock(years, ages, np.nan_to_num(catch), oldest, biology)


def _extend(table: Floats, oldest: Ints) -> Floats:
    return np.take_along_axis(table, np.minimum(np.arange(table.shape[1]), oldest[:, None]), axis=1)


def age_labels(ages: Sequence[int] | Ints, plus_group: bool) -> list[str]:
    return [f"{age}+" if plus_group and age == ages[-1] else str(age) for age in ages]


def _positions(wanted: Sequence[int], known: Ints, setting: str, kind: str) -> Ints:
    outside = [value for value in wanted if not known[0] <= value <= known[-1]]
    if outside:
        raise SettingError(
            setting, f"{describe(outside)} lies outside the {kind} of the catch at age, {describe(known)}."
        )
    return np.asarray(wanted, dtype=np.int64) - known[0]

"""Catch at age and landings, read and checked."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.inputs.catch_gaps import zero_gaps
from shigen.settings.catch import CatchAtAge, Landings
from shigen.tables.accounts import keeping_accounts
from shigen.tables.age_table import AgeTable, read_age_table
from shigen.tables.marks import about
from shigen.tables.plausibility import jumps, of_years, repeats
from shigen.tables.series import read_series, require_consecutive

_PARTS_TOLERANCE = 0.05
_MOST_FISH = 1e18
# One age's catch swings far more from year to year than the total does.
_JUMP_OF_TOTAL, _JUMP_OF_AGE = 100.0, 500.0


@dataclass(frozen=True)
class CatchTable:
    years: Ints
    ages: Ints
    plus_group: bool
    numbers: Floats
    """NaN beyond each year's plus group."""
    unpooled: "CatchTable | None" = None
    """The ages as they were given, if the old ones have been pooled since."""
    chosen_years: bool = False
    """Whether the stock file names the years, so that other tables may well go beyond them."""

    @property
    def present(self) -> Bools:
        return ~np.isnan(self.numbers)

    @property
    def oldest(self) -> Ints:
        return self.present.sum(axis=1) - 1


def read_catch_at_age(path: Path, settings: CatchAtAge, takes_gaps: bool = False) -> tuple[CatchTable, list[Notice]]:
    """A last year of zeros is how a year with indices but no catch yet is often written, and is left out."""
    with keeping_accounts() as accounts:
        table = read_age_table(path, settings, settings.column)
    if takes_gaps:
        table, gaps = zero_gaps(table, settings)
        table = replace(table, notices=[*table.notices, *gaps])
    catch, notices = checked_catch(table, settings)
    if settings.years and table.years is not None and (others := np.setdiff1d(table.years, settings.years)).size:
        accounts[-1]["left_out"].append({"place": f"years {describe(others)}", "reason": "not among `years`"})
    is_zero = np.nansum(catch.numbers, axis=1) == 0
    is_closed = np.isin(catch.years, settings.closed_years or ())
    closed = {year for year in settings.closed_years or () if year in (settings.years or [year])}
    if wrong := sorted(closed - set(catch.years[is_zero].tolist())):
        raise SettingError("catch.at_age.closed_years", f"the table has no year of zeros in {describe(wrong)}.")
    if not is_zero[-1] or is_closed[-1]:
        return catch, notices
    last = int(catch.years[-1])
    if len(is_zero) < 2 or (is_zero[-2] and not is_closed[-2]):
        raise InputError(
            f"{table.name}: the catch is zero at every age in {last} and has none the year before. Name the years of "
            "a closure in `closed_years`, and remove those that have no data yet."
        )
    catch, notices = checked_catch(table, settings.model_copy(update={"years": tuple(catch.years[:-1].tolist())}))
    catch = replace(catch, chosen_years=bool(settings.years))
    accounts[-1]["left_out"].append({"place": f"year {last}", "reason": "zero at every age"})
    return catch, [*notices, Notice("index_only_year", {"year": last})]


def checked_catch(table: AgeTable, settings: CatchAtAge) -> tuple[CatchTable, list[Notice]]:
    if table.years is None:
        raise InputError(f"{table.name}: the catch needs years as well as ages.")
    if settings.years:
        table = _within(table, settings.years)
    assert table.years is not None
    require_consecutive(table.years, table.name, "year")
    require_consecutive(table.ages, table.name, "age")
    if len(table.ages) < 2 and (table.marked_plus or settings.plus_group):
        raise InputError(f"{table.name}: a catch with a plus group needs at least two ages.")
    pooled_from = settings.plus_group_from
    if pooled_from is not None and not table.ages[0] < pooled_from <= table.ages[-1]:
        raise SettingError("catch.at_age.plus_group_from", f"it must be one of the ages {describe(table.ages[1:])}.")
    if table.marked_plus and settings.plus_group is False:
        raise InputError(f"{table.name}: the oldest age is marked as a plus group, but plus_group is false.")
    plus_group = table.marked_plus or bool(settings.plus_group)
    width = len(table.ages) if pooled_from is None else pooled_from - int(table.ages[0]) + 1
    table.require(~(table.values < 0), "the catch at {cell} is negative ({value}).")

    present = ~np.isnan(table.values)
    older_present = np.logical_or.accumulate(present[:, ::-1], axis=1)[:, ::-1]
    beyond_plus_group = ~older_present & plus_group & (np.arange(len(table.ages)) >= 2)
    table.require(
        present | beyond_plus_group,
        "the catch at {cell} is missing. Write 0 if nothing was caught, or name the sign for that in `zero_codes`.",
    )
    table.require(~(table.values > _MOST_FISH / FACTOR[settings.unit]), "the catch at {cell} is too large ({value}).")
    given = CatchTable(table.years, table.ages, plus_group, table.values * FACTOR[settings.unit])
    if pooled_from is not None:
        table, plus_group = _pooled(table, width), True
        present = present[:, :width]
    assert table.years is not None
    dashed = _dashed_years(table)
    if not present[:, -1].any():
        raise InputError(
            f"{table.name}: age {table.ages[-1]} has no catch in any year. "
            "Remove it from the table, or set `plus_group_from`."
        )

    by_age = np.any([jumps(own, _JUMP_OF_AGE) for own in table.values.T], axis=0)
    apart = by_age | jumps(np.nansum(table.values, axis=1), _JUMP_OF_TOTAL)
    notices = about("catch.at_age", table.notices, table.years) + of_years(
        "units_jump", "catch.at_age", table.years[apart]
    )
    notices += of_years("repeated_values", "catch.at_age", table.years[repeats(table.values)])
    if not plus_group and settings.plus_group is None and len(table.ages) > 1:
        notices.append(Notice("no_plus_group", {"age": int(table.ages[-1])}))
    for code, years in (("plus_group_moves", ~present[:, -1] & ~dashed), ("dash_as_missing", dashed)):
        if years.any():
            notices.append(Notice(code, {"years": describe(table.years[years])}))
    numbers, unpooled = table.values * FACTOR[settings.unit], given if width < len(given.ages) else None
    return CatchTable(table.years, table.ages, plus_group, numbers, unpooled, bool(settings.years)), notices


def _within(table: AgeTable, years: tuple[int, ...]) -> AgeTable:
    assert table.years is not None
    if lacking := np.setdiff1d(years, table.years).tolist():
        raise SettingError("catch.at_age.years", f"{table.name} has no catch for {describe(lacking)}.")
    if years[-1] - years[0] >= len(years):
        raise SettingError("catch.at_age.years", "the years must follow one another without a gap.")
    return replace(_cells(table, np.isin(table.years, years)), years=np.array(years))


def _pooled(table: AgeTable, width: int) -> AgeTable:
    values = table.values[:, :width].copy()
    values[:, -1] += np.nansum(table.values[:, width:], axis=1)
    return replace(_cells(table, np.s_[:, :width]), ages=table.ages[:width], values=values)


def _cells(table: AgeTable, key: Any) -> AgeTable:
    dashes = None if table.dashes is None else table.dashes[key]
    return replace(table, values=table.values[key], places=table.places[key], dashes=dashes)


def _dashed_years(table: AgeTable) -> Bools:
    """A plus group changes for a period at either end of the series. A dash elsewhere more likely means none."""
    if table.dashes is None:
        return np.zeros(len(table.values), dtype=bool)
    shorter = np.isnan(table.values[:, -1])
    period = np.logical_and.accumulate(shorter) | np.logical_and.accumulate(shorter[::-1])[::-1]
    period &= np.convolve(shorter, [1, 0, 1])[1:-1] > 0
    table.require(
        ~table.dashes | period[:, None],
        "the dash at {cell} may mean that none were caught, or that this year's plus group is younger. "
        'Add `zero_codes: "-"` for the first, or `missing_codes: "-"` for the second.',
    )
    return np.asarray(table.dashes.any(axis=1))


def read_landings(path: Path, settings: Landings) -> tuple[Ints, Floats, dict[str, Floats], list[Notice]]:
    """Years, total landings and those of each part, in tonnes."""
    total, *parts = read_series(path, settings, [settings.column, *settings.parts])
    for series in (total, *parts):
        series.require(~(series.values < 0), "the landings of {year} are negative ({value}).")
    known = total.years[~np.isnan(total.values)]
    if not len(known):
        raise InputError(f"{path}: the column '{settings.column}' has no values.")
    total = total.select((total.years >= known[0]) & (total.years <= known[-1]))
    total.require(~np.isnan(total.values), "the landings of {year} are missing. Write 0 if nothing was caught.")
    require_consecutive(total.years, str(path), "year")
    factor = FACTOR[settings.unit]
    by_part = {name: part.for_years(total.years) * factor for name, part in zip(settings.parts, parts, strict=True)}
    landings = total.values * factor
    unequal = np.abs(sum(by_part.values()) - landings) > _PARTS_TOLERANCE * landings
    notices = [Notice("parts_miss_total", {"years": describe(total.years[unequal])})] if parts and unequal.any() else []
    read = [notice for series in (total, *parts) for notice in series.notices]
    notices += about("catch.landings", read, total.years) + of_years(
        "units_jump", "catch.landings", total.years[jumps(landings, _JUMP_OF_TOTAL)]
    )
    return total.years, landings, by_part, notices

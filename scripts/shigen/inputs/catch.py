"""Catch at age and landings, read and checked."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.spans import describe
from shigen.core.units import FACTOR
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

    @property
    def present(self) -> Bools:
        return ~np.isnan(self.numbers)

    @property
    def oldest(self) -> Ints:
        return self.present.sum(axis=1) - 1


def read_catch_at_age(path: Path, settings: CatchAtAge) -> tuple[CatchTable, list[Notice]]:
    """A last year of zeros is how a year with indices but no catch yet is often written, and is left out."""
    with keeping_accounts() as accounts:
        table = read_age_table(path, settings, settings.column)
    catch, notices = checked_catch(table, settings)
    is_zero = np.nansum(catch.numbers, axis=1) == 0
    is_closed = np.isin(catch.years, settings.closed_years or ())
    if wrong := sorted(set(settings.closed_years or ()) - set(catch.years[is_zero].tolist())):
        raise SettingError("catch.at_age.closed_years", f"the table has no year of zeros in {describe(wrong)}.")
    if not is_zero[-1] or is_closed[-1]:
        return catch, notices
    last = int(catch.years[-1])
    if len(is_zero) < 2 or (is_zero[-2] and not is_closed[-2]):
        raise InputError(
            f"{table.name}: the catch is zero at every age in {last} and has none the year before. Name the years of "
            "a closure in `closed_years`, and remove those that have no data yet."
        )
    assert table.years is not None
    earlier = replace(
        table,
        years=table.years[:-1],
        values=table.values[:-1],
        places=table.places[:-1],
        dashes=None if table.dashes is None else table.dashes[:-1],
    )
    catch, notices = checked_catch(earlier, settings)
    accounts[-1]["left_out"].append({"place": f"year {last}", "reason": "zero at every age"})
    return catch, [*notices, Notice("index_only_year", {"year": last})]


def checked_catch(table: AgeTable, settings: CatchAtAge) -> tuple[CatchTable, list[Notice]]:
    if table.years is None:
        raise InputError(f"{table.name}: the catch needs years as well as ages.")
    require_consecutive(table.years, table.name, "year")
    require_consecutive(table.ages, table.name, "age")
    if len(table.ages) < 2:
        raise InputError(f"{table.name}: the catch needs at least two ages.")
    if table.marked_plus and settings.plus_group is False:
        raise InputError(f"{table.name}: the oldest age is marked as a plus group, but plus_group is false.")
    plus_group = table.marked_plus or bool(settings.plus_group)
    table.require(~(table.values < 0), "the catch at {cell} is negative ({value}).")

    present = ~np.isnan(table.values)
    older_present = np.logical_or.accumulate(present[:, ::-1], axis=1)[:, ::-1]
    beyond_plus_group = ~older_present & plus_group & (np.arange(len(table.ages)) >= 2)
    table.require(
        present | beyond_plus_group,
        "the catch at {cell} is missing. Write 0 if nothing was caught, or name the sign for that in `zero_codes`.",
    )
    dashed = _dashed_years(table)
    if not present[:, -1].any():
        raise InputError(f"{table.name}: age {table.ages[-1]} has no catch in any year. Remove it from the table.")

    table.require(~(table.values > _MOST_FISH / FACTOR[settings.unit]), "the catch at {cell} is too large ({value}).")

    by_age = np.any([jumps(own, _JUMP_OF_AGE) for own in table.values.T], axis=0)
    apart = by_age | jumps(np.nansum(table.values, axis=1), _JUMP_OF_TOTAL)
    notices = about("catch.at_age", table.notices, table.years) + of_years(
        "units_jump", "catch.at_age", table.years[apart]
    )
    notices += of_years("repeated_values", "catch.at_age", table.years[repeats(table.values)])
    if not plus_group and settings.plus_group is None:
        notices.append(Notice("no_plus_group", {"age": int(table.ages[-1])}))
    for code, years in (("plus_group_moves", ~present[:, -1] & ~dashed), ("dash_as_missing", dashed)):
        if years.any():
            notices.append(Notice(code, {"years": describe(table.years[years])}))
    return CatchTable(table.years, table.ages, plus_group, table.values * FACTOR[settings.unit]), notices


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

"""Checks the user's records, and codes those that can be used."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, did_you_mean
from shigen.cpue.model import CpueModel

# More numbered levels than there are weeks in a year suggest a measurement.
MANY_NUMBERED_LEVELS = 53
_NUMBER = re.compile(r"[-+]?\d+(\.\d*)?")


@dataclass(frozen=True)
class Factor:
    codes: Ints
    levels: tuple[str, ...]


@dataclass(frozen=True)
class Records:
    lines: Ints
    catch: Floats
    effort: Floats
    year_column: str
    factors: dict[str, Factor]
    numbers: dict[str, Floats]

    @property
    def year(self) -> Factor:
        return self.factors[self.year_column]

    @property
    def years(self) -> Ints:
        return np.array([int(level) for level in self.year.levels])

    def by_year(self, values: Floats | Bools | None = None) -> Floats:
        return np.bincount(self.year.codes, values).astype(float)


def listed(names: list[str], most: int = 8) -> str:
    return ", ".join(names[:most]) + (f", … ({len(names)} in all)" if len(names) > most else "")


def prepare_records(table: pd.DataFrame, model: CpueModel) -> tuple[Records, pd.DataFrame, list[Notice]]:
    """The usable records, the counts of those left out, and what the reader should know about both."""
    for name in model.columns:
        if name not in table.columns:
            raise InputError(f"there is no column '{name}'. {did_you_mean(name, map(str, table.columns))}")
    lines = table.index.to_numpy()
    numbers = {name: _numbers(table[name]) for name in model.number_columns}
    factors = {name: _factor(table[name]) for name in model.factor_columns}
    year = numbers[model.year]
    _refuse((year % 1 > 0) | (year < 1) | (year > 9999), lines, model.year, "a year must be whole, 1 to 9999")
    for name in filter(None, (model.catch, model.effort)):
        _refuse(numbers[name] < 0, lines, name, "catch and effort cannot be negative")

    keep, left_out = _usable(model, lines, numbers, factors)
    lines, numbers = lines[keep], {name: values[keep] for name, values in numbers.items()}
    factors = {name: _kept(factor, keep) for name, factor in factors.items()}
    years, codes = np.unique(numbers.pop(model.year), return_inverse=True)
    if len(years) < 2:
        raise InputError(f"column '{model.year}': an index needs usable records from at least two years")
    factors[model.year] = Factor(codes, tuple(str(int(value)) for value in years))
    effort = numbers[model.effort] if model.effort else np.ones(len(lines))
    records = Records(lines, numbers[model.catch], effort, model.year, factors, numbers)
    _check_values(records, model)

    notices = [Notice("cpue_records_left_out", row) for row in left_out.to_dict("records")]
    for lost in np.setdiff1d(year[~keep & ~np.isnan(year)], years):
        notices.append(Notice("cpue_year_left_out", {"year": int(lost)}))
    return records, left_out, notices + _check_levels(records, model)


def _refuse(bad: Bools, lines: Ints, column: str, cause: str) -> None:
    if bad.any():
        others = f" (and {bad.sum() - 1} more)" if bad.sum() > 1 else ""
        raise InputError(f"column '{column}', line {lines[bad.argmax()]}{others}: {cause}")


def _numbers(column: pd.Series) -> Floats:
    values = pd.to_numeric(column, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
    bad = ~np.isfinite(values) & column.notna().to_numpy()
    _refuse(bad, column.index.to_numpy(), str(column.name), "not a finite number")
    return values


def _factor(column: pd.Series) -> Factor:
    """Blanks get the code -1. Levels are sorted, so that the order of the rows changes nothing."""
    codes, found = pd.factorize(column)
    labels = [str(int(x)) if isinstance(x, float) and x.is_integer() else str(x).strip() for x in found]
    levels = sorted(set(labels) - {""}, key=lambda x: (float(x) if _NUMBER.fullmatch(x) else np.inf, x))
    position = {label: code for code, label in enumerate(levels)}
    return Factor(np.array([position.get(label, -1) for label in [*labels, ""]])[codes], tuple(levels))


def _kept(factor: Factor, keep: Bools) -> Factor:
    seen = np.bincount(factor.codes[keep], minlength=len(factor.levels)) > 0
    levels = tuple(level for level, is_seen in zip(factor.levels, seen, strict=True) if is_seen)
    return Factor((np.cumsum(seen) - 1)[factor.codes[keep]], levels)


def _usable(
    model: CpueModel, lines: Ints, numbers: dict[str, Floats], factors: dict[str, Factor]
) -> tuple[Bools, pd.DataFrame]:
    faults = []
    if model.effort:
        idle, caught = numbers[model.effort] == 0, numbers[model.catch] > 0
        faults += [
            ("zero_effort", model.effort, idle & ~caught),
            ("catch_without_effort", model.effort, idle),
        ]
    faults += [("missing", name, np.isnan(values)) for name, values in numbers.items()]
    faults += [("missing", name, factor.codes < 0) for name, factor in factors.items()]
    keep, counts = np.ones(len(lines), dtype=bool), []
    for reason, column, fault in faults:
        bad = fault & keep
        if model.missing == "stop" and reason != "zero_effort":
            cause = "the value is missing" if reason == "missing" else "there is a catch but zero effort"
            _refuse(bad, lines, column, f"{cause}. Correct it, or set `missing: drop` to leave such records out")
        if bad.any():
            counts.append((reason, column, int(bad.sum()), int(lines[bad.argmax()])))
        keep &= ~bad
    return keep, pd.DataFrame(counts, columns=["reason", "column", "records", "first_line"])


def _check_values(records: Records, model: CpueModel) -> None:
    catch, lines = records.catch, records.lines
    if not catch.any():
        raise InputError(f"column '{model.catch}': no record has a positive catch")
    if model.family in ("lognormal", "gamma"):
        cause = f"the {model.family} family allows no zero catch. Use delta_{model.family}"
        _refuse(catch == 0, lines, model.catch, cause)
    if model.family in ("poisson", "negative_binomial"):
        _refuse(catch % 1 > 0, lines, model.catch, f"the {model.family} family needs whole counts")
    for term in (term for formula in model.formulas.values() for term in formula.terms):
        for variable in term.numeric:
            for name, logged in zip(variable.columns, variable.logged, strict=True):
                if logged:
                    _refuse(records.numbers[name] <= 0, lines, name, f"{term.label} needs values above zero")


def _check_levels(records: Records, model: CpueModel) -> list[Notice]:
    notices = []
    for name in model.factor_columns:
        factor = records.factors[name]
        bare = any(name in formula.bare_names for formula in model.formulas.values())
        if bare and all(_NUMBER.fullmatch(level) for level in factor.levels):
            fractional = np.array([float(level) % 1 > 0 for level in factor.levels])
            advice = f"Write linear({name}) or s({name}) for a number, or factor({name}) for classes"
            cause = f"a bare name in a formula is a factor, but this looks like a measurement. {advice}"
            _refuse(fractional[factor.codes], records.lines, name, cause)
            if len(factor.levels) > MANY_NUMBERED_LEVELS:
                notices.append(Notice("cpue_numbers_as_factor", {"column": name, "count": len(factor.levels)}))
        seen = np.zeros((len(factor.levels), len(records.year.levels)), dtype=bool)
        seen[factor.codes, records.year.codes] = True
        once = [factor.levels[code] for code in np.flatnonzero(seen.sum(axis=1) == 1)]
        if once:
            details: dict[str, str | int | float] = {
                "column": name,
                "count": len(once),
                "levels": listed(once),
            }
            notices.append(Notice("cpue_levels_in_one_year", details))
    return notices

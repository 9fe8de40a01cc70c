"""Earlier assessments, from shigen's reports or from plain tables."""

import csv
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.text import decode, read_bytes
from shigen.core.units import FACTOR
from shigen.provenance.attached import attached_record
from shigen.settings.earlier import EarlierSettings, Fish, Tonnes
from shigen.tables.plausibility import Warn
from shigen.tables.series import read_series

ByYear = dict[int, float]
QUANTITIES = {"recruits": "recruits", "spawning_biomass": "spawning_biomass_t", "biomass": "biomass_t"}
STEP_COLUMNS = ("change", "spawning_biomass_t", "abc_t")


@dataclass(frozen=True)
class Assessment:
    year: int
    series: dict[str, ByYear]
    record: dict[str, Any] = field(default_factory=dict)
    """Its provenance.json, if it came as a report."""


@dataclass(frozen=True)
class Earlier:
    assessments: list[Assessment]
    """Oldest first."""
    abc: ByYear
    tac: ByYear
    steps: list[dict[str, Any]]


def read_earlier(settings: EarlierSettings, stock: str, matching: Callable[[str], list[Path]], warn: Warn) -> Earlier:
    def one(name: str) -> Path:
        if len(found := matching(name)) != 1:
            raise SettingError("earlier", f"{name} matches {len(found)} files, and one is needed here.")
        return found[0]

    found: dict[int, Assessment] = {}
    for own in (*_reported(settings, stock, matching, warn), *_tabled(settings, one, warn)):
        # The English and the Japanese report of one run are one assessment.
        if found.setdefault(own.year, own).series != own.series:
            raise SettingError("earlier", f"two different assessments are of {own.year}. Keep the one that was agreed.")
    assessments = [found[year] for year in sorted(found)]
    headlines = [own.record.get("headline", {}) for own in assessments]
    abc = {own["abc_year"]: own["abc_t"] for own in headlines if own.get("abc_t") is not None}
    abc |= _series(settings.abc, "abc", one, warn) if settings.abc else {}
    tac = _series(settings.tac, "tac", one, warn) if settings.tac else {}
    return Earlier(assessments, abc, tac, _steps(one(settings.steps.file)) if settings.steps else [])


def by_year(table: Any, column: str) -> ByYear:
    """The values that exist."""
    pairs = zip(table["year"], table[column], strict=True) if column in table else ()
    return {int(year): float(value) for year, value in pairs if value is not None and math.isfinite(value)}


def _reported(
    settings: EarlierSettings, stock: str, matching: Callable[[str], list[Path]], warn: Warn
) -> Iterator[Assessment]:
    for path in (path for own in settings.reports for path in matching(own.file)):
        record = attached_record(path)
        if record["stock"] != stock:
            warn([Notice("earlier_other_stock", {"file": path.name, "stock": record["stock"]})])
        history = record["history"]
        year = record["settings"].get("assessment_year") or history["year"][-1] + 1
        yield Assessment(year, {key: by_year(history, key) for key in QUANTITIES.values()}, record)


def _tabled(settings: EarlierSettings, locate: Callable[[str], Path], warn: Warn) -> Iterator[Assessment]:
    for own in settings.tables:
        tables = {key: getattr(own, name) for name, key in QUANTITIES.items()}
        for year in own.years:
            series = {key: _series(table, str(year), locate, warn) if table else {} for key, table in tables.items()}
            yield Assessment(year, series)


def _series(table: Tonnes | Fish, name: str, locate: Callable[[str], Path], warn: Warn) -> ByYear:
    [series] = read_series(locate(table.file), table, [table.column or name])
    series.require(~(series.values < 0), "the value for {year} is negative ({value}).")
    warn(series.notices)
    if np.isnan(series.values).all():
        raise InputError(f"{locate(table.file)}: '{table.column or name}' has no value.")
    return by_year({"year": series.years, "value": series.values * FACTOR[table.unit]}, "value")


def _steps(path: Path) -> list[dict[str, Any]]:
    try:
        heading, *lines = filter(None, csv.reader(decode(read_bytes(path, 1), path).splitlines()))
        rows = [[label, *(float(own) if own else None for own in values)] for label, *values in lines]
        if tuple(heading) == STEP_COLUMNS and rows:
            return [dict(zip(STEP_COLUMNS, row, strict=True)) for row in rows]
    except (ValueError, csv.Error):
        pass
    raise InputError(f"{path}: this is not a table from `shigen diff --steps`, with {', '.join(STEP_COLUMNS)}.")

"""Fixed spans of recent years, and the year on the cover, that the data have outgrown."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import Any

from pydantic import BaseModel

from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.settings.relative import Relative
from shigen.settings.stock import StockFile

# Spans that mean "recently", each with how long before the last catch year it usually ends.
# Others, such as a period of low recruitment, may lie anywhere.
_USUAL_LAG = {
    "vpa.terminal_f.*": 1,
    "vpa.terminal_recruits.*": 1,
    "vpa.ridge.toward_*": 1,
    "biology.*.mean_of": 1,
    "hatchery.future_recruits.mean_of": 0,
    "hatchery.future_recruits.survival_mean_of": 1,
    "projection.current_f_years": 0,
    "projection.biology_years": 0,
    "stock_recruit.years": 2,
    "tuna.periods.0": 1,
}


def fallen_behind(settings: StockFile, last_year: int) -> Iterator[Notice]:
    if settings.assessment_year and settings.assessment_year <= last_year:
        yield Notice("assessment_year_behind", {"year": settings.assessment_year, "last_year": last_year})
    for key, years in _fixed_spans(settings, ""):
        lag = next((lag for pattern, lag in _USUAL_LAG.items() if fnmatchcase(key, pattern)), None)
        # An adopted curve keeps the benchmark's years on purpose.
        is_held = key == "stock_recruit.years" and settings.adopted.stock_recruit
        if lag is not None and not is_held and 999 < years[-1] < last_year - lag:
            start = f"from: {years[0]}" if key == "stock_recruit.years" else f"last: {len(years)}"
            form = f"{{{start}, skip: {lag}}}" if lag else f"{{{start}}}"
            details = {"setting": key.removesuffix(".0"), "years": describe(years), "form": form}
            yield Notice("span_behind", {**details, "last_year": last_year})


def _fixed_spans(value: Any, key: str) -> Iterator[tuple[str, tuple[int, ...]]]:
    if isinstance(value, tuple) and value and all(type(item) is int for item in value):
        if not isinstance(value, Relative):
            yield key, value
    elif isinstance(value, BaseModel | dict | tuple):
        for name, own in enumerate(value) if isinstance(value, tuple) else dict(value).items():
            yield from _fixed_spans(own, f"{key}.{name}".lstrip("."))

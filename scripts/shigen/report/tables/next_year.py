"""Tables of earlier assessments, of what changed since, and of the retrospective forecasts."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.results import Frame, Results
from shigen.report.tables.sheaf import Column, Sheaf

_YEARS_SHOWN = 7
_SERIES = ("recruits", "spawning_biomass_t", "biomass_t")
_KIND_OF_STEP = re.compile(r"(^|; )(start|revised|new|removed|setting): ")


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    return {"revision": results.json_if_any("earlier/revision.json")}


def gather_forecasts(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    table = results.table("diagnostics/forecasts.csv")
    errors = {"s": _errors(table, "spawning_biomass_t")[table["years_ahead"] == 1], "abc": _errors(table, "abc_t")}
    known = {key: own[np.isfinite(own)] for key, own in errors.items()}
    return {
        "forecast_errors": {
            key: {"mean": numbers.signed_percent(own.mean(), 0), "size": np.abs(own).mean()} if len(own) else None
            for key, own in known.items()
        },
        "failed_forecasts": results.table("diagnostics/forecast_failures.csv")["peel"].tolist(),
    }


def assessments_of(results: Results) -> dict[tuple[int, bool], Frame]:
    """Oldest first. The flag marks this one."""
    table = results.table("earlier/assessments.csv")
    keys = dict.fromkeys(zip(table["assessment_year"].tolist(), table["is_this"].tolist(), strict=True))
    return {(year, this): table.where(assessment_year=year, is_this=this) for year, this in keys}


def compared(found: Mapping[tuple[int, bool], Frame]) -> list[str]:
    """The series that an earlier assessment has."""
    earlier = [own for (_, this), own in found.items() if not this]
    return [key for key in _SERIES if any(np.isfinite(own[key]).any() for own in earlier)]


def scale_of(key: str, *values: Any) -> numbers.Scale:
    return numbers.recruits(*values) if key == "recruits" else numbers.tonnes(*values)


def by_assessment(sheaf: Sheaf) -> None:
    found = assessments_of(sheaf.results)
    for key in compared(found):
        rows = {name: dict(zip(own["year"].tolist(), own[key], strict=True)) for name, own in found.items()}
        rows = {name: own for name, own in rows.items() if np.isfinite(list(own.values())).any()}
        years = sorted({year for own in rows.values() for year in own})[-_YEARS_SHOWN:]
        scale = scale_of(key, [own.get(year, np.nan) for own in rows.values() for year in years])
        names = [sheaf.words("terms.assessment_of", year=year, this=this) for year, this in rows]
        columns = [Column(str(year), [scale.show(own.get(year)) for own in rows.values()]) for year in years]
        marked = [at for at, (_, this) in enumerate(rows) if this]
        values: dict[str, Any] = {"quantity": key.removesuffix("_t"), "unit": sheaf.words.term(scale.unit)}
        sheaf.add("by_assessment", [sheaf.text("assessment_year", names, 1.8), *columns], marked, **values)


def past_advice(sheaf: Sheaf) -> None:
    table = sheaf.results.table("earlier/advice.csv")
    limits = [key for key in ("abc", "tac") if len(table) and np.isfinite(table[f"{key}_t"]).any()]
    if limits:
        scale = numbers.tonnes(table["abc_t"], table["tac_t"], table["catch_t"])
        columns = [sheaf.scaled(f"past_{key}", table[f"{key}_t"], scale) for key in limits]
        shares = [sheaf.percent(f"catch_over_{key}", _ratio(table["catch_t"], table[f"{key}_t"])) for key in limits]
        catch = sheaf.scaled("catch", table["catch_t"], scale)
        sheaf.add("past_advice", [sheaf.years(table["year"]), *columns, catch, *shares])


def last_projection(sheaf: Sheaf) -> None:
    table = sheaf.results.table("earlier/projection.csv")
    if not len(table):
        return
    scales = [scale_of(row["quantity"], [row["projected"], row["estimated"]]) for row in table]
    rows = list(zip(table, scales, strict=True))
    names = [sheaf.words.with_unit(row["quantity"].removesuffix("_t"), scale.unit) for row, scale in rows]
    columns = [
        sheaf.text("", names, 2.4),
        sheaf.years(table["year"]),
        Column(sheaf.heading("projected_then"), [scale.show(row["projected"]) for row, scale in rows]),
        Column(sheaf.heading("range_90"), [_range(scale, row["p05"], row["p95"]) for row, scale in rows], 1.6),
        Column(sheaf.heading("estimated_now"), [scale.show(row["estimated"]) for row, scale in rows]),
        sheaf.shown("now_over_then", _ratio(table["estimated"], table["projected"]) - 1, numbers.signed_percent),
    ]
    sheaf.add("last_projection", columns, year=table["assessment_year"][0])


def steps(sheaf: Sheaf) -> None:
    table = sheaf.results.table("earlier/steps.csv")
    if not len(table):
        return

    def worded(label: str) -> str:
        own = f"tables.step_{label.partition(':')[0]}"
        if label.startswith(("software: ", "other: ")):
            return sheaf.words(own)
        return _KIND_OF_STEP.sub(lambda found: f"{found[1]}{sheaf.heading(f'step_{found[2]}')} ", label)

    columns = [
        sheaf.text("step_number", ["A", *range(1, len(table))], 0.5),
        sheaf.text(
            "change_made",
            (worded(str(own).removesuffix("A") if own == "start: A" else str(own)) for own in table["change"]),
            4.2,
        ),
    ]
    for key, heading in (("spawning_biomass_t", "last_spawning_biomass"), ("abc_t", "abc_of_step")):
        if np.isfinite(values := table[key].astype(float)).any():
            effects = [None, *(_ratio(values[1:], values[:-1]) - 1)]
            columns += [
                sheaf.scaled(heading, values),
                sheaf.shown("effect_of_step", effects, numbers.signed_percent, width=0.8),
            ]
    sheaf.add("changes", columns)


def forecasts(sheaf: Sheaf) -> None:
    """Each peel's first year, and the year of its ABC."""
    table = sheaf.results.table("diagnostics/forecasts.csv")
    if not len(table):
        return
    table = table.select((table["years_ahead"] == 1) | np.isfinite(table["abc_t"]))
    columns = [sheaf.years(table["year"] - table["years_ahead"], "data_up_to"), sheaf.years(table["year"])]
    for key, name in (("spawning_biomass_t", "s"), ("abc_t", "abc")):
        scale = numbers.tonnes(table[key], table[f"forecast_{key}"])
        columns += [
            sheaf.scaled(f"forecast_{name}", table[f"forecast_{key}"], scale),
            sheaf.scaled(f"hindsight_{name}", table[key], scale),
            sheaf.shown("forecast_error", _errors(table, key), numbers.signed_percent, width=0.8),
        ]
    sheaf.add("forecasts", columns)


def _errors(table: Frame, key: str) -> np.ndarray:
    return _ratio(table[f"forecast_{key}"], table[key]) - 1


def _ratio(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    return above.astype(float) / np.where(below.astype(float) > 0, below, np.nan)


def _range(scale: numbers.Scale, low: float, high: float) -> str:
    return f"{scale.show(low)} – {scale.show(high)}"


def _if_earlier(build: Any) -> Any:
    return lambda sheaf: build(sheaf) if sheaf.results.has("earlier/advice.csv") else None


TABLES = tuple(map(_if_earlier, (by_assessment, past_advice, last_projection, steps)))
FORECAST_TABLES = (forecasts,)

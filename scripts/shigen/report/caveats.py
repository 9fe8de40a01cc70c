"""Warnings that only the finished results together can give: what could change the advice."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from shigen.advice.performance import STANDARD_BETA
from shigen.advice.review import VALID_YEARS
from shigen.advice.status import band
from shigen.core.errors import Notice
from shigen.report.results import Results

SURE = 0.9
# Each with the kind of its cases, where no column gives it.
_REFITS = {
    "diagnostics/sensitivity.csv": "",
    "diagnostics/leave_out_index.csv": "without_index",
    "state_space/natural_mortality.csv": "natural_mortality",
}


def of_advice(results: Results, facts: Mapping[str, Any]) -> list[dict[str, Any]]:
    checks = (_crossings, _uncertain_status, _riskier, _expired)
    return [vars(notice) for check in checks for notice in check(results, facts)]


def _crossings(results: Results, facts: Mapping[str, Any]) -> Iterator[Notice]:
    """One warning for each other status that a refit gives."""
    points, status = facts["points"], facts["status"]
    crossed: dict[str, Any] = {}
    # Every refit of a production model has levels of its own.
    files = filter(results.has, _REFITS) if "ages" in facts["offers"] else ()
    rows: list[dict[str, Any]] = [{"kind": _REFITS[name]} | row for name in files for row in results.table(name)]
    for row in rows:
        kind, size = row["kind"], row.get(f"{points['measure']}_t", np.nan)
        # Another maturity changes what spawning biomass means, so the levels do not apply to it.
        if kind == "maturity" or row["year"] != status["year"] or np.isnan(size):
            continue
        level = band(size, points["target_t"], points["limit_t"], points["ban_t"])
        if level != status["level"]:
            case = str(row.get("scenario", row.get("index")))
            crossed.setdefault(level, []).append({"kind": kind, "case": case, "size_t": float(size)})
    for level, cases in crossed.items():
        sizes = [own["size_t"] for own in cases]
        yield Notice("status_crosses", {"level": level, "cases": cases, "least_t": min(sizes), "most_t": max(sizes)})


def _uncertain_status(results: Results, facts: Mapping[str, Any]) -> Iterator[Notice]:
    chances = results.json_if_any("diagnostics/bootstrap.json") or results.json_if_any("state_space/status.json") or {}
    verdicts = {
        "target": (facts["status"]["level"], "above_target"),
        "fmsy": (facts["status"]["fishing"], "above_fmsy"),
    }
    for name, (verdict, above) in verdicts.items():
        chance, is_above = chances.get(f"p_{above}"), verdict == above
        if chance is not None and verdict != "unknown" and (share := chance if is_above else 1 - chance) < SURE:
            yield Notice("status_uncertain", {"side": above if is_above else f"below_{name}", "share": share})


def _riskier(results: Results, facts: Mapping[str, Any]) -> Iterator[Notice]:
    advice = facts["advice"]
    rows = results.table("projection/performance.csv").where(recruitment=advice["recruitment"], rule=advice["rule"])
    if rows["guideline_grade"][0] == "riskier":
        is_basic = advice["rule"] == facts["setup"]["basic_rule"]
        yardstick = f"beta_{STANDARD_BETA}" if is_basic else facts["setup"]["basic_rule"]
        yield Notice("rule_is_riskier", {"advised": advice["rule"], "yardstick": yardstick})


def _expired(_: Results, facts: Mapping[str, Any]) -> Iterator[Notice]:
    year, now = facts["points"]["year"], facts["settings"]["cover"].get("assessment_year")
    if year and (now or facts["status"]["year"] + 1) >= year + VALID_YEARS:
        yield Notice("benchmark_expired", {"since": year})

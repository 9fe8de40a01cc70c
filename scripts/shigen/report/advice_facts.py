"""The facts of the reference points and the projections, whatever the model."""

from collections.abc import Mapping
from typing import Any

from shigen.advice.performance import STANDARD_BETA
from shigen.advice.review import EVENTS, VALID_YEARS
from shigen.advice.status import TREND_YEARS
from shigen.report import caveats, numbers
from shigen.report.proposals import is_proxy
from shigen.report.results import Results


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    points, advice, history = facts["points"], facts["advice"], facts["history"]
    measure, triggers = facts["measure"], (facts["review"] or {}).get("triggers", ())
    return {
        "size_t": numbers.significant(facts["last"][f"{measure}_t"]),
        "size_symbol": "B" if measure == "biomass" else "SB",
        "proxy": is_proxy(facts["estimated"]["definitions"]["target"]),
        "trend_years": history["year"][-TREND_YEARS:],
        "expiry": points["year"] and points["year"] + VALID_YEARS,
        "standard_rule": f"beta_{STANDARD_BETA}",
        "events": [own for own in triggers if own["name"] in EVENTS],
        "risks": [own for own in triggers if own["name"] not in EVENTS],
        "largest_beta": results.table("advice/largest_beta.csv").where(recruitment=advice["recruitment"]).row(0),
        "outcomes": _outcomes(results, facts["setup"], measure),
        "warnings": [*caveats.of_advice(results, facts), *facts["warnings"]],
        "numbers": {
            "target_year": str(advice["target_year"]),
            **{key: numbers.significant(points[key]) for key in ("target_t", "limit_t", "ban_t", "msy_t")},
            **{
                key: numbers.fixed(facts["status"][key], 2)
                for key in ("f_over_fmsy", "sb_over_sbmsy", "b_over_bmsy")
                if key in facts["status"]
            },
            "p_above_target_percent": numbers.percent(advice["p_above_target"]),
        },
    }


def _outcomes(results: Results, setup: Mapping[str, Any], measure: str) -> dict[str, Any]:
    """By scenario: the first managed year under the basic rule, and the target year under it and under current F."""
    first, then = setup["first_managed_year"], setup["target_year"]
    cases = {
        "first": (setup["basic_rule"], first),
        "basic": (setup["basic_rule"], then),
        "current": ("f_current", then),
    }

    def with_size(row: dict[str, Any]) -> dict[str, Any]:
        return row | {f"{key}_t": row[f"{key}_{measure}_t"] for key in ("mean", "p05", "p95")}

    return {
        scenario: {key: with_size(own.where(rule=rule, year=year).row(0)) for key, (rule, year) in cases.items()}
        for scenario, own in results.table("projection/summary.csv").groups("recruitment").items()
    }

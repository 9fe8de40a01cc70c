"""The facts and headline numbers of an assessment by age."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.results import Results


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    history, recruits = results.table("assessment/summary.csv"), results.table("recruitment/recruits.csv")
    fits, per_recruit = results.table("stock_recruit/fits.csv"), results.table("reference_points/per_recruit.csv")
    last = history.row(-1) | recruits.row(-1)
    sampling = results.table("catch/sampling.csv") if results.has("catch/sampling.csv") else None
    return {
        "history": history,
        "measure": (measure := facts["points"]["measure"]),
        "size_t": numbers.significant(last[f"{measure}_t"]),
        "size_symbol": "B" if measure == "biomass" else "SB",
        "last": last,
        "highest_biomass": history.row(int(history["biomass_t"].argmax())),
        "lowest_biomass": history.row(int(history["biomass_t"].argmin())),
        "ages": list(results.table("assessment/f_at_age.csv").by_age),
        "curves_fitted": list(fits.select(fits["share"] > 0)),
        "curve_count": len(fits.distinct("curve")),
        "best_curve": fits.row(int(fits["aicc"].argmin())),
        "per_recruit": {row["point"]: row for row in per_recruit},
        "sampling": sampling is not None,
        "borrowed_range": sampling and (np.nanmin(sampling["borrowed"]), np.nanmax(sampling["borrowed"])),
        "numbers": {
            "first_year": str(history["year"][0]),
            "last_year": str(last["year"]),
            **{key: numbers.significant(last[key]) for key in ("biomass_t", "spawning_biomass_t")},
            "recruits_million": numbers.significant(last["recruits"] / 1e6),
            "exploitation_percent": numbers.percent(last["exploitation_rate"]),
            "spr_percent": numbers.percent(results.table("status/history.csv")["spr"][-1], 1),
        },
    }


def of_advice(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    status, advice = facts["status"], facts["advice"]
    return {
        "largest_beta": results.table("advice/largest_beta.csv").where(recruitment=advice["recruitment"]).row(0),
        "outcomes": outcomes(results, facts["setup"]),
        "numbers": {
            "target_year": str(advice["target_year"]),
            **{key: numbers.significant(facts["points"][key]) for key in ("target_t", "limit_t", "ban_t", "msy_t")},
            **{key: numbers.fixed(status[key], 2) for key in ("f_over_fmsy", "sb_over_sbmsy")},
            "p_above_target_percent": numbers.percent(advice["p_above_target"]),
        },
    }


def outcomes(results: Results, setup: Mapping[str, Any]) -> dict[str, Any]:
    """The target year under the basic rule and under current F, by scenario."""
    then = results.table("projection/summary.csv").where(year=setup["target_year"])
    rules = {"basic": setup["basic_rule"], "current": "f_current"}
    return {
        scenario: {key: own.where(rule=rule).row(0) for key, rule in rules.items()}
        for scenario, own in then.groups("recruitment").items()
    }

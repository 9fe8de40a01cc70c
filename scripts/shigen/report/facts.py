"""One set of facts and headline numbers, from which text, captions and the author's Markdown all draw."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.provenance.records import notices_in
from shigen.report import numbers, tuna_facts
from shigen.report.results import Results

_DOCUMENTS = {
    "provenance": "provenance.json",
    "life_history": "biology/life_history.json",
    "fit": "vpa/fit.json",
    "chosen_ridge": "vpa/ridge.json",
    "benchmark": "reference_points/benchmark.json",
    "points": "reference_points/in_use.json",
    "estimated": "reference_points/estimated.json",
    "reestimated": "reference_points/reestimated.json",
    "status": "status/current.json",
    "setup": "projection/setup.json",
    "advice": "advice/abc.json",
    "review": "advice/review.json",
    "mohns_rho": "diagnostics/mohns_rho.json",
    "bootstrap": "diagnostics/bootstrap.json",
    "checklist": "diagnostics/checklist.json",
}
# These describe the data or the method. They stand in the provenance appendix and not in the summary.
REMARKS = frozenset(
    [
        "ageing_stops_short",
        "below_recruitment_dropped",
        "biology_years_unused",
        "cpue_no_zero_catch",
        "cpue_term_redundant",
        "curve_tied",
        "fish_not_aged",
        "landings_rows_summed",
        "samples_pooled",
        "samples_shared",
    ]
)


def gather(results: Results, settings: Mapping[str, Any]) -> dict[str, Any]:
    facts: dict[str, Any] = {name: results.json_if_any(path) for name, path in _DOCUMENTS.items()}
    catch, notices = results.catch_by_year(), notices_in(facts["provenance"]["jobs"])
    facts |= {
        "settings": settings,
        "kind": settings["kind"],
        "tuna": tuna_facts.gather(results) if results.has("tuna/status.json") else None,
        "catch": catch,
        "highest_catch": catch.row(int(catch["landings_t"].argmax())),
        "lowest_catch": catch.row(int(catch["landings_t"].argmin())),
        "index_names": list(results.under("indices")),
        "cpue_models": {name: results.json(path) for name, path in results.under("cpue/models").items()},
        "steps": {job["step"] for job in facts["provenance"]["jobs"]},
        "warnings": [notice for notice in notices if notice["code"] not in REMARKS],
        "remarks": [notice for notice in notices if notice["code"] in REMARKS],
    }
    if settings["kind"] == 1:
        history, recruits = results.table("vpa/summary.csv"), results.table("recruitment/recruits.csv")
        fits, per_recruit = results.table("stock_recruit/fits.csv"), results.table("reference_points/per_recruit.csv")
        facts |= {
            "history": history,
            "last": history.row(-1) | recruits.row(-1),
            "highest_biomass": history.row(int(history["biomass_t"].argmax())),
            "lowest_biomass": history.row(int(history["biomass_t"].argmin())),
            "ages": list(results.table("vpa/f_at_age.csv").by_age),
            "curves_fitted": list(fits.select(fits["share"] > 0)),
            "best_curve": fits.row(int(fits["aicc"].argmin())),
            "per_recruit": {row["point"]: row for row in per_recruit},
            "largest_beta": results.table("advice/largest_beta.csv")
            .where(recruitment=facts["advice"]["recruitment"])
            .row(0),
            "sensitivity_to_m": list(
                results.table("diagnostics/sensitivity_summary.csv").where(kind="natural_mortality")
            ),
            "sampling": results.has("catch/sampling.csv"),
            "outcomes": _outcomes(results, facts["setup"]),
            "failed_peels": list(results.table("diagnostics/retrospective_failures.csv")),
        }
    if facts.get("sampling"):
        borrowed = results.table("catch/sampling.csv")["borrowed"]
        facts["borrowed_range"] = np.nanmin(borrowed), np.nanmax(borrowed)
    return facts | {"numbers": headline_numbers(facts)}


def _outcomes(results: Results, setup: Mapping[str, Any]) -> dict[str, Any]:
    """The target year under the basic rule and under current F, by scenario."""
    then = results.table("projection/summary.csv").where(year=setup["target_year"])
    rules = {"basic": setup["basic_rule"], "current": "f_current"}
    return {
        scenario: {key: own.where(rule=rule).row(0) for key, rule in rules.items()}
        for scenario, own in then.groups("recruitment").items()
    }


def headline_numbers(facts: Mapping[str, Any]) -> dict[str, str]:
    """What an author may write between double braces. Weights are tonnes, to three figures."""
    catch, advice = facts["catch"], facts["advice"]
    years = {"first_catch_year": catch["year"][0], "last_catch_year": catch["year"][-1]}
    tonnes = {"catch_t": catch["landings_t"][-1]}
    others = tuna_facts.headline_numbers(facts["tuna"]) if facts["tuna"] else {}
    if advice is not None:
        years["abc_year"], tonnes["abc_t"] = advice["year"], advice["abc_t"]
        others["beta"] = f"{advice['beta']:g}"
    if facts["kind"] == 1:
        last, status = facts["last"], facts["status"]
        years |= {
            "first_year": facts["history"]["year"][0],
            "last_year": last["year"],
            "target_year": advice["target_year"],
        }
        tonnes |= {key: last[key] for key in ("biomass_t", "spawning_biomass_t")}
        tonnes |= {key: facts["points"][key] for key in ("target_t", "limit_t", "ban_t", "msy_t")}
        others |= {key: numbers.fixed(status[key], 2) for key in ("f_over_fmsy", "sb_over_sbmsy")}
        others |= {
            "recruits_million": numbers.significant(last["recruits"] / 1e6),
            "exploitation_percent": numbers.percent(last["exploitation_rate"]),
            "spr_percent": numbers.percent(status["spr"], 1),
            "p_above_target_percent": numbers.percent(advice["p_above_target"]),
        }
    return {
        **{key: str(year) for key, year in years.items()},
        **{key: numbers.significant(t) for key, t in tonnes.items()},
        **others,
    }

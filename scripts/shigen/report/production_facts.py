"""The facts and headline numbers of an assessment by the production model."""

from collections.abc import Mapping
from typing import Any

from jinja2 import pass_context

from shigen.report import numbers
from shigen.report.age_facts import outcomes
from shigen.report.results import Results


@pass_context
def _scenario_name(context: Any, _: str) -> str:
    """The projections' captions name their recruitment scenario, and this model has none."""
    return str(context["term"]("production_model"))


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    history, status, advice = results.table("assessment/summary.csv"), facts["status"], facts["advice"]
    last, parameters = history.row(-1), results.table("production/parameters.csv")
    return {
        "measure": "biomass",
        "scenario_name": _scenario_name,
        "history": history,
        "last": last,
        "highest_biomass": history.row(int(history["biomass_t"].argmax())),
        "lowest_biomass": history.row(int(history["biomass_t"].argmin())),
        "fit": results.json("production/fit.json"),
        "parameters": {row["parameter"]: row for row in parameters},
        "shape": (facts["settings"].get("production") or {}).get("shape", "free"),
        "largest_beta": results.table("advice/largest_beta.csv").row(0),
        "outcomes": outcomes(results, facts["setup"]),
        "numbers": {
            "first_year": str(history["year"][0]),
            "last_year": str(last["year"]),
            "target_year": str(advice["target_year"]),
            "biomass_t": numbers.significant(last["biomass_t"]),
            **{key: numbers.significant(facts["points"][key]) for key in ("target_t", "limit_t", "ban_t", "msy_t")},
            **{key: numbers.fixed(status[key], 2) for key in ("f_over_fmsy", "b_over_bmsy")},
            "exploitation_percent": numbers.percent(last["exploitation_rate"]),
            "p_above_target_percent": numbers.percent(advice["p_above_target"]),
        },
    }

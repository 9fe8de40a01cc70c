"""The facts and headline numbers of an assessment by the production model."""

from collections.abc import Mapping
from typing import Any

from jinja2 import pass_context

from shigen.report import advice_facts, numbers
from shigen.report.results import Results


@pass_context
def _scenario_name(context: Any, _: str) -> str:
    """The projections' captions name their recruitment scenario, and this model has none."""
    return str(context["term"]("production_model"))


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    history = results.table("assessment/summary.csv")
    last, parameters = history.row(-1), results.table("production/parameters.csv")
    own: dict[str, Any] = {
        "measure": "biomass",
        "scenario_name": _scenario_name,
        "history": history,
        "last": last,
        "highest_biomass": history.row(int(history["biomass_t"].argmax())),
        "lowest_biomass": history.row(int(history["biomass_t"].argmin())),
        "fit": results.json("production/fit.json"),
        "parameters": {row["parameter"]: row for row in parameters},
        "shape": (facts["settings"].get("production") or {}).get("shape", "free"),
        "numbers": {
            "first_year": str(history["year"][0]),
            "last_year": str(last["year"]),
            "biomass_t": numbers.significant(last["biomass_t"]),
            "exploitation_percent": numbers.percent(last["exploitation_rate"]),
        },
    }
    advised = advice_facts.gather(results, {**facts, **own})
    return own | advised | {"numbers": own["numbers"] | advised["numbers"]}

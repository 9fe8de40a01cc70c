"""The facts of a VPA and its diagnostics."""

from collections.abc import Mapping
from typing import Any

from shigen.report.results import Results


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    next_year = results.table("vpa/summary.csv")["year"][-1] + 1
    return {
        "fit": results.json("vpa/fit.json"),
        "next_recruits": results.json("assessment/next_recruits.json"),
        "next_year_fitted": results.table("vpa/index_fits.csv")["year"].tolist().count(next_year) > 0,
        "next_year_mean_of": [next_year - 1 - back for back in facts["life_history"]["next_year_years_back"]],
        "chosen_ridge": results.json_if_any("vpa/ridge.json"),
        "sensitivity_to_m": list(results.table("diagnostics/sensitivity_summary.csv").where(kind="natural_mortality")),
        "failed_peels": list(results.table("diagnostics/retrospective_failures.csv")),
    }

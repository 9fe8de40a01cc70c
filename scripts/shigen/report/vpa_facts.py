"""The facts of a VPA and its diagnostics."""

from collections.abc import Mapping
from typing import Any

from shigen.report.results import Results


def gather(results: Results, _: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "fit": results.json("vpa/fit.json"),
        "chosen_ridge": results.json_if_any("vpa/ridge.json"),
        "sensitivity_to_m": list(results.table("diagnostics/sensitivity_summary.csv").where(kind="natural_mortality")),
        "failed_peels": list(results.table("diagnostics/retrospective_failures.csv")),
    }

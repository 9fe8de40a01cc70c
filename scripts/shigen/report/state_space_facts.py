"""The facts of a state-space fit."""

from collections.abc import Mapping
from typing import Any

from shigen.report.results import Results


def gather(results: Results, _: Mapping[str, Any]) -> dict[str, Any]:
    return {"fit": results.json("state_space/fit.json"), "chances": results.json("state_space/status.json")}

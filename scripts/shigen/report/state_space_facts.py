"""The facts of a state-space fit."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.report.results import Results


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    last, varied = facts["last"], results.table("state_space/natural_mortality.csv")
    spawners = {row["scenario"]: row["spawning_biomass_t"] for row in varied if row["year"] == last["year"]}
    cases = [f"{factor:g}" for factor in facts["settings"]["diagnostics"]["natural_mortality_factors"]]
    return {
        "fit": results.json("state_space/fit.json"),
        "chances": results.json("state_space/status.json"),
        "sensitivity_to_m": [
            {"scenario": case, "change": spawners.get(case, np.nan) / last["spawning_biomass_t"] - 1} for case in cases
        ],
    }

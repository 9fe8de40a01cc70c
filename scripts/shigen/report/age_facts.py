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
        "last_f": results.table("assessment/f_at_age.csv").ages_by_year[-1].tolist(),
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

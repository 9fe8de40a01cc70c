"""The reference points that drive the advice: adopted ones, or else this run's."""

from typing import Any

import numpy as np

from shigen.core.errors import FitError
from shigen.inputs.production import current_f_years
from shigen.inputs.reference_points import require_usable
from shigen.results.production import BIOMASS_POINTS, SERIES, BiomassPoints
from shigen.running.job import Job
from shigen.settings.adopted import AdoptedSettings
from shigen.steps.load.scales import guard
from shigen.steps.production.past import load_history


def run(job: Job) -> None:
    adopted, history = job.setting("adopted", AdoptedSettings), load_history(job)
    guard(job, "adopted", adopted, history)
    points: dict[str, Any]
    if adopted.fmsy is None:
        source, points = "estimated", _usable(job.json("reference_points/estimated.json")) | {"year": None}
    else:
        source, points = "adopted", dict(adopted) | {"fmsy": adopted.fmsy.value}
    years = current_f_years(job.table("catch/landings.csv")["year"], job.setting("projection.current_f_years"))
    series = job.table(SERIES)
    current = float(series["f"][np.isin(series["year"], years)].mean())
    in_use: BiomassPoints = {
        "source": source,
        "year": points["year"],
        "measure": "biomass",
        "target_t": points["target_t"],
        "limit_t": points["limit_t"],
        "ban_t": points["ban_t"],
        "msy_t": points["msy_t"],
        "fmsy": points["fmsy"],
        "umsy": points["fmsy"],
        "current_f": current,
        "current_f_years": years,
        "current_f_over_fmsy": current / points["fmsy"],
    }
    job.save(BIOMASS_POINTS, in_use)


def _usable(estimated: dict[str, Any]) -> dict[str, Any]:
    if "failure" in estimated:
        raise FitError(estimated["failure"])
    require_usable(estimated, ". Fix production.shape, define the level")
    return estimated

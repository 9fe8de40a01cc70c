"""Yield and spawning biomass per recruit against F, and the reference Fs on those curves."""

import numpy as np

from shigen.reference_points.per_recruit import reference_multipliers
from shigen.results.advice import BASIS
from shigen.running.job import Job
from shigen.steps.load.benchmark import load_benchmark

_SPR_PERCENTS = (20, 30, 40, 50)


def run(job: Job) -> None:
    per_recruit = load_benchmark(job).per_recruit
    current_f = np.array(job.read(BASIS)["current_f"])
    pairs = job.table("stock_recruit/residuals.csv")
    multipliers = {"current": 1.0} | reference_multipliers(
        per_recruit, current_f, _SPR_PERCENTS, pairs["recruits"] / pairs["spawning_biomass_t"]
    )

    def at(multiplier: np.ndarray) -> dict[str, np.ndarray]:
        f = multiplier[..., None] * current_f
        return {
            "multiplier": multiplier,
            "mean_f": f.mean(axis=-1),
            "spr": per_recruit.spr(f),
            "yield_per_recruit_t": per_recruit.yield_(f),
            "spawning_biomass_per_recruit_t": per_recruit.spawning_biomass(f),
        }

    rows = [
        {"point": name, **at(np.array(value)), "current_f_ratio": 1 / value if value else np.nan}
        for name, value in multipliers.items()
    ]
    job.write("reference_points/per_recruit.csv", rows)
    widest = 1.5 * np.nanmax([1.0, multipliers["f0.1"], multipliers["f30spr"], min(multipliers["fmax"], 4.0)])
    job.write("reference_points/per_recruit_curve.csv", at(np.linspace(0, widest, 151)))

"""Each year's %SPR, and its F and spawning biomass against the reference points."""

import numpy as np

from shigen.advice.status import band, trend
from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.reference_points.per_recruit import PerRecruit
from shigen.results.advice import POINTS
from shigen.running.job import Job
from shigen.steps.load.stock import load_equation, load_population
from shigen.steps.load.without_points import has_points


def run(job: Job) -> None:
    population, points = load_population(job), job.read(POINTS)
    per_recruit = PerRecruit(population.stock.biology, load_equation(job))
    if not has_points(job):
        blank = dict.fromkeys(("f_over_fmsy", "sb_over_sbmsy", "u_over_umsy"), np.full(len(population.f), np.nan))
        job.write("status/history.csv", {"year": population.stock.years, "spr": per_recruit.spr(population.f)} | blank)
        job.write("status/current.json", None)
        return
    size = getattr(population, points["measure"])
    history = {
        "year": population.stock.years,
        "spr": per_recruit.spr(population.f),
        "f_over_fmsy": per_recruit.f_ratio(population.f, points["spr_at_fmsy"]),
        "sb_over_sbmsy": size / points["target_t"],
        "u_over_umsy": population.exploitation_rate / points["umsy"],
    }
    undefined = np.isnan(history["f_over_fmsy"])
    job.warn([Notice("f_ratio_undefined", {"years": describe(history["year"][undefined])})] if undefined.any() else [])
    job.write("status/history.csv", history)
    current = {name: values[-1] for name, values in history.items()} | {
        "spawning_biomass_t": population.spawning_biomass[-1],
        f"{points['measure']}_t": size[-1],
        "level": band(size[-1], points["target_t"], points["limit_t"], points["ban_t"]),
        "fishing": "unknown" if undefined[-1] else "above_fmsy" if history["f_over_fmsy"][-1] > 1 else "below_fmsy",
        "trend": trend(size),
    }
    job.write("status/current.json", current)

"""The stock and its status in each bootstrap draw, and their intervals."""

import numpy as np

from shigen.core.errors import Notice
from shigen.reference_points.per_recruit import PerRecruit
from shigen.results.advice import POINTS
from shigen.running.job import Job
from shigen.steps.load.benchmark import start_of
from shigen.steps.vpa.load import load_bootstrap_parameters, load_vpa


def run(job: Job) -> None:
    vpa, points = load_vpa(job), job.read(POINTS)
    draws, parameters = load_bootstrap_parameters(job)
    population, years = vpa.population(parameters), vpa.stock.years
    # A stock whose data give no MSY has no levels.
    target, spr = points["target_t"] or np.nan, points["spr_at_fmsy"] or np.nan
    # With each age in one block of memory, since NumPy is slow along a short last axis.
    f = np.asfortranarray(population.f)
    series = {
        "spawning_biomass_t": population.spawning_biomass,
        "biomass_t": population.biomass,
        "recruits": population.recruits,
        "mean_f": population.mean_f,
        "f_over_fmsy": PerRecruit(vpa.stock.biology, vpa.model.equation).f_ratio(f, spr),
        "sb_over_sbmsy": getattr(population, points["measure"]) / target,
    }
    labels = {"draw": np.repeat(draws, len(years)), "year": np.tile(years, len(draws))}
    job.write("diagnostics/bootstrap.csv", labels | {name: own.ravel() for name, own in series.items()})
    if not len(draws):
        series = dict.fromkeys(series, np.full((1, len(years)), np.nan))
    bounds = {
        f"p{level:02}_{name}": np.percentile(own, level, axis=0)
        for name, own in series.items()
        for level in (5, 50, 95)
    }
    job.write("diagnostics/bootstrap_intervals.csv", {"year": years} | bounds)

    asked, last = job.setting("diagnostics.bootstrap_draws"), {name: own[:, -1] for name, own in series.items()}
    failed = np.setdiff1d(np.arange(asked) + 1, draws)
    job.warn([Notice("bootstrap_failed", {"failed": len(failed), "count": asked})] if len(failed) else [])
    has_status = len(draws) and points["target_t"]
    summary = {
        "draws": asked,
        "failed_draws": failed,
        "cv_spawning_biomass": last["spawning_biomass_t"].std() / last["spawning_biomass_t"].mean(),
        "p_above_target": (last["sb_over_sbmsy"] >= 1).mean() if has_status else None,
        "p_above_fmsy": (last["f_over_fmsy"] > 1).mean() if has_status else None,
    }
    job.write("diagnostics/bootstrap.json", summary)
    job.write("diagnostics/bootstrap_start.json", vars(start_of(job, population)))

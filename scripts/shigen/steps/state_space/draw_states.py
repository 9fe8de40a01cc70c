"""Draws from the fit's uncertainty: where projections start, and how sure the status is."""

import numpy as np

from shigen.core.errors import FitError
from shigen.reference_points.per_recruit import PerRecruit
from shigen.results.advice import POINTS
from shigen.running.job import Job
from shigen.steps.load.benchmark import start_of
from shigen.steps.state_space.load import load_fit, preload

__all__ = ["preload", "run"]


def run(job: Job) -> None:
    fit, points, count = load_fit(job), job.read(POINTS), job.setting("diagnostics.bootstrap_draws")
    try:
        population = fit.assessed(fit.draw(count, np.random.default_rng(job.setting("diagnostics.seed"))))
    except FitError as error:
        if job.setting("projection.start_from_bootstrap"):
            advice = "To project from the estimates alone, set projection.start_from_bootstrap to false."
            raise FitError(f"{error} {advice}") from None
        job.write("state_space/status.json", None)
        job.write("diagnostics/bootstrap_start.json", None)
        return
    last = PerRecruit(population.stock.biology.select(-1), fit.catch_equation)
    status = points["target_t"] and {
        "draws": count,
        "p_above_target": (getattr(population, points["measure"])[:, -1] >= points["target_t"]).mean(),
        "p_above_fmsy": (last.spr(population.f[:, -1]) < points["spr_at_fmsy"]).mean(),
    }
    job.write("state_space/status.json", status or None)
    job.write("diagnostics/bootstrap_start.json", vars(start_of(job, population)))

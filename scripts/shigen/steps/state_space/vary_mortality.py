"""The state-space fit with other values of M."""

from shigen.models.refits import refit
from shigen.running.job import Job
from shigen.steps.load.fits import refit_rows
from shigen.steps.state_space.load import load_fit, preload

__all__ = ["preload", "run"]


def run(job: Job) -> None:
    fit, factors = load_fit(job), job.setting("diagnostics.natural_mortality_factors")
    refits = refit(fit, [f"{factor:g}" for factor in factors], lambda case: fit.with_mortality(float(case)))
    rows = [row for case, own in refits.fits.items() for row in refit_rows(own, scenario=case)]
    job.write("state_space/natural_mortality.csv", rows, ["scenario", "year"])

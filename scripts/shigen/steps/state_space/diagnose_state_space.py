"""Residuals, peels, indices left out and other starts, and the checklist that judges them."""

from shigen.models.state_space.checklist import state_space_checklist
from shigen.running.job import Job
from shigen.steps.load.fits import write_diagnostics
from shigen.steps.state_space.load import load_fit, preload

__all__ = ["preload", "run"]


def run(job: Job) -> None:
    write_diagnostics(job, load_fit(job), state_space_checklist)

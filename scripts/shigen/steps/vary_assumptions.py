"""Sensitivity to M, weights, maturity, the F ratio and the tuning."""

from shigen.diagnostics.sensitivity import sensitivities
from shigen.settings.diagnostics import Sensitivities
from shigen.steps.job import Job
from shigen.steps.load.variants import write_variants
from shigen.steps.load.vpa import load_vpa


def run(job: Job) -> None:
    vpa = load_vpa(job)
    write_variants(
        job, "sensitivity", sensitivities(vpa.stock, vpa.model, **dict(job.setting("sensitivities", Sensitivities)))
    )

"""Sensitivity to M, weights, maturity, the F ratio and the tuning."""

from shigen.models.vpa.diagnostics.sensitivity import sensitivities
from shigen.running.job import Job
from shigen.settings.diagnostics import Sensitivities
from shigen.steps.vpa.load import load_vpa
from shigen.steps.vpa.variants import write_variants


def run(job: Job) -> None:
    vpa = load_vpa(job)
    write_variants(
        job, "sensitivity", sensitivities(vpa.stock, vpa.model, **dict(job.setting("sensitivities", Sensitivities)))
    )

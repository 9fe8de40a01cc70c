"""One chunk of bootstrap refits."""

import numpy as np

from shigen.models.vpa.diagnostics.bootstrap import bootstrap_chunk
from shigen.running.job import Job
from shigen.settings.diagnostics import DRAWS_IN_A_JOB
from shigen.steps.vpa.load import load_parameters, load_vpa


def run(job: Job) -> None:
    vpa, chunk = load_vpa(job), int(job.wildcards["chunk"])
    first = chunk * DRAWS_IN_A_JOB
    count = min(DRAWS_IN_A_JOB, job.setting("diagnostics.bootstrap_draws") - first)
    drawn = bootstrap_chunk(vpa, load_parameters(job), chunk, count, job.setting("diagnostics.seed"))
    columns = {f"log_f_{age}": own for age, own in zip(vpa.estimated_ages, drawn.T, strict=True)}
    job.write(f"diagnostics/bootstrap_draws/{chunk}.csv", {"draw": first + 1 + np.arange(count), **columns})

"""The retrospective analysis."""

from shigen.models.vpa.diagnostics.retrospective import retrospective
from shigen.running.job import Job
from shigen.steps.load.series import yearly_rows
from shigen.steps.vpa.load import load_parameters, load_vpa


def run(job: Job) -> None:
    vpa = load_vpa(job)
    found = retrospective(vpa.population(load_parameters(job)), vpa.model, job.setting("diagnostics.peels"))
    populations = {0: found.full} | {peel: fit.population for peel, fit in found.peels.items()}
    rows = [row for peel, population in populations.items() for row in yearly_rows(population, peel=peel)]
    job.write("diagnostics/retrospective.csv", rows)
    job.write("diagnostics/mohns_rho.json", found.mohns_rho())
    failures = [{"peel": peel, "failure": failure} for peel, failure in found.failures.items()]
    job.write("diagnostics/retrospective_failures.csv", failures, ["peel", "failure"])

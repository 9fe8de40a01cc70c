"""The retrospective analysis."""

from shigen.diagnostics.retrospective import retrospective
from shigen.files.results import write_json, write_rows
from shigen.steps.job import Job
from shigen.steps.load.series import yearly_rows
from shigen.steps.load.vpa import load_parameters, load_vpa


def run(job: Job) -> None:
    vpa = load_vpa(job)
    found = retrospective(vpa.population(load_parameters(job)), vpa.model, job.setting("diagnostics.peels"))
    populations = {0: found.full} | {peel: fit.population for peel, fit in found.peels.items()}
    rows = [row for peel, population in populations.items() for row in yearly_rows(population, peel=peel)]
    write_rows(job.output("diagnostics/retrospective.csv"), rows)
    write_json(job.output("diagnostics/mohns_rho.json"), found.mohns_rho())
    failures = [{"peel": peel, "failure": failure} for peel, failure in found.failures.items()]
    write_rows(job.output("diagnostics/retrospective_failures.csv"), failures, ["peel", "failure"])

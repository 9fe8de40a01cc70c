"""The largest β that meets the objective, under each recruitment scenario."""

from functools import cache

from shigen.advice.performance import largest_beta
from shigen.running.job import Job
from shigen.steps.load.projection import Setup
from shigen.steps.load.without_points import left_empty


def run(job: Job) -> None:
    if not left_empty(job, "advice/largest_beta.csv"):
        search(job, Setup(job))


def search(job: Job, setup: Setup) -> None:
    @cache
    def chance(scenario: str, beta: float) -> float:
        return setup.projection.chance_above_target(
            setup.scenarios[scenario], setup.basic_rule(beta), setup.target_year
        )

    rows = []
    for scenario in setup.scenarios:
        beta = largest_beta(lambda trial: chance(scenario, trial), setup.settings.objective)  # noqa: B023
        rows.append({"recruitment": scenario, "beta": beta, "p_above_target": chance(scenario, beta or 0.0)})
    job.write("advice/largest_beta.csv", rows)

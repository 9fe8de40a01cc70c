"""Every harvest rule, the largest β that meets the objective, and the basic rule against biomass."""

from dataclasses import replace

import numpy as np

from shigen.core.errors import Notice
from shigen.laplace.derivatives import library
from shigen.models.production.dynamics import FASTEST
from shigen.projection.rules import HarvestRule
from shigen.running.job import Job
from shigen.settings.projection import Rules
from shigen.steps.production.future import BiomassSetup
from shigen.steps.projection.find_beta import search
from shigen.steps.projection.project_stock import project

_INFLATED, _NOTABLY_FAST = 1.2, 0.05


def preload() -> None:
    library()


def run(job: Job) -> None:
    setup, beta = BiomassSetup(job), job.setting("rules", Rules).beta
    project(job, setup)
    search(job, setup)
    rule = setup.basic_rule(beta)
    biomass = np.union1d(np.linspace(0, 1.4 * setup.projection.yardsticks.target, 100), [rule.ban, rule.limit])
    ratio = beta * rule.ramp(biomass)
    job.write(
        "projection/rule.csv", {"biomass_t": biomass, "f_over_fmsy": ratio, "catch_t": ratio * rule.fmsy * biomass}
    )
    _warn_of_a_vague_fit(job, setup, rule)


def _warn_of_a_vague_fit(job: Job, setup: BiomassSetup, rule: HarvestRule) -> None:
    sample = setup.projection.draw_start(1000, np.random.default_rng(setup.settings.seed))
    if (share := float((sample.dynamics.r > FASTEST).mean())) > _NOTABLY_FAST:
        job.warn([Notice("draws_too_fast", {"percent": round(100 * share)})])
    # The mean of a skewed distribution grows with its spread, so a vague fit would earn a larger ABC.
    years, outcomes = range(setup.projection.years.start, setup.first_year + 1), []
    for projection in (setup.projection, setup.from_estimates):
        yardsticks = replace(projection.yardsticks, periods={"first": years})
        outcomes.append(replace(projection, years=years, yardsticks=yardsticks).run(None, {"": rule})[""])
    drawn, exact = (float(own.by_year["mean_catch_t"][-1]) for own in outcomes)
    if drawn > _INFLATED * exact:
        job.warn([Notice("abc_raised_by_uncertainty", {"year": setup.first_year, "drawn_t": drawn, "exact_t": exact})])

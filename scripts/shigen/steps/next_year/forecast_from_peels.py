"""Retrospective forecasts of a VPA, under today's curve, selectivity and reference points."""

from dataclasses import replace
from typing import Any

from shigen.core.errors import FitError, ShigenError
from shigen.core.population import Population
from shigen.core.stock import SCHEDULES
from shigen.models.vpa.diagnostics.retrospective import retrospective
from shigen.projection.forward import Dynamics, Start
from shigen.projection.hindsight import forecast_rows
from shigen.reference_points.benchmark import mean_biology, recent_rows
from shigen.results.advice import BASIS, RECRUITS
from shigen.running.job import Job
from shigen.steps.load.projection import Setup
from shigen.steps.load.without_points import has_points
from shigen.steps.vpa.load import load_parameters, load_vpa

_MOST_SIMULATIONS = 2000
_SPAWNING = [f"{prefix}spawning_biomass_t" for prefix in ("forecast_", "p05_", "p95_", "")]
_COLUMNS = ("peel", "year", "years_ahead", *_SPAWNING, "forecast_abc_t", "abc_t")


def run(job: Job) -> None:
    if not has_points(job):
        _write(job, [], {})
        return
    setup, vpa = Setup(job), load_vpa(job)
    found = retrospective(vpa.population(load_parameters(job)), vpa.model, job.setting("diagnostics.peels"))
    scenario, rule = (
        setup.scenarios[job.setting("advice.recruitment")],
        setup.basic_rule(job.setting("projection.beta")),
    )
    rows, failures = [], dict(found.failures)
    for peel, fit in found.peels.items():
        try:
            projection = replace(
                setup.projection,
                dynamics=_dynamics(job, setup.projection.dynamics, found.full, peel),
                start=Start.of(fit.population, 1 - job.read(RECRUITS)["contribution"][-1 - peel]),
                simulations=min(setup.projection.simulations, _MOST_SIMULATIONS),
            )
            own = replace(rule, first_managed_year=rule.first_managed_year - peel)
            rows += [{"peel": peel} | row for row in forecast_rows(projection, scenario, own, found.full)]
        except ShigenError as error:
            failures[peel] = str(error)
    _write(job, rows, failures)


def _write(job: Job, rows: list[dict[str, Any]], failures: dict[int, str]) -> None:
    job.write("diagnostics/forecasts.csv", rows, _COLUMNS)
    failed = [{"peel": peel, "failure": failures[peel]} for peel in sorted(failures)]
    job.write("diagnostics/forecast_failures.csv", failed, ["peel", "failure"])


def _dynamics(job: Job, today: Dynamics, full: Population, peel: int) -> Dynamics:
    """With the mean biology of the years that were recent then, but for what is adopted."""
    basis, stock = job.read(BASIS), full.stock
    if (stock.oldest[-1 - peel :] != stock.oldest[-1]).any():
        raise FitError("the plus group has changed since.")
    years = tuple(year - peel for year in basis["biology_years"] if year - peel >= stock.years[0])
    then = mean_biology(stock, recent_rows(stock, years or (int(stock.years[0]),), "projection.biology_years"))
    held = {*basis["adopted"], *["catch_weight"] * ("weight" in basis["adopted"])}
    schedules = {name: getattr(then, name) for name in SCHEDULES if name not in held}
    return replace(today, biology=replace(today.biology, **schedules), by_year={})

"""The assumptions behind reference points and projections: this run's, and those in use."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.advice import departures
from shigen.core.arrays import Floats
from shigen.inputs.adopted import adopted_schedules, with_adopted
from shigen.inputs.future_biology import by_year, future_tables
from shigen.projection.forward import Dynamics
from shigen.projection.weights import fit_weight_response
from shigen.reference_points.benchmark import Benchmark, current_f, mean_biology, mean_f, recent_rows
from shigen.results.advice import BASIS, Basis
from shigen.results.biology import AFTER_LAST_YEAR
from shigen.running.job import Job
from shigen.settings.adopted import AdoptedBasis
from shigen.settings.projection import RecentYears
from shigen.steps.load.benchmark import benchmark_fields
from shigen.steps.load.relations import relation_of
from shigen.steps.load.scales import guard, load_history
from shigen.steps.load.stock import load_equation, load_population


def run(job: Job) -> None:
    population, recent = load_population(job), job.setting("recent_years", RecentYears)
    stock = population.stock
    f_rows = recent_rows(stock, recent.current_f_years, "projection.current_f_years")
    biology_rows = (
        recent_rows(stock, recent.biology_years, "projection.biology_years") if recent.biology_years else f_rows
    )
    recent_f = mean_f(population, f_rows, "projection.current_f_years")
    ages = recent.weight_depends_on_abundance
    response = ages and fit_weight_response(population, ages, "projection.weight_depends_on_abundance")
    fits = job.table("stock_recruit/fits.csv")
    used = np.flatnonzero(fits["share"])
    this_run = Benchmark(
        Dynamics(mean_biology(stock, biology_rows), load_equation(job), int(stock.ages[0]), response),
        recent_f / recent_f.max(),
        tuple(relation_of({key: column[row] for key, column in fits.items()}) for row in used),
        tuple(fits["share"][used]),
        job.setting("reference_points.measure"),
    )
    adopted = job.setting("adopted_basis", AdoptedBasis)
    history = load_history(job, population)
    guard(job, "adopted", adopted, history)
    guard(job, "projection", recent, history)
    schedules = adopted_schedules(adopted, job.raw, this_run.ages)
    in_use = _with_adopted(this_run, adopted, schedules)
    known: Any = job.read(AFTER_LAST_YEAR) if job.has(AFTER_LAST_YEAR.name) else {}
    own_years = by_year(
        in_use.dynamics.biology, known, future_tables(recent.biology, job.raw, this_run.ages, stock.last_year)
    )
    job.warn(departures.of_biology(population, replace(in_use.dynamics, by_year=own_years)))
    residuals = job.table("stock_recruit/residuals.csv")
    content: Basis = {
        "in_use": benchmark_fields(in_use),
        "this_run": benchmark_fields(this_run),
        "adopted": [key for key, value in adopted if value],
        "adopted_fmsy": schedules.get("fmsy"),
        "by_year": {str(year): own for year, own in own_years.items()},
        "current_f": current_f(in_use, recent_f, mean_biology(stock, f_rows)),
        "mean_f_at_age": recent_f if _takes_plain_mean(job, recent) else None,
        "current_f_years": stock.years[f_rows],
        "biology_years": stock.years[biology_rows],
        "fitted_years": residuals["year"],
        "future_regime_years": residuals["year"][residuals["future_regime"]],
    }
    job.save(BASIS, content)


def _takes_plain_mean(job: Job, recent: RecentYears) -> bool:
    """A projection that starts on recent biology starts on recent selectivity too, as FRA's do."""
    if recent.current_f is None:
        return job.setting("biology.after_last_year") is not None
    return recent.current_f == "mean_at_age"


def _with_adopted(own: Benchmark, adopted: AdoptedBasis, schedules: dict[str, Floats]) -> Benchmark:
    biology = with_adopted(own.dynamics.biology, schedules)
    selectivity = schedules.get("selectivity", schedules.get("fmsy", own.selectivity))
    benchmark = replace(own, dynamics=replace(own.dynamics, biology=biology), selectivity=selectivity)
    if not adopted.stock_recruit:
        return benchmark
    total = sum(curve.weight for curve in adopted.stock_recruit)
    return replace(
        benchmark,
        relations=tuple(relation_of({**dict(c), "b": c.b, "gamma": c.gamma}) for c in adopted.stock_recruit),
        shares=tuple(curve.weight / total for curve in adopted.stock_recruit),
    )

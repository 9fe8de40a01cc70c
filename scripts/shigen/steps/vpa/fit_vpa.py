"""The VPA."""

from shigen.core.history import History
from shigen.models.vpa.fit import refuse_negative_b
from shigen.models.vpa.next_recruits import next_recruits
from shigen.results.assessment import ByAge
from shigen.results.biology import NEXT_RECRUITS, NextRecruits
from shigen.running.job import Job
from shigen.steps.load.stock import save_assessment, write_by_age
from shigen.steps.vpa.load import load_vpa
from shigen.steps.vpa.scales import guard_before_fitting, guard_vpa

_INDEX_COLUMNS = ("index", "year", "observed", "predicted", "residual", "block", "q", "b", "sigma")


def run(job: Job) -> None:
    guard_before_fitting(job)
    vpa = load_vpa(job)
    fit, stock, model = vpa.fit(), vpa.stock, vpa.model
    refuse_negative_b(fit)
    population = fit.population
    guard_vpa(job, History.of(population))
    job.warn(fit.notices)
    tables = {
        "numbers_at_age": population.numbers,
        "f_at_age": population.f,
        "biomass_at_age": population.numbers * stock.biology.weight,
        "catch_weight_at_age": stock.catch * stock.biology.catch_weight,
    }
    for name, values in tables.items():
        write_by_age(job, f"vpa/{name}.csv", stock, values)
    replaced = [stock.last_year] if model.terminal_recruit_years else []
    by_age: ByAge = {
        "catch_equation": vars(model.equation),
        "assumed_recruit_years": sorted([*replaced, *model.given_recruits]),
    }
    job.write("vpa/summary.csv", save_assessment(job, population, by_age))
    recruits, log_sd, alone = next_recruits(fit, model)
    job.save(NEXT_RECRUITS, NextRecruits(year=stock.last_year + 1, recruits=recruits, log_sd=log_sd, by_index=alone))
    rows = [
        dict(zip(_INDEX_COLUMNS, (own.name, *values, own.b, own.sigma), strict=True))
        for own in fit.indices
        for values in zip(own.years, own.observed, own.predicted, own.residuals, own.block + 1, own.q, strict=True)
    ]
    job.write("vpa/index_fits.csv", rows, _INDEX_COLUMNS)
    details = {
        "catch_equation": by_age["catch_equation"],
        "objective": fit.objective,
        "estimated_ages": vpa.estimated_ages,
        "log_f": fit.parameters,
        "ridge": {"strength": model.ridge.strength, "eta": model.ridge.eta},
        "assumed_recruit_years": by_age["assumed_recruit_years"],
    }
    job.write("vpa/fit.json", details)

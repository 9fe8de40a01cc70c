"""The VPA."""

from shigen.core.history import History
from shigen.files.results import write_age_table, write_json, write_rows, write_table
from shigen.steps.job import Job
from shigen.steps.load.vpa import load_vpa
from shigen.steps.load.vpa_scales import guard_before_fitting, guard_vpa
from shigen.vpa.fit import refuse_negative_b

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
        blanked = stock.blank_beyond_plus_group(values)
        write_age_table(job.output(f"vpa/{name}.csv"), stock.years, stock.ages, stock.biology.plus_group, blanked)
    summary = {
        "year": stock.years,
        "catch_t": population.catch_weight,
        "biomass_t": population.biomass,
        "spawning_biomass_t": population.spawning_biomass,
        "recruits": population.recruits,
        "exploitation_rate": population.exploitation_rate,
        "mean_f": population.mean_f,
    }
    write_table(job.output("vpa/summary.csv"), summary)
    rows = [
        dict(zip(_INDEX_COLUMNS, (own.name, *values, own.b, own.sigma), strict=True))
        for own in fit.indices
        for values in zip(own.years, own.observed, own.predicted, own.residuals, own.block + 1, own.q, strict=True)
    ]
    write_rows(job.output("vpa/index_fits.csv"), rows, _INDEX_COLUMNS)
    replaced = [stock.last_year] if model.terminal_recruit_years else []
    details = {
        "catch_equation": vars(model.equation),
        "objective": fit.objective,
        "estimated_ages": vpa.estimated_ages,
        "log_f": fit.parameters,
        "ridge": {"strength": model.ridge.strength, "eta": model.ridge.eta},
        "assumed_recruit_years": sorted([*replaced, *model.given_recruits]),
    }
    write_json(job.output("vpa/fit.json"), details)

"""The stock's data, and the estimates of a model with ages."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.population import Population
from shigen.core.stock import SCHEDULES, Stock, build_stock
from shigen.results.assessment import BIOMASS, BY_AGE, CATCH, FILLED_CATCH, NUMBERS, SUMMARY, ByAge, F, Summary
from shigen.results.biology import LIFE_HISTORY, with_life_history
from shigen.results.formats import read_age_table, write_age_table
from shigen.running.job import Job


def load_stock(job: Job) -> Stock:
    years, ages, plus_group, catch = read_age_table(job.input("catch/catch_at_age.csv"))
    schedules = {name: _values(job, f"biology/{name}.csv") for name in SCHEDULES}
    return with_life_history(build_stock(years, ages, plus_group, catch, schedules), job.read(LIFE_HISTORY))


def write_by_age(job: Job, name: str, stock: Stock, values: Floats) -> None:
    blanked = stock.blank_beyond_plus_group(values)
    write_age_table(job.output(name), stock.years, stock.ages, stock.biology.plus_group, blanked)


def save_assessment(
    job: Job, population: Population, by_age: ByAge, own: Mapping[str, Floats] | None = None
) -> Summary:
    """Its catch is the model's own, which need not be the one observed. `own` adds or replaces summary columns."""
    stock = population.stock
    biomass = population.numbers * stock.biology.weight
    for name, values in {CATCH: stock.catch, NUMBERS: population.numbers, F: population.f, BIOMASS: biomass}.items():
        write_by_age(job, name, stock, values)
    summary: Summary = {
        "year": stock.years,
        "catch_t": population.catch_weight,
        "biomass_t": population.biomass,
        "spawning_biomass_t": population.spawning_biomass,
        "recruits": population.recruits,
        "exploitation_rate": population.exploitation_rate,
        "mean_f": population.mean_f,
    }
    job.save(SUMMARY, cast(Summary, {**summary, **(own or {})}))
    job.save(BY_AGE, by_age)
    return summary


def save_filled_catch(job: Job, population: Population) -> None:
    job.write(FILLED_CATCH, {"year": population.stock.years, "landings_t": population.catch_weight})


def load_population(job: Job) -> Population:
    stock = replace(load_stock(job), catch=np.nan_to_num(_values(job, CATCH)))
    return Population(stock, np.nan_to_num(_values(job, NUMBERS)), stock.extend_plus_group(_values(job, F)))


def load_equation(job: Job) -> CatchEquation:
    return CatchEquation(**job.read(BY_AGE)["catch_equation"])


def _values(job: Job, name: str) -> Floats:
    return read_age_table(job.input(name))[-1]

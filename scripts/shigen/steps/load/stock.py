"""The stock's data, and the VPA's estimates."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.population import Population
from shigen.core.stock import SCHEDULES, Stock, build_stock
from shigen.files.results import read_age_table
from shigen.steps.job import Job


def load_stock(job: Job) -> Stock:
    years, ages, plus_group, catch = read_age_table(job.input("catch/catch_at_age.csv"))
    schedules = {name: _values(job, f"biology/{name}.csv") for name in SCHEDULES}
    return build_stock(
        years, ages, plus_group, catch, schedules, job.json("biology/life_history.json")["spawning_time"]
    )


def load_population(job: Job) -> Population:
    stock = load_stock(job)
    numbers, f = _values(job, "vpa/numbers_at_age.csv"), _values(job, "vpa/f_at_age.csv")
    return Population(stock, np.nan_to_num(numbers), stock.extend_plus_group(f))


def load_equation(job: Job) -> CatchEquation:
    return CatchEquation(**job.json("vpa/fit.json")["catch_equation"])


def _values(job: Job, name: str) -> Floats:
    return read_age_table(job.input(name))[-1]

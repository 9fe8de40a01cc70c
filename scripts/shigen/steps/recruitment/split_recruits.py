"""Wild and hatchery recruits, with the spawning biomass that produced them."""

import numpy as np

from shigen.core.units import KG_PER_T
from shigen.recruitment.hatchery import split_recruits
from shigen.results.advice import RECRUITS, Recruits
from shigen.results.assessment import BY_AGE
from shigen.running.job import Job
from shigen.settings.hatchery import HatcheryHistory
from shigen.steps.load.scales import guard
from shigen.steps.load.stock import load_population


def run(job: Job) -> None:
    population = load_population(job)
    guard(job, "hatchery", job.setting("hatchery_history", HatcheryHistory | None))
    years = population.stock.years
    contribution, released = np.zeros(len(years)), np.full(len(years), np.nan)
    if job.has("recruitment/hatchery.csv"):
        hatchery = job.table("recruitment/hatchery.csv")
        contribution, released = hatchery["contribution"], hatchery["released"]
    recruits = split_recruits(population, contribution, released)
    columns: Recruits = {
        "year": years,
        "recruits": recruits.total,
        "wild": recruits.wild,
        "hatchery": recruits.hatchery,
        "contribution": contribution,
        "survival": recruits.survival,
        "parent_biomass_t": recruits.parent_biomass,
        "wild_per_kg": recruits.wild / (KG_PER_T * recruits.parent_biomass),
        "estimated": ~np.isin(years, job.read(BY_AGE)["assumed_recruit_years"]),
    }
    job.save(RECRUITS, columns)

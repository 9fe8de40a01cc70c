"""Hatchery releases and contributions for each year of the catch."""

from shigen.inputs.hatchery import read_hatchery
from shigen.results.formats import read_age_table
from shigen.running.job import Job
from shigen.settings.hatchery import HatcheryHistory


def run(job: Job) -> None:
    years, ages, *_ = read_age_table(job.input("catch/catch_at_age.csv"))
    columns = read_hatchery(job.setting("hatchery_history", HatcheryHistory), job.raw, years, job.warn, int(ages[0]))
    job.write("recruitment/hatchery.csv", columns)

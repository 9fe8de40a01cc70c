"""Hatchery releases and contributions for each year of the catch."""

from shigen.files.hatchery import read_hatchery
from shigen.files.results import read_age_table, write_table
from shigen.settings.hatchery import HatcheryHistory
from shigen.steps.job import Job


def run(job: Job) -> None:
    years, ages, *_ = read_age_table(job.input("catch/catch_at_age.csv"))
    columns = read_hatchery(job.setting("hatchery_history", HatcheryHistory), job.raw, years, job.warn, int(ages[0]))
    write_table(job.output("recruitment/hatchery.csv"), columns)

"""Σ C·w against the landings."""

from shigen.core.sum_of_products import check_against_landings
from shigen.running.job import Job
from shigen.steps.load.stock import load_stock


def run(job: Job) -> None:
    landings = job.table("catch/landings.csv")
    tolerance = job.setting("catch.landings_tolerance")
    columns, notices = check_against_landings(load_stock(job), landings["year"], landings["landings_t"], tolerance)
    job.warn(notices)
    job.write("catch/sum_of_products.csv", columns)

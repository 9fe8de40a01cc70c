"""MSY reference points from this run's curve, selectivity and biology alone: what a review would adopt."""

from shigen.running.job import Job
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.points import estimate
from shigen.steps.load.stock import load_population


def run(job: Job) -> None:
    fields = estimate(job, load_benchmark(job, "this_run"), load_population(job))[0]
    job.write("reference_points/reestimated.json", fields)

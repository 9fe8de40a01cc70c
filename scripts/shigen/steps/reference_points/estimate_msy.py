"""MSY reference points under the benchmark in use, and the yield curve."""

from shigen.core.stock import age_labels
from shigen.running.job import Job
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.points import estimate
from shigen.steps.load.stock import load_population


def run(job: Job) -> None:
    benchmark = load_benchmark(job)
    fields, points, notices = estimate(job, benchmark, load_population(job))
    job.warn(notices)
    job.write("reference_points/estimated.json", fields)
    ages = age_labels(benchmark.ages, benchmark.dynamics.biology.plus_group)
    rows = [
        {
            "spawning_biomass_t": point.spawning_biomass,
            f"{benchmark.measure}_t": point.size,
            "catch_t": point.catch,
            "mean_f": point.multiplier * benchmark.selectivity.mean(),
            **dict(zip(ages, point.catch_at_age, strict=True)),
        }
        for point in (points.curve.drawn() if points else [])
    ]
    sizes = dict.fromkeys(["spawning_biomass_t", f"{benchmark.measure}_t"])
    job.write("reference_points/yield_curve.csv", rows, [*sizes, "catch_t", "mean_f", *ages])

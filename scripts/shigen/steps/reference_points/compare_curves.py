"""The steepness and reference points that each candidate curve would give."""

from dataclasses import replace

from shigen.running.job import Job
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.points import estimate
from shigen.steps.load.relations import relation_of
from shigen.steps.load.stock import load_population

_SIMULATIONS = 500
_KEPT = ("target_t", "limit_t", "ban_t", "msy_t", "spr_at_fmsy", "unfished_t", "simulations", "failure")


def run(job: Job) -> None:
    benchmark, population = load_benchmark(job, "this_run"), load_population(job)
    fits = job.table("stock_recruit/fits.csv")
    rows = []
    for values in zip(*fits.values(), strict=True):
        fit = dict(zip(fits, values, strict=True))
        relation = relation_of(fit)
        fields = estimate(job, replace(benchmark, relations=(relation,), shares=(1.0,)), population, _SIMULATIONS)[0]
        steepness = None if "failure" in fields else relation.steepness(float(benchmark.per_recruit.unfished))
        choice = {key: fit[key] for key in ("curve", "loss", "autocorrelation")}
        rows.append(choice | {"steepness": steepness} | {key: fields.get(key) for key in _KEPT})
    job.write("stock_recruit/reference_points.csv", rows)

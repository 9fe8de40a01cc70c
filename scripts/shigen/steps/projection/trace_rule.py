"""The basic rule as F and as catch against spawning biomass, at the age structure that its full F settles to."""

import numpy as np

from shigen.projection.rules import HarvestRule
from shigen.results.advice import POINTS
from shigen.running.job import Job
from shigen.steps.load.benchmark import load_benchmark
from shigen.steps.load.without_points import left_empty


def run(job: Job) -> None:
    if left_empty(job, "projection/rule.csv"):
        return
    points, beta, per_recruit = (
        job.read(POINTS),
        job.setting("projection.beta"),
        load_benchmark(job).per_recruit,
    )
    fmsy = np.array(list(points["fmsy"].values()), dtype=float)
    rule = HarvestRule(fmsy, fmsy, 0, points["limit_t"], points["ban_t"], beta)
    size = np.union1d(np.linspace(0, 1.4 * points["target_t"], 100), [rule.ban, rule.limit])
    multiplier = beta * rule.ramp(size)
    f, biology, structure = multiplier[:, None] * fmsy, per_recruit.biology, per_recruit.numbers(beta * fmsy)
    caught = (structure * per_recruit.equation.caught_share(f, biology.natural_mortality) * biology.catch_weight).sum(
        axis=-1
    )
    totals = {"spawning_biomass": (structure * biology.spawning_weight(f)).sum(axis=-1)}
    if points["measure"] == "biomass":
        totals["biomass"] = structure @ biology.weight
    measured = totals[points["measure"]]
    sizes = {f"{name}_t": size * (own / measured) for name, own in totals.items()}
    job.write("projection/rule.csv", sizes | {"f_over_fmsy": multiplier, "catch_t": size * caught / measured})

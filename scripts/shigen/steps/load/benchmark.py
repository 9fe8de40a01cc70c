"""The benchmark as reference_points/benchmark.json holds it, and the start of every projection."""

from dataclasses import replace
from typing import Any, Literal

import numpy as np

from shigen.core.catch_equation import CatchEquation
from shigen.core.population import Population
from shigen.core.stock import SCHEDULES, Biology, age_labels
from shigen.projection.forward import Dynamics, Start
from shigen.projection.weights import WeightResponse
from shigen.reference_points.benchmark import Benchmark
from shigen.results.advice import BASIS, RECRUITS
from shigen.running.job import Job
from shigen.steps.load.relations import relation_fields, relation_of


def benchmark_fields(benchmark: Benchmark) -> dict[str, Any]:
    dynamics, biology = benchmark.dynamics, benchmark.dynamics.biology
    return {
        "ages": age_labels(benchmark.ages, biology.plus_group),
        **{name: getattr(biology, name) for name in SCHEDULES},
        "measure": benchmark.measure,
        "selectivity": benchmark.selectivity,
        "spawning_time": biology.spawning_time,
        "f_before_spawning": biology.f_before_spawning,
        "catch_equation": vars(dynamics.equation),
        "weight_response": dynamics.weight_response and vars(dynamics.weight_response),
        "stock_recruit": [
            {**relation_fields(relation), "share": share}
            for relation, share in zip(benchmark.relations, benchmark.shares, strict=True)
        ],
    }


def load_benchmark(job: Job, basis: Literal["in_use", "this_run"] = "in_use") -> Benchmark:
    fields = job.read(BASIS)[basis]
    schedules = {name: np.array(fields[name], dtype=float) for name in SCHEDULES}
    biology = Biology(
        **schedules,
        plus_group=fields["ages"][-1].endswith("+"),
        spawning_time=fields["spawning_time"],
        f_before_spawning=fields["f_before_spawning"],
    )
    response = fields["weight_response"]
    return Benchmark(
        Dynamics(
            biology,
            CatchEquation(**fields["catch_equation"]),
            int(fields["ages"][0]),
            response and WeightResponse(**{name: np.array(values) for name, values in response.items()}),
        ),
        np.array(fields["selectivity"], dtype=float),
        tuple(map(relation_of, fields["stock_recruit"])),
        tuple(own["share"] for own in fields["stock_recruit"]),
        fields["measure"],
    )


def future_dynamics(job: Job, benchmark: Benchmark) -> Dynamics:
    """With the years that have a biology of their own, which reference points know nothing of."""
    by_year = {
        int(year): {name: np.array(values, dtype=float) for name, values in own.items()}
        for year, own in job.read(BASIS)["by_year"].items()
    }
    return replace(benchmark.dynamics, by_year=by_year)


def start_of(job: Job, population: Population) -> Start:
    return Start.of(population, 1 - job.read(RECRUITS)["contribution"][-1])

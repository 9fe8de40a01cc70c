"""The science alone, in process, on a built jack mackerel project in the current folder."""

import json
from dataclasses import replace
from itertools import product
from pathlib import Path

from benchmarks.common import median_seconds
from shigen.models.vpa.diagnostics.bootstrap import bootstrap_chunk
from shigen.models.vpa.fit import fit_vpa
from shigen.provenance.records import is_record
from shigen.recruitment.curves import FORMS
from shigen.recruitment.fit import Candidate, fit_curve
from shigen.reference_points.levels import Definition, estimate_points
from shigen.running.job import Job
from shigen.steps.load.benchmark import load_benchmark, start_of
from shigen.steps.load.projection import Setup
from shigen.steps.load.recruitment import load_recruitment_model
from shigen.steps.load.stock import load_population
from shigen.steps.vpa.load import load_vpa

BETAS = (1.0, 0.98, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.0)


def job_of(step: str) -> Job:
    """A job as its record describes it."""
    path = f"results/jack_mackerel/provenance/{step}.json"
    record = json.loads(Path(path).read_text(encoding="utf-8"))
    order = {"stock": "jack_mackerel", "step": step, "wildcards": {}, "files": {}, "settings": record["settings"]}
    return Job(order | {"after": list(filter(is_record, record["inputs"])), "outputs": [path]})


def projection_seconds(simulations: int = 10_000, years: int = 32, repeats: int = 5) -> float:
    """For one rule, as the mean over 13."""
    setup = Setup(job_of("project_stock"))
    first = setup.projection.years.start
    projection = replace(setup.projection, simulations=simulations, years=range(first, first + years))
    rules = {str(beta): setup.basic_rule(beta) for beta in BETAS} | {"current": setup.current_f_rule}
    return median_seconds(lambda: projection.run(setup.scenarios["wild"], rules), repeats) / len(rules)


def stage_seconds() -> dict[str, float]:
    vpa, pairs = load_vpa(job_of("fit_vpa")), load_recruitment_model(job_of("fit_stock_recruit"))[1]
    parameters = vpa.fit().parameters
    candidates = [Candidate(*own) for own in product(FORMS, ("least_squares", "least_absolute"), ("none", "outer"))]
    job = job_of("estimate_msy")
    benchmark, population = load_benchmark(job), load_population(job)
    start, history = start_of(job, population), population.spawning_biomass
    levels = {name: Definition("share_of_msy", share) for name, share in (("target", 1), ("limit", 0.6), ("ban", 0.1))}
    return {
        "vpa": median_seconds(lambda: fit_vpa(vpa.stock, vpa.model), 21),
        "bootstrap": median_seconds(lambda: bootstrap_chunk(vpa, parameters, 0, 1000, 1), 3),
        "curves": median_seconds(lambda: [fit_curve(pairs, candidate) for candidate in candidates]),
        "projection": projection_seconds(),
        "msy": median_seconds(lambda: estimate_points(benchmark, start, history, levels, 1000, 1, 60)),
    }

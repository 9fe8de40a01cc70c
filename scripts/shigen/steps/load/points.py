"""Reference points, estimated as the stock file defines them."""

from dataclasses import replace
from typing import Any

from shigen.core.errors import FitError, Notice
from shigen.core.history import History
from shigen.core.population import Population
from shigen.core.stock import age_labels
from shigen.inputs.reference_points import definitions_of
from shigen.reference_points.benchmark import Benchmark
from shigen.reference_points.levels import ReferencePoints, estimate_points
from shigen.running.job import Job
from shigen.settings.reference_points import ReferencePointSettings
from shigen.steps.load.benchmark import start_of
from shigen.steps.load.scales import guard


def estimate(
    job: Job, benchmark: Benchmark, population: Population, most_simulations: int | None = None
) -> tuple[dict[str, Any], ReferencePoints | None, list[Notice]]:
    """The fields of estimated.json. Where there is no MSY they are empty, and `failure` says why."""
    settings: ReferencePointSettings = job.setting("reference_points", ReferencePointSettings)
    guard(job, "reference_points", settings, replace(History.of(population), measure=benchmark.measure))
    definitions = definitions_of(settings)
    simulations = min(settings.simulations, most_simulations or settings.simulations)
    fields: dict[str, Any] = dict.fromkeys(
        ["target_t", "limit_t", "ban_t", "msy_t", "fmsy", "spr_at_fmsy", "umsy", "unfished_t"]
    )
    fields |= {"definitions": {name: vars(own) for name, own in definitions.items()}, "simulations": simulations}
    try:
        points = estimate_points(
            benchmark,
            start_of(job, population),
            population.spawning_biomass,
            definitions,
            simulations,
            settings.seed,
            settings.years,
            float(getattr(population, benchmark.measure).min()),
        )
    except FitError as error:
        return fields | {"failure": str(error)}, None, [Notice("no_msy")]

    per_recruit = benchmark.per_recruit
    fields |= {f"{name}_t": level.size for name, level in points.levels.items()}
    fields |= {
        "unfished_t": points.curve.unfished.size,
        "years": points.curve.run.years,
        "generation_time": per_recruit.generation_time(benchmark.ages.astype(float)),
        "levels": {},
    }
    for name, level in points.levels.items():
        if (point := level.equilibrium) is not None:
            f = point.multiplier * benchmark.selectivity
            fields["levels"][name] = {
                "spawning_biomass_se_t": point.spawning_biomass_se,
                f"{benchmark.measure}_se_t": point.size_se,
                "catch_t": point.catch,
                "catch_se_t": point.catch_se,
                "spr": per_recruit.spr(f),
                "exploitation_rate": point.catch / point.biomass_at_catch_weights,
                "drift": point.drift,
                "f": dict(zip(age_labels(benchmark.ages, per_recruit.biology.plus_group), f, strict=True)),
            }
    if target := fields["levels"].get("target"):
        fields |= {
            "msy_t": target["catch_t"],
            "fmsy": target["f"],
            "spr_at_fmsy": target["spr"],
            "umsy": target["exploitation_rate"],
        }
    return fields, points, points.notices

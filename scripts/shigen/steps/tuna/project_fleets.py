"""One scenario of a tuna stock's future."""

from typing import Any

import numpy as np

from shigen.core.errors import Notice
from shigen.core.fleet_model import BARANOV
from shigen.core.history import History
from shigen.inputs.tuna.settings import future_years, limits_in_force, projection_of
from shigen.reference_points.per_recruit import PerRecruit
from shigen.running.job import Job
from shigen.settings.tuna import FleetScenario, FleetSimulation
from shigen.steps.load.scales import guard
from shigen.steps.tuna.load import load_model


def run(job: Job) -> None:
    name, model, status = job.wildcards["scenario"], load_model(job), job.json("tuna/status.json")
    shared = job.setting("tuna.simulation", FleetSimulation)
    scenario = job.setting("tuna.projection.scenarios.{scenario}", FleetScenario)
    current, targets = status["periods"][0]["years"], status["targets"]
    years = future_years(model, shared, (target["by_year"] for target in targets))
    rows = model.rows(current, "tuna.periods")
    projection = projection_of(model, rows, years, shared, name, scenario, job.raw, job.warn)
    history = History.of_fleets(model)
    guard(job, "tuna.projection", shared, history)
    guard(job, f"tuna.projection.scenarios.{name}", scenario, history)
    biology, limits = projection.policy.biology, limits_in_force(shared, scenario)
    intensity = {
        "spr": PerRecruit(biology, BARANOV).spr,
        "spr_even": PerRecruit(biology.with_even_mortality(), BARANOV).spr,
    }
    outcome = projection.run(shared.simulations, shared.seed, [target["level_t"] for target in targets], intensity)
    if unmet := outcome.by_year["p_held_catch_unmet"].max():
        job.warn([Notice("held_catch_unmet", {"scenario": name, "percent": int(np.ceil(100 * unmet))})])

    def write_long(file: str, key: str, labels: list, columns: dict[str, np.ndarray]) -> None:
        index: dict[str, Any] = {"year": np.repeat(years, len(labels)), key: labels * len(years)}
        job.write(f"scenarios/{name}/{file}.csv", index | {k: v.ravel() for k, v in columns.items()})

    chances = {f"p_above_target_{at}": own for at, own in enumerate(outcome.chance_above_targets.T, start=1)}
    job.write(f"scenarios/{name}/summary.csv", {"year": np.array(years), **outcome.by_year, **chances})
    amounts = np.array([[limit.of(year) for limit in projection.policy.limits] for year in years])
    write_long("limits", "rule", list(limits), {"limit_t": amounts, **outcome.by_limit})
    write_long("catch_by_fleet", "fleet", list(model.fleets), {"mean_catch_t": outcome.mean_catch_by_fleet})
    write_long("paths", "simulation", list(range(1, outcome.paths["recruits"].shape[1] + 1)), outcome.paths)
    setup = {
        "first_year": years[0],
        "last_year": years[-1],
        "simulations": shared.simulations,
        "seed": shared.seed,
        "f_years": shared.f_years or current,
        "f_mean": shared.f_mean,
        "resample_years": scenario.recruitment.resample_years,
        "sd": projection.recruitment.relations[0].sd,
        "given_recruits": dict(sorted(projection.recruitment.given.items())),
        "changed_fleets": {fleet: change.hold_catch for fleet, change in scenario.fleets.items()},
        "limits": {key: limit.model_dump() for key, limit in limits.items()},
        "fleets_without_limit": [own for own in model.fleets if all(own not in one.fleets for one in limits.values())],
    }
    job.write(f"scenarios/{name}/setup.json", setup)

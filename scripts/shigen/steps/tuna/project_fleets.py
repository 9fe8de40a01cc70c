"""One scenario of a tuna stock's future."""

from collections.abc import Iterable
from itertools import product
from typing import Any

import numpy as np

from shigen.core.errors import Notice
from shigen.core.history import History
from shigen.inputs.tuna.members import members_of, starting_models
from shigen.inputs.tuna.settings import future_years, limits_in_force, size_classes
from shigen.projection.fleet_outcomes import FleetOutcome, run_together, shares_of
from shigen.projection.recruitment import chunks
from shigen.running.job import Job
from shigen.settings.tuna import FleetScenario, FleetSimulation, RebuildingTarget
from shigen.steps.load.scales import guard
from shigen.steps.tuna.load import load_model

_STATISTICS = ("mean", "p05", "median", "p95")
_BY_SIZE = ("year", "fleet", "pattern", "size", *(f"{own}_catch_t" for own in _STATISTICS))


def run(job: Job) -> None:
    name, model, status = job.wildcards["scenario"], load_model(job), job.json("tuna/status.json")
    shared = job.setting("tuna.simulation", FleetSimulation)
    scenario = job.setting("tuna.projection.scenarios.{scenario}", FleetScenario)
    current, targets = status["periods"][0]["years"], status["targets"]
    years = future_years(model, shared, (target["by_year"] for target in targets))
    levels = [RebuildingTarget(**{key: own[key] for key in RebuildingTarget.model_fields}) for own in targets]
    labels, after, before = [], [], []
    for start in starting_models(model, shared, job.raw_matching, job.warn):
        changed, unchanged = members_of(start, current, levels, years, shared, name, scenario, job.raw, job.warn)
        labels.append(start.label)
        after.append(changed)
        before.append(unchanged)
    projection, history = after[0].projection, History.of_fleets(model)
    guard(job, "tuna.projection", shared, history)
    guard(job, f"tuna.projection.scenarios.{name}", scenario, history)
    limits, sizes = limits_in_force(shared, scenario), size_classes(model, shared)
    outcome = run_together(after, shared.simulations, shared.seed)
    patterns = (
        {"before": run_together(before, shared.simulations, shared.seed), "after": outcome} if scenario.fleets else {}
    )
    job.write(f"scenarios/{name}/changed_fleets.csv", _by_size(patterns, scenario, sizes, years), _BY_SIZE)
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
    weights = [own.weight for own in after]
    counts = np.sum([shares_of(len(own), weights) for own, _ in chunks(shared.simulations, shared.seed)], axis=0)
    setup = {
        "first_year": years[0],
        "last_year": years[-1],
        "simulations": shared.simulations,
        "seed": shared.seed,
        "f_years": shared.f_years or current,
        "f_mean": shared.f_mean,
        "resample_years": scenario.recruitment.resample_years,
        "sd": projection.recruitment.relations[0].marginal_sd,
        "own_sd": scenario.recruitment.sd is None,
        "autocorrelation": projection.recruitment.relations[0].rho,
        "regime": scenario.recruitment.regime,
        "size_classes": sizes,
        "starts": [
            {"file": label, "weight": own.weight, "simulations": count}
            for label, own, count in zip(labels, after, counts, strict=True)
            if label
        ],
        "given_recruits": dict(sorted(projection.recruitment.given.items())),
        "changed_fleets": {fleet: change.hold_catch for fleet, change in scenario.fleets.items()},
        "limits": {key: limit.model_dump() for key, limit in limits.items()},
        "fleets_without_limit": [own for own in model.fleets if all(own not in one.fleets for one in limits.values())],
    }
    job.write(f"scenarios/{name}/setup.json", setup)


def _by_size(
    patterns: dict[str, FleetOutcome], scenario: FleetScenario, sizes: Iterable[str], years: range
) -> list[dict[str, Any]]:
    return [
        {"year": year, "fleet": fleet, "pattern": pattern, "size": size}
        | {f"{own}_catch_t": outcome.watched[f"{own}_{size} {fleet}"][row] for own in _STATISTICS}
        for fleet, (pattern, outcome), size in product(scenario.fleets, patterns.items(), sizes)
        for row, year in enumerate(years)
    ]

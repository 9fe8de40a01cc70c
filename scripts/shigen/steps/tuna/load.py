"""A tuna stock's model as result files, and back."""

from dataclasses import asdict
from itertools import product
from typing import Any

import numpy as np

from shigen.core.fleet_model import FleetModel, LifeCycle
from shigen.core.stock import age_labels
from shigen.running.job import Job

_BY_CLASS, _BY_CELL = ("year", "sex"), ("year", "fleet", "season", "sex")
_TABLES = {
    "numbers": ("numbers_at_age", _BY_CLASS),
    "weight": ("weight", _BY_CLASS),
    "maturity": ("maturity", _BY_CLASS),
    "natural_mortality": ("natural_mortality", ("year", "season", "sex")),
    "f": ("f_at_age", _BY_CELL),
    "catch_weight": ("catch_weight", _BY_CELL),
}


def _tables(axes: dict[str, Any]) -> dict[str, tuple[str, tuple[str, ...]]]:
    """Only a model with several settlement events has a column for them."""
    last = ("settlement",) if "settlement" in axes else ()
    return {field: (name, (*keys, *last)) for field, (name, keys) in _TABLES.items()}


def save_model(job: Job, model: FleetModel, stock_synthesis: dict[str, Any] | None) -> None:
    cycle, ages = model.cycle, age_labels(model.ages, True)
    seasons = list(range(1, len(cycle.season_lengths) + 1))
    axes: dict[str, Any] = {"year": model.years.tolist(), "fleet": model.fleets, "season": seasons, "sex": cycle.sexes}
    if len(cycle.settlement_shares) > 1:
        axes["settlement"] = list(range(1, len(cycle.settlement_shares) + 1))
    for field, (name, keys) in _tables(axes).items():
        labels = zip(*product(*(axes[key] for key in keys)), strict=True)
        values = getattr(model, field).reshape(-1, len(ages)).T
        job.write(f"tuna/{name}.csv", dict(zip((*keys, *ages), (*labels, *values), strict=True)))
    content = {
        "axes": axes | {"age": model.ages},
        "life_cycle": asdict(cycle),
        "spawning_season": cycle.spawning_season + 1,
        "recruitment_lag": model.recruitment_lag,
        "stock_synthesis": stock_synthesis,
    }
    job.write("tuna/model.json", content)


def load_model(job: Job) -> FleetModel:
    content = job.json("tuna/model.json")
    axes, arrays = content["axes"], {}
    for field, (name, keys) in _tables(axes).items():
        by_age = list(job.table(f"tuna/{name}.csv").values())[len(keys) :]
        leading = (len(axes[key]) for key in keys[: keys.index("sex")])
        arrays[field] = np.column_stack(by_age).astype(float).reshape(*leading, -1, len(by_age))
    cycle: dict[str, Any] = {k: tuple(v) if isinstance(v, list) else v for k, v in content["life_cycle"].items()}
    return FleetModel(np.array(axes["year"]), np.array(axes["age"]), tuple(axes["fleet"]), LifeCycle(**cycle), **arrays)

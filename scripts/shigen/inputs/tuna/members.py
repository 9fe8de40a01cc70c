"""The models that a tuna projection starts from, each set up for a scenario."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from shigen.core.errors import InputError, SettingError
from shigen.core.fleet_model import BARANOV, FleetModel
from shigen.inputs.schedules import Locate
from shigen.inputs.tuna.model import read_report
from shigen.inputs.tuna.settings import projection_of, size_classes, target_level
from shigen.projection.fleet_outcomes import Member, shares_of
from shigen.projection.recruitment import CHUNK
from shigen.reference_points.per_recruit import PerRecruit
from shigen.reference_points.periods import seasonal_period
from shigen.settings.tuna import FleetScenario, FleetSimulation, RebuildingTarget
from shigen.tables.plausibility import Warn

_SETTING = "tuna.projection.starts"


@dataclass(frozen=True)
class WeightedModel:
    model: FleetModel
    weight: float = 1.0
    label: str = ""
    """Its file, unless it is the stock's own model."""


def starting_models(
    base: FleetModel, shared: FleetSimulation, matching: Callable[[str], list[Path]], warn: Warn
) -> Iterator[WeightedModel]:
    """One at a time, as there may be hundreds."""
    weights: dict[Path, float] = {}
    for start in shared.starts:
        for path in sorted(matching(start.file)):
            if path in weights:
                raise SettingError(_SETTING, f"{path} is named twice. Give it once, with its whole weight.")
            weights[path] = start.weight
    if not weights:
        yield WeightedModel(base)
        return
    for at in np.flatnonzero(shares_of(min(shared.simulations, CHUNK), list(weights.values())) == 0)[:1]:
        cause = f"no simulation falls to {list(weights)[at]}. Raise its weight or tuna.projection.simulations."
        raise SettingError(_SETTING, cause)
    for path, weight in weights.items():
        model = read_report(path, None, warn)[0]
        # A change of unit moves the output of a kilogram of fish more than a change of fit does.
        output = float(model.maturity[-1].max() / base.maturity[-1].max())
        unlike = {
            f"it ends in {model.years[-1]}, not {base.years[-1]}": model.years[-1] != base.years[-1],
            f"its fleets are {', '.join(model.fleets)}": model.fleets != base.fleets,
            f"its youngest age is {model.ages[0]}": model.ages[0] != base.ages[0],
            f"a kilogram of its fish spawns {output:.3g} times as much, so its unit differs": not 2 / 3 < output < 1.5,
        }
        for cause in (cause for cause, is_so in unlike.items() if is_so):
            raise InputError(f"{path}: this file of {_SETTING} does not match the stock's own model: {cause}.")
        yield WeightedModel(model, weight, path.as_posix())


def members_of(
    start: WeightedModel,
    current: Sequence[int],
    targets: Sequence[RebuildingTarget],
    years: range,
    shared: FleetSimulation,
    name: str,
    scenario: FleetScenario,
    locate: Locate,
    warn: Warn,
) -> tuple[Member, Member]:
    """Under the scenario, and under the same with no fleet's F at age changed."""
    model = start.model
    try:
        rows = model.rows(current, "tuna.periods")
        period = seasonal_period(model, rows, "tuna.periods")
        levels, sizes = [target_level(model, period, target) for target in targets], size_classes(model, shared)
        after, before = (
            projection_of(model, rows, years, shared, name, own, locate, warn)
            for own in (scenario, scenario.model_copy(update={"fleets": {}}))
        )
    except SettingError as error:
        if not start.label:
            raise
        raise InputError(f"{start.label}, a file of {_SETTING}: {error}") from None
    cell_ages, biology = np.broadcast_to(model.ages, model.f.shape[2:]).ravel(), after.policy.biology
    watched = {
        f"{size} {fleet}": (model.fleets.index(fleet), np.isin(cell_ages, ages))
        for fleet in scenario.fleets
        for size, ages in sizes.items()
    }
    forms = {"spr": biology, "spr_even": biology.with_even_mortality()}
    intensity = {key: PerRecruit(own, BARANOV).spr for key, own in forms.items()}
    return Member(after, levels, intensity, start.weight, watched), Member(before, [], {}, start.weight, watched)

"""The production model's settings and data in the science's terms, and its past as yardsticks see it."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.core.history import History
from shigen.core.spans import describe
from shigen.models.production.dynamics import Dynamics
from shigen.models.production.model import SHAPES, BiomassIndex, Prior, ProductionData, ProductionModel
from shigen.settings.base import Section
from shigen.settings.production import ProductionSettings

_RECENT_YEARS = 3


def model_of(settings: ProductionSettings) -> ProductionModel:
    priors = {
        name: None if own == "none" else Prior(own.median, own.sd) for name, own in _by_name(settings.priors).items()
    }
    fixed = _by_name(settings.fixed)
    if settings.shape != "free":
        fixed["shape"] = SHAPES[settings.shape] if isinstance(settings.shape, str) else settings.shape
    return ProductionModel(priors, fixed)


def data_of(years: Ints, landings: Floats, indices: Mapping[str, tuple[Ints, Floats]]) -> ProductionData:
    own = tuple(BiomassIndex(name, *series) for name, series in indices.items())
    return ProductionData(years, landings.astype(float), own)


def current_f_years(catch_years: Ints, given: Sequence[int] | None) -> list[int]:
    if outside := sorted(set(given or ()) - set(catch_years.tolist())):
        raise SettingError(
            "projection.current_f_years", f"{describe(outside)} lies outside the landings, {describe(catch_years)}."
        )
    return list(given or catch_years[-_RECENT_YEARS:].tolist())


def history_before_fit(data: ProductionData) -> History:
    """Its biomass only holds a place: with unbounded slack, nothing is refused here that the fit would allow."""
    indices = {own.name: own.values[own.values > 0] for own in data.indices}
    return History(data.years, data.catch, np.full(len(data.years), data.catch.max()), slack=np.inf, indices=indices)


def history_of(years: Ints, catch: Floats, biomass: Floats, dynamics: Dynamics) -> History:
    """Biomass stands in for spawning biomass, as it does in the rule."""
    f = np.nan_to_num(catch / biomass)
    return History(
        years,
        catch,
        biomass,
        biomass,
        peak_f=f,
        measure="biomass",
        unfished=float(dynamics.capacity),
        fmsy=float(dynamics.fmsy),
    )


def _by_name(block: Section) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in block:
        if isinstance(value, dict):
            found |= {f"{key}.{index}": own for index, own in value.items()}
        elif value is not None:
            found[key.removesuffix("_t")] = value
    return found

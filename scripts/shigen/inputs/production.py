"""The production model's settings and data in the science's terms, and its past as yardsticks see it."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.history import History
from shigen.models.production.model import SHAPES, BiomassIndex, Prior, ProductionData, ProductionModel
from shigen.settings.base import Section
from shigen.settings.production import ProductionSettings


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


def history_before_fit(data: ProductionData) -> History:
    return History(data.years, data.catch, indices={own.name: own.values[own.values > 0] for own in data.indices})


def history_of(years: Ints, catch: Floats, biomass: Floats, capacity: float, fmsy: float) -> History:
    """Biomass stands in for spawning biomass, as it does in the rule."""
    f = np.nan_to_num(catch / biomass)
    return History(years, catch, biomass, biomass, peak_f=f, unfished=capacity, fmsy=fmsy)


def _by_name(block: Section) -> dict[str, Any]:
    found = {}
    for key, value in block:
        if isinstance(value, dict):
            found |= {f"{key}.{index}": own for index, own in value.items()}
        elif value is not None:
            found[key.removesuffix("_t")] = value
    return found

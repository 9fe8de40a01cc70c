"""What a production model is given, and asked to do."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError, did_you_mean

SHAPES = {"schaefer": 2.0, "fox": 1.0}
QUANTITIES = (
    *("msy", "capacity", "r", "shape", "biomass_sd", "f_sd", "catch_sd"),
    *("catch_sd_ratio", "first_depletion", "first_f"),
)
BY_INDEX = ("q", "index_sd", "index_sd_ratio")
"""These may be followed by a dot and an index's name. Without one they stand for every index."""


@dataclass(frozen=True)
class Prior:
    """Normal on the logarithm."""

    median: float
    sd: float


DEFAULT_PRIORS = {
    "shape": Prior(2, 2),
    "index_sd_ratio": Prior(1, 2),
    "catch_sd_ratio": Prior(1, 2),
    "first_depletion": Prior(0.8, 10),
    "first_f": Prior(0.8, 10),
}


@dataclass(frozen=True)
class BiomassIndex:
    """In proportion to the biomass at the start of each of its years."""

    name: str
    years: Ints
    values: Floats


@dataclass(frozen=True)
class ProductionData:
    years: Ints
    catch: Floats
    """Biomass comes out in the same unit. NaN is a year of unknown catch, and zero a year without fishing."""
    indices: tuple[BiomassIndex, ...]


@dataclass(frozen=True)
class ProductionModel:
    """Keys are from `QUANTITIES` and `BY_INDEX`. The ratios are σI/σB and σC/σF."""

    priors: Mapping[str, Prior | None] = field(default_factory=dict)
    """Over the defaults. None takes a default away."""
    fixed: Mapping[str, float] = field(default_factory=dict)

    def resolve(self, indices: list[str]) -> tuple[dict[str, Prior], dict[str, float]]:
        """The priors and fixed values in force, with one entry for each index."""
        fixed = _for_each_index(self.fixed, indices, "fixed")
        given = _for_each_index(self.priors, indices, "priors")
        for name, value in fixed.items():
            if not 0 < value < np.inf:
                raise SettingError(f"production.fixed.{name}", "it must be above zero.")
        for name, prior in given.items():
            if prior and not (0 < prior.median < np.inf and 0 < prior.sd < np.inf):
                raise SettingError(f"production.priors.{name}", "its median and sd must be above zero.")
            if prior and self.priors.keys() & self.fixed.keys() & {name, name.partition(".")[0]}:
                raise SettingError(f"production.priors.{name}", "it is also fixed. Keep one of the two.")
        ties = [("msy", "r"), ("catch_sd_ratio", "catch_sd", "f_sd")]
        ties += [(f"index_sd_ratio.{index}", f"index_sd.{index}", "biomass_sd") for index in indices]
        for tie in ties:
            if fixed.keys() >= set(tie):
                raise SettingError("production.fixed", f"{' and '.join(tie)} cannot be fixed together. Free one.")
        priors = _for_each_index(DEFAULT_PRIORS, indices, "priors") | given
        return {name: prior for name, prior in priors.items() if prior and name not in fixed}, fixed


def _for_each_index(given: Mapping, indices: list[str], setting: str) -> dict:
    known = [*QUANTITIES, *BY_INDEX, *(f"{kind}.{index}" for kind in BY_INDEX for index in indices)]
    for name in given:
        if name not in known:
            raise SettingError(
                f"production.{setting}.{name}", f"there is no such quantity. {did_you_mean(name, known)}"
            )
    general = {f"{kind}.{index}": given[kind] for kind in BY_INDEX if kind in given for index in indices}
    return general | {name: value for name, value in given.items() if name not in BY_INDEX}

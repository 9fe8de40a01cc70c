"""What is recorded of the simulated catch in port: landings, lengths, ages and boxes."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats, Ints
from shigen.core.survival import survivorship
from shigen.core.units import FACTOR
from shigen.simulated.fishery import (
    AREAS,
    CLASS_WEIGHT,
    LENGTHS,
    MEAN_LENGTH,
    MONTHS,
    landings_by_stratum,
    length_shares,
)
from shigen.simulated.population import (
    AGES,
    FLEETS,
    NATURAL_MORTALITY,
    PLUS_GROUP,
    SELECTIVITY,
    YEARS,
    planned_f,
)

BOX_WEIGHT_KG = 15
CATEGORIES = ("SS", "S", "M", "L", "LL", "3L")
_CATEGORY_OF_LENGTH = np.digitize(LENGTHS, [19, 23, 27, 31, 36])
_IN_CATEGORY = np.eye(len(CATEGORIES))[_CATEGORY_OF_LENGTH]

_TRAWL, _PURSE_SEINE, _SET_NET = range(len(FLEETS))
_STRATA: dict[str, Sequence[object] | np.ndarray] = {"year": YEARS, "month": MONTHS, "area": AREAS}
_SHARE_SAMPLED = 0.75
_FISH_MEASURED = {_TRAWL: 150, _SET_NET: 60}
_BOXES_COUNTED = 200
_AGED_IN_A_CLASS = 15


def _rows(values: Floats | Ints, name: str, **axes: Sequence[object] | np.ndarray) -> pd.DataFrame:
    """A row for each cell of `values` that is not 0."""
    where = np.nonzero(values)
    labels = {axis: np.asarray(names)[at] for (axis, names), at in zip(axes.items(), where, strict=True)}
    return pd.DataFrame({**labels, name: values[where]})


def _sample(rng: np.random.Generator, amounts: Floats, size: int) -> Ints:
    """Draw `size` along the last axis, in those strata that were fished and visited."""
    total = amounts.sum(axis=-1)
    visited = (rng.random(total.shape) < _SHARE_SAMPLED) & (total > 0)
    return rng.multinomial(size * visited, amounts / np.where(total > 0, total, 1)[..., None])


def landings(catch: Floats) -> pd.DataFrame:
    return _rows(landings_by_stratum(catch).round(2), "landings", **_STRATA, fleet=FLEETS)


def measure(rng: np.random.Generator, catch: Floats) -> Ints:
    """Fish measured, by year, month, area, fleet and length."""
    at_length = np.einsum("ymrfa,mal->ymrfl", catch, length_shares(), optimize=True)
    measured = np.zeros(at_length.shape, dtype=np.int64)
    for fleet, size in _FISH_MEASURED.items():
        measured[..., fleet, :] = _sample(rng, at_length[..., fleet, :], size)
    return measured


def lengths(measured: Ints) -> pd.DataFrame:
    return _rows(measured, "count", **_STRATA, fleet=FLEETS, length=LENGTHS)


def aged_fish(rng: np.random.Generator, catch: Floats, measured: Ints) -> pd.DataFrame:
    """A row a fish, from the trawl catch. A third of those measured are aged, up to a limit a class."""
    joint = np.einsum("yma,mal->yla", catch[..., _TRAWL, :].sum(axis=2), length_shares())
    wanted = np.minimum(measured[..., _TRAWL, :].sum(axis=(1, 2)) // 3, _AGED_IN_A_CLASS)
    total = joint.sum(axis=-1, keepdims=True)
    read = rng.multinomial(wanted, joint / np.where(total > 0, total, 1))
    counts = _rows(read, "count", year=YEARS, length=LENGTHS, age=AGES)
    return counts.loc[counts.index.repeat(counts.pop("count"))].reset_index(drop=True)


def length_ranges() -> pd.DataFrame:
    """Cut halfway between the mean lengths of neighbouring ages."""
    cuts = ((MEAN_LENGTH[:, : PLUS_GROUP - 1] + MEAN_LENGTH[:, 1:PLUS_GROUP]) / 2).round(1)
    table = _rows(np.ones((len(MONTHS), PLUS_GROUP)), "length_from", month=MONTHS, age=AGES)
    table["length_from"] = np.pad(cuts, ((0, 0), (1, 0))).ravel()
    table["length_below"] = np.pad(cuts, ((0, 0), (0, 1)), constant_values=np.nan).ravel()
    return table


def categories(rng: np.random.Generator, catch: Floats) -> pd.DataFrame:
    at_length = np.einsum("ymra,mal->ymrl", catch[..., _PURSE_SEINE, :], length_shares())
    fish, tonnes = at_length @ _IN_CATEGORY, (at_length * CLASS_WEIGHT) @ _IN_CATEGORY
    boxes = _sample(rng, tonnes, _BOXES_COUNTED)
    table = _rows(boxes, "boxes", **_STRATA, category=CATEGORIES)
    table.insert(3, "fleet", FLEETS[_PURSE_SEINE])
    per_box = fish[boxes > 0] / tonnes[boxes > 0] * BOX_WEIGHT_KG * FACTOR["kg"]
    table.insert(5, "fish_per_box", np.rint(per_box).astype(np.int64))
    return table


def category_ages() -> pd.DataFrame:
    """As from one study of an average year: it knows nothing of strong and weak year classes."""
    z = planned_f().sum(axis=1).mean(axis=0) + NATURAL_MORTALITY
    caught = survivorship(z, True) * np.exp(-z * (MONTHS[:, None] - 0.5) / 12) * SELECTIVITY[_PURSE_SEINE]
    joint = np.einsum("ma,mal,lc->mca", caught, length_shares(), _IN_CATEGORY)
    shares = (joint / joint.sum(axis=-1, keepdims=True)).round(3)
    return _rows(shares, "share", month=MONTHS, category=CATEGORIES, age=AGES)

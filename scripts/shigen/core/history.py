"""What is known of a stock's past, whichever model estimated it. Typed numbers and results are held against it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Self

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import FleetModel
from shigen.core.population import Population
from shigen.core.stock import Stock

_unknown: Any = partial(np.empty, 0)


@dataclass(frozen=True)
class History:
    """Series are by year, in fish and tonnes. One that a model does not have is empty."""

    years: Ints = field(default_factory=_unknown)
    catch: Floats = field(default_factory=_unknown)
    biomass: Floats = field(default_factory=_unknown)
    spawning_biomass: Floats = field(default_factory=_unknown)
    recruits: Floats = field(default_factory=_unknown)
    recruitment_lag: int = 0
    peak_f: Floats = field(default_factory=_unknown)
    """F at each year's most fished age."""
    natural_mortality: float = 0.0
    unfished: float = 0.0
    """The spawning biomass that mean recruitment would give without fishing."""
    slack: float = 1.0
    """By how many times the estimates may be out, where they come from no proper fit."""
    landings: Floats = field(default_factory=_unknown)
    """NaN in a year without."""
    stock: Stock | None = None
    sampled_weight: Floats = field(default_factory=_unknown)
    hatchery: Mapping[str, Any] | None = None
    fleets: FleetModel | None = None
    measure: str = "spawning_biomass"
    """The series that targets, limits and bans are on."""
    indices: Mapping[str, Floats] = field(default_factory=dict)
    fmsy: float = 0.0
    """Of a production model, which has no M to judge an F by."""

    @classmethod
    def of(cls, population: Population) -> Self:
        stock = population.stock
        biology = stock.biology.select((-1, slice(stock.oldest[-1] + 1)))
        no_f = np.zeros_like(biology.natural_mortality)
        return cls(
            stock.years,
            population.catch_weight,
            population.biomass,
            population.spawning_biomass,
            population.recruits,
            int(stock.ages[0]),
            population.f.max(axis=-1),
            float(biology.natural_mortality.mean()),
            float(population.recruits.mean() * biology.survivorship(no_f) @ biology.spawning_weight(no_f)),
            stock=stock,
        )

    @classmethod
    def of_fleets(cls, model: FleetModel) -> Self:
        no_f = np.zeros_like(model.fishing.total_f)
        per_recruit = (model.biology.survivorship(no_f) * model.biology.spawning_weight(no_f))[-1].sum()
        return cls(
            model.years,
            model.catch_by_fleet.sum(axis=1),
            (model.numbers * model.weight).sum(axis=(1, 2)),
            model.spawning_biomass,
            model.recruits,
            model.recruitment_lag,
            model.f.sum(axis=(1, 2)).max(axis=(1, 2)),
            float(model.natural_mortality[-1].sum(axis=0).mean()),
            float(model.recruits.mean() * per_recruit),
            fleets=model,
        )

    def with_landings(self, years: Ints, landings: Floats) -> Self:
        by_year = dict(zip(years.tolist(), landings.tolist(), strict=True))
        return replace(self, landings=np.array([by_year.get(year, np.nan) for year in self.years.tolist()]))

    @property
    def parents_and_wild_recruits(self) -> tuple[Floats, Floats]:
        wild = self.recruits * (1 - self.hatchery["contribution"]) if self.hatchery else self.recruits
        wild = wild[self.recruitment_lag :]
        return self.spawning_biomass[: len(wild)], wild

"""Reference points for the mean F of a period, with recruitment from the model's curve without noise."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import BARANOV, FleetModel, Fleets, LifeCycle
from shigen.core.seasons import SeasonalBiology
from shigen.recruitment.curves import Relation
from shigen.recruitment.synthesis_curves import ShapedRelation, shape_of
from shigen.reference_points.annual_form import annual_form, whole_years
from shigen.reference_points.per_recruit import PerRecruit, reference_multipliers

SPR_PERCENTS = (10, 20, 30, 40, 50)


@dataclass(frozen=True)
class Period:
    biology: SeasonalBiology
    f: Floats
    cycle: LifeCycle

    @property
    def per_recruit(self) -> PerRecruit:
        return PerRecruit(self.biology, BARANOV)

    @property
    def of_females(self) -> PerRecruit:
        return PerRecruit(self.biology.with_yield_of_females(), BARANOV)

    @property
    def unfished_biomass(self) -> float:
        if self.cycle.curve_is_fixed:
            return float(self.relation.equilibrium(self.per_recruit.unfished))
        return self.cycle.unfished_recruits * float(self.per_recruit.unfished)

    @cached_property
    def relation(self) -> Relation:
        """The curve of the equilibria. Unless it is fixed, it passes through the S0 of this period's biology."""
        return self.fitted_relation if self.cycle.curve_is_fixed else self._curve_through(self.unfished_biomass)

    @property
    def fitted_relation(self) -> Relation:
        """The curve that gave the model's recruits."""
        return self._curve_through(self.cycle.fitted_unfished or self.unfished_biomass)

    def _curve_through(self, unfished: float) -> Relation:
        cycle, recruits = self.cycle, self.cycle.unfished_recruits
        parameters = cycle.curve_parameters if cycle.fitted_unfished else (cycle.steepness,)
        return ShapedRelation.through(shape_of(cycle.curve, parameters, unfished, recruits), unfished, recruits)

    @property
    def fmsy(self) -> float:
        """The multiplier with the largest yield of both sexes."""
        return self.per_recruit.multiplier_for_max_yield(self.f, self.relation)

    def multipliers(self, recruits_per_tonne: Floats) -> dict[str, float]:
        found = reference_multipliers(self.per_recruit, self.f, SPR_PERCENTS, recruits_per_tonne) | {"fmsy": self.fmsy}
        if len(self.cycle.sex_shares) == 2:
            found["fmsy_female"] = self.of_females.multiplier_for_max_yield(self.f, self.relation)
        return found

    def at(self, multiplier: Floats | float) -> dict[str, Floats]:
        """Where the stock settles under each multiple of the period's F."""
        per_recruit, f = self.per_recruit, np.asarray(multiplier)[..., None] * self.f
        recruits = per_recruit.equilibrium_recruits(f, self.relation)
        spawning, both, females = per_recruit.spawning_biomass(f), per_recruit.yield_(f), self.of_females.yield_(f)
        return {
            "multiplier": np.asarray(multiplier),
            "spr": spawning / per_recruit.unfished,
            "spawning_biomass_per_recruit_t": spawning,
            "yield_per_recruit_t": both,
            "female_yield_per_recruit_t": females,
            "recruits": recruits,
            "spawning_biomass_t": recruits * spawning,
            "yield_t": recruits * both,
            "female_yield_t": recruits * females,
        }

    def spr_that_holds(self, spawning_biomass: float) -> float:
        """The SPR under which the stock settles at this spawning biomass."""
        recruits = self.relation.recruits(np.array(spawning_biomass))
        return float(spawning_biomass / recruits / self.per_recruit.unfished)


def mean_biology(model: FleetModel, rows: Ints, fleets: Fleets) -> SeasonalBiology:
    return replace(model.biology.mean_of(rows), catch_weight=fleets.mean_weight)


def seasonal_period(model: FleetModel, rows: Ints, setting: str) -> Period:
    fleets = model.mean_fishing(rows, "arithmetic", setting)
    return Period(mean_biology(model, rows, fleets), fleets.total_f, model.cycle)


def annual_period(model: FleetModel, rows: Ints) -> Period | None:
    """None where the period has no whole year with a catch."""
    rows = whole_years(model, rows)
    if not len(rows):
        return None
    biology, f = annual_form(model, rows)
    return Period(biology, f, model.cycle) if f.any() else None


def parents_and_recruits(model: FleetModel) -> tuple[Ints, Floats, Floats]:
    """Recruitment years, the spawning biomass behind each, and the recruits."""
    lag = model.recruitment_lag
    return model.years[lag:], model.spawning_biomass[: len(model.years) - lag], model.recruits[lag:]

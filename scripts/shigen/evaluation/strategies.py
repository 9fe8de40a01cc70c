"""The two ways to set a catch. Neither sees the true stock, only what is observed of it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from shigen.advice.index_rule import IndexHistory, IndexRule
from shigen.core.arrays import Floats
from shigen.core.errors import SettingError
from shigen.core.population import Population
from shigen.evaluation.assessment import later_model, refit, require_repeatable
from shigen.evaluation.forecast import LAG, Quota, forecast
from shigen.evaluation.observation import Observer, TrueIndex, within
from shigen.evaluation.past import extend_stock
from shigen.models.vpa.model import VpaModel
from shigen.projection.forward import Dynamics, Start
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.rules import HarvestRule


@dataclass(frozen=True)
class Advice:
    quota: Quota
    estimate: Population | None = None
    """The refit behind it; NaN where that failed."""


class Strategy(Protocol):
    @property
    def rule(self) -> HarvestRule:
        """It names the first managed year and the given catches."""

    def advise(self, observer: Observer, years: range, quotas: Mapping[int, Quota]) -> Iterator[Advice]:
        """For each year in turn. The caller fishes a year, and adds its quota, before it asks for the next."""


@dataclass(frozen=True)
class VpaStrategy:
    """Refit, project and apply the rule. Where a refit fails, the last good one is projected a year further."""

    assessed: Population
    """The real assessment."""
    model: VpaModel
    dynamics: Dynamics
    recruitment: RecruitmentScenario
    rule: HarvestRule
    indices: tuple[TrueIndex, ...]
    """What lies behind each of the model's indices."""

    def __post_init__(self) -> None:
        require_repeatable(self.model)

    def advise(self, observer: Observer, years: range, quotas: Mapping[int, Quota]) -> Iterator[Advice]:
        past, real = observer.past, self.assessed.stock.last_year
        whole = extend_stock(self.assessed.stock, self.dynamics, years[-1])
        model = replace(self.model, indices=tuple(within(self.assessed, index) for index in self.model.indices))
        start = Start.of(self.assessed, past.wild_share[0, 0]).for_simulations(np.arange(len(past.catch)))
        parameters = None
        for year in years:
            data_year = max(year - LAG, real)
            # The first two years both rest on the data to the last real year.
            if year != real + LAG:
                stock = whole.select_years(past.rows_to(data_year))
                values = [observer.index(index, data_year)[1] for index in self.indices]
                later = later_model(model, real, data_year)
                estimate, parameters = refit(stock, later, observer.catch(data_year), values, parameters)
                estimate = replace(estimate, stock=past.weighed(stock))
                start = _updated(start, estimate, observer)
            quota, year_on = forecast(self.dynamics, self.recruitment, self.rule, start, year, quotas.get(year - 1))
            yield Advice(quota, estimate if year - data_year == LAG else None)
            if year - data_year == LAG:
                start = year_on


def _updated(standing: Start, estimate: Population, observer: Observer) -> Start:
    """The new estimate in the simulations that have one."""
    new, sound = Start.of(estimate, 1.0), estimate.is_finite
    wild_share = observer.past.wild_share[:, len(estimate.stock.years) - 1]

    def chosen(fresh: Floats, old: Floats) -> Floats:
        return np.where(sound, fresh.T, old.T).T

    return Start(
        new.year,
        chosen(new.survivors, standing.survivors),
        chosen(new.spawning_biomass, standing.spawning_biomass),
        chosen(new.wild_recruits * wild_share, standing.wild_recruits),
        observer.catch_weight(new.year)[:, -1],
    )


@dataclass(frozen=True)
class IndexStrategy:
    """The rule for stocks of class 2. Its catch has the selectivity of Fmsy, as any given catch does."""

    index_rule: IndexRule
    catch_years: int
    index: TrueIndex
    rule: HarvestRule

    def advise(self, observer: Observer, years: range, quotas: Mapping[int, Quota]) -> Iterator[Advice]:
        real = observer.past.last_real_year
        if real not in self.index.index.years:
            raise SettingError(
                f"indices.{self.index.index.name}",
                f"it has no value for {real}, the last year of the catch, and the index rule rests on that value.",
            )
        if (known := observer.past.rows_to(real).stop) < self.catch_years:
            raise SettingError("index_rule.catch_years", f"there are only {known} years of catch.")
        for year in years:
            data_year = max(year - LAG, real)
            index_years, values = observer.index(self.index, data_year)
            used = index_years <= data_year
            history = IndexHistory(index_years[used], values[:, used])
            recent = observer.catch_weight(data_year)[:, -self.catch_years :].mean(axis=-1)
            abc = self.index_rule.multiplier(history.levels[:, -1], history.aav) * recent
            yield Advice(Quota(abc, self.rule.fmsy, np.zeros_like(abc)))

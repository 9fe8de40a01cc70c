"""The biology, selectivity and recruitment that reference points and projections assume."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.core.population import Population
from shigen.core.spans import describe
from shigen.core.stock import Biology, Stock
from shigen.projection.forward import Dynamics, Measure
from shigen.recruitment.curves import Relation
from shigen.reference_points.per_recruit import PerRecruit

_RECENT_YEARS = 3


@dataclass(frozen=True)
class Benchmark:
    dynamics: Dynamics
    selectivity: Floats
    relations: tuple[Relation, ...]
    shares: tuple[float, ...]
    measure: Measure = "spawning_biomass"

    @property
    def ages(self) -> Ints:
        return self.dynamics.recruitment_age + np.arange(len(self.selectivity))

    @property
    def per_recruit(self) -> PerRecruit:
        return PerRecruit(self.dynamics.biology, self.dynamics.equation)


def recent_rows(stock: Stock, years: tuple[int, ...] | None, setting: str) -> Ints:
    """The rows to average. They must share the last year's plus group, or their ages would not match."""
    same = stock.oldest == stock.oldest[-1]
    if years is None:
        return np.flatnonzero(same & (stock.years > stock.last_year - _RECENT_YEARS))
    rows = stock.rows(years, setting)
    if not same[rows].all():
        raise SettingError(
            setting, f"the plus group in {describe(stock.years[rows][~same[rows]])} is not the last year's."
        )
    return rows


def mean_biology(stock: Stock, rows: Ints) -> Biology:
    return stock.biology.mean_of(rows).select(slice(stock.oldest[-1] + 1))


def mean_f(population: Population, rows: Ints, setting: str) -> Floats:
    f = population.f[rows, : population.stock.oldest[-1] + 1].mean(axis=0)
    if not f.any():
        raise SettingError(setting, "nothing was caught in these years, so they give no selectivity.")
    return f


def current_f(benchmark: Benchmark, recent_f: Floats, recent_biology: Biology) -> Floats:
    """The benchmark's selectivity at the %SPR that recent F gave under recent biology."""
    spr = PerRecruit(recent_biology, benchmark.dynamics.equation).spr(recent_f)
    if spr == 1:
        return recent_f
    multiplier = benchmark.per_recruit.multiplier_for_spr(benchmark.selectivity, spr)
    if np.isnan(multiplier):
        raise SettingError(
            "adopted.selectivity", f"no F with this selectivity brings %SPR down to the current {spr:.1%}."
        )
    return multiplier * benchmark.selectivity

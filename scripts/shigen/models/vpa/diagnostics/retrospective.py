"""Refit with the last years peeled off, and measure the bias as Mohn's ρ."""

from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import FitError, ShigenError
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.models.vpa.fit import VpaFit, fit_vpa
from shigen.models.vpa.model import Index, VpaModel
from shigen.models.vpa.observations import is_informative

_FEWEST_YEARS = 3


@dataclass(frozen=True)
class Retrospective:
    full: Population
    peels: dict[int, VpaFit]
    """By the number of years removed."""
    failures: dict[int, str]

    def mohns_rho(self) -> dict[str, float]:
        """Over the peels that could be fitted; empty when none could."""
        if not self.peels:
            return {}
        peels = {peel: series(fit.population) for peel, fit in self.peels.items()}
        return {
            name: float(np.mean([own[name][-1] / full[-1 - peel] - 1 for peel, own in peels.items()]))
            for name, full in series(self.full).items()
        }


def series(population: Population) -> dict[str, Floats]:
    return {
        "numbers": population.numbers.sum(axis=-1),
        "biomass": population.biomass,
        "spawning_biomass": population.spawning_biomass,
        "recruits": population.recruits,
        "f_summed_over_ages": (population.f * population.stock.present).sum(axis=-1),
    }


def retrospective(full: Population, model: VpaModel, peels: int) -> Retrospective:
    fits, failures = {}, {}
    for peel in range(1, peels + 1):
        try:
            fits[peel] = fit_vpa(*peel_off(full, model, peel))
        except ShigenError as error:
            failures[peel] = str(error)
    return Retrospective(full, fits, failures)


def peel_off(full: Population, model: VpaModel, peel: int) -> tuple[Stock, VpaModel]:
    """The assessment as it would have been set up `peel` years earlier."""
    stock = full.stock
    if len(stock.years) - peel < _FEWEST_YEARS:
        raise FitError(f"fewer than {_FEWEST_YEARS} years of catch remain.")
    model = model.shifted(-peel)
    # Nobody gave a recruitment for the earlier years, so the full fit's stands in.
    given = tuple(model.given_recruits)
    recruits = full.recruits[stock.rows(given, "vpa.given_recruits")]
    peeled = stock.select_years(slice(-peel))
    # An index that had hardly begun by then would not have been used.
    shortened = (_peel_index(index, peel, stock.last_year) for index in model.indices)
    indices = tuple(index for index in shortened if is_informative(peeled, index))
    if model.tuned and not indices:
        raise FitError("no index has enough values left.")
    return peeled, replace(model, indices=indices, given_recruits=dict(zip(given, recruits.tolist(), strict=True)))


def _peel_index(index: Index, peel: int, last_year: int) -> Index:
    kept = index.years <= min(index.years.max(), last_year + 1) - peel
    return replace(index, years=index.years[kept], values=index.values[kept])

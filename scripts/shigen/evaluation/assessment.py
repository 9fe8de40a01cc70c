"""The VPA as it would be set up in a later year, refitted in every simulation."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import SettingError
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.evaluation.observation import continued
from shigen.models.vpa.batch import fit_batch
from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.model import VpaModel


def require_repeatable(model: VpaModel) -> None:
    if model.given_recruits:
        raise SettingError(
            "vpa.given_recruits",
            "nobody can give the recruitments of simulated assessments, so this VPA cannot be evaluated. "
            "Use vpa.terminal_recruits, or tune those cohorts to an index.",
        )


def later_model(model: VpaModel, last_real_year: int, data_year: int) -> VpaModel:
    """Spans of years move on with the last year, as they move back in a retrospective peel."""
    indices = tuple(continued(index, last_real_year, data_year) for index in model.indices)
    return replace(model.shifted(data_year - last_real_year), indices=indices)


def refit(
    stock: Stock, model: VpaModel, catch: Floats, values: list[Floats], start: Floats | None
) -> tuple[Population, Floats | None]:
    """The estimates and their parameters; NaN for a simulation in which the workflow would have stopped."""
    try:
        vpa = Vpa(stock, model)
    except SettingError:
        # A span has moved onto zeros in the real catches, which every simulation shares.
        return Population(stock, np.full_like(catch, np.nan), np.full_like(catch, np.nan)), start
    population, parameters = fit_batch(vpa, catch, values, start)
    if any(index.b is None for index in model.indices):
        refused = _has_negative_b(vpa, parameters, catch, values)
        population.numbers[refused] = population.f[refused] = parameters[refused] = np.nan
    return replace(population, stock=stock), parameters


def _has_negative_b(vpa: Vpa, parameters: Floats, catch: Floats, values: list[Floats]) -> Bools:
    assert vpa.tuning is not None
    with np.errstate(all="ignore"):
        line = vpa.tuning.with_catch(catch).regress(parameters, np.log(np.concatenate(values, axis=-1)))
    return np.asarray((line.b <= 0).any(axis=-1))

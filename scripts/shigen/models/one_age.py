"""A stock that lives one year: each year's F follows from that year's catch and numbers alone."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import SettingError
from shigen.core.population import Population
from shigen.core.search import bisect
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.models.vpa.model import Index
from shigen.models.vpa.observations import f_share_of, measured_per_fish, time_of

_LOG_F = (-40.0, np.log(50.0))


def require_cohorts(ages: Ints) -> None:
    """What every other model with ages needs."""
    if len(ages) == 1:
        raise SettingError(
            "catch.at_age",
            "it has one age, so there are no cohorts to follow. For a stock that lives one year, set `model: one_age`, "
            "and give its numbers or an index with a known q.",
        )


def require_one_age(stock: Stock) -> None:
    if len(stock.ages) > 1:
        raise SettingError("model", f"one_age takes a catch of one age, and this has ages {describe(stock.ages)}.")
    if stock.ages[0] == 0:
        raise SettingError(
            "catch.at_age", "label the one age 1, and not 0: these fish were spawned by those of the year before."
        )


def from_numbers(stock: Stock, equation: CatchEquation, numbers: Floats, setting: str) -> Population:
    """`numbers` are by year."""
    f = equation.f_from_numbers(stock.catch, numbers[:, None], stock.biology.natural_mortality)
    if (too_few := np.isnan(f[:, 0])).any():
        raise SettingError(
            setting, f"it leaves too few fish to give the catch of {describe(stock.years[too_few])}. Check its scale."
        )
    return Population(stock, numbers[:, None], f)


def numbers_from_index(stock: Stock, equation: CatchEquation, index: Index) -> Floats:
    """At the start of each year. The index must have a value for all of them."""
    unfished = _as_if_unfished(stock, index, stock.years)
    share, catch, m = f_share_of(stock, index), stock.catch[:, 0], stock.biology.natural_mortality[:, 0]
    if share == 0:
        return unfished

    def excess(log_f: Floats) -> Floats:
        """Of the catch that this F would take over the real one."""
        return unfished * np.exp(share * np.exp(log_f)) * equation.caught_share(np.exp(log_f), m) - catch

    f = np.exp(bisect(excess, np.full(len(catch), _LOG_F[0]), np.full(len(catch), _LOG_F[1])))
    return unfished * np.exp(share * np.where(catch > 0, f, 0.0))


def next_numbers(population: Population, index: Index) -> float | None:
    """What the index implies for the year after the catch, if F stays as it was."""
    stock = population.stock
    year = stock.years[-1:] + 1
    if year not in index.years:
        return None
    return float(_as_if_unfished(stock, index, year)[0] * np.exp(f_share_of(stock, index) * population.f[-1, 0]))


def _as_if_unfished(stock: Stock, index: Index, years: Ints) -> Floats:
    """The numbers at the start of the year, had no fish been caught before the index."""
    assert index.q is not None and index.b is not None
    measured = (index.values[np.searchsorted(index.years, years)] / index.q) ** (1 / index.b)
    m = stock.schedule_in("natural_mortality", years)[:, 0]
    return measured / measured_per_fish(stock, index, years)[:, 0] * np.exp(time_of(stock, index) * m)

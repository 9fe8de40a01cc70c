"""What has truly happened in each simulation: the real years, then the simulated ones."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.population import Population
from shigen.core.stock import SCHEDULES, Stock
from shigen.evaluation.truth import Truth
from shigen.projection.forward import Dynamics, Year


def extend_stock(stock: Stock, dynamics: Dynamics, last_year: int) -> Stock:
    """The stock with the biology of its years to come. Their catch of one fish only marks the cells that exist."""
    added, oldest, columns = last_year - stock.last_year, stock.oldest[-1], np.arange(len(stock.ages))

    years, kept = list(map(dynamics.biology_in, range(stock.last_year + 1, last_year + 1))), np.minimum(columns, oldest)
    schedules = {
        name: np.vstack([getattr(stock.biology, name), *(getattr(own, name)[kept] for own in years)])
        for name in SCHEDULES
    }
    biology = replace(stock.biology, **schedules)  # type: ignore[arg-type]
    return replace(
        stock,
        years=np.arange(stock.years[0], last_year + 1),
        catch=np.vstack([stock.catch, np.tile(1.0 * (columns <= oldest), (added, 1))]),
        oldest=np.append(stock.oldest, np.full(added, oldest)),
        biology=biology,
        next_year=stock.next_year.taken_from(biology.select(-1)),
    )


class Past:
    """Tables are by simulation, year and age, and are filled as far as `last_year`."""

    def __init__(self, truth: Truth, final_year: int, simulations: int) -> None:
        history = truth.history
        self.stock = stock = extend_stock(history.stock, truth.dynamics, final_year)
        self.last_real_year = self.last_year = history.stock.last_year
        self._hatchery = truth.recruitment.hatchery

        def table(known: Floats) -> Floats:
            values = np.zeros((simulations, *stock.catch.shape))
            values[:, : len(known)] = known
            return values

        self.numbers, self.f, self.catch = table(history.numbers), table(history.f), table(history.stock.catch)
        self.weight, self.catch_weight = table(stock.biology.weight), table(stock.biology.catch_weight)
        self.wild_share = np.full((simulations, len(stock.years)), truth.wild_share)

    def rows_to(self, year: int) -> slice:
        return slice(year + 1 - int(self.stock.years[0]))

    def add(self, now: Year) -> None:
        row, end = now.year - self.stock.years[0], now.numbers.shape[-1]
        f = np.broadcast_to(now.fishing.f, now.numbers.shape)
        self.numbers[:, row, :end] = now.numbers
        self.f[:, row, :end], self.f[:, row, end:] = f, f[:, -1:]
        self.catch[:, row, :end] = now.numbers * now.equation.caught_share(f, now.biology.natural_mortality)
        self.weight[:, row, :end], self.catch_weight[:, row, :end] = now.biology.weight, now.biology.catch_weight
        # A wild stock that is all but gone still needs a residual, so its share may not round to zero.
        self.wild_share[:, row] = np.maximum(1 - self._hatchery / now.numbers[:, 0], np.finfo(float).eps)
        self.last_year = now.year

    def weighed(self, stock: Stock) -> Stock:
        """`stock` with each simulation's own weights, which may follow its abundance."""
        return replace(stock, biology=replace(stock.biology, weight=self.weight[:, : len(stock.years)]))

    def population(self, year: int) -> Population:
        rows = self.rows_to(year)
        return Population(self.weighed(self.stock.select_years(rows)), self.numbers[:, rows], self.f[:, rows])

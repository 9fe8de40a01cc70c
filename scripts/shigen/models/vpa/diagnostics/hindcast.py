"""How well each retrospective peel predicts the index value that it did not see."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.core.survival import age_one_year
from shigen.models.vpa.fit import VpaFit
from shigen.models.vpa.observations import Observations

_RECENT_RECRUITS = 5


@dataclass(frozen=True)
class Forecast:
    index: str
    year: int
    observed: float
    predicted: float
    naive: float
    """The index's last value before it."""


def forecasts(observations: Observations, peels: dict[int, VpaFit]) -> list[Forecast]:
    stock, measures = observations.stock, observations.measures
    number_of = {index.name: number for number, index in enumerate(observations.indices)}
    made = []
    for peel, fit in peels.items():
        numbers, f = _carried_forward(fit.population, stock)
        measured = measures.log_measured(numbers[measures.first_row :], f[measures.first_row :])
        for seen in fit.indices:
            own = np.flatnonzero(observations.index == number_of[seen.name])
            year = int(observations.years[own[-1]]) - peel + 1
            # There is nothing to forecast in a year without a value, and no q in the first year of a block.
            for hidden in own[observations.years[own] == year]:
                same_block = observations.block[own[: len(seen.years)]] == observations.block[hidden]
                if same_block.any() and year > seen.years[-1]:
                    predicted = seen.q[same_block][0] * np.exp(seen.b * measured[hidden])
                    made.append(Forecast(seen.name, year, observations.values[hidden], predicted, seen.observed[-1]))
    return made


def mase(made: list[Forecast]) -> float:
    """Mean absolute log error over that of repeating the last value. Under 1, the model does better."""
    naive = sum(abs(np.log(one.observed / one.naive)) for one in made)
    return float(sum(abs(np.log(one.observed / one.predicted)) for one in made) / naive) if naive > 1e-12 else np.nan


def _carried_forward(peel: Population, stock: Stock) -> tuple[Floats, Floats]:
    """The peel's numbers and F, continued to the last year at its last F and recent recruitment."""
    numbers, f = list(peel.numbers), list(peel.f)
    recruits = np.exp(np.log(peel.recruits[-_RECENT_RECRUITS:]).mean())
    for row in range(len(numbers), len(stock.years)):
        aged = age_one_year(numbers[-1], f[-1] + stock.biology.natural_mortality[row - 1], stock.biology.plus_group)
        oldest = stock.oldest[row]
        aged[oldest], aged[oldest + 1 :] = aged[oldest:].sum(), 0.0
        aged[0] = recruits
        numbers.append(aged)
        f.append(f[-1])
    return np.array(numbers), np.array(f)

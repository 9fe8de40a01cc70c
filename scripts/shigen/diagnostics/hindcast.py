"""How well each retrospective peel predicts the index value that it did not see."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.core.survival import age_one_year
from shigen.vpa.fit import VpaFit
from shigen.vpa.observations import Observations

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
    stock = observations.stock
    made = []
    for peel, fit in peels.items():
        numbers, f = _carried_forward(fit.population, stock)
        measured = observations.log_measured(numbers[observations.first_row :], f[observations.first_row :])
        for number, seen in enumerate(fit.indices):
            own = np.flatnonzero(observations.index == number)
            hidden = own[len(seen.years)] if len(seen.years) < len(own) else None
            last_year = min(observations.indices[number].years.max(), stock.last_year + 1)
            if hidden is None or observations.years[hidden] != last_year - peel + 1:
                continue
            same_block = observations.block[own[: len(seen.years)]] == observations.block[hidden]
            if same_block.any():
                predicted = seen.q[same_block][0] * np.exp(seen.b * measured[hidden])
                observed = np.exp(observations.log_values[hidden])
                made.append(
                    Forecast(seen.name, int(observations.years[hidden]), observed, predicted, seen.observed[-1])
                )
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

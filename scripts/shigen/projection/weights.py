"""Weight at age that depends on how many fish there are."""

from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError
from shigen.core.population import Population
from shigen.core.stock import Biology


@dataclass(frozen=True)
class WeightResponse:
    """ln weight = intercept + slope·ln numbers at the same age, held level outside the numbers seen."""

    columns: Ints
    intercept: Floats
    slope: Floats
    fewest: Floats
    most: Floats

    def apply(self, biology: Biology, numbers: Floats) -> Biology:
        weight = np.empty_like(numbers)
        weight[...] = biology.weight
        crowding = np.log(np.clip(numbers[..., self.columns], self.fewest, self.most))
        weight[..., self.columns] = np.exp(self.intercept + self.slope * crowding)
        return replace(biology, weight=weight, catch_weight=catch_weight_at(biology, weight))


def catch_weight_at(biology: Biology, weight: Floats) -> Floats:
    """It keeps its ratio to weight. At an age that weighs nothing in the stock, it stays as it is."""
    weighed = biology.weight > 0
    if weighed.all():
        return weight * (biology.catch_weight / biology.weight)
    return np.where(
        weighed, weight * (biology.catch_weight / np.where(weighed, biology.weight, 1)), biology.catch_weight
    )


def fit_weight_response(population: Population, ages: tuple[int, ...], setting: str) -> WeightResponse:
    stock = population.stock
    columns = stock.columns(ages, setting)
    rows = stock.oldest == stock.oldest[-1]
    if columns.max() > stock.oldest[-1] or rows.sum() < 5:
        raise SettingError(setting, "fewer than 5 years have these ages and the last year's plus group.")
    numbers = population.numbers[rows][:, columns]
    if not (numbers > 0).all() or (np.ptp(numbers, axis=0) == 0).any():
        raise SettingError(setting, "numbers at these ages must be above zero and vary by year.")
    if not (stock.biology.weight[rows][:, columns] > 0).all():
        raise SettingError(setting, "weight at these ages must be above zero.")
    x, y = np.log(numbers), np.log(stock.biology.weight[rows][:, columns])
    if (np.ptp(y, axis=0) == 0).any():
        raise SettingError(setting, "weight at these ages must vary by year to be related to abundance.")
    centred = x - x.mean(axis=0)
    slope = (centred * y).sum(axis=0) / (centred**2).sum(axis=0)
    # The log of the mean, so that mean weight and not median weight is kept.
    intercept = np.log(np.exp(y - slope * x).mean(axis=0))
    return WeightResponse(columns, intercept, slope, numbers.min(axis=0), numbers.max(axis=0))

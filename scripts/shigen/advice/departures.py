"""Warnings that a result has left the stock's history far behind."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import Notice
from shigen.core.history import History
from shigen.core.population import Population
from shigen.projection.forward import Dynamics, Start

_FAR, _FAR_BELOW, _HIGH_F, _RECENT_YEARS = 2.0, 5.0, 1.0, 3
_JUMP, _JUMP_IN_DATA = 1.2, 1.3


def of_fmsy(fmsy: Floats, history: History) -> list[Notice]:
    """A barely fished stock has an Fmsy far above its F too, so only a high one counts."""
    peak, usual = float(fmsy.max()), float(np.quantile(history.peak_f, 0.75))
    if peak <= max(_HIGH_F, _FAR * usual):
        return []
    return [Notice("fmsy_beyond_history", {"fmsy": round(peak, 2), "usual": round(usual, 2)})]


def of_abc(
    abc: float, spawning_biomass: float, limit: float, history: History, size: float | None = None
) -> list[Notice]:
    """`spawning_biomass` is that of the ABC's year, and `size` what the limit is on, where that is another total.

    Under the limit, a deep cut is the rule at work.
    """
    recent = history.catch[history.catch > 0][-_RECENT_YEARS:].mean()
    highest, notices = float(history.spawning_biomass.max()), []
    if abc > _FAR * recent or (0 < abc < recent / _FAR_BELOW and (size or spawning_biomass) > limit):
        notices.append(Notice("abc_beyond_history", {"abc_t": abc, "recent_t": float(recent)}))
    if spawning_biomass > _FAR * highest:
        notices.append(Notice("spawning_beyond_history", {"spawning_t": spawning_biomass, "highest_t": highest}))
    return notices


def next_numbers(population: Population) -> Floats:
    """The survivors of the last year, with its recruitment again."""
    numbers = Start.of(population, 1.0).survivors[0]
    numbers[0] = population.recruits[-1]
    return numbers


def of_biology(population: Population, future: Dynamics) -> list[Notice]:
    """Jumps in S that no fish made: into the last year, from it into the `future`, and between future years."""
    stock, ages = population.stock, slice(population.stock.oldest[-1] + 1)
    f, last = population.f[-1, ages], stock.biology.select((-1, ages))
    survivors, years = next_numbers(population), range(stock.last_year + 1, max([stock.last_year, *future.by_year]) + 2)
    biologies = [last, *(future.biology_of(survivors, year) for year in years)]
    steps = [(year, survivors, *pair, _JUMP) for year, pair in zip(years, pairwise(biologies), strict=True)]
    if len(stock.years) > 1 and stock.oldest[-2] == stock.oldest[-1]:
        earlier = stock.biology.select((-2, ages))
        steps.append((stock.last_year, population.numbers[-1, ages], earlier, last, _JUMP_IN_DATA))
    notices = []
    for year, numbers, before, after, jump in steps:
        without = float(numbers @ before.spawning_weight(f))
        for schedule in ("weight", "maturity"):
            changed = replace(before, **{schedule: getattr(after, schedule)})
            ratio = float(numbers @ changed.spawning_weight(f)) / without
            if not 1 / jump <= ratio <= jump:
                details = {"schedule": schedule, "year": year, "percent": round(100 * (ratio - 1))}
                # Later years have other numbers, so only the ratio says anything of them.
                later = year > stock.last_year + 1
                jumped = (
                    ("future_spawning_jump", details) if later else ("spawning_jump", details | {"without_t": without})
                )
                notices.append(Notice(*jumped))
    return notices

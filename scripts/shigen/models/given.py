"""Whether numbers and F from another program suit this stock's catch and biology."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import Notice, SettingError
from shigen.core.population import Population
from shigen.core.spans import describe

_WRONG_SCALE = 2.0
_CATCH_MISS = 0.3
_SURVIVAL_MISS, _STANDARD_ERRORS = 0.02, 3.0


def choose_equation(population: Population, stated: CatchEquation | None) -> tuple[CatchEquation, list[Notice]]:
    """An equation shows where it returns the catch at least twice as closely as the other."""
    pope, baranov = stated if stated and stated.form == "pope" else CatchEquation("pope"), CatchEquation("baranov")
    seen = population.stock.catch > 0
    by_pope, by_baranov = (
        np.median(np.abs(implied_catch(population, own)[seen] / population.stock.catch[seen] - 1))
        for own in (pope, baranov)
    )
    shown = pope if by_pope < by_baranov / 2 else baranov if by_baranov < by_pope / 2 else None
    if stated is None:
        return shown or baranov, [] if shown else [Notice("given_equation_assumed")]
    differs = shown is not None and shown.form != stated.form
    return stated, [Notice("given_equation_differs", {"stated": stated.form})] if differs else []


def implied_catch(population: Population, equation: CatchEquation) -> Floats:
    return population.numbers * equation.caught_share(population.f, population.stock.biology.natural_mortality)


def with_gaps_filled(population: Population, equation: CatchEquation) -> Population:
    catch = np.where(population.stock.catch > 0, population.stock.catch, implied_catch(population, equation))
    return replace(population, stock=replace(population.stock, catch=catch))


def check_catch(population: Population, equation: CatchEquation) -> list[Notice]:
    """In weight, over the cells that have a catch."""
    stock = population.stock
    weight, fished = stock.biology.catch_weight * (stock.catch > 0), stock.catch.any(axis=1)
    ratio = (implied_catch(population, equation) * weight).sum(axis=1)[fished] / population.catch_weight[fished]
    if not 1 / _WRONG_SCALE < (usual := float(np.median(ratio))) < _WRONG_SCALE:
        raise SettingError(
            "given.numbers",
            f"with given.f, these numbers take {usual:.3g} times the catch at age. Check given.numbers.unit and "
            "catch.at_age.unit, and that the tables are of this stock and are not logarithms.",
        )
    missed = stock.years[fished][np.abs(ratio - 1) > _CATCH_MISS]
    details: dict[str, str | int | float] = {"years": describe(missed), "percent": round(100 * _CATCH_MISS)}
    return [Notice("given_misses_catch", details)] if len(missed) else []


def check_survival(population: Population) -> list[Notice]:
    """A model with process error scatters around the survivors. Another M, or plus group, lies to one side."""
    stock, numbers = population.stock, population.numbers
    survivors = stock.biology.select(slice(-1)).survivors(numbers[:-1], population.f[:-1])
    whole = stock.present[:, -1]
    columns = np.arange(len(stock.ages))
    comparable = (whole[:-1] & whole[1:])[:, None] | (
        columns < np.minimum(stock.oldest[:-1], stock.oldest[1:])[:, None]
    )
    comparable &= (survivors > 0) & (numbers[1:] > 0)
    ages = []
    for column in columns[1:][comparable[:, 1:].sum(axis=0) > 2]:
        rows = comparable[:, column]
        errors = np.log(numbers[1:][rows, column] / survivors[rows, column])
        if abs(errors.mean()) > max(_SURVIVAL_MISS, _STANDARD_ERRORS * errors.std(ddof=1) / np.sqrt(len(errors))):
            ages.append(int(stock.ages[column]))
    return [Notice("given_misses_survival", {"ages": describe(ages)})] if ages else []

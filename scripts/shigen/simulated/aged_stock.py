"""A simulated stock with errors in its catch at age, whose truth is known, for trying the state-space model."""

from dataclasses import dataclass

import numpy as np

from shigen.core.catch_equation import CatchEquation
from shigen.core.population import Population
from shigen.core.stock import Biology, Stock
from shigen.models.vpa.model import Index
from shigen.recruitment.curves import Relation

AGES = np.arange(1, 7)
RELATION = Relation("beverton_holt", 4_000.0, 3e-4, 0.4)
F_SD, F_CORRELATION, NUMBERS_SD, CATCH_SD, SURVEY_SD, SPAWNER_SD = 0.12, 0.8, 0.12, 0.15, 0.25, 0.2
SURVEY_Q = (1e-4, 2e-4, 3e-4, 3e-4)
_FIRST_F = (0.1, 0.25, 0.35, 0.4, 0.4)
_F_RETURN = 0.05
"""The share of its way back to its first value that ln F goes each year, so that a long series stays a fishery."""


@dataclass(frozen=True)
class AgedStock:
    truth: Population
    """Its stock holds the observed catch."""
    survey: tuple[Index, ...]
    """Of ages 1 to 4, at mid-year."""
    spawners: Index


def simulate_aged_stock(seed: int, years: int = 30, plus_group: bool = True) -> AgedStock:
    rng = np.random.default_rng(seed)
    weight = 0.004 * (1 - np.exp(-0.3 * AGES)) ** 3
    schedules = (weight, weight, np.array([0, 0.3, 0.8, 1, 1, 1]), np.array([0.4, 0.3, 0.2, 0.2, 0.2, 0.2]))
    weights, _, maturity, m = (np.tile(own, (years, 1)) for own in schedules)
    biology = Biology(weights, weights, maturity, m, plus_group)
    first = biology.select(0)

    groups = np.arange(len(_FIRST_F))
    root = F_SD * np.linalg.cholesky(F_CORRELATION ** np.abs(groups[:, None] - groups))
    shifts = np.zeros((years, len(groups)))
    for year in range(1, years):
        shifts[year] = (1 - _F_RETURN) * shifts[year - 1] + root @ rng.standard_normal(len(groups))
    f = (np.exp(shifts) * np.array(_FIRST_F))[:, [*groups, -1]]

    numbers = np.tile(1e7 * first.survivorship(f[0]) * rng.lognormal(0, 0.3, len(AGES)), (years, 1))
    for year in range(1, years):
        numbers[year] = first.survivors(numbers[year - 1], f[year - 1]) * rng.lognormal(0, NUMBERS_SD, len(AGES))
        spawners = numbers[year - 1] @ first.spawning_weight(f[year - 1])
        numbers[year, 0] = RELATION.recruits(spawners) * rng.lognormal(0, RELATION.sd)

    labels = 1991 + np.arange(years)
    catch = numbers * CatchEquation("baranov").caught_share(f, m) * rng.lognormal(0, CATCH_SD, f.shape)
    truth = Population(Stock(labels, AGES, catch, np.full(years, len(AGES) - 1), biology), numbers, f)
    seen = numbers * np.exp(-(f + m) / 2) * rng.lognormal(0, SURVEY_SD, f.shape)
    survey = tuple(
        Index(f"survey_{age}", labels, q * seen[:, age - 1], "numbers", (age,), 0.5)
        for age, q in enumerate(SURVEY_Q, 1)
    )
    eggs = 0.01 * truth.spawning_biomass * rng.lognormal(0, SPAWNER_SD, years)
    return AgedStock(truth, survey, Index("eggs", labels, eggs, "spawning_biomass"))

"""Future recruitment. Its random numbers are drawn once, so that every rule meets the same ones."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError
from shigen.recruitment.curves import Relation
from shigen.recruitment.likelihood import Pairs

CHUNK = 10_000
"""Simulations run this many at a time, each chunk on its own random stream."""


@dataclass(frozen=True)
class RecruitmentScenario:
    relations: tuple[Relation, ...]
    weights: tuple[float, ...] = (1.0,)
    """The share of the simulations that follows each relation."""
    errors: Literal["lognormal", "resample_residuals", "resample_backward", "resample_recruits"] = "lognormal"
    observed: Pairs | None = None
    """The years to resample."""
    block_years: int = 5
    given: dict[int, float] = field(default_factory=dict)
    """Wild recruits set outright, by year."""
    hatchery: float = 0.0


@dataclass(frozen=True)
class Draws:
    scenario: RecruitmentScenario
    first_year: int
    multipliers: Floats
    """By future year and simulation; each has mean 1 once the last observed residual has faded."""
    groups: tuple[slice, ...]
    """The simulations of each relation."""

    def recruits(self, year: int, spawning_biomass: Floats) -> Floats:
        wild = self.wild(year, spawning_biomass)
        return wild + self.scenario.hatchery if self.scenario.hatchery else wild

    def wild(self, year: int, spawning_biomass: Floats) -> Floats:
        scenario, multipliers = self.scenario, self.multipliers[year - self.first_year]
        if year in scenario.given:
            return np.full_like(multipliers, scenario.given[year])
        if scenario.errors == "resample_recruits" and scenario.observed is not None:
            return np.where(spawning_biomass > 0, scenario.observed.recruits.mean() * multipliers, 0.0)
        if len(self.groups) == 1:
            return scenario.relations[0].recruits(spawning_biomass) * multipliers
        parents = spawning_biomass + np.zeros_like(multipliers)
        pairs = zip(scenario.relations, self.groups, strict=True)
        return np.concatenate([own.recruits(parents[..., group]) for own, group in pairs], axis=-1) * multipliers


def chunks(simulations: int, seed: int, size: int = CHUNK) -> Iterator[tuple[Ints, np.random.Generator]]:
    """The numbers of the simulations in each chunk, and its random stream."""
    for number, first in enumerate(range(0, simulations, size)):
        yield np.arange(first, min(first + size, simulations)), np.random.default_rng([seed, number])


def draw(
    scenario: RecruitmentScenario,
    years: range,
    count: int,
    random: np.random.Generator,
    last_pair: tuple[Floats, Floats],
) -> Draws:
    """`last_pair` is the spawning biomass and wild recruits whose residual starts the autocorrelation."""
    ends = np.round(np.cumsum([0, *scenario.weights]) / sum(scenario.weights) * count).astype(int)
    groups = tuple(slice(first, last) for first, last in pairwise(ends))
    shape = (len(years), count)
    noise = random.standard_normal(shape) if scenario.errors == "lognormal" else random.random(shape)
    for relation, group in zip(scenario.relations, groups, strict=True):
        if scenario.errors == "lognormal":
            _make_lognormal(relation, noise[:, group], (last_pair[0][group], last_pair[1][group]))
        elif scenario.observed is None:
            raise ValueError(f"{scenario.errors} needs years to resample")
        else:
            noise[:, group] = _resampled(scenario, scenario.observed, relation, noise[:, group])
    return Draws(scenario, years[0], noise, groups)


def _make_lognormal(relation: Relation, errors: Floats, last_pair: tuple[Floats, Floats]) -> None:
    """Turn standard normal `errors` into multipliers in place, as a long run's are large."""
    errors *= relation.sd
    if relation.rho:
        if not (np.minimum(*last_pair) > 0).all():
            raise InputError(
                "the last year has no wild recruits, or they have no parents, so it has no residual to start the "
                "autocorrelation from. Check hatchery.contribution, or use a curve without autocorrelation."
            )
        for year in range(len(errors)):
            errors[year] += relation.rho * (errors[year - 1] if year else relation.residuals(*last_pair))
    errors -= relation.marginal_sd**2 / 2
    np.exp(errors, out=errors)


def _resampled(scenario: RecruitmentScenario, observed: Pairs, relation: Relation, uniform: Floats) -> Floats:
    pool = observed.recruits
    if scenario.errors != "resample_recruits":
        pool = pool / relation.recruits(observed.spawning_biomass)
    pool = (pool / pool.mean())[::-1]
    open_years = np.full(len(uniform), len(pool))
    if scenario.errors == "resample_backward":
        blocks = np.arange(len(uniform)) // scenario.block_years + 1
        open_years = np.minimum(blocks * scenario.block_years, len(pool))
    return pool[(uniform * open_years[:, None]).astype(int)]

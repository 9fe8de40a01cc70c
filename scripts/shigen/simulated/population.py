"""The true history of the simulated stock."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.growth import Growth
from shigen.core.survival import age_one_year, survivorship
from shigen.core.units import FACTOR

YEARS = np.arange(1994, 2024)
# Fish live on beyond the assessment's plus group, as real ones do.
AGES = np.arange(1, 21)
MID_YEAR_AGES = AGES.astype(np.float64) + 0.5
PLUS_GROUP = 8
FLEETS = ("trawl", "purse_seine", "set_net")

EQUATION = CatchEquation("baranov")
GROWTH = Growth(l_inf=52.0, k=0.28, t0=-0.3, a=0.015, b=3.0)  # cm and g
WEIGHT = GROWTH.weight(MID_YEAR_AGES) * FACTOR["g"]
MATURITY = np.interp(AGES, [1, 2, 3, 4], [0.0, 0.3, 0.8, 1.0])
NATURAL_MORTALITY = np.interp(AGES, [1, 2, 3], [0.4, 0.3, 0.25])

UNFISHED_RECRUITS = 60e6
STEEPNESS = 0.7
RECRUITMENT_SD = 0.35

# Flat from age 6, so that the plus group has the F of the age before it.
SELECTIVITY = np.array(
    [
        np.interp(AGES, [1, 2, 3, 4, 5], [0.08, 0.35, 0.75, 0.95, 1.0]),
        np.interp(AGES, [1, 2, 3, 4, 5], [1.0, 0.8, 0.25, 0.05, 0.0]),
        np.interp(AGES, [1, 2, 3, 4, 6], [1.0, 0.7, 0.4, 0.2, 0.1]),
    ]
)
# Light fishing, overfishing, then a partial recovery: the contrast that a stock-recruit curve needs.
_TURNING_YEARS = (1994, 2007, 2012, 2017, 2023)
_FULL_F = ((0.12, 0.60, 0.60, 0.30, 0.26), (0.04, 0.16, 0.16, 0.08, 0.07), (0.02, 0.03, 0.03, 0.03, 0.03))
_F_SD = 0.08
_YEARS_BEFORE = 20


@dataclass(frozen=True)
class Population:
    numbers: Floats
    """At the start of the year; year by age."""
    fleet_f: Floats
    """Year by fleet by age."""

    @property
    def f(self) -> Floats:
        return self.fleet_f.sum(axis=1)

    @property
    def catch(self) -> Floats:
        return self.numbers * EQUATION.caught_share(self.f, NATURAL_MORTALITY)

    def biomass(self, from_age: int = 1) -> Floats:
        return self.numbers @ (WEIGHT * (from_age <= AGES))

    @property
    def spawning_biomass(self) -> Floats:
        return self.numbers @ (WEIGHT * MATURITY)


def planned_f() -> Floats:
    """F by year, fleet and age, before its noise."""
    full = np.column_stack([np.interp(YEARS, _TURNING_YEARS, levels) for levels in _FULL_F])
    return full[:, :, None] * SELECTIVITY


def expected_recruits(spawning_biomass: float) -> float:
    """Beverton-Holt, by steepness."""
    unfished = UNFISHED_RECRUITS * float(survivorship(NATURAL_MORTALITY, True) @ (WEIGHT * MATURITY))
    depletion = spawning_biomass / unfished
    return 4 * STEEPNESS * UNFISHED_RECRUITS * depletion / (1 - STEEPNESS + depletion * (5 * STEEPNESS - 1))


def simulate_population(rng: np.random.Generator) -> Population:
    fleet_f = planned_f() * rng.lognormal(0, _F_SD, (len(YEARS), len(FLEETS), 1))
    # Years of the first year's fishing come before the record, so that it opens with uneven year classes.
    z = np.pad(fleet_f.sum(axis=1), ((_YEARS_BEFORE, 0), (0, 0)), mode="edge") + NATURAL_MORTALITY
    numbers = [UNFISHED_RECRUITS * survivorship(z[0], plus_group=True)]
    for year_z in z[:-1]:
        following = age_one_year(numbers[-1], year_z, plus_group=True)
        noise = rng.lognormal(-(RECRUITMENT_SD**2) / 2, RECRUITMENT_SD)
        following[0] = expected_recruits(float(numbers[-1] @ (WEIGHT * MATURITY))) * noise
        numbers.append(following)
    return Population(np.array(numbers[_YEARS_BEFORE:]), fleet_f)


def pool_plus_group(by_age: Floats) -> Floats:
    """From the true ages to the assessment's."""
    return np.add.reduceat(by_age, np.flatnonzero(AGES <= PLUS_GROUP), axis=-1)

"""A small stock, and its life written out one fish-year at a time, sharing no code with the package."""

from dataclasses import replace
from math import exp, log

import numpy as np

from shigen.core.catch_equation import CatchEquation
from shigen.core.stock import Biology
from shigen.projection.forward import Dynamics, Start, simulate
from shigen.projection.recruitment import RecruitmentScenario, draw
from shigen.projection.rules import HarvestRule
from shigen.recruitment.curves import Relation

LAST_YEAR = 2020
WEIGHT = np.array([0.1, 0.4, 0.9, 1.5, 2.4]) / 1000
BIOLOGY = Biology(WEIGHT, WEIGHT, np.array([0, 0.2, 0.7, 1, 1]), np.array([0.6, 0.5, 0.4, 0.4, 0.35]))
SELECTIVITY = np.array([0.3, 0.8, 1.0, 0.9, 0.7])
CURVES = {
    "hockey_stick": Relation("hockey_stick", 6000, 500),
    "beverton_holt": Relation("beverton_holt", 6000, 2e-3),
    "ricker": Relation("ricker", 3000, 4e-4),
}
PLAIN = Dynamics(BIOLOGY, CatchEquation("baranov"), 1)
VARIANTS = {
    "plain": PLAIN,
    "age_0": replace(PLAIN, recruitment_age=0),
    "age_3": replace(PLAIN, recruitment_age=3),
    "pope_early": replace(PLAIN, equation=CatchEquation("pope", 0.25)),
    "no_plus_group": replace(PLAIN, biology=replace(BIOLOGY, plus_group=False)),
    "catch_weight": replace(PLAIN, biology=replace(BIOLOGY, catch_weight=WEIGHT * [2, 1.5, 1.2, 1.1, 1])),
    "late_spawning": replace(PLAIN, biology=replace(BIOLOGY, spawning_time=0.6)),
    "late_spawning_age_0": replace(PLAIN, biology=replace(BIOLOGY, spawning_time=0.6), recruitment_age=0),
}


def start_for(dynamics, scale=1.0, last_residual=0.0, relation=CURVES["hockey_stick"]):
    spawning = np.full((1, dynamics.recruitment_age + 1), 1500.0 * scale)
    wild = relation.recruits(spawning[:, 0]) * exp(last_residual)
    return Start(LAST_YEAR, scale * np.array([[0, 1.2e6, 6e5, 3e5, 3e5]]), spawning, wild, np.array([600.0]))


def rule_with(**changes):
    return replace(HarvestRule(0.4 * SELECTIVITY, 0.6 * SELECTIVITY[::-1], 2022, 800.0, 100.0, 0.8), **changes)


def project(policy, dynamics=PLAIN, scenario=None, start=None, years=10, count=1):
    scenario = scenario or RecruitmentScenario((CURVES["hockey_stick"],))
    start = (start or start_for(dynamics)).for_simulations(np.arange(count))
    future = range(LAST_YEAR + 1, LAST_YEAR + 1 + years)
    draws = draw(scenario, future, count, np.random.default_rng(1), start.last_pair)
    return {year.year: year for year in simulate(dynamics, start, draws, policy)}


def noisy(sd=0.7, **changes):
    return RecruitmentScenario((replace(CURVES["hockey_stick"], sd=sd, **changes),))


def cohort(dynamics, f):
    """Spawning biomass, yield and biomass at catch weights over the life of one recruit."""
    biology, equation = dynamics.biology, dynamics.equation
    alive, spawning, caught, biomass = 1.0, 0.0, 0.0, 0.0
    for age in range(150 if biology.plus_group else len(f)):
        at = min(age, len(f) - 1)
        m, z = biology.natural_mortality[at], biology.natural_mortality[at] + f[at]
        pope = exp(-m * equation.time) * (1 - exp(-f[at]))
        caught += alive * biology.catch_weight[at] * (pope if equation.form == "pope" else f[at] / z * (1 - exp(-z)))
        spawning += alive * exp(-z * biology.spawning_time) * biology.weight[at] * biology.maturity[at]
        biomass += alive * biology.catch_weight[at]
        alive *= exp(-z)
    return spawning, caught, biomass


def equilibrium(dynamics, relation, f):
    """Spawning biomass and catch where the curve meets the replacement line."""
    spawning, caught, _ = cohort(dynamics, f)
    surplus, b = relation.a * spawning, relation.b
    level = {"hockey_stick": surplus * b, "beverton_holt": (surplus - 1) / b, "ricker": log(surplus) / b}[relation.form]
    return (level, level / spawning * caught) if surplus > 1 else (0.0, 0.0)

"""The triggers for reviewing adopted reference points before their five years are over."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from shigen.core.arrays import Floats
from shigen.recruitment.curves import Relation
from shigen.recruitment.likelihood import Pairs

RECENT_YEARS = 5
MOST_OUTSIDE = 2
RISK_GROWTH = 0.05
CHANCE_SHIFT = 0.2
ABC_CHANGE = 0.2


@dataclass(frozen=True)
class Trigger:
    name: str
    value: float
    expected: float | None
    fired: bool | None
    """None where the benchmark's figure is not recorded."""


def recruitment_percentiles(pairs: Pairs, relations: tuple[Relation, ...], shares: tuple[float, ...]) -> Floats:
    """Where each recruitment falls in the distribution that the benchmark's projections assume."""
    below = []
    for relation in relations:
        sd = max(relation.marginal_sd, 1e-12)
        assumed = NormalDist(-(sd**2) / 2, sd)
        below.append([assumed.cdf(value) for value in relation.residuals(pairs.spawning_biomass, pairs.recruits)])
    return np.average(below, axis=0, weights=shares)


def recruitment_trigger(percentiles: Floats) -> Trigger:
    """Three of the last five years outside the 90% band, or the last two beyond the same side of it."""
    side = (percentiles > 0.95).astype(int) - (percentiles < 0.05)
    outside = np.count_nonzero(side[-RECENT_YEARS:])
    return Trigger("recruitment", int(outside), MOST_OUTSIDE, bool(outside > MOST_OUTSIDE or abs(side[-2:].sum()) == 2))


def risk_trigger(name: str, risk: float, expected: float | None) -> Trigger:
    return Trigger(name, risk, expected, None if expected is None else risk > expected + RISK_GROWTH)


def target_trigger(chance: float, expected: float | None, objective: float) -> Trigger:
    """Without the benchmark's own chance, all that is known is that it met the objective."""
    if expected is None:
        return Trigger("target", chance, None, True if chance < objective - CHANCE_SHIFT else None)
    return Trigger("target", chance, expected, abs(chance - expected) > CHANCE_SHIFT)


def steadied(abc: float, previous: float, under_ban: bool) -> float:
    """The ABC with its change held to ±20%. The ban outranks the floor."""
    return 0.0 if under_ban else float(np.clip(abc, (1 - ABC_CHANGE) * previous, (1 + ABC_CHANGE) * previous))

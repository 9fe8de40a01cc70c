"""The triggers for reviewing adopted reference points before their five years are over.

First, has something unexpected happened? Then, has it moved the risks? The thresholds are shigen's own.
"""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.recruitment.curves import Relation
from shigen.recruitment.likelihood import Pairs

EVENTS = ("recruitment", "revision")
VALID_YEARS = 5
UNSEEN_YEARS = 2
"""A benchmark of year Y is taken to have seen the recruits up to Y less this."""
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
    """None where the benchmark's figure is not recorded, or too few years have passed."""


def recruitment_percentiles(
    pairs: Pairs, relations: tuple[Relation, ...], shares: tuple[float, ...], given_last: bool = False
) -> Floats:
    """Where each recruitment falls in the distribution that the benchmark's projections assume.

    `given_last` allows for the year before, without which autocorrelation alone makes runs of extremes.
    """
    follows = given_last & (np.diff(pairs.years, prepend=pairs.years[:1]) == 1)
    below = []
    for relation in relations:
        errors = relation.residuals(pairs.spawning_biomass, pairs.recruits) + relation.marginal_sd**2 / 2
        errors = errors - follows * relation.rho * np.roll(errors, 1)
        sd = np.maximum(np.where(follows, relation.sd, relation.marginal_sd), 1e-12)
        below.append(list(map(NormalDist().cdf, errors / sd)))
    return np.average(below, axis=0, weights=shares)


def sides(percentiles: Floats) -> Ints:
    """1 above the 90% band, -1 below it."""
    return (percentiles > 0.95).astype(int) - (percentiles < 0.05)


def recruitment_trigger(percentiles: Floats) -> Trigger:
    """Three of the last five years outside the 90% band, or the last two beyond the same side of it."""
    if len(percentiles) < 2:
        return Trigger("recruitment", int(np.count_nonzero(sides(percentiles))), MOST_OUTSIDE, None)
    side = sides(percentiles)
    outside = np.count_nonzero(side[-RECENT_YEARS:])
    return Trigger("recruitment", int(outside), MOST_OUTSIDE, bool(outside > MOST_OUTSIDE or abs(side[-2:].sum()) == 2))


def risk_trigger(name: str, risk: float, expected: float | None) -> Trigger:
    """A risk that small has not grown by much, whatever the benchmark's was."""
    if expected is None:
        return Trigger(name, risk, None, False if risk <= RISK_GROWTH else None)
    return Trigger(name, risk, expected, risk > expected + RISK_GROWTH)


def target_trigger(chance: float, expected: float | None, objective: float) -> Trigger:
    """Without the benchmark's own chance, all that is known is that it met the objective."""
    if expected is None:
        return Trigger("target", chance, None, True if chance < objective - CHANCE_SHIFT else None)
    return Trigger("target", chance, expected, abs(chance - expected) > CHANCE_SHIFT)


def is_needed(triggers: list[Trigger]) -> bool:
    """After an unexpected event, unless every risk is known to be as the benchmark expected."""
    unexpected = any(own.fired for own in triggers if own.name in EVENTS)
    return unexpected and any(own.fired is not False for own in triggers if own.name not in EVENTS)


def steadied(abc: float, previous: float, under_ban: bool) -> float:
    """The ABC with its change held to ±20%. The ban outranks the floor."""
    return 0.0 if under_ban else float(np.clip(abc, (1 - ABC_CHANGE) * previous, (1 + ABC_CHANGE) * previous))

"""Random numbers. Each simulation has streams of its own, so it is the same in any job and under any rule."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.projection.forward import Start
from shigen.projection.recruitment import Draws, RecruitmentScenario, draw

_GOLDEN = (5**0.5 - 1) / 2


def stream(seed: int, simulation: int, purpose: str) -> np.random.Generator:
    return np.random.default_rng([seed, simulation, *purpose.encode()])


def normal_errors(seed: int, simulations: Ints, purpose: str, shape: tuple[int, ...]) -> Floats:
    return np.stack([stream(seed, number, purpose).standard_normal(shape) for number in simulations.tolist()])


def single_curves(scenario: RecruitmentScenario) -> list[RecruitmentScenario]:
    return [replace(scenario, relations=(relation,), weights=(1.0,)) for relation in scenario.relations]


def by_curve(scenario: RecruitmentScenario, simulations: Ints) -> Iterator[tuple[RecruitmentScenario, Ints]]:
    """Each curve with its simulations. Steps of the golden ratio give any run of numbers nearly the right shares."""
    ends = np.cumsum(scenario.weights)[:-1] / sum(scenario.weights)
    curves = np.searchsorted(ends, (simulations + 0.5) * _GOLDEN % 1)
    for number, single in enumerate(single_curves(scenario)):
        if (curves == number).any():
            yield single, simulations[curves == number]


def recruitment_draws(single: RecruitmentScenario, years: range, start: Start, seed: int, simulations: Ints) -> Draws:
    """For a scenario with one curve, and a start with one alternative."""
    each = [draw(single, years, 1, stream(seed, n, "recruitment"), start.last_pair) for n in simulations.tolist()]
    return replace(each[0], multipliers=np.hstack([own.multipliers for own in each]), groups=(slice(len(each)),))

"""From a benchmark to the target, the limit and the ban."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import FitError, Notice
from shigen.projection.forward import Start
from shigen.projection.recruitment import RecruitmentScenario
from shigen.reference_points.benchmark import Benchmark
from shigen.reference_points.equilibrium import Equilibrium, LongRun
from shigen.reference_points.msy import GENERATIONS, YieldCurve, find_msy, unsettled

# Unfished spawning biomass, as a multiple of the largest ever estimated.
_UNBOUNDED, _FAR_BEYOND_DATA = 300, 30
_LONGEST_RUN = 2000


@dataclass(frozen=True)
class Definition:
    kind: str
    value: float = 0.0


@dataclass(frozen=True)
class Level:
    size: float | None
    equilibrium: Equilibrium | None
    """Under the constant F that holds the stock there."""


@dataclass(frozen=True)
class ReferencePoints:
    curve: YieldCurve
    levels: dict[str, Level]
    notices: list[Notice]


def estimate_points(
    benchmark: Benchmark,
    start: Start,
    history: Floats,
    definitions: dict[str, Definition],
    simulations: int,
    seed: int,
    years: int | None = None,
    lowest_seen: float | None = None,
) -> ReferencePoints:
    """`history` is the VPA's spawning biomass, and `lowest_seen` its least of the measure, where that is another."""
    notices = _check_curves(benchmark, float(history.max()))
    generation = benchmark.per_recruit.generation_time(benchmark.ages.astype(float))
    years = years or min(max(round(GENERATIONS * generation), 4), _LONGEST_RUN)
    scenario = RecruitmentScenario(benchmark.relations, benchmark.shares)
    run = LongRun(
        benchmark.dynamics, start, scenario, benchmark.selectivity, years, simulations, seed, benchmark.measure
    )
    curve, lowest_seen = find_msy(run), lowest_seen or float(history.min())
    levels = {name: _level(curve, benchmark, own, lowest_seen) for name, own in definitions.items()}
    notices += [Notice("level_undefined", {"level": name}) for name, own in levels.items() if own.size is None]
    # The limit and the ban lie near collapse, where no run is long enough, so only these two are tested.
    notices += unsettled("unfished", curve.unfished, years)
    if levels["target"].equilibrium is not None:
        notices += unsettled("target", levels["target"].equilibrium, years)
    return ReferencePoints(curve, levels, notices)


def _check_curves(benchmark: Benchmark, largest_seen: float) -> list[Notice]:
    unfished = max(float(relation.equilibrium(benchmark.per_recruit.unfished)) for relation in benchmark.relations)
    if unfished == 0:
        raise FitError(
            "under this stock-recruit curve the stock dies out even without fishing, so it has no MSY. "
            "Check the units of weight and catch, and the curve."
        )
    proportional = any(relation.is_proportional(largest_seen) for relation in benchmark.relations)
    if proportional or unfished > _UNBOUNDED * largest_seen:
        raise FitError(
            "recruits are proportional to spawning biomass over all the data, so unfished biomass is unbounded "
            "and there is no MSY. Use a hockey stick, fix b, or adopt reference points."
        )
    times = round(unfished / largest_seen)
    return [Notice("unfished_far_beyond_data", {"times": times})] if times > _FAR_BEYOND_DATA else []


def _level(curve: YieldCurve, benchmark: Benchmark, definition: Definition, lowest_seen: float) -> Level:
    kind, value = definition.kind, definition.value
    tonnes = {
        "share_of_unfished": value * curve.unfished.size,
        "historical_minimum": lowest_seen,
        "spawning_biomass_t": value,
        "biomass_t": value,
    }
    if kind in tonnes:
        return Level(tonnes[kind], curve.at_size(tonnes[kind]))
    point = None
    if kind == "share_of_msy":
        if curve.has_peak:
            point = curve.msy if value == 1 else curve.past_the_peak(value)
    else:
        per_recruit, pattern = benchmark.per_recruit, benchmark.selectivity
        if kind == "spr":
            multiplier = float(per_recruit.multiplier_for_spr(pattern, value))
        else:
            multiplier = (per_recruit.multiplier_for_f01 if kind == "f0.1" else per_recruit.multiplier_for_max_yield)(
                pattern
            )
        point = None if np.isnan(multiplier) else curve.run.at(multiplier)
    return Level(point.size if point else None, point)

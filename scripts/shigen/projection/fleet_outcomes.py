"""Run one scenario of fleets over many simulations, and keep only its summaries."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.fleet_model import BARANOV, FleetModel
from shigen.projection.fleets import FleetFishing, FleetPolicy, at_once, by_turns
from shigen.projection.forward import Dynamics, Start, Year, simulate
from shigen.projection.outcomes import PATHS
from shigen.projection.recruitment import RecruitmentScenario, chunks, draw

_PERCENTILES = {"p05": 0.05, "median": 0.5, "p95": 0.95}
_MET = 1 - 1e-4
"""A catch counts as reaching a limit, or a held catch, from this share of it."""
Measures = Mapping[str, Callable[[Floats], Floats]]


@dataclass(frozen=True)
class FleetOutcome:
    """Every array has a first axis of years."""

    by_year: dict[str, Floats]
    by_limit: dict[str, Floats]
    mean_catch_by_fleet: Floats
    chance_above_targets: Floats
    paths: dict[str, Floats]
    watched: dict[str, Floats]


@dataclass(frozen=True)
class FleetProjection:
    start: Start
    recruitment_lag: int
    policy: FleetPolicy
    recruitment: RecruitmentScenario
    years: range

    def simulate(self, simulations: Ints, random: np.random.Generator) -> Iterator[Year]:
        start = self.start.for_simulations(simulations)
        draws = draw(self.recruitment, self.years, len(simulations), random, start.last_pair)
        dynamics = Dynamics(self.policy.biology, BARANOV, self.recruitment_lag)
        return simulate(dynamics, start, draws, self.policy, at_once if self.recruitment_lag else by_turns)

    def run(self, simulations: int, seed: int, targets: Sequence[float], of_f: Measures) -> FleetOutcome:
        """From this start alone."""
        return run_together([Member(self, targets, of_f)], simulations, seed)


@dataclass(frozen=True)
class Member:
    """One of the models that share a scenario's simulations. It is measured by its own targets and biology."""

    projection: FleetProjection
    targets: Sequence[float]
    of_f: Measures
    """Further measures of a year's F."""
    weight: float = 1.0
    watched: Mapping[str, tuple[int, Bools]] = field(default_factory=dict)
    """Parts of the catch to follow, each a fleet and some cells."""

    def measure(self, year: Year) -> dict[tuple[str, str], Any]:
        """Each has a first axis of simulations."""
        policy, parts, fishing = self.projection.policy, self.projection.policy.parts, year.fishing
        assert isinstance(fishing, FleetFishing) and fishing.held_catch is not None
        exposure = policy.exposure(year)
        by_part = exposure @ parts.yield_rate.T * fishing.multiplier
        by_limit, limits = by_part @ parts.in_limit, np.array([limit.of(year.year) for limit in policy.limits])
        mean_exposure = fishing.multiplier.T @ exposure / len(exposure)
        by_fleet = np.einsum("pc,pgc->g", mean_exposure, parts.yield_by_fleet)
        watched = {
            ("watched", name): (exposure @ (parts.yield_by_fleet[:, fleet] * cells).T * fishing.multiplier).sum(axis=1)
            for name, (fleet, cells) in self.watched.items()
        }
        return watched | {
            ("year", "spawning_biomass_t"): year.spawning_biomass,
            ("year", "recruits"): policy.biology.recruits_among(year.numbers),
            ("year", "catch_t"): by_part.sum(axis=1),
            **{("year", name): measure(fishing.f) for name, measure in self.of_f.items()},
            ("held", "p_held_catch_unmet"): (by_part @ parts.in_held < _MET * fishing.held_catch).any(axis=1),
            ("limit", "mean_catch_t"): by_limit,
            ("limit", "highest_catch_t"): by_limit,
            ("limit", "p_reached"): by_limit >= _MET * limits,
            ("fleet", "catch"): np.broadcast_to(by_fleet, (len(exposure), len(by_fleet))),
            ("target", "chance"): year.spawning_biomass[:, None] > np.array(self.targets),
        }


def shares_of(simulations: int, weights: Sequence[float]) -> Ints:
    """How many simulations fall to each, by the largest remainders."""
    exact = simulations * np.array(weights) / sum(weights)
    counts = exact.astype(np.int64)
    counts[np.argsort(counts - exact, kind="stable")[: simulations - counts.sum()]] += 1
    return counts


def run_together(members: Sequence[Member], simulations: int, seed: int) -> FleetOutcome:
    """The members' simulations are pooled. Past one chunk, a percentile is the mean of the chunks'."""
    totals: dict[tuple[str, str], Floats] = {}
    for numbers, random in chunks(simulations, seed):
        counts = shares_of(len(numbers), [member.weight for member in members])
        runs = [
            map(member.measure, member.projection.simulate(own, random))
            for member, own in zip(members, np.split(numbers, counts.cumsum()[:-1]), strict=True)
            if len(own)
        ]
        shown = np.arange(min(PATHS, len(numbers))) * (max(len(numbers) // PATHS, 1) if len(runs) > 1 else 1)
        rows = [_summary(measured, shown) for measured in zip(*runs, strict=True)]
        for key in rows[0]:
            values = np.array([row[key] for row in rows])
            if key[0] == "paths":
                totals.setdefault(key, values)
            elif key[1] == "highest_catch_t":
                totals[key] = np.maximum(totals.get(key, 0.0), values)
            else:
                totals[key] = totals.get(key, 0.0) + len(numbers) / simulations * values
    by_year, by_limit, paths, watched = (
        {name: values for (group, name), values in totals.items() if group in wanted}
        for wanted in (("year", "held"), ("limit",), ("paths",), ("watched",))
    )
    return FleetOutcome(by_year, by_limit, totals["fleet", "catch"], totals["target", "chance"], paths, watched)


def _summary(measured: Sequence[Mapping[tuple[str, str], Floats]], shown: Ints) -> dict[tuple[str, str], Floats]:
    row = {}
    for group, name in measured[0]:
        values = np.concatenate([own[group, name] for own in measured])
        if group in ("year", "watched"):
            row[group, f"mean_{name}"] = values.mean()
            for label, value in zip(_PERCENTILES, np.quantile(values, list(_PERCENTILES.values())), strict=True):
                row[group, f"{label}_{name}"] = value
        else:
            row[group, name] = values.max(axis=0) if name == "highest_catch_t" else values.mean(axis=0)
        if group == "year":
            row["paths", name] = values[shown]
    return row


def start_of(model: FleetModel) -> Start:
    return Start(
        int(model.years[-1]),
        model.survivors[-1].reshape(1, -1),
        model.spawning_biomass[None, -1 - model.recruitment_lag :],
        model.recruits[-1:],
        model.catch_by_fleet[-1:].sum(axis=1),
    )

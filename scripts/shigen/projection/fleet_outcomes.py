"""Run one scenario of fleets over many simulations, and keep only its summaries."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import BARANOV, FleetModel
from shigen.projection.fleets import FleetFishing, FleetPolicy, at_once, by_turns
from shigen.projection.forward import Dynamics, Start, Year, simulate
from shigen.projection.outcomes import PATHS
from shigen.projection.recruitment import RecruitmentScenario, chunks, draw

_PERCENTILES = {"p05": 0.05, "median": 0.5, "p95": 0.95}
_MET = 1 - 1e-4
"""A catch counts as reaching a limit, or a held catch, from this share of it."""


@dataclass(frozen=True)
class FleetOutcome:
    """Every array has a first axis of years."""

    by_year: dict[str, Floats]
    by_limit: dict[str, Floats]
    mean_catch_by_fleet: Floats
    chance_above_targets: Floats
    paths: dict[str, Floats]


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

    def run(
        self, simulations: int, seed: int, targets: Sequence[float], of_f: Mapping[str, Callable[[Floats], Floats]]
    ) -> FleetOutcome:
        """`of_f` names further measures of a year's F. Past one chunk, a percentile is the mean of the chunks'."""
        totals: dict[tuple[str, str], Floats] = {}
        for numbers, random in chunks(simulations, seed):
            rows = [self._summary(year, targets, of_f) for year in self.simulate(numbers, random)]
            for key in rows[0]:
                values = np.array([row[key] for row in rows])
                if key[0] == "paths":
                    totals.setdefault(key, values)
                elif key[1] == "highest_catch_t":
                    totals[key] = np.maximum(totals.get(key, 0.0), values)
                else:
                    totals[key] = totals.get(key, 0.0) + len(numbers) / simulations * values
        by_year, by_limit, paths = (
            {name: values for (group, name), values in totals.items() if group == wanted}
            for wanted in ("year", "limit", "paths")
        )
        return FleetOutcome(by_year, by_limit, totals["fleet", "catch"], totals["target", "chance"], paths)

    def _summary(
        self, year: Year, targets: Sequence[float], of_f: Mapping[str, Callable[[Floats], Floats]]
    ) -> dict[tuple[str, str], Floats]:
        policy, parts, fishing = self.policy, self.policy.parts, year.fishing
        assert isinstance(fishing, FleetFishing) and fishing.held_catch is not None
        exposure = policy.exposure(year)
        by_part = exposure @ parts.yield_rate.T * fishing.multiplier
        by_limit, limits = by_part @ parts.in_limit, np.array([limit.of(year.year) for limit in policy.limits])
        ages = year.numbers.shape[1] // len(policy.biology.sex_shares)
        series = {
            "spawning_biomass_t": year.spawning_biomass,
            "recruits": year.numbers[:, ::ages].sum(axis=1),
            "catch_t": by_part.sum(axis=1),
            **{name: measure(fishing.f) for name, measure in of_f.items()},
        }
        row = {("paths", name): values[:PATHS].copy() for name, values in series.items()}
        for name, values in series.items():
            row["year", f"mean_{name}"] = values.mean()
            for label, value in zip(_PERCENTILES, np.quantile(values, list(_PERCENTILES.values())), strict=True):
                row["year", f"{label}_{name}"] = value
        mean_exposure = fishing.multiplier.T @ exposure / len(exposure)
        return row | {
            ("year", "p_held_catch_unmet"): (by_part @ parts.in_held < _MET * fishing.held_catch).any(axis=1).mean(),
            ("limit", "mean_catch_t"): by_limit.mean(axis=0),
            ("limit", "highest_catch_t"): by_limit.max(axis=0),
            ("limit", "p_reached"): (by_limit >= _MET * limits).mean(axis=0),
            ("fleet", "catch"): np.einsum("pc,pgc->g", mean_exposure, parts.yield_by_fleet),
            ("target", "chance"): (year.spawning_biomass[:, None] > np.array(targets)).mean(axis=0),
        }


def start_of(model: FleetModel) -> Start:
    return Start(
        int(model.years[-1]),
        model.survivors[-1].reshape(1, -1),
        model.spawning_biomass[None, -1 - model.recruitment_lag :],
        model.recruits[-1:],
        model.catch_by_fleet[-1:].sum(axis=1),
    )

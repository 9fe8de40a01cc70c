"""Run harvest rules over many simulations, and keep only their summaries."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.projection.forward import Dynamics, Start, Year, simulate
from shigen.projection.recruitment import Draws, RecruitmentScenario, chunks, draw
from shigen.projection.rules import HarvestRule

QUANTITIES = ("spawning_biomass_t", "catch_t", "recruits", "biomass_t", "exploitation_rate", "f_over_fmsy")
PATHS = 5


@dataclass(frozen=True)
class Yardsticks:
    target: float
    limit: float
    ban: float
    current_f_over_fmsy: float
    periods: dict[str, range]
    """The spans of years over which a rule is graded."""


@dataclass(frozen=True)
class Outcome:
    by_year: dict[str, Floats]
    by_period: dict[str, Floats]
    paths: dict[str, Floats]
    """The first few simulations, by year and simulation."""


@dataclass(frozen=True)
class Projection:
    dynamics: Dynamics
    start: Start
    years: range
    simulations: int
    seed: int
    yardsticks: Yardsticks

    def batches(self, scenario: RecruitmentScenario) -> Iterator[tuple[Start, Draws]]:
        for numbers, random in chunks(self.simulations, self.seed):
            start = self.start.for_simulations(numbers)
            yield start, draw(scenario, self.years, len(numbers), random, start.last_pair)

    def run(self, scenario: RecruitmentScenario, rules: dict[str, HarvestRule]) -> dict[str, Outcome]:
        """Past one chunk of simulations, a percentile is the mean of the chunks' percentiles."""
        totals: dict[str, Outcome] = {}
        for start, draws in self.batches(scenario):
            share = len(start.catch) / self.simulations
            for name, rule in rules.items():
                years = simulate(self.dynamics, start, draws, rule)
                outcome = summarise(years, start.catch, rule, self.yardsticks)
                totals[name] = accumulate(totals.get(name), outcome, share)
        return totals

    def chance_above_target(self, scenario: RecruitmentScenario, rule: HarvestRule, year: int) -> float:
        above = 0
        for start, draws in self.batches(scenario):
            then = next(state for state in simulate(self.dynamics, start, draws, rule) if state.year == year)
            above += int((then.spawning_biomass > self.yardsticks.target).sum())
        return above / self.simulations


def accumulate(total: Outcome | None, outcome: Outcome, share: float) -> Outcome:
    """Add one chunk, which holds `share` of the simulations."""

    def added(before: dict[str, Floats], now: dict[str, Floats]) -> dict[str, Floats]:
        return {name: before.get(name, 0.0) + share * values for name, values in now.items()}

    total = total or Outcome({}, {}, outcome.paths)
    return Outcome(added(total.by_year, outcome.by_year), added(total.by_period, outcome.by_period), total.paths)


def summarise(years: Iterator[Year], last_catch: Floats, rule: HarvestRule, yardsticks: Yardsticks) -> Outcome:
    rows, paths = [], []
    tallies = {name: _Tally(len(last_catch)) for name in yardsticks.periods}
    for year in years:
        spawning, catch, biomass = year.spawning_biomass, year.catch, year.biomass
        ratio = 1.0 if year.fishing.pattern is rule.fmsy else yardsticks.current_f_over_fmsy
        values = np.empty((len(QUANTITIES), len(catch)))
        series = (spawning, catch, year.numbers[:, 0], biomass, catch / np.maximum(biomass, 1e-300))
        values[:-1], values[-1] = series, year.fishing.multiplier * ratio
        paths.append(values[:, :PATHS].copy())
        row = dict(zip((f"mean_{name}" for name in QUANTITIES), values.mean(axis=1), strict=True))
        row["se_catch_t"] = catch.std() / np.sqrt(len(catch))
        for name in ("target", "limit", "ban"):
            row[f"p_above_{name}"] = np.count_nonzero(spawning > getattr(yardsticks, name)) / len(spawning)
        row["p_catch_unmet"] = np.mean(year.fishing.unmet)
        values.sort(axis=1)
        for label, level in (("p05", 0.05), ("p95", 0.95)):
            row |= zip((f"{label}_{name}" for name in QUANTITIES), _quantile(values, level), strict=True)
        rows.append(row)
        for name, period in yardsticks.periods.items():
            if year.year in period:
                tallies[name].add(spawning, catch, last_catch)
        last_catch = catch
    graded = [tally.measures(yardsticks) for tally in tallies.values()]
    return Outcome(_columns(rows), _columns(graded), dict(zip(QUANTITIES, np.stack(paths, axis=1), strict=True)))


class _Tally:
    def __init__(self, simulations: int) -> None:
        self.lowest = np.full(simulations, np.inf)
        self.years, self.catch, self.change = 0, 0.0, 0.0

    def add(self, spawning: Floats, catch: Floats, last_catch: Floats) -> None:
        self.lowest = np.minimum(self.lowest, spawning)
        self.years += 1
        self.catch += catch.mean()
        self.change += (2 * np.abs(catch - last_catch) / np.maximum(catch + last_catch, 1e-300)).mean()

    def measures(self, yardsticks: Yardsticks) -> dict[str, float]:
        return {
            "p_ever_below_limit": float((self.lowest < yardsticks.limit).mean()),
            "p_ever_below_ban": float((self.lowest < yardsticks.ban).mean()),
            "mean_catch_t": self.catch / self.years,
            "mean_catch_change": self.change / self.years,
        }


def _quantile(ordered: Floats, level: float) -> Floats:
    place = level * (ordered.shape[1] - 1)
    below, above = int(np.floor(place)), int(np.ceil(place))
    return ordered[:, below] + (place - below) * (ordered[:, above] - ordered[:, below])


def _columns(rows: list[dict[str, float]]) -> dict[str, Floats]:
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}

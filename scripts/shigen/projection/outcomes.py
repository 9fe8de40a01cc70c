"""Run harvest rules over many simulations, and keep only their summaries."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.projection.forward import Dynamics, Measure, Start, Year, simulate
from shigen.projection.recruitment import Draws, RecruitmentScenario, chunks, draw
from shigen.projection.rules import HarvestRule

QUANTITIES = ("spawning_biomass_t", "catch_t", "recruits", "biomass_t", "exploitation_rate", "f_over_fmsy")
PATHS = 5
_SAMPLE = 400
_TINY = 1e-300


@dataclass(frozen=True)
class Yardsticks:
    target: float
    limit: float
    ban: float
    current_f_over_fmsy: float
    periods: dict[str, range]
    """The spans of years over which a rule is graded."""
    measure: Measure = "spawning_biomass"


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

    def batches(self, scenario: RecruitmentScenario, years: range) -> Iterator[tuple[Start, Draws]]:
        for numbers, random in chunks(self.simulations, self.seed):
            start = self.start.for_simulations(numbers)
            yield start, draw(scenario, years, len(numbers), random, start.last_pair)

    def run(self, scenario: RecruitmentScenario, rules: dict[str, HarvestRule]) -> dict[str, Outcome]:
        """Past one chunk of simulations, a percentile is the mean of the chunks' percentiles."""
        totals: dict[str, Outcome] = {}
        for start, draws in self.batches(scenario, self.years):
            share = len(start.catch) / self.simulations
            for name, rule in rules.items():
                years = simulate(self.dynamics, start, draws, rule)
                outcome = summarise(years, start.catch, rule, self.yardsticks)
                totals[name] = accumulate(totals.get(name), outcome, share)
        return totals

    def chance_above_target(self, scenario: RecruitmentScenario, rule: HarvestRule, year: int) -> float:
        above = 0
        for start, draws in self.batches(scenario, range(self.years.start, year + 1)):
            then = next(state for state in simulate(self.dynamics, start, draws, rule) if state.year == year)
            above += int((getattr(then, self.yardsticks.measure) > self.yardsticks.target).sum())
        return above / self.simulations


def accumulate(total: Outcome | None, outcome: Outcome, share: float) -> Outcome:
    """Add one chunk, which holds `share` of the simulations."""

    def added(before: dict[str, Floats], now: dict[str, Floats]) -> dict[str, Floats]:
        return {name: before.get(name, 0.0) + share * values for name, values in now.items()}

    total = total or Outcome({}, {}, outcome.paths)
    by_year = added(total.by_year, outcome.by_year)
    # Chunks are independent, so their standard errors add as squares.
    by_year["se_catch_t"] = np.hypot(total.by_year.get("se_catch_t", 0.0), share * outcome.by_year["se_catch_t"])
    return Outcome(by_year, added(total.by_period, outcome.by_period), total.paths)


def summarise(years: Iterator[Year], last_catch: Floats, rule: HarvestRule, yardsticks: Yardsticks) -> Outcome:
    rows, paths = [], []
    tallies = {name: _Tally(len(last_catch)) for name in yardsticks.periods}
    for year in years:
        spawning, catch, biomass = year.spawning_biomass, year.catch, year.biomass
        ratio = 1.0 if year.fishing.pattern is rule.fmsy else yardsticks.current_f_over_fmsy
        series = (spawning, catch, year.numbers[:, 0], biomass, catch / (year.biomass_at_catch_weights + _TINY))
        values = dict(zip(QUANTITIES, (*series, np.atleast_1d(year.fishing.multiplier * ratio)), strict=True))
        paths.append(np.empty((len(values), min(PATHS, len(catch)))))
        for path, own in zip(paths[-1], values.values(), strict=True):
            path[:] = own[:PATHS]
        row = {f"mean_{name}": own.sum() / len(own) for name, own in values.items()}
        deviations = catch - row["mean_catch_t"]
        row["se_catch_t"] = np.sqrt(deviations @ deviations) / len(catch)
        size = biomass if yardsticks.measure == "biomass" else spawning
        for name in ("target", "limit", "ban"):
            row[f"p_above_{name}"] = np.count_nonzero(size > getattr(yardsticks, name)) / len(size)
        row["p_catch_unmet"] = np.count_nonzero(year.fishing.unmet) / len(catch)
        intervals = {name: _interval(own) for name, own in values.items()}
        for side, label in enumerate(("p05", "p95")):
            row |= {f"{label}_{name}": interval[side] for name, interval in intervals.items()}
        rows.append(row)
        if open_tallies := [tallies[name] for name, period in yardsticks.periods.items() if year.year in period]:
            change = 2 * (np.abs(catch - last_catch) / (catch + last_catch + _TINY)).mean()
            for tally in open_tallies:
                tally.add(size, size < yardsticks.limit, row["mean_catch_t"], change)
        last_catch = catch
    graded = [tally.measures(yardsticks) for tally in tallies.values()]
    return Outcome(_columns(rows), _columns(graded), dict(zip(QUANTITIES, np.stack(paths, axis=1), strict=True)))


class _Tally:
    def __init__(self, simulations: int) -> None:
        self.lowest = np.full(simulations, np.inf)
        self.years, self.below, self.catch, self.change = 0, 0.0, 0.0, 0.0

    def add(self, size: Floats, below_limit: Bools, catch: float, change: float) -> None:
        self.lowest = np.minimum(self.lowest, size)
        self.years += 1
        self.below += np.count_nonzero(below_limit) / len(size)
        self.catch += catch
        self.change += change

    def measures(self, yardsticks: Yardsticks) -> dict[str, float]:
        return {
            "p_ever_below_limit": float((self.lowest < yardsticks.limit).mean()),
            "p_ever_below_ban": float((self.lowest < yardsticks.ban).mean()),
            "mean_catch_t": self.catch / self.years,
            "mean_catch_change": self.change / self.years,
            "share_of_years_below_limit": self.below / self.years,
        }


def _interval(values: Floats) -> tuple[float, float]:
    """The 5th and 95th percentiles, as numpy.quantile gives them, in a fraction of its time."""
    if len(values) == 1:
        return values[0], values[0]
    whole, part = divmod(0.05 * (len(values) - 1), 1)
    tail = int(whole) + 1
    # Only the tails need sorting. A sample says where they begin, and is checked.
    sample = np.sort(values[:: len(values) // _SAMPLE + 1])
    low, high = sample[len(sample) // 12], sample[-1 - len(sample) // 12]
    ends = values.take(((values <= low) | (values >= high)).nonzero()[0])
    ends.sort()
    if len(ends) <= tail or ends[tail] > low or ends[-1 - tail] < high:
        ends = np.sort(values)
    return (
        ends[tail - 1] + part * (ends[tail] - ends[tail - 1]),
        ends[-tail] + part * (ends[-1 - tail] - ends[-tail]),
    )


def _columns(rows: list[dict[str, float]]) -> dict[str, Floats]:
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}

"""A projection, its recruitment scenarios and its basic rule, set up as the stock file asks."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

import numpy as np

from shigen.core.errors import FitError, Notice, SettingError
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.projection.forward import Start
from shigen.projection.outcomes import Projection, Yardsticks
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.rules import HarvestRule
from shigen.reference_points.benchmark import Benchmark
from shigen.results.advice import BASIS, POINTS, RECRUITS
from shigen.results.biology import NEXT_RECRUITS
from shigen.running.job import Job
from shigen.settings.hatchery import FutureHatchery
from shigen.settings.projection import FutureRecruitment, Simulation
from shigen.steps.load.benchmark import future_dynamics, load_benchmark, start_of
from shigen.steps.load.recruitment import load_pairs
from shigen.steps.load.scales import guard, load_history
from shigen.steps.load.stock import load_population

_SHORT_YEARS, _YEARS_TO_TARGET = 5, 10
_LONGEST = 300


class Setup:
    def __init__(self, job: Job) -> None:
        self.settings: Simulation = job.setting("simulation", Simulation)
        settings, benchmark, points = self.settings, load_benchmark(job), job.read(POINTS)
        if points["source"] == "none":
            raise FitError("this stock has no reference points, so there is no harvest rule to project or evaluate.")
        population = load_population(job)
        self.history = load_history(job, population)
        start = _bootstrap_start(job) if settings.start_from_bootstrap else start_of(job, population)
        years, periods = self.set_years(job, start.year)
        yardsticks = Yardsticks(
            points["target_t"],
            points["limit_t"],
            points["ban_t"],
            points["current_f_over_fmsy"],
            periods,
            benchmark.measure,
        )
        dynamics = future_dynamics(job, benchmark)
        self.projection = Projection(dynamics, start, years, settings.simulations, settings.seed, yardsticks)
        self.require_future(settings.catches_t, "projection.catches_t")
        guard(job, "projection", settings, self.history)
        fmsy, current_f = (np.array(list(points[key].values()), dtype=float) for key in ("fmsy", "current_f"))
        self.current_f_rule = HarvestRule(
            fmsy,
            current_f,
            self.first_year,
            points["limit_t"],
            points["ban_t"],
            None,
            catches=settings.catches_t,
            measure=benchmark.measure,
        )

        self.scenarios = {"wild": self._scenario(job, benchmark, settings.recruitment, "projection.recruitment")}
        hatchery = job.setting("hatchery.future_recruits", FutureHatchery | None)
        guard(job, "hatchery.future_recruits", hatchery, self.history)
        if hatchery is not None:
            self.scenarios["with_hatchery"] = replace(self.scenarios["wild"], hatchery=_future_hatchery(job, hatchery))
        for name, own in settings.scenarios.items():
            self.scenarios[name] = self._scenario(job, benchmark, own, f"projection.scenarios.{name}")

    def set_years(self, job: Job, last_catch_year: int) -> tuple[range, dict[str, range]]:
        """Returns the projected years, and the periods over which a rule is graded."""
        settings = self.settings
        self.first_year = first = settings.first_managed_year or last_catch_year + 2
        usual = first + _YEARS_TO_TARGET
        self.target_year = settings.target_year or min(usual, settings.last_year or usual)
        if settings.target_year is None and self.target_year != usual:
            job.warn([Notice("target_year_moved", {"year": self.target_year, "usual": usual})])
        last = settings.last_year or max(first + 30, self.target_year)
        if not last_catch_year < first <= self.target_year <= last <= last_catch_year + _LONGEST:
            raise SettingError(
                "projection",
                f"the last catch year ({last_catch_year}) must come before first_managed_year ({first}), and that no "
                f"later than target_year ({self.target_year}) and last_year ({last}), at most {_LONGEST} years on.",
            )
        periods = {
            "short": range(first, min(first + _SHORT_YEARS, last + 1)),
            "long": range(first, self.target_year + 1),
        }
        return range(last_catch_year + 1, last + 1), periods

    def basic_rule(self, beta: float) -> HarvestRule:
        return replace(self.current_f_rule, beta=beta)

    def require_future(self, years: Iterable[int], setting: str, managed: bool = False) -> None:
        allowed = range(self.first_year, self.projection.years.stop) if managed else self.projection.years
        outside = [year for year in years if year not in allowed]
        if outside:
            kind = "managed" if managed else "projected"
            raise SettingError(setting, f"{describe(outside)} lies outside the {kind} years, {describe(allowed)}.")

    def _scenario(self, job: Job, benchmark: Benchmark, own: FutureRecruitment, setting: str) -> RecruitmentScenario:
        given = {year: size * FACTOR[own.given.unit] for year, size in own.given.by_year.items()} if own.given else {}
        self.require_future(given, f"{setting}.given")
        if own.from_index:
            year = self.projection.years[0]
            if year in given:
                raise SettingError(
                    f"{setting}.from_index", f"the recruits of {year} are given too; keep one of the two."
                )
            given[year] = _indexed_recruits(job, year, f"{setting}.from_index")
        observed = None
        if own.errors != "lognormal":
            fitted = job.read(BASIS)["future_regime_years"]
            observed = load_pairs(job, own.years or tuple(fitted), f"{setting}.years")
        if own.errors in ("resample_residuals", "resample_backward") and any(r.rho for r in benchmark.relations):
            raise SettingError(
                f"{setting}.errors",
                "resampled residuals are independent, so they cannot go with a curve that has autocorrelation. "
                "Use lognormal errors, or a curve without autocorrelation.",
            )
        return RecruitmentScenario(benchmark.relations, benchmark.shares, own.errors, observed, own.block_years, given)


def _indexed_recruits(job: Job, year: int, setting: str) -> float:
    """The wild ones, at the last year's share."""
    if not job.has(NEXT_RECRUITS.name):
        raise SettingError(setting, "only a VPA gives the recruitment that an index implies.")
    if (recruits := job.read(NEXT_RECRUITS)["recruits"]) is None:
        raise SettingError(setting, f"no tuning index of the youngest age alone has a value for {year}.")
    return float(recruits * (1 - job.read(RECRUITS)["contribution"][-1]))


def _future_hatchery(job: Job, settings: FutureHatchery) -> float:
    table = job.read(RECRUITS)

    def mean(column: Literal["hatchery", "survival"], years: tuple[int, ...], key: str) -> float:
        lacking = np.setdiff1d(np.array(years), table["year"][~np.isnan(table[column])])
        if len(lacking):
            raise SettingError(
                f"hatchery.future_recruits.{key}", f"the recruits of {describe(lacking)} have no {column} value."
            )
        return float(table[column][np.isin(table["year"], years)].mean())

    if settings.mean_of:
        return mean("hatchery", settings.mean_of, "mean_of")
    survival = (
        mean("survival", settings.survival_mean_of, "survival_mean_of")
        if settings.survival_mean_of
        else settings.survival
    )
    return (settings.released or 0) * FACTOR[settings.unit or "fish"] * (survival or 0)


def _bootstrap_start(job: Job) -> Start:
    fields = job.json("diagnostics/bootstrap_start.json")
    if not fields["survivors"]:
        raise FitError("every bootstrap draw failed, so the projections cannot start from them.")
    return Start(fields.pop("year"), **{name: np.array(values) for name, values in fields.items()})

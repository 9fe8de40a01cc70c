"""The projection of a stock without ages, in the form that the steps of any projection take."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.models.production.fit import ProductionDraws, ProductionFit
from shigen.projection.biomass import BiomassProjection, BiomassStart
from shigen.projection.outcomes import Yardsticks
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.rules import HarvestRule
from shigen.results.production import BIOMASS_POINTS
from shigen.running.job import Job
from shigen.settings.projection import Simulation
from shigen.steps.load.projection import Setup
from shigen.steps.load.scales import guard
from shigen.steps.production.load import load_fit
from shigen.steps.production.past import load_history


class BiomassSetup(Setup):
    projection: Any

    def __init__(self, job: Job) -> None:
        self.settings = settings = job.setting("simulation", Simulation)
        points, self.history = job.read(BIOMASS_POINTS), load_history(job)
        self._fit: ProductionFit = load_fit(job)
        self._current = np.isin(self._fit.years, points["current_f_years"])
        years, periods = self.set_years(job, int(self.history.years[-1]))
        levels = points["target_t"], points["limit_t"], points["ban_t"]
        yardsticks = Yardsticks(*levels, 1.0, periods, "biomass")
        self.projection = BiomassProjection(self._drawn, years, settings.simulations, settings.seed, yardsticks)
        self.require_future(settings.catches_t, "projection.catches_t")
        guard(job, "projection", settings, self.history)
        fmsy = np.array([points["fmsy"]])
        self.current_f_rule = HarvestRule(
            fmsy, fmsy.copy(), self.first_year, *levels[1:], None, catches=settings.catches_t, measure="biomass"
        )
        self.scenarios = {"wild": RecruitmentScenario((), ())}

    @property
    def from_estimates(self) -> BiomassProjection:
        """With process error alone."""

        def exact(count: int, random: np.random.Generator) -> BiomassStart:
            biomass, f = (np.tile(self._fit.series[name].value, (count, 1)) for name in ("biomass", "f"))
            return self._start(ProductionDraws(self._fit.dynamics, biomass, f), random)

        return replace(self.projection, draw_start=exact)

    def _drawn(self, count: int, random: np.random.Generator) -> BiomassStart:
        return self._start(self._fit.draw(count, random), random)

    def _start(self, draws: ProductionDraws, random: np.random.Generator) -> BiomassStart:
        """Where an index reaches past the landings, the fit has the first projected biomass already."""
        biomass = draws.biomass[:, -1]
        if self._fit.years[-1] == self.history.years[-1]:
            biomass = draws.dynamics.step(biomass, draws.f[:, -1], random.standard_normal(len(biomass)))
        last_catch = np.full(len(biomass), self.history.catch[-1])
        return BiomassStart(draws.dynamics, biomass, draws.f[:, self._current].mean(axis=1), last_catch)

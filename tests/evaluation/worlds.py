"""Small closed loops whose history comes from the VPA tests' own simulator."""

from dataclasses import dataclass, replace

import numpy as np

from shigen.core.population import Population
from shigen.evaluation.loop import ClosedLoop
from shigen.evaluation.observation import Errors, TrueIndex
from shigen.evaluation.strategies import VpaStrategy
from shigen.evaluation.truth import Truth
from shigen.projection.forward import Dynamics, Start, simulate
from shigen.projection.recruitment import RecruitmentScenario, draw
from shigen.projection.rules import HarvestRule
from shigen.recruitment.curves import Relation
from tests.models.vpa import simulator

LAST_YEAR = simulator.LAST_YEAR
NO_ERRORS, SOME_ERRORS = Errors(0.0, 0.0), Errors(0.1, 1.0)


@dataclass(frozen=True)
class World:
    loop: ClosedLoop
    strategy: VpaStrategy

    def under(self, **rule):
        return replace(self, strategy=replace(self.strategy, rule=replace(self.strategy.rule, **rule)))

    def with_recruitment(self, **scenario):
        recruitment = replace(self.strategy.recruitment, **scenario)
        loop = replace(self.loop, truth=replace(self.loop.truth, recruitment=recruitment))
        return World(loop, replace(self.strategy, recruitment=recruitment))

    def run(self, simulations=(0,)):
        return self.loop.run(self.strategy, np.array(simulations))

    def projected(self, count=1):
        """The ordinary projection's years."""
        truth, years = self.loop.truth, self.loop.years
        start = Start.of(truth.history, truth.wild_share).for_simulations(np.arange(count))
        draws = draw(truth.recruitment, years, count, np.random.default_rng(0), start.last_pair)
        return list(simulate(truth.dynamics, start, draws, self.strategy.rule))


def world(errors=NO_ERRORS, sd=0.0, rho=0.0, future=6, **chosen):
    """A stock whose F obeys its VPA's assumptions, in the past and under its rule. It starts on the rule's slope."""
    # Under Pope's equation the oldest ages are tied one way in the last year and another way before it.
    chosen = {"equation": ("baranov", 0.5)} | chosen
    made = simulator.simulate(noise=0.2, years=14, ages=6, ratio_in_every_year=True, **chosen)
    stock, model = made.stock, made.model
    history, end = Population(stock, made.numbers, made.f), stock.oldest[-1] + 1
    dynamics = Dynamics(stock.biology.select((-1, slice(end))), model.equation, int(stock.ages[0]))
    spawners, current_f = made.spawning_biomass[-1], made.f[-1, :end]
    recruitment = RecruitmentScenario((Relation("beverton_holt", 3e6 / spawners, 2 / spawners, sd, rho),))
    rule = HarvestRule(0.9 * current_f, current_f, LAST_YEAR + 2, 1.5 * spawners, 0.1 * spawners, 0.8)
    truth = Truth(history, 1.0, dynamics, recruitment, current_f, 0.3)
    indices = tuple(TrueIndex.fitted_to(history, index) for index in model.indices)
    strategy = VpaStrategy(history, model, dynamics, recruitment, rule, indices)
    return World(ClosedLoop(truth, errors, LAST_YEAR + future, 1), strategy)

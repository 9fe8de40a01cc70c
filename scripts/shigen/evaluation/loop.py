"""The closed loop: each year's catch is set from the data, and taken from the true stock."""

from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.population import Population
from shigen.evaluation.forecast import Quota, UnderQuotas
from shigen.evaluation.observation import Errors, Observer
from shigen.evaluation.past import Past
from shigen.evaluation.strategies import Strategy
from shigen.evaluation.streams import by_curve, recruitment_draws
from shigen.evaluation.truth import Truth
from shigen.projection.forward import Start, simulate
from shigen.projection.recruitment import RecruitmentScenario
from shigen.reference_points.per_recruit import PerRecruit

ESTIMATES = ("spawning_biomass", "biomass", "recruits", "mean_f")
Paths = dict[str, Floats]
"""Each quantity by simulation and year. `refit_failed` and the errors are those of the refit behind that year's ABC."""


@dataclass(frozen=True)
class ClosedLoop:
    truth: Truth
    errors: Errors
    last_year: int
    seed: int

    @property
    def years(self) -> range:
        return range(self.truth.history.stock.last_year + 1, self.last_year + 1)

    def run(self, strategy: Strategy, simulations: Ints) -> Paths:
        """`simulations` are their numbers, in rising order. Each has the same path whichever others run with it."""
        groups = list(by_curve(self.truth.recruitment, simulations))
        parts = [self._run_curve(strategy, single, own) for single, own in groups]
        order = np.argsort(np.concatenate([own for _, own in groups]))
        return {name: np.concatenate([part[name] for part in parts])[order] for name in parts[0]}

    def _run_curve(self, strategy: Strategy, recruitment: RecruitmentScenario, simulations: Ints) -> Paths:
        truth, count = self.truth, len(simulations)
        past, start = Past(truth, self.last_year, count), Start.of(truth.history, truth.wild_share)
        draws = recruitment_draws(recruitment, self.years, start, self.seed, simulations)
        rule = replace(strategy.rule, current_f=truth.current_f)
        quotas: dict[int, Quota] = {}
        states = simulate(truth.dynamics, start.for_simulations(simulations), draws, UnderQuotas(rule, quotas))
        advised = strategy.advise(Observer(past, self.errors, self.seed, simulations), self.years, quotas)
        per_recruit = PerRecruit(truth.dynamics.biology, truth.dynamics.equation)
        rows = []
        for year, advice in zip(self.years, advised, strict=True):
            if year >= rule.first_managed_year and year not in rule.catches:
                quotas[year] = advice.quota
            now = next(states)
            past.add(now)
            row = {
                "spawning_biomass_t": now.spawning_biomass,
                "biomass_t": now.biomass,
                "biomass_at_catch_weights_t": now.biomass_at_catch_weights,
                "recruits": now.numbers[:, 0],
                "abc_t": quotas[year].catch if year in quotas else np.nan,
                "catch_t": now.catch,
                "catch_unmet": now.fishing.unmet,
                "f_over_fmsy": now.fishing.multiplier * per_recruit.f_ratio(now.fishing.pattern, truth.spr_at_fmsy),
            } | _errors(advice.estimate, past)
            rows.append({name: values + np.zeros(count) for name, values in row.items()})
        return {name: np.column_stack([row[name] for row in rows]) for name in rows[0]}


def _errors(estimate: Population | None, past: Past) -> dict[str, Floats]:
    """Estimate over truth, less 1, in the estimate's last year. NaN without an estimate, and for F in a closed year."""
    if estimate is None:
        return dict.fromkeys(["refit_failed", *(f"error_{name}" for name in ESTIMATES)], np.array(np.nan))
    true = past.population(estimate.stock.last_year)
    errors = {"refit_failed": np.where(estimate.is_finite, 0.0, 1.0)}
    for name in ESTIMATES:
        actual = getattr(true, name)[:, -1]
        errors[f"error_{name}"] = getattr(estimate, name)[:, -1] / np.where(actual > 0, actual, np.nan) - 1
    return errors

"""Choose the ridge penalty that leaves the least retrospective bias."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import FitError, ShigenError
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.models.vpa.diagnostics.retrospective import peel_off, series
from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.model import Ridge, VpaModel

# Dense at both ends: the best λ is often 0, and often within a thousandth of 1.
_STRENGTHS = np.array([0, 0.001, 0.003, 0.01, 0.03, *np.arange(1, 10) / 10, 0.97, 0.99, 0.997, 0.999, 0.9997, 0.9999])
_ETAS = (0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99)
_REFINEMENTS = 2
# A stronger penalty must beat a weaker one by more than rounding.
_SAME_BIAS = 1e-6


@dataclass(frozen=True)
class RidgeTrial:
    ridge: Ridge
    rho: float
    """NaN where the fit or one of its peels failed."""


def choose_ridge(
    stock: Stock, model: VpaModel, find_strength: bool, find_eta: bool, bias_of: str, peels: int
) -> tuple[Ridge, list[RidgeTrial]]:
    trials = []
    for eta in _ETAS if find_eta else (model.ridge.eta,):
        trial_model = replace(model, ridge=replace(model.ridge, eta=eta))
        strengths = _STRENGTHS if find_strength else np.array([model.ridge.strength])
        found: dict[float, float] = {}
        for _ in range(1 + find_strength * _REFINEMENTS):
            rho = _mohns_rho(stock, trial_model, strengths, bias_of, peels)
            found |= zip(strengths.tolist(), rho.tolist(), strict=True)
            best = _least(rho)
            strengths = np.linspace(strengths[max(best - 1, 0)], strengths[min(best + 1, len(rho) - 1)], 11).round(9)
        trials += [RidgeTrial(replace(trial_model.ridge, strength=s), found[s]) for s in sorted(found)]
    by_strength = sorted(trials, key=lambda trial: trial.ridge.strength)
    chosen = by_strength[_least(np.array([trial.rho for trial in by_strength]))]
    if np.isnan(chosen.rho):
        raise FitError(
            f"no ridge penalty gives a sound fit in all of {peels} retrospective peels. "
            "Lower vpa.ridge.peels, or set the strength yourself."
        )
    return chosen.ridge, trials


def _least(rho: Floats) -> int:
    size = np.where(np.isnan(rho), np.inf, np.abs(rho))
    return int(np.argmax(size <= size.min() + _SAME_BIAS))


def _mohns_rho(stock: Stock, model: VpaModel, strengths: Floats, bias_of: str, peels: int) -> Floats:
    def fitted(vpa: Vpa, strengths: Floats) -> Population:
        population = vpa.population(vpa.optimise(strength=strengths).sound_parameters)
        failed = ~population.is_finite
        population.numbers[failed] = population.f[failed] = np.nan
        return population

    full = fitted(Vpa(stock, model), strengths)
    sound = np.flatnonzero(full.is_finite)
    # A peel takes its given recruitments from the full fit, so then each λ has peels of its own.
    batches = sound[:, None] if model.given_recruits else [sound] if len(sound) else []
    errors = np.full((peels, len(strengths)), np.nan)
    for batch, peel in product(batches, range(1, peels + 1)):
        try:
            vpa = Vpa(*peel_off(Population(stock, full.numbers[batch[0]], full.f[batch[0]]), model, peel))
        except ShigenError as error:
            raise FitError(f"the ridge penalty cannot be chosen, as peel {peel} cannot be fitted: {error}") from None
        last = series(fitted(vpa, strengths[batch]))[bias_of][:, -1]
        errors[peel - 1, batch] = last / series(full)[bias_of][batch, -1 - peel] - 1
    return errors.mean(axis=0)

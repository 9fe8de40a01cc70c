"""How well the data fix a stock-recruit curve: bootstrap, jackknife and a profile of b."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import ShigenError
from shigen.recruitment.curves import WITH_BREAK, Relation
from shigen.recruitment.fit import CurveFit, fit_curve
from shigen.recruitment.likelihood import Pairs, whiten
from shigen.recruitment.selection import RecruitmentModel

_PROFILE_POINTS = 41
_FAR_APART = 100_000
"""Years put between regimes, across which no autocorrelation reaches."""


def regimes_of(model: RecruitmentModel, pairs: Pairs) -> Ints:
    return np.zeros(len(pairs.years), dtype=np.int64) if model.periods is None else model.periods.of(pairs.years)


def in_future_regime(model: RecruitmentModel, pairs: Pairs) -> Bools:
    count = 1 if model.periods is None else len(model.periods.starts) + 1
    return regimes_of(model, pairs) == model.future_regime % count


def predicted(model: RecruitmentModel, fit: CurveFit, pairs: Pairs) -> Floats:
    by_regime = np.array([relation.recruits(pairs.spawning_biomass) for relation in fit.relations])
    return by_regime[regimes_of(model, pairs), np.arange(len(pairs.years))]


def bootstrap(model: RecruitmentModel, fit: CurveFit, pairs: Pairs, draws: int, seed: int) -> list[Relation | None]:
    """Refits to innovations resampled within each regime. None for a draw that failed."""
    random = np.random.default_rng(seed)
    expected, regimes, rho = predicted(model, fit, pairs), regimes_of(model, pairs), model.future(fit).rho
    years = pairs.years + _FAR_APART * regimes
    innovations = whiten(np.log(pairs.recruits / expected), years, np.array(rho))[0]
    errors = np.empty((draws, len(expected)))
    for regime in np.unique(regimes):
        own = regimes == regime
        errors[:, own] = random.choice(innovations[own], (draws, own.sum()))
    carried = np.append(0.0, rho ** np.diff(years))
    errors *= np.sqrt((1 - carried**2) / (1 - rho**2))
    for year in range(1, len(carried)):
        errors[:, year] += carried[year] * errors[:, year - 1]
    return [_refit(model, fit, replace(pairs, recruits=expected * np.exp(own))) for own in errors]


def jackknife(model: RecruitmentModel, fit: CurveFit, pairs: Pairs) -> list[Relation | None]:
    return [_refit(model, fit, pairs.select(pairs.years != year)) for year in pairs.years]


def profile_of_b(model: RecruitmentModel, fit: CurveFit, pairs: Pairs) -> list[CurveFit]:
    """The best fit at each of a range of b. With regimes, of the future regime's years alone."""
    own = pairs.select(in_future_regime(model, pairs))
    best, form = model.future(fit).b, fit.candidate.form
    low, high = np.exp(own.log_b_edges(form, fit.candidate.gamma)[[0, -1]])
    if form == "cushing":
        low = min(0.02, best)
    elif form not in WITH_BREAK:
        low, high = (
            min(max(low, 0.01 / own.spawning_biomass.max()), best),
            min(high, max(30 * best, 10 / own.spawning_biomass.max())),
        )
    grid = np.unique(np.append(np.geomspace(low, high, _PROFILE_POINTS), best))
    return [fit_curve(own, replace(fit.candidate, fixed_b=float(b))) for b in grid]


def _refit(model: RecruitmentModel, fit: CurveFit, pairs: Pairs) -> Relation | None:
    try:
        return model.future(model.fit(pairs, fit.candidate))
    except ShigenError:
        return None

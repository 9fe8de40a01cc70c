"""Which curves are fitted, and which of them carry the stock into the future."""

from dataclasses import dataclass, replace
from itertools import product
from typing import get_args

import numpy as np

from shigen.core.errors import FitError, Notice
from shigen.recruitment.curves import FORMS, Relation
from shigen.recruitment.fit import Autocorrelation, Candidate, CurveFit, fit_curve
from shigen.recruitment.likelihood import Loss, Pairs
from shigen.recruitment.regimes import Periods, fit_regimes


@dataclass(frozen=True)
class RecruitmentModel:
    chosen: Candidate
    averaged: tuple[Candidate, ...] = ()
    weights: tuple[float, ...] = ()
    """Of the averaged curves; empty for Akaike weights."""
    periods: Periods | None = None
    future_regime: int = -1

    def fit(self, pairs: Pairs, candidate: Candidate) -> CurveFit:
        gamma = next((used.gamma for used in self.in_use if used.form == candidate.form), candidate.gamma)
        candidate = replace(candidate, gamma=gamma)
        if candidate.form == self.chosen.form:
            candidate = replace(candidate, fixed_b=self.chosen.fixed_b)
        return fit_curve(pairs, candidate) if self.periods is None else fit_regimes(pairs, candidate, self.periods)

    def fit_all(self, pairs: Pairs) -> list[CurveFit]:
        """The usual curves and those in use, under each loss and autocorrelation for which there are enough years."""
        forms = dict.fromkeys([*FORMS, *(used.form for used in self.in_use)])
        asked = {"none", *(used.autocorrelation for used in self.in_use)}
        autocorrelations = [own for own in get_args(Autocorrelation) if own in asked or not self.periods]
        fits = []
        for candidate in (Candidate(*choice) for choice in product(forms, get_args(Loss), autocorrelations)):
            try:
                fits.append(self.fit(pairs, candidate))
            except FitError:
                if any(same_choice(candidate, used) for used in self.in_use):
                    raise
        return fits

    @property
    def in_use(self) -> tuple[Candidate, ...]:
        return self.averaged or (self.chosen,)

    def shares(self, fits: list[CurveFit]) -> list[float]:
        """Each fit's share of the simulations."""
        used = [next(fit for fit in fits if same_choice(fit.candidate, candidate)) for candidate in self.in_use]
        aicc = np.array([fit.aicc for fit in used])
        weights = np.array(self.weights) if self.weights else np.exp((aicc.min() - aicc) / 2)
        return [float(weights[[own is fit for own in used]].sum() / weights.sum()) for fit in fits]

    def future(self, fit: CurveFit) -> Relation:
        return fit.relations[self.future_regime]


def same_choice(one: Candidate, other: Candidate) -> bool:
    return (one.form, one.loss, one.autocorrelation) == (other.form, other.loss, other.autocorrelation)


def notices_of(fit: CurveFit) -> list[Notice]:
    codes = ["curve_tied"] * fit.tied + [f"curve_{fit.edge}"] * bool(fit.edge)
    return [Notice(code, {"curve": fit.candidate.form}) for code in codes]

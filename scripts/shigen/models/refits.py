"""Refits that both models share: peels, one index left out, and other starts."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import ClassVar, Generic, Protocol, Self, TypeVar

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import ShigenError
from shigen.laplace.estimate import Estimate
from shigen.laplace.fit import LaplaceFit, fit_laplace

WIDEST_SCALE = 4.0
"""The size of a stock is poorly known when its interval reaches beyond half and double the estimate."""


class ModelFit(Protocol):
    headline: ClassVar[str]
    """The series whose last value refits are compared on."""

    @property
    def laplace(self) -> LaplaceFit: ...
    @property
    def years(self) -> Ints: ...
    @property
    def series(self) -> dict[str, Estimate]: ...
    @property
    def index_names(self) -> list[str]: ...
    def peeled(self, peel: int) -> "ModelFit": ...
    def without(self, name: str) -> "ModelFit": ...
    def with_laplace(self, laplace: LaplaceFit) -> Self: ...


Case = TypeVar("Case", int, str)


@dataclass(frozen=True)
class Refits(Generic[Case]):
    full: ModelFit
    cases: list[Case]
    fits: dict[Case, ModelFit]
    failures: dict[Case, str]

    def changes(self, name: str | None = None) -> Floats:
        """For each case, its last value of a series over the full fit's in that year, less 1. NaN if it failed."""
        name = name or self.full.headline
        full = self.full.series[name].value

        def change(fit: ModelFit) -> float:
            base = full[fit.years[-1] - self.full.years[0]]
            return fit.series[name].value[-1] / base - 1 if base else np.nan

        return np.array([change(self.fits[case]) if case in self.fits else np.nan for case in self.cases])

    def rises(self) -> Floats:
        """Of the negative log likelihood over the full fit's. It means something only for other starts."""
        own = {case: fit.laplace.negative_log_likelihood for case, fit in self.fits.items()}
        return np.array([own.get(case, np.nan) for case in self.cases]) - self.full.laplace.negative_log_likelihood

    def mohns_rho(self) -> dict[str, float]:
        """Of each series, over the peels that could be fitted; empty when none could."""
        changes = {name: self.changes(name) for name in self.full.series}
        return {name: float(np.nanmean(own)) for name, own in changes.items() if not np.isnan(own).all()}

    def outside_interval(self, name: str) -> list[Case]:
        """The cases whose last value is not within the full fit's interval for that year."""
        full = self.full.series[name]
        lasts = {
            case: (fit.years[-1] - self.full.years[0], fit.series[name].value[-1]) for case, fit in self.fits.items()
        }
        return [case for case, (row, last) in lasts.items() if not full.lower[row] <= last <= full.upper[row]]


def retrospective(fit: ModelFit, peels: int = 5) -> Refits[int]:
    """By the number of years removed. Each peel starts afresh, as it would have then."""
    return refit(fit, range(1, peels + 1), fit.peeled)


def leave_out_indices(fit: ModelFit) -> Refits[str]:
    """By the index or survey left out. There is no case where there is only one."""
    return refit(fit, fit.index_names if len(fit.index_names) > 1 else [], fit.without)


def vary_starts(fit: ModelFit, count: int = 10, seed: int = 1) -> Refits[int]:
    problem, rng = fit.laplace.problem, np.random.default_rng(seed)
    return refit(
        fit, range(1, count + 1), lambda _: fit.with_laplace(fit_laplace(problem, [problem.scattered_start(rng)]))
    )


def refit(full: ModelFit, cases: Iterable[Case], fit: Callable[[Case], ModelFit]) -> Refits[Case]:
    refits = Refits(full, list(cases), {}, {})
    for case in refits.cases:
        try:
            refits.fits[case] = fit(case)
        except ShigenError as error:
            refits.failures[case] = str(error)
    return refits

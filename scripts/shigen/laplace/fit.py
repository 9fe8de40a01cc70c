"""Fit a problem, say how far the fit can be trusted, and give intervals and draws."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import FitError, Notice
from shigen.laplace.band import BandInverse, correlate
from shigen.laplace.derivatives import slopes
from shigen.laplace.estimate import Estimate
from shigen.laplace.minimise import held, hessian, minimise, on_fold, remaining_gain
from shigen.laplace.objective import Objective, Point
from shigen.laplace.problem import Problem, Start, Terms

CONVERGED = 1e-5
"""The most that a further Newton step may promise in log likelihood."""
LARGEST_SE = 5.0
_POLISHED = 1e-8
_ROUNDS = 4
_NO_CURVATURE = 1e-5


@dataclass(frozen=True)
class LaplaceFit:
    """A fit that converged. Its covariance is NaN where the likelihood is flat in some direction."""

    problem: Problem
    point: Point
    covariance: Floats
    """Of the parameters; zero for one that is fixed, or on a bound and not of the kind `mean`."""
    on_bound: tuple[str, ...]
    not_identified: tuple[str, ...]

    @property
    def negative_log_likelihood(self) -> float:
        """Priors included."""
        return self.point.value

    @property
    def parameters(self) -> Floats:
        return self.point.parameters

    @property
    def states(self) -> Floats:
        return self.point.states.reshape(self.problem.states.shape)

    @property
    def has_intervals(self) -> bool:
        return bool(np.isfinite(self.covariance).all())

    @property
    def at_floor(self) -> list[str]:
        """The sds among `on_bound` that are as small as they may be: the model does without that kind of error."""
        pairs = zip(self.problem.parameters, self.parameters, strict=True)
        return [
            own.name for own, value in pairs if own.name in self.on_bound and own.kind == "sd" and value <= own.lower
        ]

    @property
    def notices(self) -> list[Notice]:
        named = {
            "sd_at_floor": self.at_floor,
            "fit_on_bound": [name for name in self.on_bound if name not in self.at_floor],
            "fit_not_identified": list(self.not_identified),
        }
        return [Notice(code, {"parameters": ", ".join(names)}) for code, names in named.items() if names]

    def estimate(self, logarithms: Terms) -> Estimate:
        """By the delta method, from a formula for a quantity's logarithm. A row's states must lie within one year."""
        value, by_states, by_parameters = slopes(logarithms, self.states, self.parameters)
        total = np.einsum("rs,rsp->rp", by_states, self.point.sensitivity[logarithms.states])
        np.add.at(total, (np.arange(len(value))[:, None], logarithms.parameters), by_parameters)
        band, inverse = self._inverse
        given = inverse[band.places(logarithms.states[:, :, None], logarithms.states[:, None, :])]
        variance = np.einsum("rs,rst,rt->r", by_states, given, by_states) + (total @ self.covariance * total).sum(1)
        return Estimate(np.exp(value), np.sqrt(np.maximum(variance, 0.0)))

    def draw(self, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """Parameters by draw, and states by draw and year, from the joint normal that gives the intervals."""
        if not self.has_intervals:
            raise FitError(
                f"the data do not determine {', '.join(self.not_identified)}, so the fit's uncertainty cannot be "
                "carried further. Fix one of these parameters, or simplify the model."
            )
        free = np.diag(self.covariance) > 0
        shifts = np.zeros((count, len(free)))
        root = np.linalg.cholesky(self.covariance[free][:, free])
        shifts[:, free] = rng.standard_normal((count, len(root))) @ root.T
        states = correlate(self.point.factor, rng.standard_normal((count, self.states.size)).T).T
        states += shifts @ self.point.sensitivity.T + self.point.states
        return self.parameters + shifts, states.reshape(count, *self.states.shape)

    @cached_property
    def _inverse(self) -> tuple[BandInverse, Floats]:
        size, width = self.point.factor.shape
        band = BandInverse(size, width - 1)
        return band, band(self.point.factor)


def fit_laplace(problem: Problem, starts: Sequence[Start] = (), advice: str = "") -> LaplaceFit:
    """The best optimum that the starts converge to. Without one, the error ends in the `advice`."""
    objective = Objective(problem)
    firsts = (objective.at(start.parameters, start.states) for start in starts or [problem.start])
    ends = [minimise(objective, first, problem.bounds) for first in firsts if first is not None]
    if not ends:
        raise FitError(f"the fit could not start, as the data do not determine every year's state. {advice}".strip())
    ends.sort(key=lambda end: end.value)
    for end in ends:
        if not on_fold(end, problem.bounds) and (fit := _conclude(problem, objective, end)):
            return fit
    steepest = problem.parameters[int(np.argmax(np.abs(ends[0].gradient) * ~held(ends[0], problem.bounds)))]
    cause = f"the likelihood still changes with {steepest.name}"
    if on_fold(ends[0], problem.bounds):
        cause = "the search ends where the data allow more than one history of the stock"
    raise FitError(f"the fit did not converge: {cause}. {advice}".strip())


def _conclude(problem: Problem, objective: Objective, point: Point) -> LaplaceFit | None:
    """Convergence is judged by the measured curvature, not by the search's own idea of it."""
    bounds = problem.bounds
    fixed = np.array([own.fixed for own in problem.parameters])
    sound = np.array([own.kind != "mean" for own in problem.parameters])
    for left in reversed(range(_ROUNDS)):
        on_bound = held(point, bounds) & ~fixed
        free = ~fixed & ~(on_bound & sound)
        curvature = hessian(objective, point, free)
        if curvature is None:
            return None
        if remaining_gain(point, curvature, bounds) < (_POLISHED if left else CONVERGED):
            covariance, vague = _covariance(curvature, free)
            names = np.array([own.name for own in problem.parameters])
            return LaplaceFit(problem, point, covariance, tuple(names[on_bound].tolist()), tuple(names[vague].tolist()))
        if left:
            point = minimise(objective, point, bounds, curvature + np.diag(~free))
    return None


def _covariance(curvature: Floats, free: Bools) -> tuple[Floats, Bools]:
    """And which parameters the data do not determine."""
    sizes, directions = np.linalg.eigh(curvature[free][:, free])
    covariance = np.zeros_like(curvature)
    covariance[np.ix_(free, free)] = directions / np.maximum(sizes, _NO_CURVATURE) @ directions.T
    vague = np.diag(covariance) > LARGEST_SE**2
    return (np.full_like(covariance, np.nan) if (sizes <= _NO_CURVATURE).any() else covariance), vague

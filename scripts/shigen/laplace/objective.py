"""The Laplace approximation L(θ) = f(û, θ) + ½ ln det H − (dim u/2) ln 2π, and its exact gradient."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.laplace.band import BandInverse, cholesky, solve
from shigen.laplace.derivatives import Sweep
from shigen.laplace.problem import Problem, Terms

_NEWTON_STEPS = 100
_HALVINGS = 20
_LONGEST_STEP = 2.0
_SETTLED = 1e-14
"""The squared length of the last Newton step, in standard errors of the states."""


@dataclass(frozen=True)
class Point:
    """L and all that comes with it, at one θ. States are flat."""

    parameters: Floats
    states: Floats
    value: float
    gradient: Floats
    information: Floats
    """A cheap stand-in for the curvature of L: the average information."""
    sensitivity: Floats
    """dû/dθ"""
    factor: Floats
    """Of H."""


class Objective:
    def __init__(self, problem: Problem) -> None:
        self._terms = [own for own in problem.densities if len(own.states)]
        self._size, self._count = problem.states.size, len(problem.parameters)
        spans = [int(np.ptp(own.states, axis=1).max()) for own in self._terms if own.states.size]
        self._reach = max(problem.states.shape[1] - 1, *spans)
        self._constant = (sum(len(own.states) for own in self._terms) - self._size) * np.log(2 * np.pi) / 2
        self._spread = np.array([own.kind in ("sd", "correlation") for own in problem.parameters])
        self._inverse = BandInverse(self._size, self._reach)

        self._sources = [np.hstack([own.states, self._size + own.parameters]) for own in self._terms]
        self._newton = Sweep(self._terms, "newton", self._sources)
        targets, repeats = zip(*map(self._newton_targets, self._terms), strict=True)
        self._to_newton, self._repeats = np.concatenate(targets), np.concatenate(repeats)
        with_inverse = [
            np.hstack([source, self._size + self._count + self._inverse.places(*_pairs(own))])
            for own, source in zip(self._terms, self._sources, strict=True)
        ]
        self._outer = Sweep(self._terms, "outer", with_inverse)
        self._to_outer = np.concatenate([self._outer_targets(own) for own in self._terms])

    def at(self, parameters: Floats, guess: Floats) -> Point | None:
        """None where the states have no mode that Newton's method can reach from `guess`."""
        with np.errstate(all="ignore"):
            mode = self._mode(parameters, guess.ravel())
            if mode is None:
                return None
            states, joint, factor, last_step = mode
            size, count = self._size, self._count
            rows = self._outer(np.concatenate([states, parameters, self._inverse(factor)]))
            sums = _added(self._to_outer, rows, (size + count) * (count + 1))
        if not np.isfinite(sums).all():
            return None
        by_states, by_parameters = sums[:size], sums[size : size + count]
        second = sums[size + count :].reshape(size + count, count)
        sensitivity = -solve(factor, second[:size])
        explained = second[:size].T @ sensitivity
        alike = self._spread[:, None] == self._spread
        return Point(
            parameters,
            states,
            # The last term is what the step not taken would have changed.
            float(joint + np.log(factor[:, 0]).sum() + self._constant - by_states @ last_step),
            by_parameters + by_states @ sensitivity,
            alike * (second[size:] + np.where(self._spread, 0.5, 1.0) * explained),
            sensitivity,
            factor,
        )

    def near(self, point: Point, parameters: Floats) -> Point | None:
        return self.at(parameters, point.states + point.sensitivity @ (parameters - point.parameters))

    def _mode(self, parameters: Floats, states: Floats) -> tuple[Floats, float, Floats, Floats] | None:
        value, slope, band = self._joint(self._newton, states, parameters)
        if not np.isfinite(value):
            return None
        previous = value
        for _ in range(_NEWTON_STEPS):
            factor = exact = cholesky(band)
            if exact is None:
                band = self._joint(self._gauss_newton, states, parameters)[2]
                band[:, 0] += 1e-6
                factor = cholesky(band)
            if factor is None:
                return None
            step = solve(factor, slope)
            if slope @ step < _SETTLED:
                return None if exact is None else (states, value, factor, step)
            step *= min(1.0, _LONGEST_STEP / np.abs(step).max())
            # A small sd makes a narrow, bent valley, where a good step may climb the wall for a moment.
            highest, previous = max(value, previous) + 1e-9, value
            for _ in range(_HALVINGS):
                value, slope, band = self._joint(self._newton, states - step, parameters)
                if value <= highest:
                    break
                step /= 2
            else:
                return None
            states = states - step
        return None

    @cached_property
    def _gauss_newton(self) -> Sweep:
        return Sweep(self._terms, "gauss_newton", self._sources)

    def _joint(self, sweep: Sweep, states: Floats, parameters: Floats) -> tuple[float, Floats, Floats]:
        rows = sweep(np.concatenate([states, parameters])) * self._repeats
        sums = _added(self._to_newton, rows, 1 + self._size * (self._reach + 2))
        return sums[0], sums[1 : 1 + self._size], sums[1 + self._size :].reshape(self._size, -1)

    def _newton_targets(self, terms: Terms) -> tuple[Ints, Floats]:
        """Where each output adds in, and how often: twice for a pair of a row's states that are one and the same."""
        rows, columns = _pairs(terms)
        in_band = np.minimum(rows, columns) * (self._reach + 1) + np.abs(rows - columns)
        targets = np.hstack([np.zeros((len(rows), 1), np.int64), 1 + terms.states, 1 + self._size + in_band])
        repeats = np.ones(targets.shape)
        width = terms.states.shape[1]
        repeats[:, 1 + width :] += (rows == columns) & np.not_equal(*np.tril_indices(width))
        return targets.ravel(), repeats.ravel()

    def _outer_targets(self, terms: Terms) -> Ints:
        both = np.hstack([terms.states, self._size + terms.parameters])
        second = both[:, :, None] * self._count + terms.parameters[:, None, :]
        return np.hstack([both, self._size + self._count + second.reshape(len(both), -1)]).ravel()


def _added(targets: Ints, values: Floats, size: int) -> Floats:
    return np.asarray(np.bincount(targets, values, size), dtype=float)


def _pairs(terms: Terms) -> tuple[Ints, Ints]:
    rows, columns = np.tril_indices(terms.states.shape[1])
    return terms.states[:, rows], terms.states[:, columns]

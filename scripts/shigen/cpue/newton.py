"""A GLM's coefficients for given penalties and θ: by statsmodels where it can, else by Newton's method."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import FitError
from shigen.cpue.distributions import Distribution, Lognormal
from shigen.cpue.glm import fit_glm
from shigen.cpue.matrix import Matrix

MAX_ITERATIONS = 100
MAX_DENSE = 250_000  # Records times coefficients, all of which statsmodels holds and multiplies.
_SETTLED = 1e-7


@dataclass(frozen=True)
class Problem:
    """Its methods work on the `kept` columns only."""

    matrix: Matrix
    kept: Bools
    y: Floats
    offset: Floats
    labels: tuple[str, ...]
    penalties: tuple[Ints, ...]
    """For each smooth or random intercept, the positions among the kept columns that it penalises."""

    def widen(self, coefficients: Floats) -> Floats:
        full = np.zeros(self.matrix.width)
        full[self.kept] = coefficients
        return full

    def times(self, coefficients: Floats) -> Floats:
        return self.matrix.times(self.widen(coefficients))

    def sums(self, weights: Floats) -> Floats:
        return self.matrix.sums(weights)[self.kept]

    def gram(self, weights: Floats) -> Floats:
        return self.matrix.gram(weights)[np.ix_(self.kept, self.kept)]

    @cached_property
    def unweighted_gram(self) -> Floats:
        return self.gram(np.ones(len(self.y)))

    def ridge(self, strengths: Floats) -> Floats:
        diagonal = np.zeros(self.kept.sum())
        for columns, strength in zip(self.penalties, strengths, strict=True):
            diagonal[columns] = strength
        return diagonal


@dataclass(frozen=True)
class Optimum:
    coefficients: Floats
    eta: Floats
    penalised_misfit: float
    cholesky: tuple[Floats, bool]
    """Of the penalised Hessian."""


def minimise_misfit(problem: Problem, distribution: Distribution, ridge: Floats, start: Floats) -> Optimum:
    def objective(coefficients: Floats, eta: Floats) -> float:
        with np.errstate(over="ignore", invalid="ignore"):
            return distribution.misfit(problem.y, eta) + float(ridge @ coefficients**2) / 2

    if not problem.penalties and len(problem.y) * len(start) <= MAX_DENSE:
        design = np.column_stack([problem.times(unit) for unit in np.eye(len(start))])
        start = fit_glm(design, problem.y, problem.offset, distribution, start)  # The first round checks it.
    coefficients, eta = start, problem.offset + problem.times(start)
    value, step = objective(coefficients, eta), start
    for _ in range(MAX_ITERATIONS):
        score, weights, _ = distribution.derivatives(problem.y, eta)
        gram = problem.unweighted_gram if isinstance(distribution, Lognormal) else problem.gram(weights)
        gradient = problem.sums(score) - ridge * coefficients
        try:
            cholesky = cho_factor(gram + np.diag(ridge))
        except LinAlgError:
            break
        step = cho_solve(cholesky, gradient)
        change = problem.times(step)
        largest = np.abs(change).max()
        if largest < _SETTLED:
            return Optimum(coefficients + step, eta + change, value, cholesky)
        # Long strides that gain nothing: the optimum lies at infinity.
        if largest > 0.1 and gradient @ step < 1e-9:
            break
        for length in 0.5 ** np.arange(60):
            trial = objective(coefficients + length * step, eta + length * change)
            if trial <= value + 1e-9 * (1 + abs(value)):
                break
        coefficients, eta, value = coefficients + length * step, eta + length * change, trial
    raise _no_optimum(problem, distribution, problem.widen(step))


def _no_optimum(problem: Problem, distribution: Distribution, step: Floats) -> FitError:
    matrix = problem.matrix
    movement = np.array([b.times(step[s]).std() for b, s in zip(matrix.blocks, matrix.spans, strict=True)])
    moving = " and ".join(np.array(problem.labels)[movement >= 0.2 * movement.max()])
    if distribution.has_scale:
        return FitError(f"the effect of {moving} does not converge. Simplify the formula")
    return FitError(
        f"separation: the effect of {moving} grows without limit, as it tells some zero catches from the "
        "positive ones perfectly. Remove or simplify a term, merge levels, or make a factor random"
    )

"""Smoothness, random-effect variances and the negative binomial's θ.

They minimise the Laplace approximation to the restricted likelihood, which is exact for the lognormal.
In a model with no penalty, θ is by maximum likelihood.
"""

from contextlib import suppress
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.linalg import cho_solve
from scipy.optimize import minimize

from shigen.core.arrays import Floats
from shigen.core.errors import FitError
from shigen.cpue.distributions import Distribution, NegativeBinomial
from shigen.cpue.newton import Optimum, Problem, minimise_misfit

# How far a log parameter may move from its start. Beyond it a smooth is straight, or the counts Poisson.
_REACH = 25.0
_THETA_REACH = 12.0
_ACCEPTED_SLOPE = 0.02
_LANDMARKS = (-9.0, -6.0, -3.0, 0.0, 3.0, 9.0)
_WORTH_A_RESTART = 0.01
_MAX_RESTARTS = 8


@dataclass(frozen=True)
class Estimate:
    distribution: Distribution
    strengths: Floats
    optimum: Optimum


def estimate(problem: Problem, distribution: Distribution, start: Floats) -> Estimate:
    eta = problem.offset + problem.times(start)
    strengths = np.zeros(0)
    if problem.penalties:
        # Start where each penalty weighs about as much as the data.
        sizes = np.diag(problem.gram(distribution.information(eta)))
        strengths = np.array([np.median(sizes[c][sizes[c] > 0]) for c in problem.penalties])
    latest = minimise_misfit(problem, distribution, problem.ridge(strengths), start)
    if distribution.has_scale and latest.penalised_misfit < 1e-12 * len(problem.y):
        raise FitError("the model fits every record exactly, which leaves no way to judge its error")
    count, has_theta = len(strengths), isinstance(distribution, NegativeBinomial)
    if not count and not has_theta:
        return Estimate(distribution, strengths, latest)
    # The criterion's curvature in ln θ grows with the records; this unit evens it out for the search.
    units = np.array([1.0] * count + [min(1.0, 10 / np.sqrt(len(problem.y)))] * has_theta)
    reach = np.array([_REACH] * count + [_THETA_REACH] * has_theta)

    def at(moves: Floats) -> Estimate:
        nonlocal latest
        ratios = np.exp(np.clip(moves * units, -reach, reach))
        trial = NegativeBinomial(float(ratios[-1])) if has_theta else distribution
        ridge = problem.ridge(strengths * ratios[:count])
        latest = minimise_misfit(problem, trial, ridge, latest.coefficients)
        return Estimate(trial, strengths * ratios[:count], latest)

    def objective(moves: Floats) -> tuple[float, Floats]:
        value, slopes = criterion(problem, at(moves))
        return value, np.where(np.abs(moves * units) < reach, slopes * units, 0)

    def scan(moves: Floats, value: float) -> Floats:
        """A better point found by moving one parameter at a time, or else the same point.

        The criterion can have two dips, and is flat for large penalties and large θ, where a search
        that overshoots sees no way back.
        """
        theta_astray = has_theta and abs(moves[-1] * units[-1]) > _THETA_REACH / 2
        for axis, landmark in product(range(count + theta_astray), _LANDMARKS):
            trial = np.where(np.arange(len(moves)) == axis, landmark / units, moves)
            with suppress(FitError):  # A weak penalty may fail to hold a curve that separates the zeros.
                found = criterion(problem, at(trial), with_slopes=False)[0]
                if found < value - _WORTH_A_RESTART:
                    moves, value = trial, found
        return moves

    moves = np.zeros(len(units))
    for _ in range(_MAX_RESTARTS):
        search = minimize(objective, moves, jac=True, method="BFGS", options={"gtol": 1e-4})
        best = at(search.x)
        moves = scan(search.x, search.fun)
        if np.array_equal(moves, search.x) and np.abs(search.jac).max() < _ACCEPTED_SLOPE:
            return best
    raise FitError("the search for smoothness, variances or θ did not converge. Simplify the formula")


def criterion(problem: Problem, trial: Estimate, with_slopes: bool = True) -> tuple[float, Floats]:
    """The value to minimise, and its slopes in the log of each penalty and then of θ."""
    distribution, optimum, y = trial.distribution, trial.optimum, problem.y
    coefficients, misfit = optimum.coefficients, optimum.penalised_misfit
    if isinstance(distribution, NegativeBinomial) and not problem.penalties:
        return -distribution.log_likelihood(y, misfit, 1.0), np.array([distribution.theta_slopes(y, optimum.eta)[0]])

    ranks = np.array([len(columns) for columns in problem.penalties])
    unpenalised = len(coefficients) - int(ranks.sum())
    scale = distribution.best_scale(misfit, len(y), unpenalised)
    value = -distribution.log_likelihood(y, misfit, scale) - unpenalised / 2 * np.log(scale)
    value += np.log(np.diag(optimum.cholesky[0])).sum() - ranks @ np.log(trial.strengths) / 2
    if not with_slopes:
        return float(value), np.zeros(0)

    inverse = cho_solve(optimum.cholesky, np.eye(len(coefficients)))
    third = distribution.derivatives(y, optimum.eta)[2]

    def through_weights(shift: Floats, direct: Floats | float = 0.0) -> float:
        """The slope of half the Hessian's log determinant, as the records' weights follow a parameter."""
        change = direct + third * problem.times(shift)
        return float(np.sum(inverse * problem.gram(change)) / 2) if change.any() else 0.0

    slopes = []
    for columns, strength in zip(problem.penalties, trial.strengths, strict=True):
        own = coefficients[columns]
        direct = strength * (own @ own / scale + np.diag(inverse)[columns].sum()) - len(columns)
        slopes.append(direct / 2 + through_weights(-strength * inverse[:, columns] @ own))
    if isinstance(distribution, NegativeBinomial):
        of_misfit, of_score, of_weight = distribution.theta_slopes(y, optimum.eta)
        slopes.append(of_misfit + through_weights(inverse @ problem.sums(of_score), of_weight))
    return float(value), np.array(slopes)

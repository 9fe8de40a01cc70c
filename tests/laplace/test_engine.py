"""The engine on small models with closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg, optimize, special, stats

from shigen.core.errors import FitError
from shigen.laplace.band import BandInverse, cholesky
from shigen.laplace.derivatives import slopes
from shigen.laplace.fit import fit_laplace
from shigen.laplace.maths import exp, exprel
from shigen.laplace.objective import Objective
from shigen.laplace.one_step import one_step_residuals
from shigen.laplace.problem import Parameter, Problem, Start, terms

YEARS = np.arange(40)
RNG = np.random.default_rng(3)
SEEN = np.cumsum(RNG.normal(0.1, 0.3, 40)) + RNG.normal(0, 0.2, 40)


def drift(u, p, c):
    return u[1] - u[0] - p[0], p[1]


def observe(u, p, c):
    return c[0] - u[0], p[0]


def first(u, p, c):
    return u[0], 0.0


def state(u, p, c):
    return u[0]


def next_state(u, p, c):
    return u[0] + p[0]


def level_model(seen=SEEN, prior=True):
    """A random walk with drift, seen with error."""
    densities = [terms(drift, [YEARS[:-1], YEARS[1:]], [0, 1]), terms(observe, [YEARS], [2], [seen], "seen")]
    sds = (Parameter(name, -1.0, -5.0, 2.0, "sd") for name in ("step", "error"))
    return Problem((*densities, *[terms(first, [0])] * prior), (Parameter("drift", 0.0), *sds), np.zeros((40, 1)))


def kalman(parameters):
    """The negative log likelihood, the standardised innovations, and the last state's mean and variance."""
    step, error = np.exp(2 * parameters[1:])
    mean, variance, total, innovations = -parameters[0], 1 - step, 0.0, []
    for value in SEEN:
        mean, variance = mean + parameters[0], variance + step
        total -= stats.norm.logpdf(value, mean, np.sqrt(variance + error))
        innovations.append((value - mean) / np.sqrt(variance + error))
        gain = variance / (variance + error)
        mean, variance = mean + gain * (value - mean), (1 - gain) * variance
    return total, np.array(innovations), mean, variance


def differences(function, at, step=1e-5):
    return np.array([(function(at + own) - function(at - own)) / (2 * step) for own in step * np.eye(len(at))])


@pytest.fixture(scope="module")
def fit():
    return fit_laplace(level_model())


def test_a_linear_model_has_the_kalman_filters_likelihood_and_optimum(fit):
    best = optimize.minimize(lambda own: kalman(own)[0], [0, -1, -1])
    assert fit.negative_log_likelihood == pytest.approx(kalman(fit.parameters)[0], abs=1e-9)
    assert fit.parameters == pytest.approx(best.x, abs=1e-4)
    assert fit.notices == []


def test_intervals_add_the_parameters_uncertainty_to_the_filters(fit):
    curvature = differences(lambda at: differences(lambda own: kalman(own)[0], at, 1e-3), fit.parameters, 1e-3)
    covariance = np.linalg.inv(curvature)
    assert fit.covariance == pytest.approx(covariance, rel=1e-3)
    _, _, mean, variance = kalman(fit.parameters)
    slope = differences(lambda own: kalman(own)[2] + own[0], fit.parameters)
    forecast = fit.estimate(terms(next_state, [39], [0]))
    assert np.log(forecast.value) == pytest.approx(mean + fit.parameters[0])
    assert forecast.log_se**2 == pytest.approx(variance + slope @ covariance @ slope, rel=1e-4)


def test_one_step_residuals_are_the_filters_innovations(fit):
    residuals = one_step_residuals(fit, YEARS + 1980)["seen"]
    assert residuals.one_step == pytest.approx(kalman(fit.parameters)[1], abs=1e-4)
    assert np.log(residuals.fitted) == pytest.approx(fit.states.ravel())
    assert residuals.years.tolist() == list(range(1980, 2020))


def test_a_value_with_no_forecast_has_no_residual():
    residuals = one_step_residuals(fit_laplace(level_model(prior=False)), YEARS)["seen"]
    assert np.flatnonzero(np.isnan(residuals.one_step)).tolist() == [0]


def test_draws_have_the_joint_covariance(fit):
    parameters, states = fit.draw(20_000, np.random.default_rng(1))
    assert states[..., 0].std(axis=0) == pytest.approx(fit.estimate(terms(state, [YEARS])).log_se, rel=0.03)
    assert parameters.std(axis=0) == pytest.approx(np.sqrt(np.diag(fit.covariance)), rel=0.03)
    forecast = states[:, -1, 0] + parameters[:, 0]
    assert forecast.std() == pytest.approx(fit.estimate(terms(next_state, [39], [0])).log_se, rel=0.03)


def curved(u, p, c):
    return c[0] - u[0] * exp(0.1 * p[0] * u[1]) - 0.05 * u[2] ** 2, p[1] + 0.1 * p[0]


def test_a_curved_model_has_the_dense_approximation_and_its_gradient():
    """Its rows name one state twice, and reach two years back."""
    problem = level_model()
    extra = terms(curved, [YEARS[2:], YEARS[2:], YEARS[:-2]], [0, 2], [SEEN[2:]])
    problem = replace(problem, densities=(*problem.densities, extra))
    objective, at = Objective(problem), np.array([0.2, -1.0, -0.8])
    point = objective.at(at, problem.states)

    def joint(states):
        pairs = (own.at(states, at) for own in problem.densities)
        return sum((error**2 * np.exp(-2 * sd) / 2 + sd + np.log(2 * np.pi) / 2).sum() for error, sd in pairs)

    dense = differences(lambda own: differences(joint, own, 1e-3), point.states, 1e-3)
    assert point.value == pytest.approx(joint(point.states) + np.linalg.slogdet(dense / (2 * np.pi))[1] / 2, abs=1e-5)
    assert point.gradient == pytest.approx(differences(lambda own: objective.near(point, own).value, at), rel=1e-6)
    moved = differences(lambda own: objective.at(own, problem.states).states, at, 1e-3)
    assert point.sensitivity == pytest.approx(moved.T, abs=1e-4)


@given(st.integers(1, 60), st.integers(0, 20), st.integers(0, 99))
def test_the_inverse_within_the_band_is_the_dense_one(size, reach, seed):
    rows, columns = np.nonzero(np.tri(size) - np.tri(size, k=-reach - 1))
    matrix, band = np.zeros((size, size)), np.zeros((size, reach + 1))
    matrix[rows, columns] = matrix[columns, rows] = np.random.default_rng(seed).uniform(-1, 1, len(rows))
    matrix += (2 * reach + 2) * np.eye(size)
    band[columns, rows - columns] = matrix[rows, columns]
    inverse = BandInverse(size, reach)
    assert inverse(cholesky(band))[inverse.places(rows, columns)] == pytest.approx(linalg.inv(matrix)[rows, columns])


def relative(u, p, c):
    return exprel(u[0])


def test_exprel_and_its_slope_are_smooth_through_zero():
    at = np.array([-3, -0.1001, -0.0999, -1e-9, 0, 1e-9, 0.0999, 0.1001, 3])
    value, slope, _ = slopes(terms(relative, [np.arange(9)]), at, np.empty(0))
    assert value == pytest.approx(special.exprel(at), rel=1e-14)
    assert slope[:, 0] == pytest.approx((special.exprel(at + 1e-5) - special.exprel(at - 1e-5)) / 2e-5, rel=1e-8)


def with_first(problem, parameter):
    return replace(problem, parameters=(parameter, *problem.parameters[1:]))


def test_a_fixed_parameter_stays_and_has_no_variance():
    fit = fit_laplace(with_first(level_model(), Parameter("drift", 0.5, 0.5, 0.5)))
    best = optimize.minimize(lambda own: kalman(np.r_[0.5, own])[0], [-1, -1], bounds=[(-5, 2)] * 2, tol=1e-12)
    assert fit.negative_log_likelihood == pytest.approx(best.fun, abs=1e-6)
    assert (fit.parameters[0], fit.covariance[0].any(), "drift" in fit.on_bound) == (0.5, False, False)


def test_a_bound_is_named_and_does_not_narrow_the_intervals():
    fit = fit_laplace(with_first(level_model(), Parameter("drift", -1.0, -2.0, 0.05)))
    assert [(notice.code, notice.details["parameters"]) for notice in fit.notices] == [("fit_on_bound", "drift")]
    assert fit.covariance[0, 0] > 0


def test_an_sd_that_vanishes_is_at_its_floor():
    fit = fit_laplace(level_model(np.sin(YEARS / 5)))
    assert (fit.at_floor, fit.on_bound, fit.has_intervals) == (["error"], ("error",), True)


def two_drifts(u, p, c):
    return u[1] - u[0] - p[0] - p[2], p[1]


def test_two_parameters_that_only_count_as_a_sum_are_not_identified():
    problem = level_model()
    densities = (terms(two_drifts, [YEARS[:-1], YEARS[1:]], [0, 1, 3]), *problem.densities[1:])
    fit = fit_laplace(Problem(densities, (*problem.parameters, Parameter("twin", 0.0)), problem.states))
    assert fit.not_identified == ("drift", "twin")
    assert np.isnan(fit.estimate(terms(state, [0])).upper).all()
    with pytest.raises(FitError, match="do not determine drift, twin"):
        fit.draw(1, np.random.default_rng(1))


def two_hollows(u, p, c):
    return (p[0] ** 2 - 1) * c[0] + (p[0] - 1) * c[1], -2.0


def test_the_best_of_several_starts_wins():
    problem = level_model()
    hollows = terms(two_hollows, [], [3], [[1, 0], [0, 0.1]])
    problem = Problem((*problem.densities, hollows), (*problem.parameters, Parameter("side", 0.0)), problem.states)
    starts = [Start(np.array([0, -1, -1, side]), problem.states) for side in (-1.2, 1.2)]
    assert fit_laplace(problem, starts[:1]).parameters[3] < 0
    assert fit_laplace(problem, starts).parameters[3] == pytest.approx(1, abs=1e-4)


def unbounded(u, p, c):
    return 0 * p[0], p[0]


def test_a_likelihood_without_an_optimum_is_an_error():
    problem = level_model()
    densities = (*problem.densities, terms(unbounded, [], [3]))
    with pytest.raises(FitError, match=r"did not converge.*endless\. Try less\."):
        fit_laplace(
            Problem(densities, (*problem.parameters, Parameter("endless", 0.0)), problem.states), (), "Try less."
        )


def test_a_state_that_nothing_determines_is_an_error():
    with pytest.raises(FitError, match="could not start"):
        fit_laplace(replace(level_model(), states=np.zeros((41, 1))))

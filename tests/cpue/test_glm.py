"""What statsmodels does for us, on simulated records: which fits it makes, and what happens when it fails."""

import numpy as np
import pandas as pd
import pytest
from scipy import special, stats

from shigen.cpue import glm, newton
from shigen.cpue.distributions import DISTRIBUTIONS, NegativeBinomial

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def answers(monkeypatch):
    """For each model handed to statsmodels, whether it gave the coefficients."""
    found = []

    def watched(*arguments):
        coefficients = glm.fit_glm(*arguments)
        found.append(coefficients is not arguments[-1])
        return coefficients

    monkeypatch.setattr(newton, "fit_glm", watched)
    return found


@pytest.mark.parametrize("family", ["poisson", "negative_binomial", "delta_lognormal", "delta_gamma"])
def test_statsmodels_alone_reaches_our_solvers_optimum(logbook, run, family, answers, monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 1)  # Enough to check an answer, not to find one.
    theirs = run(logbook, "area * log(depth)", family)
    assert answers
    assert all(answers)
    monkeypatch.undo()
    monkeypatch.setattr(newton, "MAX_DENSE", 0)
    pd.testing.assert_frame_equal(theirs.index, run(logbook, "area * log(depth)", family).index, rtol=1e-8)


def test_penalised_and_large_models_are_not_made_dense(logbook, run, answers, monkeypatch):
    run(logbook, "(1 | vessel)", "gamma")
    assert len(answers) == 1  # Year alone, for the step plot.
    monkeypatch.setattr(newton, "MAX_DENSE", 6 * len(logbook) - 1)
    run(logbook, "year", "gamma")
    assert len(answers) == 1


def test_a_fit_that_defeats_statsmodels_is_still_found(logbook, run, answers):
    logbook["gamma"] *= 10.0 ** (2001 - logbook["year"])
    means = (logbook["gamma"] / logbook["hauls"]).groupby(logbook["year"]).mean()
    np.testing.assert_allclose(run(logbook, "year", "gamma").index["standardised"], means / means.mean())
    assert answers == [False]


@pytest.mark.parametrize(
    ("distribution", "scale", "law"),
    [
        (DISTRIBUTIONS["lognormal"], 0.25, lambda eta: stats.lognorm(0.5, scale=np.exp(eta))),
        (DISTRIBUTIONS["gamma"], 0.25, lambda eta: stats.gamma(4, scale=np.exp(eta) / 4)),
        (DISTRIBUTIONS["binomial"], 1.0, lambda eta: stats.bernoulli(special.expit(eta))),
        (DISTRIBUTIONS["poisson"], 1.0, lambda eta: stats.poisson(np.exp(eta))),
        (NegativeBinomial(3.0), 1.0, lambda eta: stats.nbinom(3, 3 / (3 + np.exp(eta)))),
    ],
)
def test_likelihood_and_residuals_match_scipys_distributions(distribution, scale, law):
    eta = np.linspace(-3, 3, 50)
    y = law(eta).rvs(random_state=1).astype(float)
    density = law(eta).logpdf if distribution.has_scale else law(eta).logpmf
    assert distribution.log_likelihood(y, distribution.misfit(y, eta), scale) == pytest.approx(density(y).sum())
    middle = law(eta).cdf(y) - (0 if distribution.has_scale else law(eta).pmf(y) / 2)
    np.testing.assert_allclose(special.ndtr(distribution.residuals(y, eta, scale, np.full(50, 0.5))), middle)


@pytest.mark.parametrize("name", ["poisson", "negative_binomial"])
def test_a_zero_count_whose_mean_underflows_fits_perfectly(name):
    assert DISTRIBUTIONS[name].misfit(np.zeros(1), np.array([-800.0])) == pytest.approx(0)

"""Shepherd's and Cushing's curves, the smooth hockey stick, and autocorrelation within regimes."""

from dataclasses import replace

import numpy as np
import pytest
from pydantic import ValidationError
from scipy.optimize import minimize

from shigen.recruitment import uncertainty
from shigen.recruitment.curves import Relation
from shigen.recruitment.fit import Candidate, fit_curve
from shigen.recruitment.likelihood import Pairs
from shigen.recruitment.regimes import Periods, fit_regimes
from shigen.recruitment.selection import RecruitmentModel
from shigen.settings.stock_recruit import StockRecruitSettings
from tests.recruitment.brute_force import curve, density, noisy_pairs, whitener

WRITTEN_OUT = {
    "shepherd": lambda s, b, g: s / (1 + (b * s) ** g),
    "cushing": lambda s, b, _: s**b,
    "smooth_hockey_stick": lambda s, b, g: (s + np.sqrt(b**2 + g**2 / 4) - np.sqrt((s - b) ** 2 + g**2 / 4)) / 2,
}
RELATIONS = [
    Relation("shepherd", 50, 1e-3, gamma=2.5),
    Relation("shepherd", 50, 1e-3, gamma=0.7),
    Relation("cushing", 900, 0.4),
    Relation("smooth_hockey_stick", 50, 900, gamma=600),
]
# Simulated pairs, and what frasyr 2.2's fit.SR(SR = "Mesnil", gamma = 20) finds: a, b, sd, ρ and the log likelihood.
SPAWNERS = """200 14.5 21.1 10 11.3 34.8 50.7 83.5 137.5 16.5 65 30.8 18.7 94.6 155.8 27.1 57.4 39.5 73.7 107.1 24 44.7
121.4 12.8 176.5"""
RECRUITS = """995 919 1227 584 724 1729 1642 895 1576 764 1590 816 751 1779 1812 1128 1851 1438 1097 1320 944 1515
1956 776 1049"""
FRASYR = {
    ("least_squares", "none"): (60.56926, 22.36529, 0.2331392, 0, 0.929524),
    ("least_squares", "outer"): (60.56926, 22.36529, 0.2329696, -0.03963034, 0.929524),
    ("least_absolute", "none"): (61.90989, 24.67544, 0.2517671, 0, -0.9378361),
    ("least_absolute", "outer"): (61.90989, 24.67544, 0.2505364, 0.1077282, -0.9378361),
}


@pytest.mark.parametrize("choice", FRASYR)
def test_the_smooth_hockey_stick_is_frasyrs(choice):
    pairs = Pairs(np.arange(1991, 2016), *(np.array(own.split(), dtype=float) for own in (SPAWNERS, RECRUITS)))
    fit = fit_curve(pairs, Candidate("smooth_hockey_stick", *choice, gamma=20))
    [found], (*parameters, likelihood) = fit.relations, FRASYR[choice]
    assert fit.log_likelihood == pytest.approx(likelihood, abs=1e-3)
    assert (found.a, found.b, found.sd, found.rho) == pytest.approx(parameters, rel=5e-3)


@pytest.mark.parametrize("true", RELATIONS)
def test_exact_data_return_the_curve_and_its_equilibrium_replaces_itself(true):
    s = np.geomspace(200, 4000, 20)
    pairs = Pairs(np.arange(len(s)), s, true.a * WRITTEN_OUT[true.form](s, true.b, true.gamma))
    [found] = fit_curve(pairs, Candidate(true.form, "least_squares", "none", gamma=true.gamma)).relations
    assert (found.a, found.b) == pytest.approx((true.a, true.b), rel=1e-5)
    per_recruit = np.array([0.03, 0.1, 2.0])
    level = true.equilibrium(per_recruit)
    assert level.all() and true.recruits(level) * per_recruit == pytest.approx(level)
    assert true.form == "cushing" or true.equilibrium(np.array(0.9 / true.a)) == 0


@pytest.mark.parametrize("true", RELATIONS[::2] + RELATIONS[3:])
def test_a_further_curve_joins_the_usual_ones_and_has_its_uncertainty(true):
    pairs, model = noisy_pairs(2), RecruitmentModel(Candidate(true.form, "least_squares", "none", gamma=true.gamma))
    fits = model.fit_all(pairs)
    fit = fits[np.argmax(model.shares(fits))]
    assert len(fits) == 24 and fit.relations[0].gamma == true.gamma
    profile = uncertainty.profile_of_b(model, fit, pairs)
    assert max(own.log_likelihood for own in profile) == pytest.approx(fit.log_likelihood)
    assert {own.gamma for own in uncertainty.bootstrap(model, fit, pairs, 3, 1)} == {true.gamma}


def regime_likelihood(pairs, relations, differ):
    """Each regime is an AR(1) series of its own."""
    innovations, jacobian = [], 0.0
    for relation, which in zip(relations, (pairs.years < 2005, pairs.years >= 2005), strict=True):
        own, matrix = pairs.select(which), whitener(pairs.years[which], relation.rho)
        innovations.append(
            matrix @ np.log(own.recruits / curve("ricker", relation.a, relation.b, own.spawning_biomass))
        )
        jacobian += np.log(np.diag(matrix)).sum()
    parts = innovations if "sd" in differ else [np.concatenate(innovations)]
    return jacobian + sum(density("least_squares", own) for own in parts)


@pytest.mark.parametrize("differ", [("a",), ("a", "b", "sd")])
@pytest.mark.parametrize("kind", ["inner", "outer"])
def test_autocorrelation_within_regimes_is_at_the_optimum(differ, kind):
    pairs, periods = noisy_pairs(5, count=34, gaps=True, rho=0.7), Periods((2005,), differ)
    fit, plain = (fit_regimes(pairs, Candidate("ricker", "least_squares", own), periods) for own in (kind, "none"))
    ours = regime_likelihood(pairs, fit.relations, differ)

    def moved(step):
        step = step * [1, *[kind == "inner"] * 4]
        shifts = zip(fit.relations, step[1:3], step[[3, 4 if "b" in differ else 3]], strict=True)
        rho = np.tanh(np.arctanh(fit.relations[0].rho) + step[0])
        return [replace(own, a=own.a * np.exp(a), b=own.b * np.exp(b), rho=rho) for own, a, b in shifts]

    best = minimize(lambda step: -regime_likelihood(pairs, moved(step), differ), np.zeros(5))
    assert -best.fun < ours + 1e-3 and fit.relations[0].rho > 0.2
    assert fit.log_likelihood == pytest.approx(ours if kind == "inner" else plain.log_likelihood)
    assert fit.parameters == plain.parameters + (kind == "inner")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"curve": "shepherd"}, "exponent is missing"),
        ({"smoothing_t": 5}, "belongs to the curve smooth_hockey_stick"),
        ({"curve": "cushing", "b_per_t": 0.5}, "write b_power"),
        ({"average": [{"curve": "shepherd", "exponent": own} for own in (1, 2)]}, "two values"),
    ],
)
def test_a_curve_takes_only_its_own_parameters(settings, message):
    with pytest.raises(ValidationError, match=message):
        StockRecruitSettings.model_validate(settings)

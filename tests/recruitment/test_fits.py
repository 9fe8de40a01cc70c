import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from shigen.core.errors import FitError, InputError
from shigen.recruitment.curves import FORMS, Relation
from shigen.recruitment.fit import Candidate, fit_curve
from shigen.recruitment.likelihood import Pairs
from shigen.recruitment.selection import notices_of
from tests.recruitment import brute_force
from tests.recruitment.brute_force import noisy_pairs

DATA = Path(__file__).parents[1] / "data"
NAMES = {"HS": "hockey_stick", "BH": "beverton_holt", "RI": "ricker", "L1": "least_absolute", "L2": "least_squares"}
LOSSES = ("least_squares", "least_absolute")
with (DATA / "reference/stock_recruit_jack_mackerel.csv").open() as file:
    FRASYR = list(csv.DictReader(file))


def jack_mackerel():
    table = np.genfromtxt(DATA / "published/jack_mackerel/summary.csv", delimiter=",", names=True)
    table = table[table["year"] <= 2017]
    return Pairs(table["year"].astype(int), 1000 * table["spawning_biomass_thousand_t"], table["recruits_millions"])


def pairs_of(spawning, recruits):
    return Pairs(2000 + np.arange(len(spawning)), np.array(spawning, dtype=float), np.array(recruits, dtype=float))


@pytest.mark.parametrize("row", FRASYR, ids=lambda row: "-".join(list(row.values())[:3]))
def test_frasyr_fits_of_jack_mackerel(row):
    fit = fit_curve(jack_mackerel(), Candidate(NAMES[row["curve"]], NAMES[row["loss"]], row["autocorrelation"]))
    assert fit.log_likelihood >= float(row["log_likelihood"]) - 1e-3
    # The file prints both to five decimals.
    penalty = float(row["aicc"]) + 2 * float(row["log_likelihood"])
    assert fit.aicc + 2 * fit.log_likelihood == pytest.approx(penalty, abs=1.5e-5)
    assert fit.tied == ((row["curve"], row["loss"]) == ("HS", "L1"))
    if not fit.tied:
        for name in ("a", "b", "sd", "rho"):
            assert getattr(fit.relations[0], name) == pytest.approx(float(row[name]), rel=0.005), name


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize("autocorrelation", ["none", "inner"])
@pytest.mark.parametrize("seed", range(4))
def test_the_optimum_is_global(form, loss, autocorrelation, seed):
    pairs = noisy_pairs(seed, gaps=seed % 2, rho=(0.0, 0.7, -0.5, 0.9)[seed])
    fit = fit_curve(pairs, Candidate(form, loss, autocorrelation))
    [own] = fit.relations
    assert fit.log_likelihood == pytest.approx(brute_force.likelihood(pairs, form, loss, own.a, own.b, own.rho))
    assert fit.log_likelihood >= brute_force.best_likelihood(pairs, form, loss, autocorrelation == "inner") - 1e-4


@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize("rho", [-0.6, 0.0, 0.9])
def test_outer_autocorrelation_is_the_exact_ar1_across_gaps(loss, rho):
    pairs = noisy_pairs(5, gaps=True, rho=rho)
    plain, outer = (fit_curve(pairs, Candidate("ricker", loss, kind)) for kind in ("none", "outer"))
    [own] = outer.relations
    best = minimize_scalar(
        lambda trial: -brute_force.likelihood(pairs, "ricker", "least_squares", own.a, own.b, trial),
        bounds=(-0.99, 0.99),
        options={"xatol": 1e-9},
    )
    innovations = brute_force.whitener(pairs.years, best.x) @ own.residuals(pairs.spawning_biomass, pairs.recruits)
    assert (own.rho, own.sd) == pytest.approx((best.x, np.sqrt(np.mean(innovations**2))), abs=1e-6)
    assert (own.a, own.b, outer.aicc) == (plain.relations[0].a, plain.relations[0].b, plain.aicc)


@pytest.mark.parametrize(("form", "b"), [("hockey_stick", 430.0), ("beverton_holt", 2e-3), ("ricker", 1e-3)])
@pytest.mark.parametrize("loss", LOSSES)
def test_data_without_noise_return_their_curve(form, b, loss):
    spawning = np.linspace(100, 1000, 11)
    fit = fit_curve(pairs_of(spawning, brute_force.curve(form, 7, b, spawning)), Candidate(form, loss, "none"))
    assert (fit.relations[0].a, fit.relations[0].b) == pytest.approx((7, b), rel=1e-6)
    assert notices_of(fit) == []


@pytest.mark.parametrize("form", FORMS)
def test_units_do_not_change_the_fit(form):
    pairs, candidate = noisy_pairs(2), Candidate(form, "least_squares", "inner")
    scaled = Pairs(pairs.years, 1e4 * pairs.spawning_biomass, 1e7 * pairs.recruits)
    [one], [other] = (fit_curve(own, candidate).relations for own in (pairs, scaled))
    assert other.recruits(scaled.spawning_biomass) == pytest.approx(1e7 * one.recruits(pairs.spawning_biomass), 1e-5)


def test_a_tie_goes_to_the_least_sum_of_squares():
    # Any slope from 1 to 4 and any plateau from 400 to 900 has the same absolute loss.
    pairs = pairs_of([10, 20, 30, 40, 5000, 6000, 7000, 8000], [10, 80, 30, 160, 400, 900, 400, 900])
    fit = fit_curve(pairs, Candidate("hockey_stick", "least_absolute", "none"))
    assert [notice.code for notice in notices_of(fit)] == ["curve_tied"]
    assert (fit.relations[0].a, fit.relations[0].b) == pytest.approx((2, 300), rel=1e-3)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize("autocorrelation", ["none", "inner"])
def test_recruits_that_rise_faster_than_spawners_are_flagged(form, loss, autocorrelation):
    spawning = np.array([100, 700, 300, 900, 200, 400, 800, 500, 600.0])
    assert fit_curve(pairs_of(spawning, spawning**1.3), Candidate(form, loss, autocorrelation)).edge == "proportional"


@pytest.mark.parametrize("form", ["hockey_stick", "beverton_holt"])
def test_recruits_that_fall_with_spawners_are_flagged(form):
    spawning = np.linspace(100, 900, 9)
    fit = fit_curve(pairs_of(spawning, 1e4 / spawning**0.2), Candidate(form, "least_squares", "none"))
    assert [notice.code for notice in notices_of(fit)] == ["curve_constant"]


@pytest.mark.parametrize("autocorrelation", ["none", "outer", "inner"])
def test_a_fixed_b_is_kept_and_not_counted(autocorrelation):
    pairs, free = noisy_pairs(1), Candidate("hockey_stick", "least_squares", autocorrelation)
    fixed = fit_curve(pairs, replace(free, fixed_b=1e6))
    assert fixed.relations[0].b == pytest.approx(1e6)
    assert (fixed.parameters, fixed.edge) == (fit_curve(pairs, free).parameters - 1, "")


def test_too_few_years_and_empty_years_are_refused():
    with pytest.raises(FitError, match="at least 6 years"):
        fit_curve(noisy_pairs(0, count=5), Candidate("ricker", "least_squares", "inner"))
    with pytest.raises(InputError, match="zero in 2001"):
        pairs_of([1, 2, 3], [1, 0, 3])


def test_steepness():
    h, r0, per_recruit = 0.7, 1000, 2.0
    beverton_holt = Relation("beverton_holt", 4 * h / (1 - h) / per_recruit, (5 * h - 1) / (1 - h) / (r0 * per_recruit))
    assert beverton_holt.steepness(per_recruit) == pytest.approx(h)
    assert Relation("ricker", 5, 1e-3).steepness(per_recruit) == pytest.approx(0.2 * 10**0.8)
    assert Relation("hockey_stick", 5, 100).steepness(per_recruit) == pytest.approx(0.9)
    assert Relation("ricker", 0.4, 1e-3).steepness(per_recruit) is None

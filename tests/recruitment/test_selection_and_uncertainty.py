import numpy as np
import pytest
from pydantic import ValidationError

from shigen.core.errors import FitError
from shigen.recruitment import uncertainty
from shigen.recruitment.fit import Candidate
from shigen.recruitment.regimes import Periods
from shigen.recruitment.selection import RecruitmentModel
from shigen.settings.stock_recruit import StockRecruitSettings
from tests.recruitment.brute_force import noisy_pairs

STICK, RICKER = (Candidate(form, "least_squares", "none") for form in ("hockey_stick", "ricker"))


def test_shares_are_given_or_akaike_weights():
    pairs = noisy_pairs(0)
    fits = RecruitmentModel(STICK).fit_all(pairs)
    stick, ricker = ([fit.candidate for fit in fits].index(own) for own in (STICK, RICKER))
    assert len(fits) == 18
    assert RecruitmentModel(RICKER).shares(fits) == [float(at == ricker) for at in range(18)]
    given = RecruitmentModel(STICK, (RICKER, STICK), (3, 1)).shares(fits)
    assert (given[stick], given[ricker]) == (0.25, 0.75)
    akaike = RecruitmentModel(STICK, (RICKER, STICK)).shares(fits)
    assert sum(akaike) == pytest.approx(1)
    assert akaike[stick] / akaike[ricker] == pytest.approx(np.exp((fits[ricker].aicc - fits[stick].aicc) / 2))


def test_a_short_series_drops_only_the_candidates_not_in_use():
    pairs = noisy_pairs(0, count=5)
    assert {fit.candidate.autocorrelation for fit in RecruitmentModel(STICK).fit_all(pairs)} == {"none", "outer"}
    with pytest.raises(FitError):
        RecruitmentModel(Candidate("ricker", "least_squares", "inner")).fit_all(pairs)


def test_a_fixed_b_holds_only_for_its_own_curve():
    model, pairs = RecruitmentModel(Candidate("hockey_stick", "least_absolute", "none", 900.0)), noisy_pairs(0)
    assert model.fit(pairs, STICK).relations[0].b == pytest.approx(900)
    assert model.fit(pairs, RICKER).parameters == 3


def test_the_bootstrap_has_the_regression_standard_error():
    # With least squares a Ricker curve is a straight line of ln(R/S) on S.
    pairs, model = noisy_pairs(7, count=40, sd=0.15), RecruitmentModel(RICKER)
    fit = model.fit(pairs, RICKER)
    drawn = [own.b for own in uncertainty.bootstrap(model, fit, pairs, 300, seed=1)]
    assert np.std(drawn) == pytest.approx(fit.relations[0].sd / pairs.spawning_biomass.std() / 40**0.5, rel=0.15)
    assert drawn[:3] == [own.b for own in uncertainty.bootstrap(model, fit, pairs, 3, seed=1)]


def test_the_bootstrap_keeps_the_autocorrelation():
    candidate = Candidate("beverton_holt", "least_squares", "inner")
    pairs, model = noisy_pairs(1, count=150, gaps=True, rho=0.7), RecruitmentModel(candidate)
    fit = model.fit(pairs, candidate)
    drawn = uncertainty.bootstrap(model, fit, pairs, 30, seed=1)
    assert np.mean([own.rho for own in drawn]) == pytest.approx(fit.relations[0].rho, abs=0.08)
    assert np.mean([own.sd for own in drawn]) == pytest.approx(fit.relations[0].sd, rel=0.05)


def test_the_jackknife_leaves_out_each_year_and_marks_failures():
    pairs, model = noisy_pairs(7, count=12, sd=0.1), RecruitmentModel(RICKER)
    for year, own in zip(pairs.years, uncertainty.jackknife(model, model.fit(pairs, RICKER), pairs), strict=True):
        rest = pairs.select(pairs.years != year)
        slope = np.polyfit(rest.spawning_biomass, np.log(rest.recruits / rest.spawning_biomass), 1)[0]
        assert own.b == pytest.approx(-slope, rel=1e-5)
    short = noisy_pairs(7, count=5)
    assert uncertainty.jackknife(model, model.fit(short, RICKER), short) == [None] * 5


@pytest.mark.parametrize("candidate", [STICK, Candidate("beverton_holt", "least_squares", "inner")])
def test_the_profile_peaks_at_the_fit(candidate):
    pairs, model = noisy_pairs(2), RecruitmentModel(candidate)
    fit = model.fit(pairs, candidate)
    profile = [own.log_likelihood for own in uncertainty.profile_of_b(model, fit, pairs)]
    assert max(profile) == pytest.approx(fit.log_likelihood, abs=1e-7)
    assert min(profile) < fit.log_likelihood - 1


def test_the_future_takes_the_chosen_regime():
    pairs, model = noisy_pairs(2), RecruitmentModel(STICK, periods=Periods((2000,), ("a",)), future_regime=0)
    fit = model.fit(pairs, STICK)
    assert model.future(fit) == fit.relations[0] != fit.relations[1]
    assert pairs.years[uncertainty.in_future_regime(model, pairs)].tolist() == list(range(1990, 2000))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"curve": "ricker", "b_t": 5}, "per tonne"),
        ({"autocorrelation": "inner", "regimes": {"starts": [2000], "future": 1}}, "must be the last"),
        ({"b_t": 5, "regimes": {"starts": [2000]}}, "cannot be fixed"),
        ({"regimes": {"starts": [2000], "future": 3}}, "there are 2 regimes"),
        ({"average": [{"weight": 1}, {"curve": "ricker"}]}, "every averaged curve"),
        ({"average": [{"curve": "ricker"}, {"curve": "ricker"}]}, "twice"),
        ({"b_t": 5, "average": [{"curve": "ricker"}, {"curve": "beverton_holt"}]}, "not among the averaged"),
    ],
)
def test_settings_that_contradict_each_other(settings, message):
    with pytest.raises(ValidationError, match=message):
        StockRecruitSettings(**settings)

from itertools import combinations

import numpy as np
import pytest

from shigen.core.errors import SettingError
from shigen.recruitment.curves import FORMS
from shigen.recruitment.fit import Candidate, fit_curve
from shigen.recruitment.likelihood import Pairs
from shigen.recruitment.regimes import Periods, fit_regimes
from tests.recruitment import brute_force

EVERY_CHOICE = [own for count in (1, 2, 3) for own in combinations(("a", "b", "sd"), count)]


def shifted_pairs(seed):
    pairs = brute_force.noisy_pairs(seed, gaps=True)
    return Pairs(pairs.years, pairs.spawning_biomass, pairs.recruits * np.where(pairs.years >= 2002, 0.6, 1))


def check_global(pairs, form, loss, differ, starts):
    periods = Periods(starts, differ)
    fit = fit_regimes(pairs, Candidate(form, loss, "none"), periods)
    parts = [pairs.select(periods.of(pairs.years) == regime) for regime in range(len(starts) + 1)]
    residuals = [
        np.log(part.recruits / brute_force.curve(form, own.a, own.b, part.spawning_biomass))
        for part, own in zip(parts, fit.relations, strict=True)
    ]
    assert fit.log_likelihood == pytest.approx(brute_force.regime_likelihood(loss, residuals, differ))
    assert fit.log_likelihood >= brute_force.best_regime_likelihood(pairs, parts, form, loss, differ) - 1e-4
    assert fit.parameters == 3 + len(differ) * len(starts)
    for name in {"a", "b", "sd"} - set(differ):
        assert len({getattr(own, name) for own in fit.relations}) == 1


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("loss", ["least_squares", "least_absolute"])
@pytest.mark.parametrize("differ", EVERY_CHOICE, ids="-".join)
def test_the_optimum_is_global(form, loss, differ):
    check_global(shifted_pairs(3), form, loss, differ, (2002,))


@pytest.mark.parametrize("differ", EVERY_CHOICE, ids="-".join)
def test_three_regimes(differ):
    check_global(shifted_pairs(4), "hockey_stick", "least_squares", differ, (1997, 2006))


def test_regimes_that_share_nothing_are_separate_fits():
    pairs, candidate = shifted_pairs(1), Candidate("hockey_stick", "least_absolute", "none")
    fit = fit_regimes(pairs, candidate, Periods((2002,), ("a", "b", "sd")))
    alone = [fit_curve(pairs.select(own), candidate) for own in (pairs.years < 2002, pairs.years >= 2002)]
    assert fit.relations == tuple(own.relations[0] for own in alone)
    assert fit.tied == any(own.tied for own in alone)


def test_a_tied_median_within_a_regime_is_reported():
    pairs = brute_force.noisy_pairs(0, count=16)
    candidate = Candidate("ricker", "least_absolute", "none", fixed_b=1e-4)
    assert fit_regimes(pairs, candidate, Periods((1998,), ("a",))).tied
    assert not fit_regimes(pairs, candidate, Periods((1997,), ("a",))).tied


def test_a_short_regime_is_refused():
    with pytest.raises(SettingError, match="regime 2 has 2 years"):
        fit_regimes(shifted_pairs(1), Candidate("ricker", "least_squares", "none"), Periods((2012,), ("a",)))

from math import erfc, sqrt

import numpy as np
import pytest

from shigen.diagnostics import checklist
from shigen.diagnostics.checklist import Check
from shigen.diagnostics.residuals import examine

NAN = np.nan


@pytest.mark.parametrize(("years", "rho", "pairs"), [([1, 2, 3, 4, 5, 6], 3 / 6, 5), ([1, 2, 3, 7, 8, 9], 4 / 6, 4)])
def test_ljung_box_over_pairs_of_consecutive_years(years, rho, pairs):
    found = examine(np.array(years), np.array([3.0, 3, 3, 1, 1, 1]))
    assert found.autocorrelation == pytest.approx(rho)
    assert found.p_autocorrelation == pytest.approx(erfc(sqrt(6 * 8 * rho**2 / pairs / 2)))


def test_alternate_years_have_no_autocorrelation_to_test():
    assert np.isnan(examine(2 * np.arange(6), np.array([1.0, 1, 1, -1, -1, -1])).p_autocorrelation)


def test_normality_fails_on_an_outlier_and_needs_enough_scattered_values():
    residuals = np.random.default_rng(1).normal(size=20)
    assert examine(np.arange(20), residuals).p_normality > 0.05
    assert examine(np.arange(21), np.append(residuals, 9)).p_normality < 0.001
    assert np.isnan([examine(np.arange(len(own)), own).p_normality for own in (residuals[:4], residuals * 1e-9)]).all()


@pytest.mark.parametrize(
    ("rho", "failed", "passed"),
    [(0.19, 0, True), (0.21, 0, False), (-0.14, 0, True), (-0.16, 0, False), (0.0, 1, False), (None, 5, False)],
)
def test_retrospective(rho, failed, passed):
    check = checklist.retrospective(rho, failed)
    assert (check.passed, check.failed_fits) == (passed, failed)


def test_residuals_share_five_percent_among_the_indices_tested():
    names = ["a", "b", "c"]
    assert checklist.residuals("x", names, np.array([0.03, NAN, 0.5])) == Check("x", True, 0.03, 0.025)
    assert checklist.residuals("x", names, np.array([0.02, NAN, 0.5])).culprits == ["a"]
    assert not checklist.residuals("x", names, np.full(3, NAN)).passed


def test_a_large_change_or_a_failed_refit_warns():
    check = checklist.changes("leave_out_index", ["a", "b", "c"], np.array([0.19, -0.25, NAN]))
    assert check == Check("leave_out_index", False, -0.25, 0.2, ["b", "c"], 1)
    assert checklist.changes("sensitivity", ["a"], np.array([-0.25])).passed


@pytest.mark.parametrize(
    ("rise", "change", "passed"),
    [
        ([0, 0, 5], [0, 0, 0.5], True),
        ([0, 0, 1], [0, 0, 0.5], False),
        ([0, 0, -0.1], [0, 0, NAN], False),
        ([0, 9, 9], [0, NAN, NAN], False),
    ],
    ids=["a poor local optimum", "a rival", "a better value on a bound", "most starts fail"],
)
def test_starting_values(rise, change, passed):
    assert checklist.starting_values(np.array(rise), np.array(change)).passed == passed


def test_profiles_hindcast_and_bootstrap():
    assert checklist.profiles(["0", "1"], np.array([0.1, 0.2]), np.array([0.3, NAN])).culprits == ["1"]
    skill = checklist.hindcast(["a", "b", "c", "d"], np.array([0.5, 0.8, 3, NAN]))
    assert skill == Check("hindcast", True, 0.8, 1.0, ["c"])
    assert not checklist.hindcast(["a"], np.array([NAN])).passed
    cases = [(0.29, 10), (0.31, 0), (0.1, 11), (None, 1000)]
    assert [checklist.bootstrap(*case, 1000).passed for case in cases] == [True, False, False, False]

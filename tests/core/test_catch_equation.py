from math import exp

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.integrate import quad

from shigen.core.catch_equation import CatchEquation

POPE, BARANOV = CatchEquation("pope"), CatchEquation("baranov")
equations = st.sampled_from([POPE, CatchEquation("pope", 0.0), CatchEquation("pope", 1.0), BARANOV])
rates = st.floats(-14, 2.3).map(exp)
mortalities = st.floats(0, 3)


@given(rates, mortalities)
def test_the_share_caught(f, m):
    assert BARANOV.caught_share(f, m) == pytest.approx(quad(lambda t: f * exp(-(f + m) * t), 0, 1)[0])
    assert CatchEquation("pope", 0.3).caught_share(f, m) == pytest.approx(exp(-0.3 * m) * (1 - exp(-f)))


@given(equations, rates, mortalities)
def test_both_inverses_return_f(equation, f, m):
    f, m = np.array([f, 0.0]), np.array([m, m])
    catch = 1e6 * equation.caught_share(f, m)
    assert_allclose(equation.f_from_numbers(catch, np.full(2, 1e6), m), f, rtol=1e-9)
    assert_allclose(equation.f_from_survivors(catch, 1e6 * np.exp(-f - m), m), f, rtol=1e-9)


def test_a_catch_that_the_fish_cannot_give_has_no_f():
    catch, numbers, m = np.array([0.9, 1.0, 2.0, 1.0, 0.0]), np.array([1.0, 1, 1, 0, 0]), np.array(0.4)
    assert np.isnan(POPE.f_from_numbers(catch, numbers, m)).tolist() == [True, True, True, True, False]
    assert np.isnan(BARANOV.f_from_numbers(catch, numbers, m)).tolist() == [False, True, True, True, False]


@given(rates, st.floats(0.1, 3), mortalities, mortalities)
def test_baranov_splits_survivors_so_that_f_holds_the_ratio(f, ratio, younger_m, older_m):
    ratios, m, numbers = np.array([1, ratio]), np.array([younger_m, older_m]), np.array([7e5, 2e5])
    catch, survivors = numbers * BARANOV.caught_share(f * ratios, m), numbers * np.exp(-f * ratios - m)
    assert_allclose(BARANOV.split_survivors(catch, np.array(survivors.sum()), m, ratios), survivors, rtol=1e-8)


def test_pope_splits_survivors_so_that_e_to_the_f_less_one_holds_the_ratio():
    catch, m = np.array([30.0, 50.0]), np.full(2, 0.3)
    survivors = POPE.split_survivors(catch, np.array(130.0), m, np.array([1, 0.3]))
    assert_allclose(survivors, 130 * np.array([9, 50]) / 59)
    younger, older = np.expm1(POPE.f_from_survivors(catch, survivors, m))
    assert older / younger == pytest.approx(0.3)

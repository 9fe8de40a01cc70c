"""Reference points and projections of biomass, against closed forms."""

import numpy as np
import pytest
from scipy.optimize import brentq

from shigen.models.production.dynamics import Dynamics
from shigen.projection.biomass import BiomassStart, simulate
from shigen.projection.rules import CatchChange, HarvestRule
from shigen.reference_points.biomass import estimate_biomass_points
from shigen.reference_points.levels import Definition

SHARES = {"target": 1.0, "limit": 0.6, "ban": 0.1}
DEFINITIONS = {name: Definition("share_of_msy", share) for name, share in SHARES.items()}
M, K = 1000.0, 10_000.0


def dynamics(shape, sd=0.0):
    return Dynamics(*map(np.array, (M, K, shape, sd)))


@pytest.mark.parametrize("n", [1.0, 1.5, 2.0, 4.0])
def test_without_noise_the_levels_are_those_of_the_production_curve(n):
    def share_of_msy(x):
        return -np.e * x * np.log(x) if n == 1 else n ** (n / (n - 1)) / (n - 1) * (x - x**n)

    peak = 1 / np.e if n == 1 else n ** (1 / (1 - n))
    points = estimate_biomass_points(dynamics(n), 0.0, DEFINITIONS, 2, 1, 8)
    assert points.curve.msy.catch == pytest.approx(M, rel=1e-8)
    assert points.curve.msy.multiplier == pytest.approx(M / (peak * K), rel=1e-4)
    assert points.levels["target"].size == pytest.approx(peak * K, rel=1e-4)
    for name in ("limit", "ban"):
        expected = K * brentq(lambda x, name=name: share_of_msy(x) - SHARES[name], 1e-9, peak)
        assert points.levels[name].size == pytest.approx(expected, rel=1e-3)


def test_with_noise_schaefers_peak_falls_as_theory_says():
    # The mean of ln B is steady, so r·(1 − mean B/K) = F + σ²/2 exactly.
    r, sd = 4 * M / K, 0.2
    points = estimate_biomass_points(dynamics(2.0, sd), 0.0, {"target": DEFINITIONS["target"]}, 4000, 1, 60)
    net, msy = r - sd**2 / 2, points.curve.msy
    assert msy.catch == pytest.approx(K * net**2 / (4 * r), abs=3 * msy.catch_se)
    assert msy.multiplier == pytest.approx(net / 2, rel=0.03)


def projected(biomass, years=3, **rule):
    start = BiomassStart(dynamics(2.0), np.array(biomass), np.full(len(biomass), 0.3), np.full(len(biomass), 500.0))
    rule = HarvestRule(np.array([0.2]), np.array([0.2]), 2, 2000.0, 500.0, 0.8, measure="biomass", **rule)
    return list(simulate(start, range(1, years + 1), np.zeros((years, len(biomass))), rule))


def test_the_rule_follows_current_f_and_ramps_between_the_ban_and_the_limit():
    first = np.array([6000.0, 1000.0, 300.0])
    interim, managed, _ = projected(first)
    second = first * np.exp(0.4 * (1 - first / K) - 0.3)
    assert interim.catch == pytest.approx(0.3 * first)
    assert managed.catch == pytest.approx(0.8 * 0.2 * second * [1, (second[1] - 500) / 1500, 0])


def test_a_given_catch_is_taken_where_the_stock_can_give_it():
    interim, *_ = projected([6000.0, 100.0], catches={1: 900.0})
    assert interim.catch[0] == pytest.approx(900)
    assert interim.fishing.unmet.tolist() == [0, 1]


def test_a_cap_holds_the_change_in_catch():
    interim, managed, _ = projected([6000.0], catch_change=CatchChange(0.9, 1.1))
    assert managed.catch == pytest.approx(0.9 * interim.catch)

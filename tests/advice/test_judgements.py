import numpy as np
import pytest
from scipy.signal import lfilter
from scipy.stats import linregress

from shigen.advice import review
from shigen.advice.performance import grade, largest_beta
from shigen.advice.status import band, trend
from shigen.recruitment.likelihood import Pairs
from tests.projection.builders import noisy
from tests.projection.test_recruitment import SPAWNING, drawn


@pytest.mark.parametrize("years", [range(2013, 2021), [2001, 2002, 2016, 2017, 2019, 2020], [2010, 2016, 2019, 2020]])
def test_the_trend_is_a_t_test_of_the_last_five_years(years):
    random, years, seen = np.random.default_rng(1), np.array(years), set()
    for slope in np.linspace(-12, 12, 150):
        values = 500 + slope * (years - 2020) + random.normal(0, 3, len(years))
        line = linregress(years[years > 2015], values[years > 2015])
        seen.add(expected := "flat" if line.pvalue > 0.05 else "increasing" if line.slope > 0 else "decreasing")
        assert trend(values, years) == expected
    assert len(seen) == 3


def test_a_level_or_very_short_series_is_flat():
    assert trend(np.full(9, 0.1)) == trend(np.array([1.0, 9])) == "flat"
    assert trend(np.arange(9.0)) == "increasing"


def test_bands_at_their_borders():
    found = [band(value, 10, 5, 1) for value in (10, 9.9, 5, 4.9, 1)]
    assert found == ["above_target", "below_target", "below_target", "below_limit", "below_ban"]


def test_the_largest_beta_is_found_at_every_step():
    for step in range(101):
        assert largest_beta(lambda beta, last=step / 100: 0.5 if beta <= last else 0.49, 0.5) == step / 100
    assert largest_beta(lambda beta: 0.2, 0.5) is None


def test_the_largest_beta_when_light_fishing_leaves_fewer_spawners():
    assert largest_beta(lambda beta: float(0.55 < beta < 0.935), 0.5) == 0.93


def test_grades():
    assert grade(0.49, [0.0], [0.1], 0.5) == "misses_target"
    assert grade(0.5, [0.104], [0.1], 0.5) == "acceptable"
    assert grade(0.9, [0.11], [0.1], 0.5) == "riskier"
    assert grade(0.9, [1.0, 0.4], [1.0, 0.1], 0.5) == "riskier"


def test_percentiles_are_uniform_when_recruits_follow_the_benchmark():
    scenario = noisy(0.5, rho=0.6)
    pairs = Pairs(np.arange(5000), np.repeat(SPAWNING, 5000), drawn(scenario, 5000).wild(2050, SPAWNING))
    percentiles = review.recruitment_percentiles(pairs, scenario.relations, (1.0,))
    assert np.quantile(percentiles, [0.05, 0.5, 0.95]) == pytest.approx([0.05, 0.5, 0.95], abs=0.02)


@pytest.mark.parametrize(
    ("percentiles", "fired"),
    [
        ([0.01, 0.5, 0.99, 0.5, 0.01], True),
        ([0.5, 0.5, 0.5, 0.01, 0.02], True),
        ([0.5, 0.5, 0.5, 0.01, 0.99], False),
        ([0.01, 0.01, 0.01, 0.5, 0.5, 0.5], False),
    ],
)
def test_the_recruitment_trigger(percentiles, fired):
    assert review.recruitment_trigger(np.array(percentiles)).fired is fired


def test_the_other_triggers():
    assert [review.risk_trigger("limit", 0.2, own).fired for own in (0.1, 0.18, 0.9, None)] == [
        True,
        False,
        False,
        None,
    ]
    assert [review.target_trigger(own, 0.6, 0.5).fired for own in (0.3, 0.5, 0.9)] == [True, False, True]
    assert [review.target_trigger(own, None, 0.5).fired for own in (0.2, 0.4)] == [True, None]


def test_the_steadied_abc():
    assert [review.steadied(abc, 100, False) for abc in (10, 95, 500)] == [80, 95, 120]
    assert review.steadied(10, 100, True) == 0


def test_autocorrelation_alone_does_not_make_recruitment_unexpected():
    relation, random = noisy(0.3, rho=0.8).relations[0], np.random.default_rng(3)
    errors = lfilter([relation.sd], [1, -relation.rho], random.normal(size=6000)) - relation.marginal_sd**2 / 2
    spawning = np.repeat(SPAWNING, len(errors))
    pairs = Pairs(np.arange(len(errors)), spawning, relation.recruits(spawning) * np.exp(errors))
    plain, given_last = (
        np.mean([review.recruitment_trigger(own).fired for own in percentiles.reshape(-1, 5)])
        for percentiles in (review.recruitment_percentiles(pairs, (relation,), (1.0,), own) for own in (False, True))
    )
    # Independent years: 0.9% for three of five, and 0.5% for the last two.
    assert given_last < 0.025 and plain > 0.05


@pytest.mark.parametrize(
    ("event", "risk", "needed"), [(True, True, True), (True, None, True), (True, False, False), (False, True, False)]
)
def test_the_risks_are_the_second_step_of_a_review(event, risk, needed):
    triggers = [review.Trigger("recruitment", 3, 2, event), review.Trigger("limit", 0.3, 0.1, risk)]
    assert review.is_needed(triggers) is needed

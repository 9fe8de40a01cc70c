import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.core.errors import SettingError
from shigen.core.population import Population
from shigen.core.stock import age_labels, build_stock

BLANK = np.nan
SCHEDULES = {
    "weight": np.array([[1, 3, BLANK], [1, 2, 4]]),
    "catch_weight": np.array([[2, 4, BLANK], [2, 3, 5]]),
    "maturity": np.array([[0, 1, BLANK], [0, 0.5, 1]]),
    "natural_mortality": np.array([[0.4, 0.2, BLANK], [0.4, 0.3, 0.2]]),
}
STOCK = build_stock(np.array([2000, 2001]), np.arange(2, 5), True, np.array([[5, 0, BLANK], [1, 2, 3]]), SCHEDULES, 0.5)


def test_a_blank_ends_the_ages_of_a_year_and_a_zero_does_not():
    assert STOCK.present.tolist() == [[True, True, False], [True, True, True]]
    assert STOCK.biology.weight[0].tolist() == [1, 3, 3]
    assert_allclose(STOCK.blank_beyond_plus_group(STOCK.biology.weight), SCHEDULES["weight"])
    first = STOCK.select_years(slice(-1))
    assert (first.last_year, first.oldest.tolist(), first.biology.maturity.shape) == (2000, [1], (1, 3))


def test_years_and_ages_are_real_ones():
    assert (STOCK.rows([2001], "key").tolist(), STOCK.columns([2, 4], "key").tolist()) == ([1], [0, 2])
    assert (age_labels(STOCK.ages, True), age_labels(STOCK.ages, False)) == (["2", "3", "4+"], ["2", "3", "4"])
    with pytest.raises(SettingError, match="key: 0-1 lies outside the ages of the catch at age, 2-4"):
        STOCK.columns([0, 1, 2], "key")


def test_totals_of_each_member_of_a_batch():
    numbers, f = np.array([[100, 50, 0], [10, 20, 30.0]]), np.array([[0.2, 0.6, 0.6], [0.1, 0.3, 0.8]])
    population = Population(STOCK, np.stack([numbers, numbers * np.nan]), np.stack([f, f]))
    assert population.is_finite.tolist() == [True, False]
    assert_allclose(population.recruits[0], [100, 10])
    assert_allclose(population.biomass[0], [250, 170])
    assert_allclose(population.spawning_biomass[0], [150 * np.exp(-0.4), 20 * np.exp(-0.3) + 120 * np.exp(-0.5)])
    assert_allclose(population.exploitation_rate[0], [10 / 400, 23 / 230])
    assert_allclose(population.mean_f[0], [0.4, 0.4])

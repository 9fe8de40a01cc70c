from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.models.vpa.diagnostics.hindcast import Forecast, forecasts, mase
from shigen.models.vpa.diagnostics.retrospective import retrospective
from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.model import Index
from tests.models.vpa.simulator import simulate, unbiased


def hindcast(truth, extra, peels=3):
    vpa = Vpa(truth.stock, replace(truth.model, indices=(extra, *truth.model.indices)))
    found = retrospective(vpa.fit().population, vpa.model, peels)
    return [one for one in forecasts(vpa.tuning.observations, found.peels) if one.index == extra.name], found.peels


@pytest.mark.parametrize("plus_group", ["constant", "none", "rising", "falling"])
def test_survivors_are_forecast_exactly_from_error_free_data(plus_group):
    truth = unbiased(plus_group=plus_group, change_before_end=2)
    values = 2 * truth.numbers[:, 3:].sum(axis=1) ** 0.5
    made, _ = hindcast(truth, Index("extra", truth.stock.years, values, "numbers", (3, 4, 5, 6), b=0.5))
    assert [one.year for one in made] == [2020, 2019, 2018]
    assert_allclose([one.predicted for one in made], values[:-4:-1], rtol=1e-5)
    assert_allclose([one.naive for one in made], values[-2:-5:-1])


def test_a_forecast_knows_only_its_peel():
    truth = simulate(0.2)
    made, peels = hindcast(truth, Index("extra", truth.stock.years, truth.numbers[:, 2], "numbers", (2,), time=0.5))
    m = truth.stock.biology.natural_mortality
    for one, (peel, fit) in zip(made, peels.items(), strict=True):
        numbers, f = fit.population.numbers[-1], fit.population.f[-1]
        by_hand = fit.indices[0].q[0] * numbers[1] * np.exp(-f[1] - m[-1 - peel, 1] - (f[2] + m[-peel, 2]) / 2)
        assert one.predicted == pytest.approx(by_hand)


def test_an_index_of_recruits_that_runs_past_the_catch_is_still_forecast():
    truth = unbiased()
    made, _ = hindcast(truth, Index("extra", np.arange(2003, 2022), np.r_[truth.numbers[:, 0], 1], "numbers", (0,)))
    assert [one.year for one in made] == [2020, 2019, 2018]
    assert made[0].predicted == pytest.approx(truth.numbers[-6:-1, 0].prod() ** 0.2, rel=1e-5)


@pytest.mark.parametrize(
    ("rows", "blocks", "years"),
    [
        (np.r_[:15], (), [2017, 2016, 2015]),
        (np.r_[:16, 17], (), [2020, 2018]),
        (np.r_[15:18], (), [2020]),
        (np.r_[:18], (tuple(range(2003, 2019)), (2019, 2020)), [2020, 2018]),
    ],
    ids=["ends early", "has a gap", "began lately", "has a new block"],
)
def test_which_years_are_forecast(rows, blocks, years):
    truth = unbiased(ages=4)
    made, _ = hindcast(
        truth, Index("extra", truth.stock.years[rows], truth.numbers[rows, 2], "numbers", (2,), blocks=blocks)
    )
    assert [one.year for one in made] == years
    assert mase(made) < 1e-4


def test_mase():
    assert mase([Forecast("a", 1, 8, 4, 1), Forecast("a", 2, 2, 8, 8)]) == pytest.approx((1 + 2) / (3 + 2))
    assert np.isnan([mase([]), mase([Forecast("a", 1, 2, 3, 2)])]).all()

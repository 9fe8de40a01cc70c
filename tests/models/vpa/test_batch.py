from dataclasses import replace

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from shigen.models.vpa.batch import fit_batch
from shigen.models.vpa.fit import Vpa, fit_vpa
from tests.models.vpa.simulator import options, simulate


@settings(max_examples=8)
@given(options(), st.sampled_from([None, -1.0]))
def test_a_batch_matches_single_fits_and_marks_the_members_that_have_none(chosen, start):
    truth, random = simulate(**chosen), np.random.default_rng(chosen["seed"])
    stock, model = truth.stock, replace(truth.model, terminal_recruit_years=(2016, 2017, 2018))
    catch = stock.catch * random.lognormal(0, 0.03, (5, *stock.catch.shape))
    catch[2, 3, 3] = 0
    catch[3, -1, 0] *= 1e4
    catch[4, 0, 0] = np.nan
    values = [index.values * random.lognormal(0, 0.1, (5, len(index.years))) for index in model.indices]
    vpa = Vpa(stock, model)
    population, parameters = fit_batch(vpa, catch, values, start and np.full(len(vpa.estimated_ages), start))
    for member in range(3):
        indices = tuple(replace(i, values=own[member]) for i, own in zip(model.indices, values, strict=True))
        single = fit_vpa(replace(stock, catch=catch[member]), replace(model, indices=indices))
        assert_allclose(population.f[member], single.population.f, rtol=0, atol=1e-4)
        assert_allclose(population.exploitation_rate[member], single.population.exploitation_rate, rtol=5e-4)
        assert_allclose(parameters[member], single.parameters, atol=5e-4)
    assert np.isnan(population.numbers[3:]).all()

"""Closed years differ between simulations, and their refits still run as one batch."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.core.errors import ShigenError
from shigen.models.vpa.batch import fit_batch
from shigen.models.vpa.fit import Vpa, fit_vpa
from tests.models.vpa.simulator import simulate


@pytest.mark.parametrize(
    ("method", "refused"), [("all_ages", []), ("ratio_of_means", [1]), ("scaled_by_largest", [1, 2])]
)
def test_each_member_is_fitted_or_refused_as_it_would_be_alone(method, refused):
    made = simulate(noise=0.1, method=method, equation=("baranov", 0.5))
    catch = np.stack([made.stock.catch] * 4)
    catch[1, -1] = catch[2, -3] = catch[3, 5] = 0
    values = [np.tile(index.values, (4, 1)) for index in made.model.indices]
    population, _ = fit_batch(Vpa(made.stock, made.model), catch, values)
    assert np.flatnonzero(~population.is_finite).tolist() == refused
    for member, own in enumerate(catch):
        if member in refused:
            with pytest.raises(ShigenError):
                fit_vpa(replace(made.stock, catch=own), made.model)
        else:
            alone = fit_vpa(replace(made.stock, catch=own), made.model).population
            assert_allclose(population.numbers[member], alone.numbers, rtol=1e-5)

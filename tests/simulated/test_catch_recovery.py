"""Catch at age from the simulated raw tables, against the catch that the model took."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.simulated.tables import SHIPPED_SEED
from tests.simulated.recovery import estimate_and_truth


@pytest.fixture(scope="module")
def runs():
    return [estimate_and_truth(seed) for seed in range(SHIPPED_SEED, SHIPPED_SEED + 5)]


def test_catch_at_age_is_recovered(runs):
    for result, truth in runs:
        assert np.median(np.abs(result.catch / truth.to_numpy() - 1)) < 0.1
        assert_allclose(result.catch.sum(axis=1), truth.sum(axis=1), rtol=0.05)


def test_no_age_is_biased(runs):
    ratios = np.concatenate([result.catch / truth.to_numpy() for result, truth in runs])
    assert_allclose(ratios.mean(axis=0), 1, atol=0.05)


def test_unsampled_strata_borrow_and_the_landings_return(runs):
    for result, _ in runs:
        assert 0.15 < result.summary["borrowed_sizes"].mean() < 0.35
        assert_allclose(np.nansum(result.catch * result.mean_weight, axis=1), result.summary["landings_t"])

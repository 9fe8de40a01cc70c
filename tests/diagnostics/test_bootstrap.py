from dataclasses import replace

import numpy as np
from numpy.testing import assert_allclose
from scipy import stats

from shigen.models.vpa.diagnostics.bootstrap import bootstrap_chunk
from shigen.models.vpa.fit import Vpa, fit_vpa
from tests.models.vpa.simulator import simulate


def draws(stock, model, count, chunk=0):
    vpa = Vpa(stock, model)
    return bootstrap_chunk(vpa, vpa.fit().parameters, chunk, count, 1)


def test_ninety_percent_intervals_cover_the_truth():
    covered, stocks = 0, 80
    for seed in range(stocks):
        truth = simulate(0.25, ages=3, seed=seed)
        spawning = Vpa(truth.stock, truth.model).population(draws(truth.stock, truth.model, 100, seed)).spawning_biomass
        low, high = np.percentile(spawning[:, -1], [5, 95])
        covered += low < truth.spawning_biomass[-1] < high
    assert stats.binomtest(int(covered), stocks, 0.9).pvalue > 0.01


def test_a_subset_of_the_indices_matches_refits_by_hand():
    truth = simulate(0.2, ages=4, blocks=True, b=None, fit="likelihood", next_year=True)
    model = replace(truth.model, indices=tuple(truth.model.indices[at] for at in (4, 0, 2)))
    resampled = []
    for index, own in zip(model.indices, fit_vpa(truth.stock, model).indices, strict=True):
        count, estimated = len(own.years), max(len(index.blocks), 1) + (index.b is None)
        errors = np.random.default_rng([1, 0, *index.name.encode()]).choice(own.residuals, (3, count))
        resampled.append(own.predicted * np.exp(errors * np.sqrt(count / (count - estimated))))
    for draw, ours in enumerate(draws(truth.stock, model, 3)):
        indices = tuple(replace(index, values=own[draw]) for index, own in zip(model.indices, resampled, strict=True))
        assert_allclose(ours, fit_vpa(truth.stock, replace(model, indices=indices)).parameters, atol=1e-5)


def test_draws_depend_on_the_chunk_and_not_on_the_order_of_indices():
    truth = simulate(0.2, ages=4)
    first = draws(truth.stock, truth.model, 10)
    assert_allclose(draws(truth.stock, replace(truth.model, indices=truth.model.indices[::-1]), 10), first, atol=1e-5)
    assert (np.abs(draws(truth.stock, truth.model, 10, chunk=1) - first).max(axis=1) > 1e-3).all()


def test_failed_draws_stay_in_the_table_as_blanks():
    truth = simulate(0.1, ages=4)
    recruits, *others = truth.model.indices[:4]
    # Drawn for the last year, this outlier asks for fewer recruits than were caught.
    recruits = replace(recruits, values=recruits.values * np.where(recruits.years == 2008, 0.01, 1))
    drawn = draws(truth.stock, replace(truth.model, indices=(recruits, *others)), 100)
    failed = np.isnan(drawn).all(axis=1)
    assert len(drawn) == 100 and 0 < failed.sum() < 100
    assert (np.exp(drawn[~failed]) < 10).all()

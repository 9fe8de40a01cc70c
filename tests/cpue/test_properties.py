"""What must hold for any simulated logbook."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shigen.core.errors import ShigenError
from shigen.cpue.distributions import DISTRIBUTIONS, NegativeBinomial
from shigen.cpue.matrix import Block, Matrix
from shigen.cpue.newton import Problem, minimise_misfit
from shigen.cpue.reml import Estimate, criterion

quick = settings(derandomize=True, deadline=None, max_examples=12)
seeds = st.integers(0, 10_000)
families = st.sampled_from(["lognormal", "gamma", "poisson", "negative_binomial", "delta_lognormal", "delta_gamma"])


@quick
@given(seeds, families, st.floats(1e-6, 1e6), st.sampled_from(["area * linear(depth)", "area + s(depth)"]))
def test_units_labels_and_row_order_change_nothing(simulate, run, seed, family, unit, formula):
    table = simulate(seed, rows=600)
    other = table.sample(frac=1, random_state=seed)
    other = other.assign(hauls=other["hauls"] * unit, depth=(other["depth"] + 5000) / unit)
    other["area"] = pd.Categorical(other["area"].map({"east": "3", "north": "北", "west": "1"}))
    columns = ["nominal", "standardised", "lower", "upper"]
    expected = run(table, formula, family).index[columns]
    np.testing.assert_allclose(run(other, formula, family).index[columns], expected, rtol=1e-4)
    np.testing.assert_allclose(expected[columns[:2]].mean(), 1)


@quick
@given(seeds, st.sampled_from(["poisson", "gamma", "delta_gamma"]))
def test_year_alone_gives_the_nominal_index(simulate, run, seed, family):
    index = run(simulate(seed, rows=200).assign(hauls=2.0), "year", family).index
    np.testing.assert_allclose(index["standardised"], index["nominal"], rtol=1e-8)


@settings(quick, max_examples=50)
@given(
    seeds,
    families,
    st.integers(5, 120),
    st.sampled_from(["area + vessel", "year * area", "s(depth) + (1 | vessel)", "area * log(depth)"]),
    st.sampled_from(["record_mean", "least_squares_means"]),
)
def test_scant_data_give_an_index_or_a_message(simulate, run, seed, family, rows, formula, kind):
    try:
        index = run(simulate(seed, rows), formula, family, index=kind).index
    except ShigenError as error:
        assert "converge" not in str(error)
        return
    assert index["standardised"].mean() == pytest.approx(1)
    assert list(index["standardised"] > 0) == list(index["positive_records"] > 0)
    caught = index[index["positive_records"] > 0]
    assert ((caught["lower"] <= caught["standardised"]) & (caught["standardised"] <= caught["upper"])).all()


def test_only_the_residuals_depend_on_the_seed(logbook, run):
    first, again, other = (run(logbook.head(200), "s(depth)", seed=seed) for seed in (1, 1, 2))
    assert first.index.equals(again.index)
    assert first.index.equals(other.index)
    assert first.parts["presence"].residuals.equals(again.parts["presence"].residuals)
    assert not first.parts["presence"].residuals.equals(other.parts["presence"].residuals)


@quick
@given(seeds, st.lists(st.tuples(st.integers(1, 4), st.integers(0, 3)), min_size=1, max_size=4))
def test_the_unformed_matrix_acts_as_the_dense_one(seed, shapes):
    generator = np.random.default_rng(seed)
    blocks, columns = [], []
    for cells, depth in shapes:
        codes, values = generator.integers(cells, size=30), generator.normal(size=(30, depth))
        blocks.append(Block(codes, cells, values if depth else None))
        columns += [(codes == cell)[:, None] * (values if depth else 1.0) for cell in range(cells)]
    matrix, dense, weights = Matrix(tuple(blocks)), np.hstack(columns), generator.normal(size=30)
    coefficients = generator.normal(size=matrix.width)
    np.testing.assert_allclose(matrix.times(coefficients), dense @ coefficients, atol=1e-12)
    np.testing.assert_allclose(matrix.sums(weights), weights @ dense, atol=1e-12)
    np.testing.assert_allclose(matrix.gram(weights), dense.T * weights @ dense, atol=1e-12)


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_reml_slopes_match_finite_differences(logbook, name):
    y = (logbook["poisson"] > 0 if name == "binomial" else logbook[name]).to_numpy(dtype=float)
    codes = [pd.factorize(logbook[column])[0] for column in ("year", "area", "vessel")]
    matrix = Matrix(tuple(Block(own, own.max() + 1) for own in codes))
    problem = Problem(matrix, np.ones(21, dtype=bool), y, 0 * y, (), (np.arange(6, 9), np.arange(9, 21)))

    def at(logs):
        distribution = NegativeBinomial(np.exp(logs[2])) if len(logs) == 3 else DISTRIBUTIONS[name]
        optimum = minimise_misfit(problem, distribution, problem.ridge(np.exp(logs[:2])), np.zeros(21))
        return criterion(problem, Estimate(distribution, np.exp(logs[:2]), optimum))

    logs = np.array([1.0, 3.0, 0.5][: 3 if name == "negative_binomial" else 2])
    numeric = [(at(logs + h)[0] - at(logs - h)[0]) / 2e-3 for h in 1e-3 * np.eye(len(logs))]
    np.testing.assert_allclose(at(logs)[1], numeric, rtol=1e-4, atol=1e-4)

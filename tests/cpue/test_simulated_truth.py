"""Recovery of what the simulated records were made from."""

import numpy as np
import pytest
from scipy import stats

from shigen.core.formula import parse_formula
from shigen.cpue.selection import candidate_models

FAMILIES = ["lognormal", "gamma", "poisson", "negative_binomial", "delta_lognormal", "delta_gamma"]


@pytest.mark.parametrize("family", FAMILIES)
def test_index_tracks_the_truth_where_the_nominal_does_not(simulate, truth, run, family):
    table = simulate(rows=8000)
    result = run(table, "area + s(depth) + (1 | vessel)", family)
    expected = truth(table, family)
    np.testing.assert_allclose(result.index["standardised"], expected, rtol=0.15)
    assert np.abs(result.index["nominal"] / expected - 1).max() > 0.3
    for part in result.parts.values():
        assert stats.kstest(part.residuals["residual"], "norm").pvalue > 0.001


def test_intervals_cover_the_truth_95_times_in_100(simulate, truth, run):
    covered = []
    for seed in range(100):
        table = simulate(seed, rows=600)
        index, expected = run(table, "area + poly(log(depth), 2)").index, truth(table, "delta_lognormal")
        covered.append((index["lower"] < expected) & (expected < index["upper"]))
    assert np.mean(covered) == pytest.approx(0.95, abs=0.03)


def test_smoothness_follows_the_data(logbook, run):
    logbook["lognormal"] *= np.exp(np.sin(logbook["depth"] / 15) + 0.3 * logbook["noise"])
    part = run(logbook, "area + s(depth, k=20) + s(noise)", "lognormal").parts["catch"]
    df = part.terms.set_index("term")["df"]
    assert df["s(depth, k=20)"] > 7
    assert df["s(noise)"] < 2.5
    curve = part.effects["s(depth, k=20)"]
    expected = np.sin(curve["depth"] / 15) - 0.4 * np.log(curve["depth"] / 80) ** 2
    assert np.std(curve["effect"] - expected) < 0.1


@pytest.mark.parametrize("seed", [1, 3])
def test_a_fast_wave_is_not_lost_in_the_straight_line_optimum(simulate, run, seed):
    table = simulate(seed, rows=200)
    table["gamma"] *= np.exp(np.sin(table["depth"] / 7))
    curve = run(table, "s(depth)", "gamma").parts["catch"].effects["s(depth)"]
    assert np.corrcoef(curve["effect"], np.sin(curve["depth"] / 7))[0, 1] > 0.5


def test_a_basis_too_small_is_noticed(logbook, run):
    logbook["lognormal"] *= np.exp(np.sin(logbook["depth"] / 15))
    assert [n.code for n in run(logbook, "s(depth, k=6)", "lognormal").notices] == ["cpue_smooth_at_limit"]


def test_surface(simulate, run):
    def hill(table):
        return 2 * np.exp(-((table["lon"] - 131) ** 2 + (table["lat"] - 32) ** 2) / 3)

    table, generator = simulate(rows=3000), np.random.default_rng(2)
    table = table.assign(lon=generator.uniform(128, 134, 3000), lat=generator.uniform(30, 35, 3000))
    table["gamma"] *= np.exp(hill(table))
    surface = run(table, "area + s(lon, lat)", "gamma").parts["catch"].effects["s(lon, lat)"]
    assert np.std(surface["effect"] - hill(surface)) < 0.12


def test_each_part_selects_its_own_terms(simulate, run):
    table = simulate(rows=3000)
    table["delta_lognormal"] *= np.exp(0.5 * table["noise"])
    result = run(table, "area + vessel + linear(noise)", selection="bic")
    assert result.parts["presence"].formula == "year + area"
    assert result.parts["positive"].formula == "year + area + linear(noise)"
    steps = result.steps.pivot(index="year", columns="term", values="index")
    assert list(result.steps["term"].unique()) == ["year", "area", "linear(noise)"]
    np.testing.assert_allclose(steps["area"], run(table, "area").index["standardised"])
    np.testing.assert_allclose(steps["linear(noise)"], result.index["standardised"])


def test_presence_may_have_its_own_formula(logbook, run):
    parts = run(logbook, "area", presence_formula="log(hauls)").parts
    assert [part.formula for part in parts.values()] == ["year + log(hauls)", "year + area"]


def test_candidates_keep_year_and_the_margins_of_interactions():
    models = candidate_models(parse_formula("a * b").terms)
    assert [" ".join(term.label for term in terms) for terms in models] == [
        "year",
        "year a",
        "year b",
        "year a b",
        "year a b a:b",
    ]


def test_overdispersed_counts_are_noticed_and_widen_the_interval(logbook, run):
    tidy = run(logbook, "area + poly(log(depth), 2)", "poisson")
    tenfold = run(logbook.assign(poisson=10 * logbook["poisson"]), "area + poly(log(depth), 2)", "poisson")
    assert not tidy.notices
    assert [notice.code for notice in tenfold.notices] == ["cpue_overdispersed"]
    np.testing.assert_allclose(tenfold.index["cv"], tidy.index["cv"], rtol=0.05)


def test_negative_binomial_of_counts_with_no_extra_variance_is_poisson(logbook, run):
    logbook["poisson"] = logbook["negative_binomial"] = np.round(logbook["hauls"] * np.exp(logbook["eta"]))
    result = run(logbook, "area", "negative_binomial")
    assert result.parts["catch"].theta > 1e4
    poisson = run(logbook, "area", "poisson")
    np.testing.assert_allclose(result.index["standardised"], poisson.index["standardised"], rtol=1e-4)

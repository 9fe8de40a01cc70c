"""Each awkwardness gets a sound result with a notice, or an error that names its cause."""

import numpy as np
import pandas as pd
import pytest

from shigen.core.errors import FitError, InputError, Notice

pytestmark = [pytest.mark.usefixtures("solver"), pytest.mark.filterwarnings("error")]


def details(result, code):
    return [notice.details for notice in result.notices if notice.code == code]


def assert_same(result, other):
    columns = ["year", "standardised", "lower", "upper"]
    pd.testing.assert_frame_equal(result.index[columns], other.index[columns], rtol=1e-6)


@pytest.mark.parametrize("kind", ["record_mean", "least_squares_means"])
@pytest.mark.parametrize("family", ["delta_lognormal", "delta_gamma", "poisson", "negative_binomial"])
def test_a_year_with_no_positive_catch_is_zero(logbook, run, family, kind):
    logbook.loc[logbook["year"] == 2003, family] = 0
    result = run(logbook, "area", family, index=kind)
    index = result.index.set_index("year")
    assert index.loc[2003, "standardised"] == 0
    assert index.loc[2003, ["lower", "upper", "cv"]].isna().all()
    assert details(result, "cpue_year_without_catch") == [{"year": 2003}]
    without = run(logbook[logbook["year"] != 2003], "area", family, index=kind).index
    np.testing.assert_allclose(index["standardised"].drop(2003) * 5 / 6, without["standardised"], rtol=0.01)
    assert all(np.isfinite(part.residuals).all(axis=None) for part in result.parts.values())


@pytest.mark.parametrize("kind", ["record_mean", "least_squares_means"])
def test_a_delta_model_without_zeros_is_its_positive_part(logbook, run, kind):
    logbook["delta_gamma"] = logbook["gamma"]
    result = run(logbook, "area + s(depth) + (1 | vessel)", "delta_gamma", index=kind)
    assert_same(result, run(logbook, "area + s(depth) + (1 | vessel)", "gamma", index=kind))
    assert details(result, "cpue_no_zero_catch")


def test_a_level_that_never_caught_leaves_the_average(logbook, run):
    logbook.loc[logbook["vessel"] == "v3", "delta_lognormal"] = 0
    assert_same(run(logbook, "area + vessel"), run(logbook[logbook["vessel"] != "v3"], "area + vessel"))
    result = run(logbook, "vessel", presence_formula="area")
    assert [found["levels"] for found in details(result, "cpue_levels_not_averaged")] == ["v3"]
    assert result.parts["positive"].effects["vessel"].set_index("vessel")["effect"].isna().sum() == 1


@pytest.mark.parametrize("family", ["delta_lognormal", "poisson"])
def test_separation_by_a_number(logbook, run, family):
    logbook["noise"] = np.where(logbook[family] > 0, 0, np.abs(logbook["noise"]) * (logbook.index % 2))
    settings = {"formula": "area", "presence_formula": "area + linear(noise)"}
    if family == "poisson":
        settings = {"formula": "area + linear(noise)"}
    with pytest.raises(FitError, match=r"separation: the effect of linear\(noise\) grows"):
        run(logbook, family=family, **settings)


@pytest.mark.parametrize("term", ["linear(depth)", "s(depth)"])
def test_complete_separation(logbook, run, term):
    logbook["delta_lognormal"] = logbook["lognormal"] * (logbook["depth"] < 100)
    with pytest.raises(FitError, match=r"presence model .* separation: .*\(depth\)"):
        run(logbook, f"area + {term}")


@pytest.mark.parametrize(("column", "blank"), [("depth", np.nan), ("area", None), ("area", " "), ("year", np.nan)])
def test_missing_values(logbook, run, column, blank):
    logbook.loc[[17, 40], column] = blank
    with pytest.raises(InputError, match=rf"column '{column}', line 17 \(and 1 more\): the value is missing"):
        run(logbook, "area + log(depth)")
    result = run(logbook, "area + log(depth)", missing="drop")
    assert result.left_out.to_numpy().tolist() == [["missing", column, 2, 17]]
    assert_same(result, run(logbook.drop([17, 40]), "area + log(depth)"))


def test_a_year_lost_to_missing_values_is_noticed(logbook, run):
    logbook.loc[logbook["year"] == 2006, "depth"] = np.nan
    assert Notice("cpue_year_left_out", {"year": 2006}) in run(logbook, "log(depth)", missing="drop").notices


def test_zero_effort(logbook, run):
    logbook.loc[[5, 6], ["hauls", "delta_lognormal"]] = 0
    result = run(logbook, "area")
    assert result.left_out.to_numpy().tolist() == [["zero_effort", "hauls", 2, 5]]
    assert_same(result, run(logbook.drop([5, 6]), "area"))
    logbook.loc[6, "delta_lognormal"] = 3
    with pytest.raises(InputError, match="column 'hauls', line 6: there is a catch but zero effort"):
        run(logbook, "area")
    assert list(run(logbook, "area", missing="drop").left_out["reason"]) == [
        "zero_effort",
        "catch_without_effort",
    ]


def test_a_level_seen_in_one_year_does_not_move_the_trend(logbook, run):
    visitor = logbook[logbook["year"] == 2004].head(30).assign(vessel="visitor", gamma=50.0)
    result = run(pd.concat([logbook, visitor]), "vessel", "gamma")
    np.testing.assert_allclose(result.index["standardised"], run(logbook, "vessel", "gamma").index["standardised"])
    assert details(result, "cpue_levels_in_one_year") == [{"column": "vessel", "count": 1, "levels": "visitor"}]


@pytest.mark.parametrize("selection", ["none", "bic"])
def test_a_fleet_replaced_at_once_is_confounded_with_year(logbook, run, selection):
    logbook.loc[logbook["year"] >= 2005, "vessel"] += " II"
    with pytest.raises(FitError, match=r"vessel is confounded with year.* between 2005, 2006 and"):
        run(logbook, "area + vessel", selection=selection)


@pytest.mark.parametrize("term", ["linear(climate)", "s(climate)"])
def test_a_yearly_covariate_is_confounded_with_year(logbook, run, term):
    with pytest.raises(FitError, match=r"\(climate\) is confounded with year"):
        run(logbook.assign(climate=np.sin(logbook["year"])), f"area + {term}")


def test_nested_factors_change_nothing(logbook, run):
    logbook["size"] = np.where(logbook["vessel"] < "v4", "small", "large")
    result = run(logbook, "vessel + size")
    assert_same(result, run(logbook, "vessel"))
    assert [found["term"] for found in details(result, "cpue_term_redundant")] == ["size", "size"]


def test_an_area_unfished_in_a_year(logbook, run):
    table = logbook[(logbook["year"] != 2002) | (logbook["area"] != "west")]
    with pytest.raises(FitError, match=r"year:area has no record for 2002:west.*\(1 \| year:area\)"):
        run(table, "year * area")
    with pytest.raises(FitError, match="no least-squares means"):
        run(table, "year * area", index="least_squares_means")
    assert np.isfinite(run(table, "area + (1 | year:area)").index).all(axis=None)


def test_an_index_ruled_by_extrapolation_is_noticed(logbook, run):
    logbook["delta_lognormal"] *= (logbook["depth"] < 100) * np.exp(logbook["depth"] / 30)
    result = run(logbook, "linear(depth)", presence_formula="area")
    assert details(result, "cpue_extrapolated")[0]["share"] > 0.9


def test_numbers_under_a_bare_name(logbook, run):
    with pytest.raises(InputError, match=r"column 'depth', line 2 .* Write linear\(depth\)"):
        run(logbook, "depth")
    logbook["depth"] = logbook["depth"] // 2
    assert details(run(logbook, "depth", "gamma"), "cpue_numbers_as_factor")
    assert not details(run(logbook, "factor(depth)", "gamma"), "cpue_numbers_as_factor")


@pytest.mark.parametrize(
    ("family", "column", "value", "message"),
    [
        ("gamma", "gamma", 0, "allows no zero catch. Use delta_gamma"),
        ("poisson", "poisson", 1.5, "needs whole counts"),
        ("gamma", "gamma", -1, "cannot be negative"),
        ("gamma", "hauls", -1, "cannot be negative"),
        ("gamma", "depth", 0, r"log\(depth\) needs values above zero"),
        ("gamma", "depth", np.inf, "not a finite number"),
        ("gamma", "year", 2001.5, "a year must be whole"),
    ],
)
def test_bad_values_are_named_by_column_and_line(logbook, run, family, column, value, message):
    logbook.loc[9, column] = value
    with pytest.raises(InputError, match=f"column '{column}', line 9: .*{message}"):
        run(logbook, "log(depth)", family)


def test_tables_that_cannot_give_an_index(logbook, run):
    with pytest.raises(InputError, match=r"no column 'aera'\. Did you mean 'area'"):
        run(logbook, "aera")
    for table in (logbook.head(0), logbook[logbook["year"] == 2001]):
        with pytest.raises(InputError, match="at least two years"):
            run(table, "area")
    with pytest.raises(InputError, match="no record has a positive catch"):
        run(logbook.assign(delta_lognormal=0.0), "area")
    with pytest.raises(InputError, match="column 'depth' takes 1 different values"):
        run(logbook.assign(depth=5.0), "s(depth)")
    with pytest.raises(FitError, match="6 records are too few for 6 coefficients"):
        run(logbook.drop_duplicates("year"), "year", "gamma")
    with pytest.raises(FitError, match="fits every record exactly"):
        run(logbook.assign(gamma=logbook["hauls"]), "area", "gamma")

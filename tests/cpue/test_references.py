"""Indices of three surveys, against values computed with R 4.2 (glm, MASS, mgcv)."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from shigen.cpue.model import CpueModel
from shigen.cpue.standardise import standardise

REFERENCES = Path(__file__).parents[1] / "data" / "reference"
DEPTH = "year + poly(log(depth), 2)"


def assert_matches(index, survey, column, tolerance):
    expected = pd.read_csv(REFERENCES / f"cpue_{survey}.csv")
    assert list(index["year"]) == list(expected["year"])
    np.testing.assert_allclose(index["standardised"], expected[column], rtol=tolerance)


@pytest.mark.parametrize(
    ("column", "family", "formula", "tolerance"),
    [
        ("delta_lognormal_glm", "delta_lognormal", DEPTH, 1e-4),
        ("delta_gamma_glm", "delta_gamma", DEPTH, 1e-4),
        ("delta_lognormal_gam", "delta_lognormal", "year + s(depth) + s(X, Y)", 0.05),
    ],
)
def test_pacific_cod(outside_data, column, family, formula, tolerance):
    table = pd.read_csv(outside_data / "cpue" / "pcod.csv")
    result = standardise(table, CpueModel(family, "density", formula))
    assert_matches(result.index, "pcod", column, tolerance)


def test_yelloweye(outside_data, solver):
    table = pd.read_csv(outside_data / "cpue" / "yelloweye.csv")
    result = standardise(table, CpueModel("negative_binomial", "catch_count", DEPTH, effort="hook_count"))
    assert_matches(result.index, "yelloweye", "negative_binomial_glm", 1e-3)
    assert result.parts["catch"].theta == pytest.approx(0.244057, rel=1e-3)


def test_canary(outside_data):
    table = pd.read_csv(outside_data / "cpue" / "canary.csv")
    table["year"] = table["PROJECT_CYCLE"].str.removeprefix("Cycle ").astype(float)
    formula = "year + s(BEST_DEPTH_M) + s(BEST_LAT_DD) + (1 | VESSEL)"
    result = standardise(table, CpueModel("delta_lognormal", "HAUL_WT_KG", formula, effort="AREA_SWEPT_HA"))
    assert_matches(result.index, "canary", "delta_lognormal_gam", 0.10)

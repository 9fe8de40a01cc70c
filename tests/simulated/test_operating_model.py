import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.special import expit

from shigen.simulated.__main__ import main
from shigen.simulated.tables import simulate

SHIPPED = Path(__file__).parents[2] / "resources/simulated"


def test_shipped_files_regenerate(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["simulated", str(tmp_path)])
    main()
    names = sorted(path.relative_to(tmp_path) for path in tmp_path.rglob("*.csv"))
    assert names == sorted(path.relative_to(SHIPPED) for path in SHIPPED.rglob("*.csv"))
    for name in names:
        pd.testing.assert_frame_equal(pd.read_csv(tmp_path / name), pd.read_csv(SHIPPED / name), rtol=1e-8)
    assert sum((SHIPPED / name).stat().st_size for name in names) < 3e6


@settings(derandomize=True, deadline=None, max_examples=8)
@given(st.integers(0, 10**6))
def test_truth_obeys_the_textbook_equations(seed):
    tables = simulate(seed)
    truth, biology = tables["truth.csv"], tables["biology.csv"]
    numbers, f, catch = (truth.filter(regex=f"^{name}_age").to_numpy() for name in ("numbers", "f", "catch"))
    z = f + biology["natural_mortality"].to_numpy()
    survivors = (numbers * np.exp(-z))[:-1]
    assert_allclose(catch, numbers * f / z * (1 - np.exp(-z)))
    assert_allclose(numbers[1:, 1:-1], survivors[:, :-2])
    assert_allclose(numbers[1:, -1], survivors[:, -2:].sum(axis=1))
    # The table's plus-group weight is that of an average year.
    mature_tonnes = (biology["weight_g"] * biology["maturity"]).to_numpy() / 1e6
    assert_allclose(numbers @ mature_tonnes, truth["spawning_biomass_t"], rtol=0.05)
    landings = pd.concat(table for name, table in tables.items() if name.startswith("landings/"))
    assert_allclose(landings.groupby("year")["landings"].sum(), truth["catch_t"], atol=84 * 0.005)


def delta_lognormal_index(logbook):
    """Year, month, area and vessel as factors, fitted here so as not to lean on the project's own fit."""
    years = pd.get_dummies(logbook["year"]).to_numpy(float)
    others = pd.get_dummies(logbook[["month", "area", "vessel"]].astype(str), drop_first=True).to_numpy(float)
    x, caught = np.hstack([years, others]), logbook["catch"].to_numpy() > 0
    log_rate = np.log((logbook["catch"] / logbook["effort"]).to_numpy()[caught])
    positive = np.linalg.solve(x[caught].T @ x[caught], x[caught].T @ log_rate)
    presence = np.zeros(x.shape[1])
    for _ in range(6):
        p = expit(x @ presence)
        presence += np.linalg.solve((x.T * (p * (1 - p))) @ x, x.T @ (caught - p))
    n = years.shape[1]
    odds, size = presence[:n, None] + others @ presence[n:], positive[:n, None] + others @ positive[n:]
    return (expit(odds) * np.exp(size)).mean(axis=1)


def log_error(index, truth):
    """The sd of the log ratio, which no catchability affects."""
    return np.log(np.asarray(index) / truth.to_numpy()).std()


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_standardised_index_tracks_the_truth_where_the_nominal_misleads(seed):
    tables = simulate(seed)
    logbook, truth = tables["logbook.csv"], tables["truth.csv"]["logbook_index"]
    nominal = (logbook["catch"] / logbook["effort"]).groupby(logbook["year"]).mean()
    assert (logbook["catch"] == 0).mean() > 0.3
    assert log_error(nominal, truth) > 0.25
    assert log_error(delta_lognormal_index(logbook), truth) < 0.1


def test_survey_tracks_recruits():
    tables = simulate(1)
    totals = tables["recruit_survey.csv"].groupby("year")[["count", "effort"]].sum()
    # 40 stations of dispersion 2, in areas of unequal density, have a CV of about 0.16.
    assert log_error(totals["count"] / totals["effort"], tables["truth.csv"]["recruits"]) < 0.25

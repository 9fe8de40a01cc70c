import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from shigen.cpue import newton
from shigen.cpue.model import CpueModel
from shigen.cpue.standardise import standardise

YEAR_EFFECTS = np.array([0.6, 0.4, 0.1, -0.1, -0.4, -0.6])


def simulate_logbook(seed=1, rows=1200):
    """Simulated records of a falling stock, whose fleet moves to its best area and so hides the fall.

    There is a catch column for each family; `eta` is the true log catch rate.
    """
    generator = np.random.default_rng(seed)
    year, vessel = generator.integers(6, size=rows), generator.integers(12, size=rows)
    area = generator.binomial(2, 0.25 + 0.1 * year)
    depth, hauls = generator.uniform(20, 200, rows), generator.integers(1, 5, rows).astype(float)
    eta = YEAR_EFFECTS[year] + 0.8 * (area - 1) - 0.4 * np.log(depth / 80) ** 2
    mean, caught = hauls * np.exp(eta), generator.random(rows) < expit(0.5 + eta)
    table = pd.DataFrame(
        {
            "year": 2001.0 + year,
            "area": np.array(["east", "north", "west"])[area],
            "vessel": [f"v{code}" for code in vessel],
            "depth": depth,
            "noise": generator.normal(size=rows),
            "hauls": hauls,
            "eta": eta,
            "lognormal": mean * generator.lognormal(0, 0.6, rows),
            "gamma": mean * generator.gamma(2, 0.5, rows),
            "poisson": generator.poisson(mean).astype(float),
            "negative_binomial": generator.poisson(mean * generator.gamma(2, 0.5, rows)).astype(float),
        },
        index=np.arange(rows) + 2,
    )
    return table.assign(delta_lognormal=caught * table["lognormal"], delta_gamma=caught * table["gamma"])


def true_index(table, family):
    others = table["eta"].to_numpy() - YEAR_EFFECTS[table["year"].to_numpy(dtype=int) - 2001]
    eta = YEAR_EFFECTS[:, None] + others
    index = np.mean(np.exp(eta) * (expit(0.5 + eta) if family.startswith("delta") else 1), axis=1)
    return index / index.mean()


@pytest.fixture(scope="session")
def simulate():
    return simulate_logbook


@pytest.fixture(scope="session")
def truth():
    return true_index


@pytest.fixture
def logbook():
    return simulate_logbook()


@pytest.fixture(params=["statsmodels", "own"])
def solver(request, monkeypatch):
    """Each way of fitting a model that has no penalty."""
    if request.param == "own":
        monkeypatch.setattr(newton, "MAX_DENSE", 0)


@pytest.fixture(scope="session")
def run():
    """Standardise the simulated logbook's column for a family."""

    def run(table, formula, family="delta_lognormal", **settings):
        return standardise(table, CpueModel(family, family, formula, effort="hauls", **settings))

    return run

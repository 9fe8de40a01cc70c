"""A simulated stock without noise, written out here one year at a time."""

from contextlib import chdir

import numpy as np
import pytest
import yaml

from tests.scales.projects import ProjectJob

M, WEIGHT, MATURITY = 0.3, np.array([0.2, 0.6, 1.1, 1.8]) / 1000, np.array([0.5, 1, 1, 1])
SELECTIVITY, YEARS = np.array([0.4, 0.8, 1, 1]), range(2000, 2016)
A, B, FMSY = 3000, 1e-3, 0.3


def caught(numbers, f):
    return numbers * f / (f + M) * (1 - np.exp(-f - M))


def forecasts(folder, surprise):
    """`surprise` multiplies the last recruitment, which no peel can know."""
    numbers, truth, catches = np.array([2e6, 1e6, 5e5, 4e5]), {}, {}
    for at, year in enumerate(YEARS):
        f = SELECTIVITY * (0.5 + 0.3 * np.sin(at))
        numbers[0] *= surprise if year == YEARS[-1] else 1
        truth[year], catches[year] = numbers, caught(numbers, f)
        alive, spawning = numbers * np.exp(-f - M), numbers @ (WEIGHT * MATURITY)
        numbers = np.array([A * spawning / (1 + B * spawning), *alive[:2], alive[2:].sum()])
    (folder / "resources/s").mkdir(parents=True)
    (folder / "config/stocks").mkdir(parents=True)
    rows = [f"{year},{','.join(map(str, catches[year]))}" for year in YEARS]
    (folder / "resources/s/catch.csv").write_text("\n".join(["year,1,2,3,4+", *rows]))
    rows = [f"{year},{truth[year] @ WEIGHT}" for year in YEARS]
    (folder / "resources/s/survey.csv").write_text("\n".join(["year,survey", *rows]))

    def by_age(values):
        return {"by_age": dict(enumerate(values.tolist(), 1))}

    biology = {"weight": by_age(WEIGHT) | {"unit": "t"}, "maturity": by_age(MATURITY), "natural_mortality": M}
    settings = {
        "format": 1,
        "catch": {"at_age": {"file": "catch.csv", "unit": "fish"}},
        "biology": biology,
        "indices": {"survey": {"file": "survey.csv", "measures": "biomass"}},
        "vpa": {
            "catch_equation": "baranov",
            "terminal_f": {"method": "fixed_selectivity", "selectivity": by_age(SELECTIVITY)},
        },
        "adopted": {
            "stock_recruit": {"curve": "beverton_holt", "a_per_kg": A / 1000, "b_per_t": B, "sd": 0},
            "fmsy": by_age(FMSY * SELECTIVITY),
            **{"target_t": 2500, "limit_t": 500, "ban_t": 100},
        },
        "projection": {"simulations": 3, "betas": [], "last_year": 2028},
        "diagnostics": {"peels": 3},
    }
    (folder / "config/stocks/s.yaml").write_text(yaml.safe_dump(settings))
    with chdir(folder):
        job = ProjectJob()
        job.advise()
        return job.run("forecast_from_peels").table("diagnostics/forecasts.csv"), truth


@pytest.mark.parametrize("surprise", [1, 2])
def test_a_forecast_misses_only_what_its_peel_could_not_know(tmp_path, surprise):
    table, truth = forecasts(tmp_path, surprise)
    assert table["year"].tolist() == [2015, 2014, 2015, 2013, 2014, 2015]
    expected = {**truth, 2015: truth[2015] / [surprise, 1, 1, 1]}
    for numbers, prefix in ((truth, ""), (expected, "forecast_")):
        spawning = [numbers[year] @ (WEIGHT * MATURITY) for year in table["year"]]
        assert table[f"{prefix}spawning_biomass_t"] == pytest.approx(spawning, rel=1e-4)
        abc = [caught(numbers[year], 0.8 * FMSY * SELECTIVITY) @ WEIGHT for year in (2015, 2014)]
        assert table[f"{prefix}abc_t"][table["years_ahead"] == 2] == pytest.approx(abc, rel=1e-4)
        assert np.isnan(table[f"{prefix}abc_t"][table["years_ahead"] != 2]).all()

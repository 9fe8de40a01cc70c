"""Time and peak memory of a CPUE standardisation on simulated logbooks: python -m benchmarks.cpue."""

import argparse
import resource
import sys
import time

import numpy as np
import pandas as pd

from shigen.cpue import newton
from shigen.cpue.model import CpueModel
from shigen.cpue.standardise import standardise

LEVELS = {"year": 30, "month": 12, "area": 20, "vessel": 300}


def simulate(rows: int) -> tuple[pd.DataFrame, np.ndarray]:
    """A simulated logbook with about 40% zeros, and its true index."""
    generator = np.random.default_rng(1)
    codes = {name: generator.integers(count, size=rows) for name, count in LEVELS.items()}
    effects = {name: generator.normal(0, 0.4, count) for name, count in LEVELS.items()}
    lon, lat = generator.uniform(128, 134, rows), generator.uniform(30, 35, rows)
    others = sum(effects[name][codes[name]] for name in LEVELS if name != "year") + 0.3 * np.sin(lon + lat)
    eta = others + effects["year"][codes["year"]]
    hauls = generator.integers(1, 6, rows).astype(float)
    caught = generator.random(rows) < 1 / (1 + np.exp(-0.5 - eta))
    table = pd.DataFrame({name: pd.Categorical(values.astype(str)) for name, values in codes.items()})
    catch = caught * hauls * generator.lognormal(eta, 0.8)
    table = table.assign(year=1995.0 + codes["year"], lon=lon, lat=lat, hauls=hauls, catch=catch)
    truth = np.array([np.mean(np.exp(others + y) / (1 + np.exp(-0.5 - others - y))) for y in effects["year"]])
    return table, truth / truth.mean()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--formula", default="year + month + area + factor(vessel)")
    parser.add_argument("--selection", choices=["none", "bic", "aic"], default="none")
    parser.add_argument("--max-dense", type=float, default=newton.MAX_DENSE, help="largest design for statsmodels")
    given = parser.parse_args()
    newton.MAX_DENSE = given.max_dense
    model = CpueModel("delta_lognormal", "catch", given.formula, effort="hauls", selection=given.selection)
    for rows in sorted(given.rows):  # Peak memory only rises, so the smallest goes first.
        table, truth = simulate(rows)
        start = time.perf_counter()
        index = standardise(table, model).index["standardised"]
        seconds = time.perf_counter() - start
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        error = np.abs(index / truth - 1).max()
        print(f"{rows:>10,} rows {seconds:6.1f} s {peak / 1e9:5.2f} GB peak, worst year off by {error:.1%}")


if __name__ == "__main__":
    main()

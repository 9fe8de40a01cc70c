"""Speed and accuracy of catch at age on simulated fish: python -m benchmarks.catch"""

import resource
import sys
import time

import numpy as np
import pandas as pd

from shigen.catch.from_samples import estimate_catch_at_age
from shigen.catch.inputs import AgeingRule, CatchData, LengthSamples
from tests.simulated.recovery import estimate_and_truth

LEVELS = {
    "year": range(1994, 2024),
    "month": range(1, 13),
    "area": [f"area {number}" for number in range(10)],
    "fleet": [f"fleet {number}" for number in range(5)],
}


def simulated_data(rows: int) -> CatchData:
    """18,000 strata, a quarter of them unsampled; one fish in twenty is aged."""
    rng = np.random.default_rng(1)
    strata = pd.MultiIndex.from_product(LEVELS.values(), names=list(LEVELS)).to_frame(index=False)
    fish = strata.sample(frac=0.75, random_state=rng).sample(rows, replace=True, random_state=rng)
    fish.index = pd.MultiIndex.from_product([["lengths.csv"], np.arange(rows) + 2])
    fish["age"] = rng.geometric(0.35, rows)
    fish["length"] = (52 * -np.expm1(-0.28 * (fish["age"] + 0.8)) * rng.lognormal(0, 0.08, rows)).round(1)
    return CatchData(
        landings=strata.assign(landings=rng.uniform(1, 50, len(strata))),
        lengths=LengthSamples(fish.drop(columns="age"), 1, 0.015, 3),
        aged_fish=fish[["year", "length", "age"]].iloc[::20],
    )


def speed() -> None:
    for rows in (100_000, 1_000_000):
        data = simulated_data(rows)
        start = time.perf_counter()
        estimate_catch_at_age(data, range(1, 11), [AgeingRule("yearly_key")])
        seconds = time.perf_counter() - start
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)
        print(f"{rows:>10,} fish  {seconds:6.2f} s  peak memory {peak:.2f} GB")


def accuracy() -> None:
    """Over 20 seeds of the stock `simulated`, the shipped one left out."""
    runs = [estimate_and_truth(seed) for seed in range(2, 22)]
    truth = pd.concat([true for _, true in runs])
    error = np.concatenate([result.catch for result, _ in runs]) - truth
    se = np.concatenate([result.catch_se for result, _ in runs])
    figures = {
        "mean error, %": (error / truth).mean(),
        "median absolute error, %": (error / truth).abs().median(),
        "within 1.96 SE, %": (error.abs() < 1.96 * se).mean(),
    }
    print((100 * pd.DataFrame(figures)).round(1).to_string())


if __name__ == "__main__":
    speed()
    accuracy()

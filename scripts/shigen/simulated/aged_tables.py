"""Write the tables of the shipped example of the state-space model."""

import argparse
from pathlib import Path

import pandas as pd

from shigen.core.stock import age_labels
from shigen.simulated.aged_stock import AGES, simulate_aged_stock

_SEED, _YEARS = 1, 26


def simulate() -> dict[str, pd.DataFrame]:
    """The last year has the survey alone."""
    found = simulate_aged_stock(_SEED, _YEARS)
    truth, labels = found.truth, age_labels(AGES, True)
    years, biology = pd.Index(truth.stock.years, name="year"), truth.stock.biology.select(0)
    indices = pd.DataFrame({index.name: index.values for index in (*found.survey, found.spawners)}, years)
    indices.loc[years[-1], found.spawners.name] = None
    schedules = {"weight_kg": 1000 * biology.weight, "maturity": biology.maturity, "m": biology.natural_mortality}
    return {
        "catch_at_age_thousands": pd.DataFrame(truth.stock.catch / 1000, years, labels)[:-1],
        "indices": indices,
        "biology": pd.DataFrame(schedules, pd.Index(labels, name="age")),
        "truth": pd.DataFrame({"spawning_biomass_t": truth.spawning_biomass, "mean_f": truth.mean_f}, years),
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m shigen.simulated.aged_tables", description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write; files of the same names are replaced")
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in simulate().items():
        table.to_csv(folder / f"{name}.csv", float_format="%.5g", lineterminator="\n")


if __name__ == "__main__":
    main()

"""Every raw table of the simulated stock, and its truth."""

from pathlib import Path

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats
from shigen.core.stock import age_labels
from shigen.core.units import FACTOR
from shigen.simulated import indices, port_samples
from shigen.simulated.fishery import catch_by_stratum, landings_by_stratum
from shigen.simulated.population import (
    AGES,
    GROWTH,
    MATURITY,
    MID_YEAR_AGES,
    NATURAL_MORTALITY,
    PLUS_GROUP,
    WEIGHT,
    YEARS,
    Population,
    planned_f,
    pool_plus_group,
    simulate_population,
)

SHIPPED_SEED = 1
_ASSESSED = AGES <= PLUS_GROUP
_LABELS = age_labels(AGES[_ASSESSED], plus_group=True)


def simulate(seed: int) -> dict[str, pd.DataFrame]:
    """The tables, by their file names."""
    # A stream each, so that a change to one kind of sampling leaves the others' draws alone.
    nature, measuring, ageing, market, trawlers, survey = np.random.default_rng(seed).spawn(6)
    population = simulate_population(nature)
    catch = catch_by_stratum(population)
    measured = port_samples.measure(measuring, catch)
    landings = port_samples.landings(catch).groupby("fleet")
    return {
        **{f"landings/{fleet}.csv": rows.reset_index(drop=True) for fleet, rows in landings},
        "lengths.csv": port_samples.lengths(measured),
        "aged_fish.csv": port_samples.aged_fish(ageing, catch, measured),
        "length_ranges.csv": port_samples.length_ranges(),
        "categories.csv": port_samples.categories(market, catch),
        "category_ages.csv": port_samples.category_ages(),
        "logbook.csv": indices.logbook(trawlers, population),
        "recruit_survey.csv": indices.recruit_survey(survey, population),
        "biology.csv": _biology(),
        "truth.csv": _truth(population, catch),
    }


def write_tables(tables: dict[str, pd.DataFrame], folder: Path) -> None:
    for name, table in tables.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        table.to_csv(folder / name, index=False, float_format="%.10g", lineterminator="\n")


def _biology() -> pd.DataFrame:
    """The plus group has the weight of an average year, so it is a little off in every real one."""
    grams = WEIGHT[_ASSESSED] / FACTOR["g"]
    z = planned_f()[..., -1].sum(axis=1).mean() + NATURAL_MORTALITY[-1]
    grams[-1] = GROWTH.plus_group_weight(MID_YEAR_AGES[AGES >= PLUS_GROUP], z)
    return pd.DataFrame(
        {
            "age": _LABELS,
            "weight_g": grams.round(1),
            "maturity": MATURITY[_ASSESSED],
            "natural_mortality": NATURAL_MORTALITY[_ASSESSED],
        }
    )


def _truth(population: Population, catch: Floats) -> pd.DataFrame:
    index, recruits = indices.logbook_index(population), population.numbers[:, 0]
    columns = {
        "year": YEARS,
        "spawning_biomass_t": population.spawning_biomass,
        "biomass_t": population.biomass(),
        "recruits": recruits,
        "catch_t": landings_by_stratum(catch).sum(axis=(1, 2, 3)),
        "logbook_index": index / index.mean(),
        "recruit_survey_index": recruits / recruits.mean(),
    }
    for name, by_age in (
        ("numbers", pool_plus_group(population.numbers)),
        ("f", population.f[:, _ASSESSED]),
        ("catch", pool_plus_group(population.catch)),
    ):
        columns |= {f"{name}_age_{label}": values for label, values in zip(_LABELS, by_age.T, strict=True)}
    return pd.DataFrame(columns)

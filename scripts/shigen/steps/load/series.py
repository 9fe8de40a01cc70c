"""The yearly totals of a refit, as diagnostics write them."""

from typing import Any

from shigen.core.population import Population

COLUMNS = ("year", "biomass_t", "spawning_biomass_t", "recruits", "mean_f")


def yearly_rows(population: Population, **labels: Any) -> list[dict[str, Any]]:
    series = (
        population.stock.years,
        population.biomass,
        population.spawning_biomass,
        population.recruits,
        population.mean_f,
    )
    return [labels | dict(zip(COLUMNS, values, strict=True)) for values in zip(*series, strict=True)]

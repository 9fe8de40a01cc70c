"""Retrospective forecasts: what an assessment with fewer years would have projected, and what is estimated now."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.population import Population
from shigen.projection.forward import Fishing, Year, simulate
from shigen.projection.outcomes import Projection
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.rules import HarvestRule


def forecast_rows(
    projection: Projection, scenario: RecruitmentScenario, rule: HarvestRule, full: Population
) -> Iterator[dict[str, float | None]]:
    """`projection` starts from the peel. Every year takes its real catch; the ABC is what `rule` would allow."""
    years = range(projection.start.year + 1, full.stock.last_year + 1)
    rows = dict(zip(years, full.stock.rows(years, ""), strict=True))
    taken = {year: float(full.catch_weight[row]) for year, row in rows.items()}
    spawning = _simulated(projection, scenario, replace(rule, catches=taken), years, "spawning_biomass")
    managed = rule.first_managed_year
    for (year, row), values in zip(rows.items(), spawning, strict=True):
        abc = hindsight = None
        if year == managed:
            interim = replace(rule, catches={own: catch for own, catch in taken.items() if own < managed})
            abc = float(_simulated(projection, scenario, interim, range(years[0], managed + 1), "catch")[-1].mean())
            hindsight = _allowed(replace(rule, catches={}), projection, full, row)
        low, high = np.quantile(values, [0.05, 0.95])
        yield {
            "year": year,
            "years_ahead": year - projection.start.year,
            "forecast_spawning_biomass_t": values.mean(),
            "p05_spawning_biomass_t": low,
            "p95_spawning_biomass_t": high,
            "spawning_biomass_t": full.spawning_biomass[row],
            "forecast_abc_t": abc,
            "abc_t": hindsight,
        }


def _simulated(
    projection: Projection, scenario: RecruitmentScenario, rule: HarvestRule, years: range, total: str
) -> Floats:
    """By year and simulation."""
    return np.hstack(
        [
            [getattr(year, total) for year in simulate(projection.dynamics, start, draws, rule)]
            for start, draws in projection.batches(scenario, years)
        ]
    )


def _allowed(rule: HarvestRule, projection: Projection, full: Population, row: int) -> float:
    """The rule's catch from the stock as it is estimated now."""
    ages = slice(full.stock.oldest[-1] + 1)
    now = Year(
        int(full.stock.years[row]),
        full.numbers[None, row, ages],
        full.stock.biology.select((row, ages)),
        projection.dynamics.equation,
        Fishing(np.array(0.0), rule.fmsy),
        full.spawning_biomass[[row]],
    )
    return float(replace(now, fishing=rule.fishing(now, projection.start)).catch[0])

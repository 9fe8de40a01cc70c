"""The stock as a model takes it: the catch, its biology, and what is known of the years after it."""

from dataclasses import dataclass
from typing import cast

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import Notice, SettingError
from shigen.core.stock import SCHEDULES, Stock, build_stock
from shigen.inputs.biology import BiologyTables, growth_of
from shigen.inputs.catch import CatchTable
from shigen.inputs.schedules import Locate
from shigen.results.biology import AfterLastYear, LifeHistory, with_life_history
from shigen.settings.biology import BiologySettings
from shigen.tables.plausibility import of_years


@dataclass(frozen=True)
class StockData:
    stock: Stock
    life_history: LifeHistory
    after_last_year: AfterLastYear
    notices: list[Notice]


def read_stock(
    settings: BiologySettings, locate: Locate, catch: CatchTable, sampled_weight: Floats | None = None
) -> StockData:
    tables = BiologyTables(settings, locate, catch, sampled_weight)
    stock = build_stock(catch.years, catch.ages, catch.plus_group, catch.numbers, tables.schedules)
    last, end, recent = stock.last_year, stock.oldest[-1] + 1, settings.after_last_year
    averaged = recent.mean_of if recent else (last,)
    mean = stock.biology.mean_of(stock.rows(averaged, "biology.after_last_year.mean_of"))
    until = (recent.until or last + 1) if recent else last
    if recent and until <= last:
        raise SettingError("biology.after_last_year.until", f"it must come after the last catch year, {last}.")

    later, given, notices = {}, {}, tables.notices
    for name in SCHEDULES:
        usual, rows = getattr(mean, name)[:end], {year: row[:end] for year, row in tables.later[name].items()}
        if name != "catch_weight" or settings.catch_weight:
            gaps = np.array([year for year, row in rows.items() if (np.isnan(row) & (usual > 0)).any()])
            notices += of_years("later_biology_filled", f"biology.{name}", gaps)
        rows = {year: np.where(np.isnan(row), usual, row) for year, row in rows.items()}
        if last + 1 in rows:
            given[name] = np.pad(rows[last + 1], (0, len(stock.ages) - end), mode="edge").tolist()
        rows = dict.fromkeys(range(last + 1, until + 1), usual) | rows
        later[name] = {str(year): rows[year].tolist() for year in sorted(rows)}
    growth = growth_of(settings.weight)
    life: LifeHistory = {
        "spawning_time": settings.spawning_time,
        "growth": vars(growth) if growth else None,
        "separate_catch_weight": settings.catch_weight is not None,
        "f_before_spawning": settings.f_before_spawning,
        "pooled_to": int(catch.unpooled.ages[-1]) if catch.unpooled else None,
        "next_year_given": given,
        "next_year_years_back": [last - year for year in averaged],
    }
    return StockData(with_life_history(stock, life), life, cast(AfterLastYear, later), notices)

"""A stock's results in frasyr's combined layout."""

from pathlib import Path
from typing import get_args

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError, did_you_mean
from shigen.core.names import slug
from shigen.core.units import FACTOR, NumberUnit, WeightUnit
from shigen.exchange.carried import not_exported, setting_lines
from shigen.exchange.frasyr_layout import HEADER, HEADER_PATTERN, LABELS
from shigen.plan.project import STOCKS
from shigen.results.formats import read_age_table, read_json, read_table
from shigen.settings import yaml_file
from shigen.settings.stock import StockFile
from shigen.tables.series import Series

_RESULTS = {
    "catch": "catch/catch_at_age.csv",
    "maturity": "biology/maturity.csv",
    "weight": "biology/weight.csv",
    "catch_weight": "biology/catch_weight.csv",
    "natural_mortality": "biology/natural_mortality.csv",
    "f": "assessment/f_at_age.csv",
    "numbers": "assessment/numbers_at_age.csv",
}
_SUMMARY, _LIFE_HISTORY, _BENCHMARK = (
    "assessment/summary.csv",
    "biology/life_history.json",
    "reference_points/benchmark.json",
)
_LATER = "biology/after_last_year.json"
_BIOMASSES = {"Spawning biomass": "spawning_biomass_t", "Total biomass": "biomass_t", "Catch biomass": "catch_t"}


def export_frasyr(
    results_folder: Path, out: Path, number_unit: NumberUnit = "fish", weight_unit: WeightUnit = "kg"
) -> list[str]:
    """From results/<stock>. As in frasyr, biomass is in the product of the two units.

    An earlier export at `out` is replaced; any other file is not. Returns notes for the user.
    """
    for unit, known in ((number_unit, get_args(NumberUnit)), (weight_unit, get_args(WeightUnit))):
        if unit not in known:
            raise InputError(f"'{unit}' is not a unit here. {did_you_mean(unit, known)}")
    stock_file = results_folder.parent.parent / STOCKS / f"{results_folder.name}.yaml"
    stock = yaml_file.load(stock_file, StockFile) if stock_file.is_file() else None
    if stock and "ages" not in stock.offers:
        raise InputError(f"{stock_file}: frasyr's layout holds numbers and F at age, and this stock has none.")
    for name in (*_RESULTS.values(), _SUMMARY, _LIFE_HISTORY):
        if not (results_folder / name).is_file():
            raise InputError(f"{results_folder / name} is missing. Run the stock's assessment before exporting it.")
    text = "\n".join(_lines(results_folder, number_unit, weight_unit, stock)) + "\n"
    try:
        if out.exists() and not HEADER_PATTERN.match(out.read_bytes()[:500].decode("ascii", errors="replace")):
            raise InputError(f"{out} exists and is not an earlier export, so it is not overwritten.")
        out.parent.mkdir(parents=True, exist_ok=True)
        draft = out.with_name(f".{out.name}.part")
        try:
            draft.write_text(text, encoding="utf-8", newline="\n")
            draft.replace(out)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{out}: the file cannot be written: {error.strerror}.") from None
    if stock is None:
        return [f"There is no {stock_file}, so the export holds none of the stock's settings."]
    return not_exported(stock)


def _lines(folder: Path, number_unit: NumberUnit, weight_unit: WeightUnit, stock: StockFile | None) -> list[str]:
    years, ages, plus_group, _ = read_age_table(folder / _RESULTS["catch"])
    per_number, per_weight = FACTOR[number_unit], FACTOR[weight_unit]
    units = {"catch": per_number, "numbers": per_number, "weight": per_weight, "catch_weight": per_weight}
    blocks = {}
    for role, name in _RESULTS.items():
        own_years, own_ages, _, values = read_age_table(folder / name)
        if not (np.isin(years, own_years).all() and np.array_equal(own_ages, ages)):
            raise InputError(f"{folder / name} has other years or ages than the catch. Run the workflow again.")
        if role == "catch" and stock and stock.takes_catch_gaps:
            closed = stock.catch.at_age and stock.catch.at_age.closed_years
            values[~np.nan_to_num(values).any(axis=1) & ~np.isin(own_years, closed or ())] = np.nan
        blocks[role] = [_row("", own_years), *map(_row, ages, values.T / units.get(role, 1.0))]
        if later := _later_rows(folder, role, stock, own_years, values):
            # Long, since one year or one age across the top would not be known for a heading.
            cells = (
                (year, *cell)
                for year, row in later.items()
                for cell in zip(ages, row / units.get(role, 1.0), strict=False)
            )
            blocks[f"later_{role}"] = ["year,age,value", *(f"{year},{age},{value:.15g}" for year, age, value in cells)]
    summary, life_history = read_table(folder / _SUMMARY), read_json(folder / _LIFE_HISTORY)
    per_biomass = per_number * per_weight
    blocks["biomass"] = [
        _row("", summary.get("year", years)),
        *(_row(label, summary[key] / per_biomass) for label, key in _BIOMASSES.items()),
    ]
    if not life_history["separate_catch_weight"]:
        blocks = {role: block for role, block in blocks.items() if not role.endswith("catch_weight")}
    if (folder / _BENCHMARK).is_file():
        blocks["current_f"] = [repr(f) for f in read_json(folder / _BENCHMARK)["current_f"]]
    if stock and stock.indices:
        blocks |= _index_block(folder, stock)
    header = HEADER.format(
        numbers=number_unit,
        weights=weight_unit,
        plus_group=str(plus_group).lower(),
        spawning_time=life_history["spawning_time"],
    )
    labelled = (["", f"# {label}", *blocks[role]] for role, label in LABELS.items() if role in blocks)
    # Last, where frasyr's own reader passes over them.
    settings = ["", *map(_cell, setting_lines(stock))] if stock else []
    return [header, "# VPA results", *(line for block in labelled for line in block), *settings]


def _later_rows(folder: Path, role: str, stock: StockFile | None, years: Ints, values: Floats) -> dict[int, Floats]:
    """What tables give for the years after the catch, without the means that biology.after_last_year makes again."""
    if not (folder / _LATER).is_file():
        return {}
    rows = {int(year): np.array(row) for year, row in read_json(folder / _LATER).get(role, {}).items()}
    recent = stock and stock.biology and stock.biology.after_last_year
    if not rows or not recent:
        return rows
    mean, until = values[np.isin(years, recent.mean_of)].mean(axis=0), recent.until or years[-1] + 1
    return {year: row for year, row in rows.items() if year > until or not np.allclose(row, mean[: len(row)], atol=0)}


def _index_block(folder: Path, stock: StockFile) -> dict[str, list[str]]:
    paths = {name: folder / f"indices/{slug(name)}.csv" for name in stock.indices}
    tables = {name: read_table(path) for name, path in paths.items() if path.is_file()}
    if not tables:
        return {}
    years = np.unique(np.concatenate([table["year"] for table in tables.values()]))
    rows = (_row(name, Series(own["year"], own["value"], []).for_years(years)) for name, own in tables.items())
    return {"index": [_row("", years), *rows]}


def _cell(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""')) if set(text) & set(',"') else text


def _row(label: object, values: Floats | Ints) -> str:
    """To 15 digits, as R writes them."""
    return ",".join([_cell(str(label)), *("NA" if np.isnan(value) else f"{value:.15g}" for value in values)])

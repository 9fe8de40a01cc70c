"""A stock's results in frasyr's combined layout."""

from pathlib import Path
from typing import get_args

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import InputError, did_you_mean
from shigen.core.units import FACTOR, NumberUnit, WeightUnit
from shigen.exchange.frasyr_layout import HEADER, HEADER_PATTERN, LABELS
from shigen.results.formats import read_age_table, read_json, read_table

_RESULTS = {
    "catch": "catch/catch_at_age.csv",
    "maturity": "biology/maturity.csv",
    "weight": "biology/weight.csv",
    "catch_weight": "biology/catch_weight.csv",
    "natural_mortality": "biology/natural_mortality.csv",
    "f": "vpa/f_at_age.csv",
    "numbers": "vpa/numbers_at_age.csv",
}
_SUMMARY, _LIFE_HISTORY, _BENCHMARK = "vpa/summary.csv", "biology/life_history.json", "reference_points/benchmark.json"
_BIOMASSES = {"Spawning biomass": "spawning_biomass_t", "Total biomass": "biomass_t", "Catch biomass": "catch_t"}


def export_frasyr(
    results_folder: Path, out: Path, number_unit: NumberUnit = "fish", weight_unit: WeightUnit = "kg"
) -> None:
    """From results/<stock>. As in frasyr, biomass is in the product of the two units.

    An earlier export at `out` is replaced; any other file is not.
    """
    for unit, known in ((number_unit, get_args(NumberUnit)), (weight_unit, get_args(WeightUnit))):
        if unit not in known:
            raise InputError(f"'{unit}' is not a unit here. {did_you_mean(unit, known)}")
    for name in (*_RESULTS.values(), _SUMMARY, _LIFE_HISTORY):
        if not (results_folder / name).is_file():
            raise InputError(f"{results_folder / name} is missing. Run the stock's VPA before exporting it.")
    text = "\n".join(_lines(results_folder, number_unit, weight_unit)) + "\n"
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


def _lines(folder: Path, number_unit: NumberUnit, weight_unit: WeightUnit) -> list[str]:
    years, ages, plus_group, _ = read_age_table(folder / _RESULTS["catch"])
    per_number, per_weight = FACTOR[number_unit], FACTOR[weight_unit]
    units = {"catch": per_number, "numbers": per_number, "weight": per_weight, "catch_weight": per_weight}
    heading, blocks = ",".join(["", *map(str, years)]), {}
    for role, name in _RESULTS.items():
        own_years, own_ages, _, values = read_age_table(folder / name)
        if not (np.array_equal(own_years, years) and np.array_equal(own_ages, ages)):
            raise InputError(f"{folder / name} has other years or ages than the catch. Run the workflow again.")
        blocks[role] = [heading, *map(_row, ages, values.T / units.get(role, 1.0))]
    summary, life_history = read_table(folder / _SUMMARY), read_json(folder / _LIFE_HISTORY)
    per_biomass = per_number * per_weight
    blocks["biomass"] = [heading, *(_row(label, summary[key] / per_biomass) for label, key in _BIOMASSES.items())]
    if not life_history["separate_catch_weight"]:
        del blocks["catch_weight"]
    if (folder / _BENCHMARK).is_file():
        blocks["current_f"] = [repr(f) for f in read_json(folder / _BENCHMARK)["current_f"]]
    header = HEADER.format(
        numbers=number_unit,
        weights=weight_unit,
        plus_group=str(plus_group).lower(),
        spawning_time=life_history["spawning_time"],
    )
    labelled = (["", f"# {label}", *blocks[role]] for role, label in LABELS.items() if role in blocks)
    return [header, "# VPA results", *(line for block in labelled for line in block)]


def _row(label: object, values: Floats) -> str:
    """To 15 digits, as R writes them."""
    return ",".join([str(label), *("NA" if np.isnan(value) else f"{value:.15g}" for value in values)])

"""Landings, length samples, aged fish and market categories, in tonnes and centimetres."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

from shigen.catch.columns import refuse, stratum_columns
from shigen.catch.inputs import SETTINGS, CatchData, CategorySamples, EarlyCatch, LengthSamples
from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.units import FACTOR
from shigen.inputs.sample_table import SampleFile
from shigen.settings.catch_samples import CM_PER, FromSamples, SampleTable
from shigen.tables.plausibility import Warn
from shigen.tables.records.read import Spellings
from shigen.tables.records.stock_year import YearKind

_WITH_UNIT = ("landings", "weight", "length", "class_width", "length_from", "length_below")
_SIZES = ("fish_per_box", "fish_weight")


def read_samples(
    settings: FromSamples,
    matching: Callable[[str], list[Path]],
    early: EarlyCatch | None,
    warn: Warn | None = None,
    first_month: int | None = None,
) -> CatchData:
    spellings = Spellings(fleet for rule in settings.ageing for fleet in rule.fleets or ())
    lengths, categories = settings.lengths, settings.categories
    kinds: dict[YearKind | None, str] = {}

    def read(table: SampleTable | None) -> pd.DataFrame | None:
        if table is None:
            return None
        frames = {}
        for path in matching(table.file):
            file = SampleFile(path, table, spellings, lengths.class_width_cm if lengths else None)
            frames[str(path)], kind = file.read(first_month)
            file.records.finish(warn, rows_may_repeat=getattr(table, "rows", None) == "fish")
            kinds.setdefault(kind, file.records.table.name)
        return _in_our_units(_joined(frames), table)

    landings, by_category = read(settings.landings), read(categories)
    assert landings is not None
    data = CatchData(
        landings=landings,
        lengths=None
        if lengths is None
        else LengthSamples(
            read(lengths),
            lengths.class_width_cm,
            lengths.length_weight.grams_at_1_cm,
            lengths.length_weight.b,
            lengths.class_origin_cm,
            lengths.class_edges_cm,
        ),
        aged_fish=read(settings.aged_fish),
        length_ranges=read(settings.length_ranges),
        category_ages=(ages := read(settings.category_ages)),
        categories=CategorySamples(_with_sizes(by_category, ages), categories.box_weight_kg) if categories else None,
        early=early,
    )
    if first_month is None and "stock" in kinds and "calendar" in kinds:
        raise InputError(
            f"{kinds['stock']}: its years are fiscal or fishing years, but {kinds['calendar']} seems to go by the "
            "calendar. Set `year_starts_in_month` at the top of the stock file: 4 for 年度, or 1 for January."
        )
    if warn and "month" in landings:
        warn(_doubts_of_the_year(landings, kinds, first_month))
    return data


def _doubts_of_the_year(
    landings: pd.DataFrame, kinds: dict[YearKind | None, str], first_month: int | None
) -> list[Notice]:
    if first_month is None:
        return [Notice("year_start_unset", {"file": kinds["stock"]})] if "stock" in kinds else []
    # Landings that start in January give only the end of the stock's year before.
    first, months = landings["year"].min(), landings.groupby("year")["month"].max()
    if len(months) > 1 and months.iloc[0] < first_month <= months.iloc[1:].min():
        return [Notice("first_year_partial", {"year": int(first)})]
    return []


def _joined(frames: dict[str, pd.DataFrame]) -> pd.DataFrame:
    if any("class_width" in frame for frame in frames.values()):
        plain = {"class_width": np.nan, "open_end": 0}
        frames = {name: own if "class_width" in own else own.assign(**plain) for name, own in frames.items()}
    first = next(iter(frames))
    for name, frame in frames.items():
        for column in sorted(set(frame) ^ set(frames[first])):
            raise InputError(f"{name}: only one of this file and {first} has the column '{column}'.")
    return pd.concat(frames)


def _in_our_units(frame: pd.DataFrame, table: SampleTable) -> pd.DataFrame:
    factor = {**FACTOR, **CM_PER}[getattr(table, "unit", None) or "t"]
    frame = frame.assign(**{name: frame[name] * factor for name in _WITH_UNIT if name in frame})
    if "fish_weight_g" in frame:
        frame["fish_weight"] = frame.pop("fish_weight_g") * FACTOR["g"]
    if getattr(table, "shares", None) == "counts" and "share" in frame:
        frame["count"] = frame.pop("share")
    return frame


def _with_sizes(categories: pd.DataFrame, ages: pd.DataFrame) -> pd.DataFrame:
    """How large a category's fish are stands beside its amounts, or else beside its ages."""
    for size in _SIZES:
        if size in categories:
            return categories.drop(columns=[other for other in _SIZES if other != size], errors="ignore")
    size = next((size for size in _SIZES if size in ages), "")
    if not size:
        raise SettingError(
            f"{SETTINGS}.categories",
            "neither this table nor category_ages has a column 'fish_per_box' or 'fish_weight_g'. Add one, or name "
            "it under `columns`.",
        )
    keys = [*(key for key in stratum_columns(ages) if key in categories), "category"]
    sizes = ages[[*keys, size]].dropna().drop_duplicates().astype(dict.fromkeys(keys, object))
    if (twice := sizes.duplicated(keys).to_numpy()).any():
        refuse(sizes, twice, f"this category has another {size} in an earlier row.")
    found = categories[keys].astype(object).merge(sizes, how="left", on=keys)[size].to_numpy()
    return categories.assign(**{size: found})

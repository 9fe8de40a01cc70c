"""Landings, length samples, aged fish and market categories, in tonnes and centimetres."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd

from shigen.catch.inputs import CatchData, CategorySamples, EarlyCatch, LengthSamples
from shigen.core.errors import InputError
from shigen.core.units import FACTOR
from shigen.files.plausibility import Warn
from shigen.files.records import Spellings, read_records
from shigen.settings.catch_samples import CM_PER, FromSamples, SampleTable

_LABELS = ("area", "fleet", "category")
_WITH_UNIT = ("landings", "length", "length_from", "length_below")


def read_samples(
    settings: FromSamples, matching: Callable[[str], list[Path]], early: EarlyCatch | None, warn: Warn | None = None
) -> CatchData:
    spellings = Spellings(fleet for rule in settings.ageing for fleet in rule.fleets or ())

    def read(table: SampleTable | None) -> pd.DataFrame | None:
        if table is None:
            return None
        columns, optional = table.column_names(), table.optional_columns()
        a_row_a_fish = getattr(table, "rows", None) == "fish"
        frames = {
            str(path): read_records(
                path, table, columns, _LABELS, optional, spellings, warn=warn, rows_may_repeat=a_row_a_fish
            )
            for path in matching(table.file)
        }
        first = next(iter(frames))
        for name, frame in frames.items():
            for column in sorted(set(frame) ^ set(frames[first])):
                raise InputError(f"{name}: only one of this file and {first} has the column '{column}'.")
        joined = pd.concat(frames)
        factor = {**FACTOR, **CM_PER}[getattr(table, "unit", "t")]
        return joined.assign(**{name: joined[name] * factor for name in _WITH_UNIT if name in joined})

    lengths, categories = settings.lengths, settings.categories
    return CatchData(
        landings=read(settings.landings),
        lengths=None
        if lengths is None
        else LengthSamples(
            read(lengths), lengths.class_width_cm, lengths.length_weight.grams_at_1_cm, lengths.length_weight.b
        ),
        aged_fish=read(settings.aged_fish),
        length_ranges=read(settings.length_ranges),
        categories=CategorySamples(read(categories), categories.box_weight_kg) if categories else None,
        category_ages=read(settings.category_ages),
        early=early,
    )

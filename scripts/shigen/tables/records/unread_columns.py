"""Columns of a sample table that are not read, but would change its numbers if they were."""

import re
from typing import NoReturn

import numpy as np
import pandas as pd

from shigen.core.arrays import Floats
from shigen.core.errors import InputError
from shigen.core.units import FACTOR
from shigen.tables import cells
from shigen.tables.records.columns import names_a_count, names_a_raising_factor, unit_of
from shigen.tables.records.read import Records
from shigen.tables.records.values import peek, peek_at_numbers

_SPECIES = ("species", "species_name", "魚種", "魚種名", "種名", "和名")
_MEASURED = re.compile(r"weight|wt|sex|matur|age|depth|重|性|齢|熟")
_BY_SEX = re.compile(r"male|unsexed|雄|雌|オス|メス|♂|♀")
_ROWS_TO_SEE_CLASSES = 8


def refuse_telling_columns(records: Records, amount: int | None, unit: str | None) -> None:
    """`amount` is the column of weights or counts. A table with a row a fish has none."""
    table = records.table
    for column in records.unread:
        name = cells.key(table.headings[column])
        if name in _SPECIES and len(kinds := [text for text in peek(table, column)[0] if text]) > 1:
            advice = "Leave the others out with `ignore_rows`"
            _refuse(records, column, f"holds both '{kinds[0]}' and '{kinds[1]}', which would be added up", advice)
        if name in ("unit", "units", "単位") and unit:
            for text in peek(table, column)[0]:
                if (written := unit_of(text)) and FACTOR.get(written, written) != FACTOR.get(unit, unit):
                    _refuse(records, column, f"says '{text}', but `unit` is {unit}", "Bring the table to one unit")
        if names_a_raising_factor(name) and _numbers_other_than_one(records, column) is not None:
            _refuse(records, column, "looks like a raising factor, and is not read", "Multiply it into the counts")
        if amount is not None and _holds_more(records, column, amount):
            cause = f"looks like more of '{table.headings[amount]}'"
            _refuse(records, column, cause, "Give its numbers their own rows")


def _holds_more(records: Records, column: int, amount: int) -> bool:
    """As count2 beside count, or 雌 beside 雄. A count by sex that never exceeds the one read is a part of it."""
    table = records.table
    name, read = cells.key(table.headings[column]), cells.key(table.headings[amount])
    if re.fullmatch(rf"{re.escape(read)}[_.(]*\d\)?", name):
        return True
    if not _BY_SEX.search(name) or _MEASURED.search(name.replace("sex", "")) or re.search("比|率|ratio|%|雌雄", name):
        return False
    own = peek_at_numbers(table, column)
    return bool((own > (0 if _BY_SEX.search(read) else peek_at_numbers(table, amount))).any())


def refuse_unused_counts(records: Records, frame: pd.DataFrame) -> None:
    """For a table said to have a row a fish."""
    has_classes = _lists_each_class_once(frame)
    for column in records.unread:
        heading = records.table.headings[column]
        is_named = names_a_count(heading)
        if is_named or (has_classes and not _MEASURED.search(heading.lower())):
            values = _numbers_other_than_one(records, column)
            if values is not None and not _numbers_the_rows(values) and (is_named or _vary_like_counts(values)):
                advice = f'Set `rows: counts` and `columns: {{count: "{heading}"}}`'
                _refuse(records, column, "looks like a count of fish, but `rows: fish` takes each row as one", advice)


def _numbers_other_than_one(records: Records, column: int) -> Floats | None:
    values = peek_at_numbers(records.table, column)
    return values if (~np.isnan(values) & (values != 1)).any() else None


def _numbers_the_rows(values: Floats) -> bool:
    """A serial number, or the size of the sample, repeated on each of its fish."""
    starts = np.flatnonzero(np.diff(values, prepend=np.nan) != 0)
    sizes = np.diff(starts, append=len(values))
    return bool((np.diff(values) == 1).mean() > 0.7 or not np.mod(sizes, np.maximum(values[starts], 0.7)).any())


def _vary_like_counts(values: Floats) -> bool:
    return bool((np.diff(values) != 0).mean() > 0.5 and not (np.nan_to_num(values) % 1).any())


def _lists_each_class_once(frame: pd.DataFrame) -> bool:
    """Measured fish repeat their lengths, and do not come in even steps."""
    steps = np.abs(np.diff(frame["length"].to_numpy()[:5000])).round(6)
    steps = steps[steps > 0]
    if len(steps) < _ROWS_TO_SEE_CLASSES or (steps == np.median(steps)).mean() < 0.7:
        return False
    repeats = (frame.iloc[1:5000].to_numpy() == frame.iloc[: min(len(frame), 5000) - 1].to_numpy()).all(axis=1)
    return not repeats.any()


def _refuse(records: Records, column: int, cause: str, advice: str) -> NoReturn:
    table = records.table
    raise InputError(
        f"{table.name}, row {table.heading_line}: the column '{table.headings[column]}' {cause}. {advice}, or add "
        f'`ignore_columns: ["{table.headings[column]}"]` beside the file\'s name.'
    )

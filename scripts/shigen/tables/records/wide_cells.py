"""The cells of a wide table of raw records, with every other column of numbers accounted for."""

import re

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import InputError, Notice
from shigen.tables import cells
from shigen.tables.marks import note_for
from shigen.tables.records.columns import names_a_count
from shigen.tables.records.read import Records
from shigen.tables.records.subtotals import names_a_total
from shigen.tables.records.values import peek_at_numbers
from shigen.tables.records.wide_records import Across

_DESCRIBES_THE_ROW = re.compile(
    r"^$|(^|_)(id|no|code|sample|haul|station|day|quarter|port|vessels?|boats?|depth|lat\w*|lon\w*|effort|weight|mean|sd"
    r"|min|max|month|area|fleet|year)(_|\.|\(|$)|番号|コード|^[日月年]$|港|船|隻|日数|水深|緯度|経度|重量|平均|偏差|最[大小]|標本|海[区域]"
)
_NONE = ("", "-", "--", "ー")


def read_across(records: Records, across: Across, amount: str) -> Floats:
    """Row by column of `across`; NaN where a cell is blank. Every other column of numbers is accounted for."""
    table, columns = records.table, list(across.labels)
    _refuse_repeated_headings(records, across)
    values = np.column_stack([_amounts(records, at, amount) for at in columns])
    records.read.update(columns)
    table.account.total("", values)
    records.notices += _marked_headings(records, columns)
    others = {at: own for at in records.unread if not np.isnan(own := peek_at_numbers(table, at)).all()}
    totals = [at for at, own in others.items() if _agree(own, values).all()]
    for at, own in others.items():
        heading = table.headings[at]
        if at in totals or (totals and not np.isnan(others[totals[0]]).any()):
            continue
        # Shares often stand beside the number of fish behind them.
        if _are_shares(values) and amount != "landings" and (cells.is_total(heading) or names_a_count(heading)):
            continue
        if cells.is_total(heading) and not re.search("平均|mean|average|小計|sub", heading.lower()):
            _refuse_a_wrong_total(records, at, own, values)
        elif not (names_a_total(heading) or _describes_the_row(heading, is_first=at < columns[0])):
            raise InputError(
                f"{table.place(int(np.isnan(own).argmin()), at)}: this column holds numbers, but its heading is no "
                f'{across.axis}. Correct the heading, or add `ignore_columns: ["{heading}"]` beside the file\'s name.'
            )
    if across.axis in ("area", "fleet", "category"):
        _refuse_a_summing_column(records, columns, values)
    blank = np.isnan(values) & (np.isnan(others[totals[0]])[:, None] if totals else True)
    if amount == "landings" and blank.any():
        row, at = np.argwhere(blank)[0]
        place = table.place(int(row), columns[at])
        records.notices.append(Notice("blank_landings", {"place": place, "count": int(blank.sum())}))
    return values


def _describes_the_row(heading: str, is_first: bool) -> bool:
    """Such as a sample's number or its mean length. A count after the classes would be their total."""
    if re.search(r"\d|不明|その他|unknown|other", heading.lower()) or not (heading or is_first):
        return False
    return bool(_DESCRIBES_THE_ROW.search(cells.key(heading))) or (is_first and names_a_count(heading))


def _refuse_repeated_headings(records: Records, across: Across) -> None:
    table, first = records.table, dict[str, int]()
    for at, label in across.labels.items():
        # Several days may lie in one month.
        if first.setdefault(str(label), at) != at and not cells.dates(table.headings[at]):
            raise InputError(
                f"{table.heading_place(at)}: '{table.headings[at]}' also heads column "
                f"{table.grid.column_number(first[str(label)])}. Give each {across.axis} one column, or pick one "
                "table with `range`."
            )


def _marked_headings(records: Records, columns: list[int]) -> list[Notice]:
    table = records.table
    marks = dict.fromkeys(cells.unmarked(text)[1] for at in columns for text in table.heading.parts[at])
    place = {"file": table.name, "rows": str(table.heading_line)}
    return [
        Notice("marked_cells", {**place, "mark": mark, "note": note_for(mark, table.grid, table.heading.bottom)})
        for mark in marks
        if mark
    ]


def _amounts(records: Records, column: int, amount: str) -> Floats:
    """A blank or a dash is the usual way to write none in a matrix. A word for a missing value is not."""
    values = records.numbers(column, amount)
    texts, codes = records.table.distinct(column)
    reading = records.table.grid.reading
    none = [text for text in _NONE if text not in ((reading and reading.missing_codes) or ())]
    cause = "'{}' is a missing value. Give the number, or name it in `zero_codes` if there was none."
    records.table.require(~np.isnan(values) | np.isin(texts, none)[codes], column, cause)
    return values


def _agree(total: Floats, values: Floats) -> np.ndarray:
    """To within the rounding of each part."""
    parts = np.nan_to_num(values)
    step = next((10.0**-digits for digits in range(4) if np.allclose(parts, parts.round(digits), 0, 1e-9)), 1e-4)
    rounding = np.minimum(step * (parts.shape[1] + 1) / 2, 0.02 * np.abs(total))
    return np.isnan(total) | (
        np.abs(parts.sum(axis=1) - total) <= np.maximum(rounding, 0.5 * (step < 1) * (total % 1 == 0)) + 1e-9
    )


def _are_shares(values: Floats) -> bool:
    sums = np.nansum(values, axis=1)
    return any(np.allclose(sums[sums > 0], whole, 0.02) for whole in (1, 100))


def _refuse_a_wrong_total(records: Records, column: int, total: Floats, values: Floats) -> None:
    row = int(_agree(total, values).argmin())
    raise InputError(
        f"{records.table.place(row, column)}: the total is {total[row]:g}, but the row's cells sum to "
        f'{np.nansum(values[row]):g}. Correct one, or add `ignore_columns: ["{records.table.headings[column]}"]`.'
    )


def _refuse_a_summing_column(records: Records, columns: list[int], values: Floats) -> None:
    """Any heading passes for a name, so a total has to be known by its numbers."""
    parts = np.nan_to_num(values)
    for at, column in enumerate(columns):
        runs = [parts[:, start:at] for start in range(at - 1)] + [np.delete(parts, at, axis=1)] * (len(columns) > 2)
        if len(np.unique(parts[:, at])) > 1 and any(
            _agree(parts[:, at], run).all() and (run.any(axis=0).sum() > 1) for run in runs
        ):
            heading = records.table.headings[column]
            raise InputError(
                f"{records.table.place(0, column)}: this column is the sum of others, and would count them again. "
                f'Add `ignore_columns: ["{heading}"]` beside the file\'s name.'
            )

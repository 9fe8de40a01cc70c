"""One file of landings or samples, long or wide, as a long frame in the stock's years."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from shigen.core.errors import InputError
from shigen.settings.catch_samples import CM_PER, SampleTable
from shigen.tables import cells
from shigen.tables.records.columns import unit_of, usual_matches
from shigen.tables.records.length_labels import class_columns, length_label
from shigen.tables.records.read import Records, Spellings
from shigen.tables.records.stock_year import YearKind, in_stock_years
from shigen.tables.records.subtotals import groups_of, refuse_a_second_table, refuse_labelled_totals, refuse_summed_rows
from shigen.tables.records.unread_columns import refuse_telling_columns, refuse_unused_counts
from shigen.tables.records.values import peek_at_numbers, unmarked_texts
from shigen.tables.records.wide_cells import read_across
from shigen.tables.records.wide_records import Across, find_across, has_an_axis

LABELS = ("area", "fleet", "category")
_SIZES = ("fish_per_box", "fish_weight_g")
_IN_THE_UNIT = ("landings", "weight", "length", "length_from", "length_below")
_OTHER_LAYOUTS = {
    "landings": "If the columns are areas or fleets, add `across: area` or `across: fleet`.",
    "boxes": "For weights in place of boxes, give their `unit`. If the columns are categories, add `across: category`.",
    "weight": "If the columns are categories, add `across: category`.",
}


class SampleFile:
    def __init__(self, path: Path, settings: SampleTable, spellings: Spellings, class_width_cm: float | None) -> None:
        self._settings, self._names = settings, list(settings.column_names())
        self._optional, self._amount = settings.optional_columns(), settings.amount
        self._unit: str | None = getattr(settings, "unit", None)
        self._width = class_width_cm and class_width_cm / CM_PER.get(self._unit or "", 1)
        self.records = Records(path, settings, settings.column_names(), spellings, has_an_axis)

    def read(self, first_month: int | None) -> tuple[pd.DataFrame, YearKind | None]:
        records, across = self.records, self._across()
        spread = {self._amount, *across.names} if across else set()
        frame = self._columns([name for name in self._names if name not in spread])
        values = read_across(records, across, self._amount or "") if across else None
        self._refuse_double_counts(frame, None if values is None else np.nansum(values, axis=1))
        if self._amount == "landings":
            frame["part"] = groups_of(map(records.table.codes, self._parts()), len(frame))
        if across and values is not None:
            frame = self._lengthened(frame, across, values)
        is_dated = across is not None and across.axis in ("year", "date")
        heading = cells.unmarked(records.table.headings[min(across.labels)])[0] if across and is_dated else ""
        frame, kind = in_stock_years(records, frame, first_month, headings=heading)
        records.table.account.cover("years", frame["year"].unique() if "year" in frame else [])
        return frame, kind

    def _across(self) -> Across | None:
        records, chosen = self.records, self._settings.across
        self._read_the_corner()
        found = {name: records.find(name) for name in (*self._names, "date")}
        dated = ("year", "month") if found.pop("date") is not None else ()
        absent = [name for name, at in found.items() if at is None and name not in dated]
        needed = [name for name in absent if name not in self._optional]
        if not (needed or chosen):
            return None
        # What is needed comes first: a table without ages has them across, whatever else its headings could be.
        axes: list[str] = [axis for axis in ("year", "length", "age") if axis in needed]
        axes = axes or [axis for axis in ("year", "month") if axis in absent]
        axes = [chosen] if chosen else axes
        if "year" in axes:
            axes.insert(axes.index("year") + 1, "date")
        taken = {at for name, at in found.items() if at is not None and name != self._amount}
        across = find_across(records, taken | {records.find("date") or 0} if dated else taken, axes, chosen)
        place = f"{records.table.name}, row {records.table.heading_line}"
        if chosen and not (across and across.labels):
            raise InputError(f"{place}: `across` is {chosen}, but no heading is such a one.")
        if not across and self._amount in needed and (hint := _OTHER_LAYOUTS.get(self._amount or "")):
            try:
                records.column(self._amount or "")
            except InputError as error:
                raise InputError(f"{error} {hint}") from None
        if across and self._amount is None:
            if getattr(self._settings, "rows", None):
                raise InputError(f"{place}: each {across.axis} has a column, so `rows` must be counts.")
            return None
        if across and not records.table.headings[0]:
            lacking = [name for name in needed if name not in (self._amount, *across.names)]
            # With bare numbers along both sides, nothing shows which are the lengths.
            is_plain = all(cells.is_number(records.table.headings[at]) for at in across.labels)
            if len(lacking) == 1 and not (is_plain and {*lacking, across.axis} == {"length", "age"}):
                records.assigned[lacking[0]] = 0
        return across

    def _read_the_corner(self) -> None:
        """In 体長＼年齢, the first word is what the rows go by."""
        first, *others = re.split(r"\s*[\\/]\s*", self.records.table.headings[0])
        for name in ("year", "month", "length", "age", "category"):
            if others and name in self._names and self.records.find(name) is None and usual_matches([first], name):
                self.records.assigned[name] = 0

    def _columns(self, names: list[str]) -> pd.DataFrame:
        records = self.records
        frame = records.frame([name for name in names if name != "length"], LABELS, self._optional)
        if "length" in names:
            frame = frame.assign(**self._lengths(records.column("length")))
        for name in (name for name in (*_IN_THE_UNIT, "fish_weight_g") if name in frame):
            self._require_unit(name, records.table.heading.parts[records.column(name)])
        return frame

    def _lengths(self, column: int) -> dict[str, np.ndarray]:
        table = self.records.table
        if uppers := [at for at in usual_matches(table.headings, "length_to") if at in self.records.unread]:
            return self._classes_between(column, uppers[0])
        if all(cells.is_value(text) or table.is_missing(text) for text in table.distinct(column)[0]):
            return {"length": self.records.numbers(column, "length")}
        texts, codes = unmarked_texts(table, column, length_label, "a length, or a class such as 7-8 or 41+")
        self._require_unit("length", texts)
        classes = class_columns(list(filter(None, map(length_label, texts))), self._width)
        return {name: own[codes] for name, own in classes.items()}

    def _classes_between(self, *columns: int) -> dict[str, np.ndarray]:
        """From a column of lower edges and one of upper edges, where a blank is no end."""
        self.records.read.update(columns)
        edges = np.column_stack([self.records.numbers(at, "length") for at in columns])
        pairs, codes = np.unique(np.nan_to_num(edges, nan=-1), axis=0, return_inverse=True)
        labels = [length_label(f"{low:g}+" if high < 0 else f"{low:g}-{high:g}") for low, high in pairs]
        is_class = np.array([label is not None for label in labels])[codes]
        self.records.table.require(is_class, columns[1], "'{}' is not above the class's lower edge.")
        return {name: own[codes] for name, own in class_columns(list(filter(None, labels)), self._width).items()}

    def _require_unit(self, name: str, texts: list[str]) -> None:
        table, unit = self.records.table, "g" if name == "fish_weight_g" else self._unit
        if name in ("landings", "weight"):
            table.require_unit(unit or "", texts)
            return
        for text in texts:
            if (written := unit_of(text)) not in (None, unit):
                raise InputError(f"{table.name}: '{text}' is in {written}, but is to be read in {unit}.")

    def _refuse_double_counts(self, frame: pd.DataFrame, row_sums: np.ndarray | None) -> None:
        records, table, amount = self.records, self.records.table, self._amount
        keys = {name: frame[name] for name in frame if name != amount and name not in _SIZES}
        named = {records.column(name): name for name in LABELS if name in frame}
        for column, label in named.items():
            refuse_labelled_totals(records.table, column, [keys[name] for name in keys if name != label], is_read=True)
        for column in records.unread:
            refuse_labelled_totals(records.table, column, [keys["year"]] if "year" in keys else [], is_read=False)
        refuse_telling_columns(records, records.find(amount) if amount and amount in frame else None, self._unit)
        if getattr(self._settings, "rows", None) == "fish":
            refuse_unused_counts(records, frame)
        elif amount != "share" and (row_sums is not None or amount in frame):
            amounts = frame[amount].to_numpy(float) if row_sums is None else row_sums
            fixed = groups_of((own for name, own in keys.items() if name not in LABELS), len(frame))
            read = {column: frame[name] for column, name in named.items()}
            refuse_summed_rows(records.table, amounts, read, fixed, records.unread)
            words = [table.codes(at) for at in records.unread if np.isnan(peek_at_numbers(table, at)).all()]
            every = groups_of([fixed, *read.values(), *words, *map(table.codes, self._parts())], len(frame))
            refuse_a_second_table(table, self._worded_column(), every)

    def _worded_column(self) -> int:
        """One whose heading no cell of data could equal, as a count may equal a length."""
        return min(self.records.read, key=lambda at: cells.is_number(self.records.table.headings[at] or "0"))

    def _parts(self) -> list[int]:
        """The columns that rightly give a stratum several rows."""
        headings = self.records.table.headings
        usual = [at for name in ("date", "day", "category", "port") for at in usual_matches(headings, name)]
        return [*self.records.ignored, *usual]

    def _lengthened(self, frame: pd.DataFrame, across: Across, values: np.ndarray) -> pd.DataFrame:
        labels, table = list(across.labels.values()), self.records.table
        headings = [text for at in across.labels for text in table.heading.parts[at]]
        if self._amount in _IN_THE_UNIT:
            self._require_unit(self._amount, headings)
        if across.axis == "length":
            self._require_unit("length", headings)
            meanings = class_columns(labels, self._width)
        elif across.axis == "date":
            meanings = dict(zip(("year", "month"), np.array(labels).T, strict=True))
        elif across.axis == "age":
            meanings = {"age": np.array([age for age, _ in labels])}
            table.account.cover("ages", meanings["age"], any(is_plus for _, is_plus in labels))
            if not all(plus for _, plus in labels) and any(
                plus and age < meanings["age"].max() for age, plus in labels
            ):
                raise InputError(f"{table.name}, row {table.heading_line}: the plus group is not the oldest age.")
        else:
            meanings = {across.axis: np.array(labels)}
        # A blank landing is no row, so that the checks for missing months see it.
        row, column = np.nonzero(~np.isnan(values) if self._amount == "landings" else np.ones(values.shape))
        spread = {name: own[column] for name, own in meanings.items()}
        long = frame.iloc[row].assign(**spread, **{self._amount or "": np.nan_to_num(values[row, column])})
        if across.axis == "date" and "part" in long:
            long["part"] = long["part"] * len(labels) + column
        return long

"""A logbook, read and standardised as its index's settings ask."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from shigen.core.errors import Notice, ShigenError
from shigen.core.formula import with_year_named
from shigen.core.spans import describe
from shigen.cpue.model import CpueModel
from shigen.cpue.records import prepare_records
from shigen.cpue.results import Standardisation
from shigen.settings.indices import IndexSource
from shigen.tables.headings import matching
from shigen.tables.records.read import Records
from shigen.tables.records.stock_year import in_stock_years
from shigen.tables.records.subtotals import refuse_labelled_totals


class Logbook:
    def __init__(
        self,
        path: Path,
        name: str,
        source: IndexSource,
        warn: Callable[[Iterable[Notice]], None],
        first_month: int | None = None,
    ) -> None:
        self._path, self._name, self._warn = path, name, warn
        model = CpueModel(**dict(source.model or {}))
        file = Records(path, source, {column: column for column in model.columns})
        self._model = model = _with_one_year(model, file)
        records = file.frame(model.columns, model.factor_columns, year=model.year)
        factors = [at for at in map(file.find, model.factor_columns) if at is not None]
        for column in (*factors, *file.unread):
            refuse_labelled_totals(file.table, column, [records[model.year]], column in factors, in_plain_words=True)
        if first_month:
            records, _ = in_stock_years(file, records, first_month, model.year)
        file.finish(warn)
        year = records[model.year]
        used = (year.isin(source.years) | year.isna()).to_numpy() if source.years else np.ones(len(year), dtype=bool)
        self._records = records[used] if source.years else records
        file.table.account.cover("years", self._records[model.year].unique())
        if source.years:
            file.table.keep(used, "outside `years`")

    def check(self) -> None:
        """The records alone, without fitting."""
        with self._naming_the_file():
            self._pass_on(prepare_records(self._records, self._model)[-1])

    def standardise(self) -> Standardisation:
        # statsmodels is slow to import, and a check does not fit.
        from shigen.cpue.standardise import standardise

        with self._naming_the_file():
            result = standardise(self._records, self._model)
        self._pass_on(result.notices)
        return result

    def without_zeros(self, index: pd.DataFrame) -> pd.Series:
        """For the VPA, which takes logarithms: a year without any catch is left out, with a warning."""
        zero = index["standardised"] == 0
        if zero.any():
            self._pass_on([Notice("index_zeros_left_out", {"years": describe(index["year"][zero])})])
        return index["standardised"].mask(zero)

    def _pass_on(self, notices: Iterable[Notice]) -> None:
        self._warn([Notice(notice.code, {"index": self._name, **notice.details}) for notice in notices])

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except ShigenError as error:
            raise type(error)(f"{self._path}: index {self._name}: {error}") from None


def _with_one_year(model: CpueModel, file: Records) -> CpueModel:
    """A formula may call the year as the file does, such as 年, or by its usual name."""

    def is_year(name: str) -> bool:
        column = file.find(name) if name in model.factor_columns else -1
        return bool(matching([name], "year")) if column is None else column == file.find(model.year)

    formula, presence = (
        with_year_named(text or "", model.year, is_year) for text in (model.formula, model.presence_formula)
    )
    return replace(model, formula=formula, presence_formula=presence or None)

"""A logbook, read and standardised as its index's settings ask."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import pandas as pd

from shigen.core.errors import Notice, ShigenError
from shigen.core.spans import describe
from shigen.cpue.model import CpueModel
from shigen.cpue.records import prepare_records
from shigen.cpue.results import Standardisation
from shigen.cpue.standardise import standardise
from shigen.files.records import read_records
from shigen.settings.indices import IndexSource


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
        self._model = model = CpueModel(**dict(source.model or {}))
        columns = {column: column for column in model.columns}
        records = read_records(path, source, columns, model.factor_columns, year=model.year, warn=warn)
        year = records[model.year]
        self._records = records[year.isin(source.years) | year.isna()] if source.years else records

    def check(self) -> None:
        """The records alone, without fitting."""
        with self._naming_the_file():
            self._pass_on(prepare_records(self._records, self._model)[-1])

    def standardise(self) -> Standardisation:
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

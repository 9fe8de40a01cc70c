"""The result files, as figures, tables and text read them. What each one read is kept, for `shigen why`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.names import unslug
from shigen.results.assessment import FILLED_CATCH
from shigen.results.formats import read_json, read_table


class Frame:
    """A table by column. Lighter than pandas, whose import would cost each figure job half a second."""

    def __init__(self, columns: Mapping[str, Any]) -> None:
        self.columns = {name: _array(values) for name, values in columns.items()}

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns[name]

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return (self.row(at) for at in range(len(self)))

    def row(self, at: int) -> dict[str, Any]:
        return {name: values[at] for name, values in self.columns.items()}

    def select(self, which: np.ndarray) -> "Frame":
        return Frame({name: values[which] for name, values in self.columns.items()})

    def where(self, **wanted: Any) -> "Frame":
        return self.select(np.all([self[name] == value for name, value in wanted.items()], axis=0))

    def distinct(self, name: str) -> list[Any]:
        return list(dict.fromkeys(self[name].tolist()))

    def groups(self, name: str) -> dict[Any, "Frame"]:
        return {value: self.where(**{name: value}) for value in self.distinct(name)}

    @property
    def by_age(self) -> dict[str, Floats]:
        return {name: values.astype(float) for name, values in self.columns.items() if name[0].isdigit()}

    @property
    def ages_by_year(self) -> Floats:
        return np.column_stack(list(self.by_age.values()))


class Results:
    def __init__(self, names: Sequence[str] = (), locate: Callable[[str], Path] = Path) -> None:
        self._names, self._locate = names, locate
        self._read: dict[str, Any] = {}
        self.used: set[str] = set()

    def has(self, name: str) -> bool:
        return name in self._names

    def table(self, name: str) -> Frame:
        return self._get(name, lambda path: Frame(read_table(path)))

    def json(self, name: str) -> Any:
        return self._get(name, read_json)

    def json_if_any(self, name: str) -> Any:
        return self.json(name) if self.has(name) else None

    def under(self, folder: str) -> dict[str, str]:
        """The files directly in a folder, by the name of the index or stage that each is for."""
        paths = [path for path in map(PurePosixPath, self._names) if path.suffix in (".csv", ".json")]
        return {unslug(path.stem): str(path) for path in paths if str(path.parent) == folder}

    def indices(self) -> dict[str, Frame]:
        return {name: self.table(path) for name, path in self.under("indices").items()}

    def scenarios(self) -> list[str]:
        """Of a tuna stock, in the stock file's order."""
        return [path.parent.name for path in map(PurePosixPath, self._names) if path.match("scenarios/*/setup.json")]

    def catch_by_year(self) -> Frame:
        """The landings, or without them the catch at age times its weight."""
        if self.has("tuna/history.csv"):
            history = self.table("tuna/history.csv")
            return Frame({"year": history["year"], "landings_t": history["catch_t"]})
        if self.has("catch/landings.csv"):
            return self.table("catch/landings.csv")
        if self.has(FILLED_CATCH) and not self.has("catch/sampling.csv"):
            return self.table(FILLED_CATCH)
        years = self.table("catch/catch_at_age.csv")["year"]
        landings = np.nansum(self.catch_weight_at_age(), axis=1)
        if self.has("catch/sampling.csv"):
            # These include the fish that are too young for the catch at age.
            sampled = self.table("catch/sampling.csv")["landings_t"]
            landings = np.where(np.isnan(sampled), landings, sampled)
        return Frame({"year": years, "landings_t": landings})

    def catch_weight_at_age(self) -> Floats:
        """Without a biology, at the weights of the samples."""
        weight = "biology/catch_weight.csv" if self.has("biology/catch_weight.csv") else "catch/weight_at_age.csv"
        return self.table("catch/catch_at_age.csv").ages_by_year * self.table(weight).ages_by_year

    def landings_by_part(self) -> dict[str, Frame]:
        """Each way in which the landings are divided."""
        names = {kind: f"catch/landings_by_{kind}.csv" for kind in ("part", "fleet", "area")}
        tables = {kind: self.table(name) for kind, name in names.items() if self.has(name)}
        return {kind: table for kind, table in tables.items() if len(table.distinct("part")) > 1}

    def _get(self, name: str, read: Any) -> Any:
        self.used.add(name)
        if name not in self._read:
            self._read[name] = read(self._locate(name))
        return self._read[name]


def _array(values: Any) -> np.ndarray:
    """JSON's null becomes NaN in a column of numbers."""
    if isinstance(values, np.ndarray):
        return values
    if any(isinstance(value, str) for value in values):
        return np.array(values, dtype=object)
    return np.array([np.nan if value is None else value for value in values])

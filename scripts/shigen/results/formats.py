"""Result files: UTF-8 CSV and JSON at full precision."""

import csv
import json
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.stock import age_labels

Columns = dict[str, np.ndarray]
# Users name these, so they stay text even where they look like numbers.
_NAME_COLUMNS = frozenset(["index", "rule", "recruitment", "part", "fleet", "area", "age", "sex", "scenario"])
# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA_STARTS = ("=", "+", "-", "@", "'")
Content = TypeVar("Content", bound=Mapping[str, Any])


@dataclass(frozen=True)
class Result(Generic[Content]):
    """A file under results/<stock>/. The type checker holds its writer and its readers to the same keys."""

    name: str


def write_table(path: Path, columns: Mapping[str, Iterable[Any]]) -> None:
    cells = list(map(_cells, columns.values()))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(map(_cell, columns))
        if all(map(_holds_only_numbers, columns.values())):
            # No number needs quoting, and the writer would look at each of their characters.
            file.writelines(f"{','.join(row)}\n" for row in zip(*cells, strict=True))
        else:
            writer.writerows(zip(*cells, strict=True))


def write_rows(path: Path, rows: Sequence[Mapping[str, Any]], headings: Sequence[str] = ()) -> None:
    """`headings` come first, and are written even when there are no rows."""
    names = dict.fromkeys([*headings, *(name for row in rows for name in row)])
    write_table(path, {name: [row.get(name) for row in rows] for name in names})


def read_table(path: Path) -> Columns:
    with path.open(encoding="utf-8", newline="") as file:
        headings, *rows = csv.reader(file)
    columns = zip(*rows, strict=True) if rows else [()] * len(headings)
    return {name.removeprefix("'"): _column(name, cells) for name, cells in zip(headings, columns, strict=True)}


def write_age_table(path: Path, years: Ints, ages: Ints, plus_group: bool, values: Floats) -> None:
    write_table(path, {"year": years, **dict(zip(age_labels(ages, plus_group), values.T, strict=True))})


def read_age_table(path: Path) -> tuple[Ints, Ints, bool, Floats]:
    """Years, ages, whether the last is a plus group, and the values."""
    columns = read_table(path)
    years = columns.pop("year")
    ages = np.array([int(label.rstrip("+")) for label in columns])
    return years, ages, list(columns)[-1].endswith("+"), np.column_stack(list(columns.values())).astype(float)


def write_json(path: Path, content: Any) -> None:
    path.write_text(json.dumps(plain(content), ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


def read_json(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def _cells(column: Iterable[Any]) -> list[str]:
    if not isinstance(column, np.ndarray):
        return list(map(_cell, column))
    return list(map(repr if _holds_only_numbers(column) else _cell, column.tolist()))


def _holds_only_numbers(column: Iterable[Any]) -> bool:
    return isinstance(column, np.ndarray) and column.dtype.kind in "if" and not np.isnan(column).any()


def _cell(value: Any) -> str:
    value = value.item() if isinstance(value, np.generic | np.ndarray) else value
    if isinstance(value, float):
        return "" if math.isnan(value) else repr(value)
    if isinstance(value, str):
        return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
    return "" if value is None else str(value).lower()


def _column(name: str, cells: Sequence[str]) -> np.ndarray:
    if name not in _NAME_COLUMNS:
        if cells and set(cells) <= {"true", "false"}:
            return np.array([cell == "true" for cell in cells])
        for kind in (int, float):
            try:
                return np.array([kind(cell or "nan") for cell in cells], dtype=kind)
            except (ValueError, OverflowError):
                continue
    return np.array([cell.removeprefix("'") for cell in cells], dtype=object)


def plain(value: Any) -> Any:
    """JSON has no NaN, so a value that does not exist is null."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value

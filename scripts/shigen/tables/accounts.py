"""What was read from each table and what was left out, for `shigen check` and the job's record."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

import numpy as np

from shigen.core import spans

_MOST_LISTED, _LONGEST_TEXT = 12, 120
_NOT_ASKED = "not asked for"


class Entry(dict[str, Any]):
    """One reading of a table, as a record stores it."""

    unasked: tuple[str, ...] = ()
    """Every column of numbers that was not read. The entry's own text lists only the first few."""


_open: ContextVar[tuple[list[Entry], ...]] = ContextVar("accounts", default=())


@contextmanager
def keeping_accounts() -> Iterator[list[Entry]]:
    """Yields a list to which every table read inside the block adds its account. Blocks may be nested."""
    accounts: list[Entry] = []
    token = _open.set((*_open.get(), accounts))
    try:
        yield accounts
    finally:
        _open.reset(token)


def merged(accounts: Iterable[Entry]) -> list[dict[str, Any]]:
    """One account for the readings of a table that differ only in the columns that they took."""
    alike: dict[str, list[Entry]] = defaultdict(list)
    for own in accounts:
        alike[repr(own | {"totals": None, "left_out": _without(own["left_out"], _NOT_ASKED)})].append(own)
    whole = []
    for first, *others in alike.values():
        unasked = listed("column", [name for name in first.unasked if all(name in own.unasked for own in others)])
        totals = {name: total for own in (first, *others) for name, total in own["totals"].items()}
        whole.append(first | {"totals": totals, "left_out": _replaced(first["left_out"], unasked, _NOT_ASKED)})
    return whole


def describe(account: Mapping[str, Any]) -> list[str]:
    """A line on what was read, then an indented one for each reason that something was left out."""
    sheet = f", sheet {account['sheet']}" if account["sheet"] else ""
    facts = [f"{kind} {account[kind]}" for kind in ("years", "ages") if account[kind]]
    facts.append(f"{account['rows']:,} row{'s' * (account['rows'] != 1)}")
    facts += [f"total{name and ' of '}{name} {total:,.10g}" for name, total in account["totals"].items()]
    return [
        f"{account['file']}{sheet}, {account['range']}: {'; '.join(facts)}",
        *(f"  left out: {own['place']} ({own['reason']})" for own in account["left_out"]),
    ]


class Account:
    """Writes one table's entry as the table is read. The entry holds no cells, so it may outlive them."""

    def __init__(self, file: str, sheet: str | None, cell_range: str, rows: int) -> None:
        self.entry = Entry(file=file, sheet=sheet, range=cell_range, years=None, ages=None, rows=rows)
        self.entry.update(totals={}, left_out=[])
        for accounts in _open.get():
            accounts.append(self.entry)

    def cover(self, kind: str, labels: Iterable[float], plus_group: bool = False) -> None:
        """State the table's "years" or "ages"."""
        known = [int(label) for label in np.unique(np.asarray(labels, dtype=float)) if not np.isnan(label)]
        self.entry[kind] = _shortened(spans.describe(known) + "+" * plus_group) or None

    def total(self, name: str, values: np.ndarray) -> None:
        """The sum of a column, in the file's own unit. With no name, of the whole table, in place of its columns'."""
        totals = self.entry["totals"]
        if not name:
            totals.clear()
        with np.errstate(over="ignore", invalid="ignore"):
            total = float(f"{np.nansum(values):.10g}")
        if np.isfinite(total) and len(totals) < _MOST_LISTED:
            totals[one_line(name)] = total

    def leave_out(self, place: str, reason: str) -> None:
        """Replaces what was left out for this reason before. With no place, nothing is."""
        self.entry["left_out"] = _replaced(self.entry["left_out"], place, reason)

    def leave_unasked(self, columns: list[str]) -> None:
        self.entry.unasked = tuple(columns)
        self.leave_out(listed("column", columns), _NOT_ASKED)


def _without(left_out: list[dict[str, str]], reason: str) -> list[dict[str, str]]:
    return [own for own in left_out if own["reason"] != reason]


def _replaced(left_out: list[dict[str, str]], place: str, reason: str) -> list[dict[str, str]]:
    return _without(left_out, reason) + ([{"place": place, "reason": reason}] if place else [])


def rows_named(lines: np.ndarray | list[int]) -> str:
    """'row 3', 'rows 3-5, 9', or nothing."""
    if len(lines) < 2:
        return f"row {lines[0]}" if len(lines) else ""
    runs = spans.describe(lines[:1000]).split(", ")
    if len(runs) <= _MOST_LISTED and len(lines) <= 1000:
        return f"rows {', '.join(runs)}"
    return f"rows {', '.join(runs[:_MOST_LISTED])}, … {len(lines):,} in all"


def listed(kind: str, names: list[str]) -> str:
    """'column a', 'columns a, b', or nothing."""
    more = f", … {len(names):,} in all" if len(names) > _MOST_LISTED else ""
    return f"{kind}{'s' * (len(names) > 1)} {', '.join(map(one_line, names[:_MOST_LISTED]))}{more}" if names else ""


def one_line(text: str) -> str:
    return _shortened(" ".join(text.split()))


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"

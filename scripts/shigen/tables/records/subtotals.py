"""Rows that count other rows again, known by their label or by their sum."""

import re
from collections.abc import Iterable, Sequence
from typing import NoReturn

import numpy as np
import pandas as pd

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError
from shigen.tables import cells
from shigen.tables.table import Table

_TOTAL = re.compile(
    r"(.*[ _-])?(sub[ _-]?)?totals?|(sub)?total (of|for|all) .*"
    r"|.*(?<![時度量重設統推会深速])計|.*(合計|小計|総数).{0,4}|.{0,4}平均"
)
_EVERYTHING = re.compile(
    r"all( \w+s)?|overall|combined|全(体|国|県|部|銘柄|海域|海区|漁法|漁業|港|船|域)|.+全体|.+込み"
    r"|annual|yearly|年間|通年|(うち|内数|of which).*|.*再掲.*"
)
_HINTS = (
    "total",
    "sum",
    "mean",
    "average",
    "all",
    "combined",
    "annual",
    "yearly",
    "of which",
    "うち",
    *"計均全総込年内掲",
)
_LONGEST_LABEL = 24
_MOST_LABELS = 30_000
_LONGEST_RUN = 12
_MOST_ROWS_FOR_PAIRS = 20_000
_MOST_ROWS_OF_A_LABEL = 0.8
# How unlikely it must be that a label's rows meet the sums by chance, times the square of the labels tried.
_ODDS, _ODDS_IF_READ = 10, 300


def groups_of(columns: Iterable[np.ndarray | pd.Series], rows: int) -> Ints:
    """A number for each row, equal where all the columns are."""
    groups = np.zeros(rows, dtype=np.int64)
    for column in columns:
        codes, distinct = pd.factorize(column, use_na_sentinel=False)
        groups = pd.factorize(groups * len(distinct) + codes)[0]
    return groups


def refuse_labelled_totals(
    table: Table, column: int, keys: Sequence[pd.Series], is_read: bool, in_plain_words: bool = False
) -> None:
    """A total that is the only row for its `keys` counts nothing twice.

    `in_plain_words` is for a logbook, in which "combined" may be a gear.
    """
    texts, codes = table.grid.texts[column], table.codes(column)
    # One look spares a million trip numbers a look each, and as many positions need none.
    if not _has_a_hint("".join((texts[texts > ":"] if len(texts) > _MOST_LABELS else texts).tolist())):
        return
    words = texts.tolist()
    is_total = np.array([_has_a_hint(own) and names_a_total(own, in_plain_words) for own in words])
    if sum(not own[:1].isdigit() for own in words) > 3:
        # Among other words it is a grade, as of the weather.
        is_total &= np.strings.lower(texts) != "average"
    if is_total.any() and (totals := is_total[codes]).any():
        groups = groups_of(keys, len(codes))
        if (twice := totals & (np.bincount(groups, ~totals)[groups] > 0)).any():
            _refuse(table, int(twice.argmax()), column, "may count other rows again", is_read)


def refuse_summed_rows(
    table: Table, amounts: Floats, read: dict[int, pd.Series], fixed: Ints, unread: list[int]
) -> None:
    """Stop at a label whose rows keep equalling the sum of others.

    `read` are the columns of names that divide the strata, and `fixed` groups the rows by all else that does.
    """
    amounts, rows = np.nan_to_num(amounts), len(amounts)
    strata = groups_of([fixed, *read.values()], rows)
    for column in read:
        others = groups_of([fixed, *(names for at, names in read.items() if at != column)], rows)
        _refuse_a_label(table, column, amounts, *_sums(amounts, others), is_read=True)
    if np.bincount(strata).max() > 2:
        odds, tried = _sums(amounts, strata)
        labels = [at for at in unread if len(np.unique(table.codes(at))) <= max(rows / 2, 50)]
        for column in labels:
            _refuse_a_label(table, column, amounts, odds, tried, is_read=False)
            for other in (at for at in labels if at != column and rows <= _MOST_ROWS_FOR_PAIRS):
                finer = groups_of([strata, table.codes(other)], rows)
                _refuse_a_label(table, column, amounts, *_sums(amounts, finer), is_read=False)
        last = ~pd.Index(strata).duplicated(keep="last")
        if not unread and (row := _telling(last.astype(int), odds, tried, _ODDS_IF_READ)) is not None:
            raise InputError(
                f"{table.name}, row {table.lines[row]}: this row is the sum of those above it, and would count them "
                "again. Delete such rows."
            )


def names_a_total(text: str, in_plain_words: bool = False) -> bool:
    name = text.casefold().strip("()[]【】<> :")
    is_named = cells.is_total(text) or _TOTAL.fullmatch(name) or (not in_plain_words and _EVERYTHING.fullmatch(name))
    return len(text) <= _LONGEST_LABEL and bool(is_named)


def refuse_a_second_table(table: Table, column: int, keys: Ints) -> None:
    """Headings that come again, as that of `column` does, may only start a new page. Then no `keys` come again."""
    grid = table.grid
    heading = grid.codes[column][table.heading.bottom]
    blocks = np.searchsorted(grid.lines[grid.codes[column] == heading], table.lines)
    if heading and blocks[0] != blocks[-1]:
        _, first, group = np.unique(keys, return_index=True, return_inverse=True)
        if (again := blocks != blocks[first[group]]).any():
            raise InputError(
                f"{table.name}, row {table.lines[again.argmax()]}: under headings of its own, this row repeats the "
                f"stratum of row {table.lines[first[group[again.argmax()]]]}. Pick one table with `range`, or join "
                "them with a column that tells them apart."
            )


def _has_a_hint(text: str) -> bool:
    lowered = text.lower()
    return any(hint[0] in lowered and hint in lowered for hint in _HINTS)


def _sums(amounts: Floats, groups: Ints) -> tuple[Floats, Bools]:
    """For each row, the log odds against its being a sum by chance, or 0 if it is none; and whether it could be one.

    It may be the sum of all the others in its group, or of some just above it.
    """
    order = np.flatnonzero(amounts > 0)
    order = order[np.argsort(groups[order], kind="stable")]
    values, own = amounts[order], groups[order]
    step = next((10.0**-digits for digits in range(6) if np.allclose(values, values.round(digits), 0, 1e-9)), 1e-6)

    def odds_of(sums: Floats, terms: np.ndarray | int, chances: int) -> Floats:
        rounding = np.minimum(step * np.floor((terms + 1) / 2), 0.005 * values) + 1e-9 * values
        miss = np.abs(sums - values)
        odds = np.log(np.maximum(values / (2 * miss + step) / chances, 1.001))
        return np.where((miss <= rounding) & (np.asarray(terms) > 1), odds, 0)

    others = np.bincount(own)[own] - 1
    found, running = odds_of(np.bincount(own, values)[own] - values, others, 1), np.zeros(len(values))
    for terms in range(1, min(_LONGEST_RUN, others.max(initial=0) - 1) + 1):
        running[:terms] = np.inf
        running[terms:] += np.where(own[terms:] == own[:-terms], values[:-terms], np.inf)
        found = np.maximum(found, odds_of(running, terms, terms))
    odds, tried = np.zeros(len(amounts)), np.zeros(len(amounts), dtype=bool)
    odds[order], tried[order] = found, others > 1
    return odds, tried


def _telling(labels: Ints, odds: Floats, tried: Bools, least: float) -> int | None:
    """The first row of a label that is a sum too often for chance."""
    rows, sums = np.bincount(labels, tried), np.bincount(labels, odds > 0)
    tells = (sums >= _MOST_ROWS_OF_A_LABEL * rows) & (
        np.bincount(labels, odds) > np.log(least * max(1, int(np.count_nonzero(rows))) ** 2)
    )
    found = tells[labels] & (odds > 0)
    return int(found.argmax()) if found.any() else None


def _refuse_a_label(table: Table, column: int, amounts: Floats, odds: Floats, tried: Bools, is_read: bool) -> None:
    if is_read:
        # The same numbers in every year, as of a fixed split, are one coincidence, and nothing could overrule a stop.
        odds = np.where(pd.Index(amounts * (odds > 0)).duplicated(), np.minimum(odds, 1e-9), odds)
    if (row := _telling(table.codes(column), odds, tried, _ODDS_IF_READ if is_read else _ODDS)) is not None:
        _refuse(table, row, column, "has rows that are the sum of others, and would count them again", is_read)


def _refuse(table: Table, row: int, column: int, cause: str, is_read: bool) -> NoReturn:
    heading, label = table.headings[column], table.texts(column)[row]
    advice = f'Delete such rows, or add `ignore_rows: {{"{heading}": ["{label}"]}}` beside the file\'s name.'
    otherwise = (
        " If they are no totals, rename them."
        if is_read
        else f' If they are no totals, add `ignore_columns: ["{heading}"]`.'
    )
    subject = f"'{label}'" if label else "the empty label"
    raise InputError(
        f"{table.place(row, column)}: {subject} {cause}. {advice + otherwise if heading else 'Delete such rows.'}"
    )

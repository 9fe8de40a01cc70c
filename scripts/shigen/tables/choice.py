"""Which of a sheet's tables is meant. It is the only one that fits, or one set in parts; else the user must say."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from shigen.core.arrays import Ints
from shigen.core.errors import InputError
from shigen.tables.accounts import listed, one_line
from shigen.tables.blocks import Block
from shigen.tables.headings import matching, names_labels
from shigen.tables.labels import ages_in, spells_ages
from shigen.tables.table import Table


def chosen(blocks: list[Block], fits: Callable[[Block], bool], what: str) -> list[Block]:
    """The parts of one table. `what` ends the phrase 'tables that have'."""
    found = blocks if len(blocks) == 1 else [block for block in blocks if fits(block) or _is_headless(block)]
    if not found:
        raise several(blocks, f"none of them has {what}")
    if not all(block.follows(found[0]) for block in found) or (len(found) > 1 and any(map(_is_headless, found))):
        raise several(found, f"each may have {what}")
    return found


def require_one_run(parts: list[Block], years: Sequence[Ints], what: str) -> None:
    """The parts of one table take up the years where the last left off."""
    usual = max(int(np.diff(own).max(initial=1)) for own in years)
    for before, after in pairwise(years if years[0][0] < years[-1][0] else years[::-1]):
        if not 0 < after[0] - before[-1] <= usual:
            raise several(parts, f"each has {what}")


def several(blocks: Sequence[Block], trouble: str) -> InputError:
    each = [f"{block.cells}{f' ({one_line(block.title)[:40]})' * bool(block.title)}" for block in blocks]
    return InputError(
        f"{blocks[0].grid.name}: there are {listed('table', each)}, and {trouble}. "
        f'Name the one to read beside the file\'s name in the stock file, as in `range: "{blocks[0].cells}"`.'
    )


def note_others(table: Table, blocks: list[Block], read: list[Block]) -> None:
    others = [str(block.cells) for block in blocks if not any(block is own for own in read)]
    table.account.leave_out(listed("table", others), "another table")


def has_name(block: Block, name: str) -> bool:
    return any(matching([cell.text for cell in row], name) for row in block.rows)


def has_ages(block: Block) -> bool:
    lines = [*block.rows[:4], *list(zip(*block.rows, strict=True))[:4]]
    named = any(matching(cell.text.split("\\"), "age") for row in block.rows[:4] for cell in row)
    return named or any(spells_ages(line) or ages_in(line) for line in lines)


def _is_headless(block: Block) -> bool:
    """Rows of years without a heading may be the rest of any table."""
    first = [cell for cell in block.rows[0] if cell.text]
    is_data = len(first) > 1 and bool(first[0].year) and not first[1].year
    return is_data and not any(names_labels(cell.text) for cell in first)

"""The tables of a sheet, where it holds several: one under another, or side by side."""

from collections.abc import Sequence
from dataclasses import dataclass

from shigen.core.errors import InputError
from shigen.core.ranges import CellRange
from shigen.tables import cells
from shigen.tables.grid import Grid
from shigen.tables.headings import is_unit
from shigen.tables.labels import Rows, cells_of, filled_of, heads_values, is_line
from shigen.tables.side_by_side import side_by_side
from shigen.tables.stacked import stacked

MOST_ROWS = 200_000


@dataclass(frozen=True)
class Block:
    grid: Grid
    """With its title and its notes."""
    rows: Rows
    """Its heading and data."""
    cells: CellRange
    title: str

    def follows(self, first: "Block") -> bool:
        """Whether it has the first's names, and no title of its own that says it is about something else."""
        is_untitled = self.title in ("", first.title) or cells.is_continued(self.title)
        return is_untitled and self._names() <= first._names()

    def _names(self) -> set[str]:
        words = (cell.text for row in self.rows for cell in row if cell.is_word)
        return {own for own in words if not (cells.is_total(own) or cells.is_note(own) or is_unit(own))}


def blocks_of(grid: Grid, names: Sequence[str] = ()) -> list[Block]:
    """Every cell lies in one block. A row or column with one of the `names` is data, however like years it looks."""
    if len(grid.lines) > MOST_ROWS:
        raise InputError(f"{grid.name}: a table by year or age may have at most {MOST_ROWS:,} rows.")
    return [
        _block(part)
        for strip in side_by_side(grid, names, only_at_gaps=True)
        for band in stacked(strip, names)
        for part in side_by_side(band, names, only_at_gaps=False)
    ]


def _block(grid: Grid) -> Block:
    rows = cells_of(grid)
    body = [at for at, row in enumerate(rows) if filled_of(row) and not is_line(row)] or [0]
    top = body[0]
    # The heading of a lone column of values, or a merged one, is a single word too.
    while top and is_line(rows[top - 1]) and heads_values(rows[top - 1], rows[body[0]]):
        top -= 1
    used = [at for at, codes in enumerate(grid.codes) if codes[body].any()] or [0]
    lines = ([cell.text for cell in filled_of(row)] for row in rows[:top])
    title = " ".join(" ".join(line) for line in lines if line and not cells.is_footnote(line[0]))
    own = [rows[at] for at in [*range(top, body[0]), *body]]
    return Block(grid, own, grid.range_of(top, used[0], body[-1], used[-1]), title)

"""frasyr's combined result file: tables under `# label` lines."""

from pathlib import Path
from typing import get_args

import numpy as np

from shigen.core.errors import InputError
from shigen.core.units import NumberUnit, WeightUnit
from shigen.exchange.frasyr_layout import HEADER_PATTERN, LABELS
from shigen.exchange.imported import Choice, ImportedStock
from shigen.exchange.roles import NEEDED
from shigen.tables import cells
from shigen.tables.age_table import AgeTable, age_table
from shigen.tables.grid import Grid, read_grid

_ROLES = {cells.key(label): role for role, label in LABELS.items()} | {"weight_at_age": "weight"}
# Wide enough for numbers that Excel has rounded to ten digits or fewer, and far below what tells two models apart.
_SAME = 1e-4


def is_result_file(path: Path) -> bool:
    try:
        return "catch" in read_blocks(read_grid(path))
    except InputError:
        return False


def read_blocks(grid: Grid) -> dict[str, Grid]:
    """The rows under each label of LABELS, by its key."""
    labelled = np.flatnonzero(np.strings.startswith(grid.texts[0], "#")[grid.codes[0]]).tolist()
    roles = {at: _ROLES.get(cells.key(grid.row(at)[0].lstrip("# "))) for at in labelled}
    # Another comment directly under a label starts no block.
    starts = [at for at, role in roles.items() if role or at - 1 not in roles]
    blocks: dict[str, Grid] = {}
    for start, stop in zip(starts, [*starts[1:], len(grid.lines)], strict=False):
        role = roles[start]
        if role in blocks:
            raise InputError(f"{grid.name}, row {grid.lines[start]}: '{LABELS[role]}' is there twice. Keep one result.")
        if role is not None:
            # With its label, so that even an empty block has a row to point at.
            blocks[role] = grid.select(slice(start, stop))
    return blocks


def read_result_file(path: Path) -> ImportedStock:
    grid = read_grid(path)
    blocks = read_blocks(grid)
    if lacking := [f"'# {LABELS[role]}'" for role in NEEDED if role not in blocks]:
        raise InputError(
            f"{path}: there is no block {', '.join(lacking)}, so this is not a whole frasyr result file. "
            "To import a set of input files, give their folder."
        )
    tables = {role: _table(blocks[role], role) for role in (*NEEDED, "catch_weight") if role in blocks}
    stock = ImportedStock("frasyr", tables, dict.fromkeys(tables, path.name))
    if "f" in blocks and "numbers" in blocks:
        stock.numbers = _table(blocks["numbers"], "numbers")
        stock.choices = _model_shown(tables, _table(blocks["f"], "f"), stock.numbers)
    if stated := HEADER_PATTERN.fullmatch(grid.row(0)[0]):
        _take_header(stock, stated.groupdict(), path)
    stock.notes.append(
        f"{path.name} does not say how the last year's F was set, so the VPA run here will differ from the one in "
        "it, most in recent years, until the indices and vpa.terminal_f are as they were."
    )
    return stock


def _table(block: Grid, role: str) -> AgeTable:
    try:
        return age_table(block)
    except InputError as error:
        raise InputError(f"{error} This is in the block '{LABELS[role]}', from row {block.lines[0]}.") from None


def _take_header(stock: ImportedStock, stated: dict[str, str], path: Path) -> None:
    numbers = [unit for unit in get_args(NumberUnit) if unit == stated["numbers"]]
    weights = [unit for unit in get_args(WeightUnit) if unit == stated["weights"]]
    time = cells.number(stated["spawning_time"], ".")
    if not (numbers and weights and stated["plus_group"] in ("true", "false") and time is not None and 0 <= time < 1):
        raise InputError(f"{path}, row 1: the units or settings stated here are not ones that shigen writes.")
    stock.number_unit, stock.weight_unit = numbers[0], weights[0]
    stock.choices["plus_group"] = Choice(stated["plus_group"] == "true", "stated in the file", assumed=False)
    stock.choices["spawning_time"] = Choice(time, "stated in the file", assumed=False)


def _model_shown(tables: dict[str, AgeTable], f_table: AgeTable, numbers: AgeTable) -> dict[str, Choice]:
    """The settings that the file's own F and numbers bear out."""
    used = (tables["catch"], tables["natural_mortality"], f_table, numbers)
    labels = {(tuple(own.ages), None if own.years is None else tuple(own.years)) for own in used}
    if len(labels) > 1 or min(numbers.values.shape) < 3:
        return {}
    catch, m, f, n = (own.values for own in used)
    with np.errstate(all="ignore"):
        caught = {"pope": n * -np.expm1(-f) * np.exp(-m / 2), "baranov": n * -np.expm1(-f - m) * f / (f + m)}
        # The last year is left out, since its recruits are often replaced after the fit.
        fitting: dict[str, list[str | float | bool]] = {
            "catch_equation": [name for name, own in caught.items() if _agree(own[:-1], catch[:-1])]
        }
        survivors = (n * np.exp(-f - m))[:-1]
        oldest = {True: survivors[:, -2] + survivors[:, -1], False: survivors[:, -2]}
        fitting["plus_group"] = [pooled for pooled, own in oldest.items() if _agree(own, n[1:, -1])]
        ratios = (f[:, -1] / f[:, -2])[:-1]
        ratios = ratios[np.isfinite(ratios) & (ratios > 0)]
        if len(ratios) and _agree(ratios, np.full(len(ratios), ratios[0])):
            fitting["plus_group_f_ratio"] = [float(f"{ratios[0]:.6g}")]
    reason = "shown by the file's F and numbers"
    return {key: Choice(values[0], reason, assumed=False) for key, values in fitting.items() if len(values) == 1}


def _agree(computed: np.ndarray, given: np.ndarray) -> bool:
    known = np.isfinite(computed) & (given > 0)
    return bool(known.any() and np.allclose(computed[known], given[known], rtol=_SAME, atol=0))

"""frasyr's combined result file: tables under `# label` lines."""

from dataclasses import replace
from pathlib import Path
from typing import get_args

import numpy as np

from shigen.core.errors import InputError
from shigen.core.units import NumberUnit, WeightUnit
from shigen.exchange.carried import exported_indices, exported_settings
from shigen.exchange.frasyr_layout import HEADER_PATTERN, LABELS
from shigen.exchange.imported import BIOLOGY, ESTIMATES, Choice, ImportedStock, Request, known
from shigen.exchange.problems import Problems
from shigen.tables import cells
from shigen.tables.age_table import AgeTable, age_table
from shigen.tables.grid import Grid, read_grid

_ROLES = {cells.key(label): role for role, label in LABELS.items()} | {"weight_at_age": "weight"}
# Wide enough for numbers that Excel has rounded to ten digits or fewer, and far below what tells two models apart.
_SAME = 1e-4
_STAND_IN = 0.001
"""What frasyr puts in the place of a zero catch, unless told otherwise."""


def is_result_file(path: Path) -> bool:
    try:
        return "catch" in read_blocks(read_grid(path))
    except InputError:
        return False


def read_blocks(grid: Grid) -> dict[str, Grid]:
    """The rows under each label of LABELS, by its key."""
    roles = {at: _ROLES.get(cells.key(grid.row(at)[0].lstrip("# "))) for at in _comments(grid)}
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


def read_result_file(path: Path, request: Request, problems: Problems) -> ImportedStock:
    grid = read_grid(path, request.sheet)
    blocks, comments = read_blocks(grid), [grid.row(at)[0] for at in _comments(grid)]
    stock = ImportedStock("frasyr", {}, {}, exported=exported_settings(comments, path))
    request = replace(request, model=request.model or stock.exported.get("model"))
    if lacking := [f"'# {LABELS[role]}'" for role in request.needed if role not in blocks]:
        raise InputError(
            f"{path}: there is no block {', '.join(lacking)}, so this is not a whole frasyr result file. "
            "To import a set of input files, give their folder."
        )
    tables: dict[str, AgeTable] = {}
    for role in ("catch", *BIOLOGY, *ESTIMATES):
        with problems.attempt():
            tables |= {role: _table(blocks[role], role)} if role in blocks else {}
    stock.tables = {role: table for role, table in tables.items() if role not in request.unwanted}
    stock.origins, stock.numbers = dict.fromkeys(stock.tables, path.name), tables.get("numbers")
    if tables.keys() >= {"catch", "natural_mortality", *ESTIMATES}:
        stock.choices = _model_shown(tables, tables["f"], tables["numbers"])
    for role in (role for role in stock.tables if f"later_{role}" in blocks):
        with problems.attempt():
            stock.tables[role] = _extended(stock.tables[role], _table(blocks[f"later_{role}"], f"later_{role}"))
    if stated := HEADER_PATTERN.fullmatch(grid.row(0)[0]):
        _take_header(stock, stated.groupdict(), path)
    if "index" in blocks:
        stock.indices = exported_indices(blocks["index"].select(slice(1, None)), stock.exported, path)
    if unread := _unread_blocks(grid):
        stock.notes.append(f"Not imported from {path.name}: the blocks {', '.join(unread)}.")
    if request.model in (None, "vpa") and not stock.exported:
        stock.notes.append(
            f"{path.name} does not say how the last year's F was set, so the VPA run here will differ from the one in "
            "it, most in recent years, until the indices and vpa.terminal_f are as they were. `--model given` takes "
            "its numbers and F as they are."
        )
    return stock


def _extended(table: AgeTable, later: AgeTable) -> AgeTable:
    if table.years is None or later.years is None or later.years[0] <= table.years[-1]:
        raise InputError(f"{table.name}: the years of a block of later biology must follow those of the catch.")
    absent = ((0, 0), (0, len(table.ages) - len(later.ages)))
    if not np.array_equal(later.ages, table.ages[: len(later.ages)]):
        raise InputError(f"{table.name}: a block of later biology has other ages than the catch.")
    return replace(
        table,
        years=np.concatenate([table.years, later.years]),
        values=np.vstack([table.values, np.pad(later.values, absent, constant_values=np.nan)]),
        places=np.vstack([table.places, np.pad(later.places, absent, constant_values="")]),
    )


def _comments(grid: Grid) -> list[int]:
    return np.flatnonzero(np.strings.startswith(grid.texts[0], "#")[grid.codes[0]]).tolist()


def _unread_blocks(grid: Grid) -> list[str]:
    comments = _comments(grid)
    spans = zip(comments, [*comments[1:], len(grid.lines)], strict=True)
    filled = (start for start, stop in spans if any(any(grid.row(at)) for at in range(start + 1, stop)))
    labels = (grid.row(at)[0].lstrip("# ") for at in filled)
    return [f"'{label}'" for label in labels if _ROLES.get(cells.key(label), "current_f") == "current_f"]


def _table(block: Grid, role: str) -> AgeTable:
    try:
        return age_table(block)
    except InputError as error:
        raise InputError(f"{error} This is in the block '{LABELS[role]}', from row {block.lines[0]}.") from None


def _take_header(stock: ImportedStock, stated: dict[str, str], path: Path) -> None:
    numbers = [unit for unit in get_args(NumberUnit) if unit == stated["numbers"]]
    weights = [unit for unit in get_args(WeightUnit) if unit == stated["weights"]]
    time = cells.number(stated["spawning_time"], ".")
    if not (numbers and weights and stated["plus_group"] in ("true", "false") and time is not None and 0 <= time <= 1):
        raise InputError(f"{path}, row 1: the units or settings stated here are not ones that shigen writes.")
    stock.number_unit, stock.weight_unit = numbers[0], weights[0]
    stock.choices["plus_group"] = known(stated["plus_group"] == "true", "stated in the file")
    stock.choices["spawning_time"] = known(time, "stated in the file")


def _model_shown(tables: dict[str, AgeTable], f_table: AgeTable, numbers: AgeTable) -> dict[str, Choice]:
    """The settings that the file's own F and numbers bear out."""
    used = (tables["catch"], tables["natural_mortality"], f_table, numbers)
    labels = {(tuple(own.ages), None if own.years is None else tuple(own.years)) for own in used}
    if len(labels) > 1 or min(numbers.values.shape) < 3:
        return {}
    catch, m, f, n = (own.values for own in used)
    with np.errstate(all="ignore"):
        pulse = n * -np.expm1(-f)
        times = (np.log(pulse / catch) / m)[:-1]
        times = times[(times >= -_SAME) & (times <= 1 + _SAME)]
        time = abs(round(float(np.median(times)), 4)) if len(times) else 0.5
        caught = {"pope": pulse * np.exp(-m * time), "baranov": n * -np.expm1(-f - m) * f / (f + m)}
        # The last year is left out, since its recruits are often replaced after the fit.
        fitting: dict[str, list[str | float | bool]] = {
            "catch_equation": [name for name, own in caught.items() if _agree(own[:-1], catch[:-1])]
        }
        if fitting["catch_equation"] == ["pope"] and time != 0.5:
            fitting["catch_time"] = [time]
        survivors = (n * np.exp(-f - m))[:-1]
        oldest = {True: survivors[:, -2] + survivors[:, -1], False: survivors[:, -2]}
        fitting["plus_group"] = [pooled for pooled, own in oldest.items() if _agree(own, n[1:, -1])]
        ratios = (f[:, -1] / f[:, -2])[:-1]
        ratios = ratios[np.isfinite(ratios) & (ratios > 0)]
        if len(ratios) and _agree(ratios, np.full(len(ratios), ratios[0])):
            fitting["plus_group_f_ratio"] = [float(f"{ratios[0]:.6g}")]
    reason = "shown by the file's F and numbers"
    return {key: known(values[0], reason) for key, values in fitting.items() if len(values) == 1}


def _agree(computed: np.ndarray, given: np.ndarray) -> bool:
    both = np.isfinite(computed) & (given > _STAND_IN)
    return bool(both.any() and np.allclose(computed[both], given[both], rtol=_SAME, atol=0))

"""Length classes: their edges, as the settings give them or the records show them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from shigen.catch.columns import place, refuse
from shigen.catch.inputs import SETTINGS, LengthSamples
from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice, SettingError

# 230 mm converted to centimetres may fall a rounding error short of the class that it starts.
_TOLERANCE = 1e-9
_DIGITS = 9
_LENGTHS_TO_SEE_AN_ORIGIN = 3
_LENGTHS_TO_SEE_A_GRID = 8
_MUCH_IN_WIDER_CLASSES = 0.05


@dataclass(frozen=True)
class LengthClasses:
    """Class 0 starts at the first edge. Beyond each end, classes go on as wide as the last, unless that is open."""

    edges: Floats
    open_below: bool = False
    open_above: bool = False

    def of(self, lengths: ArrayLike) -> Ints:
        lengths, edges, last = np.asarray(lengths, dtype=float), self.edges, len(self.edges) - 2
        inside = np.clip(np.searchsorted(edges, lengths + _TOLERANCE, side="right") - 1, 0, last)
        beyond = np.floor((lengths - edges[inside]) / self._widths[inside] + _TOLERANCE).astype(np.int64)
        return np.clip(inside + beyond, 0 if self.open_below else None, last if self.open_above else None)

    def lower(self, classes: ArrayLike) -> Floats:
        inside = np.clip(classes, 0, len(self.edges) - 2)
        return np.round(self.edges[inside] + (np.asarray(classes) - inside) * self._widths[inside], _DIGITS)

    def upper(self, classes: ArrayLike) -> Floats:
        return self.lower(np.asarray(classes) + 1)

    def middle(self, classes: ArrayLike) -> Floats:
        return (self.lower(classes) + self.upper(classes)) / 2

    def hold(self, other: "LengthClasses", classes: ArrayLike) -> Bools:
        """Whether each of another's classes lies within one of these."""
        return self.of(other.lower(classes)) == self.of(other.upper(classes) - 1e-6)

    @property
    def _widths(self) -> Floats:
        return np.diff(self.edges).round(_DIGITS)


def measured_classes(rows: pd.DataFrame, given: LengthSamples) -> tuple[LengthClasses, list[Notice]]:
    if given.class_edges_cm is not None:
        return _given_edges(rows, np.array(given.class_edges_cm, dtype=float)), []
    bare, width = bare_rows(rows), given.class_width_cm
    if bare.empty:
        return labelled_classes(rows, None), []
    if width is None:
        raise SettingError(
            f"{SETTINGS}.lengths",
            f"the length at {place(bare.index[0])} names no class. Set class_width_cm, or class_edges_cm.",
        )
    if (given.class_origin_cm or 0) > (longest := bare["length"].max()):
        raise SettingError(
            f"{SETTINGS}.lengths.class_origin_cm", f"no fish is longer than {longest:g} cm. Is it in mm?"
        )
    origin, notices = (given.class_origin_cm, []) if given.class_origin_cm is not None else _origin(bare, width)
    grid = LengthClasses(origin % width + np.array([0, width]))
    notices += _wider_classes(bare, width) or (off_the_edges(bare, grid, "lengths") if "count" in bare else [])
    return (grid if len(bare) == len(rows) else labelled_classes(rows, grid)), notices


def bare_rows(rows: pd.DataFrame) -> pd.DataFrame:
    """Those whose length is a plain number, and not a label such as 7-8."""
    return rows[rows["class_width"].isna().to_numpy()] if "class_width" in rows else rows


def labelled_classes(rows: pd.DataFrame, grid: LengthClasses | None) -> LengthClasses:
    """The classes that the labels name, and those of `grid` for the plain numbers among them."""
    low, high = _spans(rows)
    if (bare := rows["class_width"].isna().to_numpy()).any() and grid is not None:
        own = grid.of(rows["length"][bare])
        low[bare], high[bare] = grid.lower(own), grid.upper(own)
    spans = np.unique(np.column_stack([low, high]), axis=0)
    open_end, edges = rows["open_end"].to_numpy(), [spans[0, 0]]
    for before, (start, end) in zip([spans[0], *spans], spans, strict=False):
        if start < edges[-1]:
            cause = f"the class of {start:g} to {end:g} cm overlaps that of {before[0]:g} to {before[1]:g} cm."
            refuse(
                rows, (low == start) & (high == end), f"{cause} Delete a subtotal, or pool them with class_edges_cm."
            )
        # Empty classes are often left out of a table.
        empty = (start - edges[-1]) / (end - start)
        edges += [*np.linspace(edges[-1], start, round(empty) + 1 if _is_whole(empty) else 1 + (empty > 0))[1:], end]
    if (inner := ((open_end > 0) & (high < edges[-1])) | ((open_end < 0) & (low > edges[0]))).any():
        refuse(rows, inner, "this class has no end, but other classes lie beyond it. Pool them with class_edges_cm.")
    return LengthClasses(np.round(edges, _DIGITS), bool((open_end < 0).any()), bool((open_end > 0).any()))


def off_the_edges(rows: pd.DataFrame, classes: LengthClasses, table: str) -> list[Notice]:
    """A year whose lengths come in steps of a class, but are neither the classes' edges nor their middles."""
    for _, own in rows.groupby("year")["length"] if "year" in rows else [(0, rows["length"])]:
        lengths = np.unique(own)
        held = classes.of(lengths)
        offsets = (lengths - classes.lower(held)).round(6)
        shifted = len(set(offsets)) == 1 and offsets[0] > 0 and (np.diff(held) == 1).sum() >= 4
        if shifted and not (np.allclose(lengths, classes.middle(held)) and _all_alike(rows, classes, lengths)):
            details = {"length_cm": float(own.iloc[0]), "edge_cm": float(classes.lower(classes.of(own.iloc[0])))}
            return [Notice("length_classes_shifted", {"table": table, "place": place(own.index[0]), **details})]
    return []


def _all_alike(rows: pd.DataFrame, classes: LengthClasses, lengths: Floats) -> bool:
    """Middles are believable where the whole table has them; a key's whole numbers are more likely edges."""
    every = rows["length"].unique()
    return np.allclose(every, classes.middle(classes.of(every))) and not ("age" in rows and _is_whole(lengths))


def _spans(rows: pd.DataFrame) -> tuple[Floats, Floats]:
    middle, half = rows["length"].to_numpy(), rows["class_width"].to_numpy() / 2
    return (middle - half).round(_DIGITS), (middle + half).round(_DIGITS)


def _given_edges(rows: pd.DataFrame, edges: Floats) -> LengthClasses:
    low = high = rows["length"].to_numpy()
    ends = np.zeros(len(rows))
    if "class_width" in rows:
        low, high = _spans(rows.fillna({"class_width": 2e-6}))
        ends, is_bare = rows["open_end"].to_numpy(), rows["class_width"].isna().to_numpy()
        low, high = np.where(is_bare, rows["length"], low), np.where(is_bare, rows["length"], high - 1e-6)
        low, high = np.where(ends < 0, high, low), np.where(ends > 0, low, high)
    classes = LengthClasses(edges)
    first, last, top = classes.of(low), classes.of(high), len(edges) - 2
    if (outside := (first < 0) | (last > top)).any():
        span = f"{edges[0]:g} to under {edges[-1]:g} cm"
        refuse(rows, outside, f"{low[outside.argmax()]:g} cm lies outside class_edges_cm, {span}. Add an edge.")
    if top > 1 and (last == 0).all():
        cause = f"every fish lies in the first class, under {edges[1]:g} cm. Are the edges in mm?"
        raise SettingError(f"{SETTINGS}.lengths.class_edges_cm", cause)
    if (cut := (first != last) | ((ends > 0) & (first < top)) | ((ends < 0) & (last > 0))).any():
        refuse(rows, cut, "one of class_edges_cm cuts through this class.")
    return LengthClasses(edges, bool((ends < 0).any()), bool((ends > 0).any()))


def _origin(rows: pd.DataFrame, width: float) -> tuple[float, list[Notice]]:
    """Where every length lies the same way past a multiple of the width, the lengths are the classes' own edges."""
    lengths = np.unique(rows["length"])
    if len(lengths) < _LENGTHS_TO_SEE_AN_ORIGIN or not _is_whole((lengths - lengths[0]) / width):
        return 0.0, []
    offset = 0.0 if _is_whole(lengths[0] / width) else round(float(lengths[0] % width), _DIGITS)
    if not np.isclose(offset, width / 2):
        return offset, []
    # Half-way, they may as well be middles. 15.5 and 16.5 usually are, and 15 and 17 usually are not.
    origin, other = (offset, 0.0) if _is_whole(lengths) else (0.0, offset)
    details = {"length_cm": float(lengths[0]), "edge_cm": float(lengths[0] - other), "other_cm": other}
    return origin, [Notice("length_origin_assumed", {**details, "origin_cm": origin})]


def _wider_classes(rows: pd.DataFrame, width: float) -> list[Notice]:
    """Records in classes wider than `width`, throughout or in part, would make the fish too light."""
    counts = pd.Series(rows.get("count", 1.0), index=rows.index).groupby(rows["length"].to_numpy()).sum()
    if len(counts) < _LENGTHS_TO_SEE_A_GRID:
        return []
    gaps = np.diff(counts.index).round(6)
    step = int(np.gcd.reduce(np.rint(gaps * 1000).astype(np.int64))) / 1000
    if step > width + _TOLERANCE:
        return [Notice("length_classes_too_fine", {"step_cm": step, "class_width_cm": width})]
    if gaps.min() >= width and "count" in rows:
        for first, last in _runs(gaps > width):
            if last - first >= 3 and counts.iloc[first : last + 1].sum() > _MUCH_IN_WIDER_CLASSES * counts.sum():
                span = {"from_cm": float(counts.index[first]), "to_cm": float(counts.index[last])}
                return [Notice("length_classes_uneven", {"class_width_cm": width, **span})]
    return []


def _runs(flags: Bools) -> Iterator[tuple[int, int]]:
    changes = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return zip(changes[::2], changes[1::2], strict=True)


def _is_whole(values: ArrayLike) -> bool:
    return bool(np.allclose(values, np.rint(values), rtol=0, atol=1e-6))

"""Labels that keep clear of points, lines and each other, and a closer view where points crowd."""

import numpy as np
from matplotlib.transforms import Transform

from shigen.core.arrays import Floats, Ints
from shigen.report.figures import theme
from shigen.report.figures.panel import Panel

_HALF_LABEL_MM = np.array([3.1, 1.2])
_GAPS_MM = (0.9, 3.0, 6.0, 10.0)
_DIRECTIONS = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1), (0, 1), (0, -1), (1, 0), (-1, 0)])
_OFFSETS_MM = np.concatenate([_DIRECTIONS * (_HALF_LABEL_MM + gap) for gap in _GAPS_MM])
_POINTS_PER_MM = 72 / 25.4
_CROWDED_SHARE = 0.15
_FEW_POINTS = 10


def label_years(panel: Panel, years: Ints, x: Floats, y: Floats, every: int) -> None:
    """The last year, then the first and the round years, each at the nearest free place if there is one."""
    points, obstacles = _in_mm(panel, panel.axes.transData, np.column_stack([x, y])), _inked(panel)
    for at in dict.fromkeys((len(years) - 1, 0, *np.flatnonzero(years % every == 0))):
        centres = points[at] + _OFFSETS_MM
        covered = (np.abs(centres[:, None] - obstacles) < _HALF_LABEL_MM + 0.6).all(axis=-1).sum(axis=1)
        covered += 1000 * ((centres < _HALF_LABEL_MM) | (centres > panel.size_mm - _HALF_LABEL_MM)).any(axis=1)
        # A leader that crosses another point would seem to name it.
        leaders = np.linspace(points[at], centres, 20)[:, :, None] - np.delete(points, at, axis=0)
        covered += np.any(np.abs(leaders[2:]).max(axis=-1) < 0.5, axis=(0, 2))
        best = int(covered.argmin())
        if not np.isfinite(x[at] + y[at]) or (covered[best] and at != len(years) - 1):
            continue
        taken = centres[best] + np.vstack([_DIRECTIONS, (0, 0)]) * _HALF_LABEL_MM
        obstacles = np.vstack([obstacles, taken, np.linspace(points[at], centres[best], 8)])
        leader = {"arrowstyle": "-", "color": theme.BLUE, "linewidth": 0.4, "shrinkA": 0, "shrinkB": 1, "patchA": None}
        side = _DIRECTIONS[best % len(_DIRECTIONS)]
        panel.note(
            x[at],
            y[at],
            str(years[at]),
            tuple(_OFFSETS_MM[best] * _POINTS_PER_MM),
            ha="center",
            va="center",
            arrowprops=leader | {"relpos": tuple(0.5 - side / 2)},
        )


def spread(places: Floats, gap: float) -> Floats:
    """Ascending places, moved apart in both directions until they are `gap` apart."""
    steps = gap * np.arange(len(places))
    forward, back = np.maximum.accumulate(places - steps), np.minimum.accumulate((places - steps)[::-1])[::-1]
    return np.asarray((forward + back) / 2 + steps)


def is_crowded(x: Floats, y: Floats, right: float, top: float) -> bool:
    """Whether many points lie in a small part of axes that run from zero."""
    known = np.isfinite(x + y)
    if known.sum() <= _FEW_POINTS:
        return False
    return bool(0 < np.ptp(x[known]) * np.ptp(y[known]) < _CROWDED_SHARE * right * top)


def close_in(panel: Panel, x: Floats, y: Floats) -> None:
    known = np.isfinite(x + y)
    for own, limit in ((x[known], panel.axes.set_xlim), (y[known], panel.axes.set_ylim)):
        margin = 0.2 * np.ptp(own)
        limit(max(own.min() - margin, 0), own.max() + margin)


def _in_mm(panel: Panel, transform: Transform, points: Floats) -> Floats:
    panel.axes.get_xlim()  # Settles limits that are still to be scaled automatically.
    return np.asarray((transform - panel.axes.transAxes).transform(points) * panel.size_mm)


def _inked(panel: Panel) -> Floats:
    """Every marker, and a point for each millimetre of every line."""
    inked = [np.empty((0, 2))]
    for line in panel.axes.lines:
        points = _in_mm(panel, line.get_transform(), np.asarray(line.get_xydata()))
        inked.append(points := points[np.isfinite(points).all(axis=1)])
        if line.get_linestyle() != "None" and len(points) > 1:
            along = np.append(0, np.hypot(*np.diff(points, axis=0).T).cumsum())
            steps = np.linspace(0, along[-1], min(int(along[-1]) + 2, 3000))
            inked.append(np.column_stack([np.interp(steps, along, own) for own in points.T]))
    return np.vstack(inked)

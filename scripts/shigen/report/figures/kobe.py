"""The Kobe plot, and year labels that keep out of each other's way."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel

_HALF_LABEL_MM = np.array([2.7, 1.1])


def draw_kobe(album: Album, panel: Panel, pressure: str, levels: bool = False, label_every: int = 5) -> None:
    history, words = album.results.table("status/history.csv"), album.words
    x, y = history["sb_over_sbmsy"], history[pressure]
    right, top = max(1.5, 1.15 * x.max()), max(1.5, 1.1 * y[np.isfinite(y)].max(initial=0))
    for left, bottom, colour in ((0, 0, "yellow"), (1, 0, "green"), (0, 1, "red"), (1, 1, "yellow")):
        corners = [left, right if left else 1]
        panel.axes.fill_between(
            corners, bottom, top if bottom else 1, facecolor=theme.KOBE[colour], edgecolor="white", zorder=0.6
        )
    points = album.results.json("reference_points/in_use.json")
    if levels:
        album.levels(panel, "x", {name: points[f"{name}_t"] / points["target_t"] for name in theme.LEVELS})
    panel.line(x, y, colour="#555555", linewidth=0.6, marker="o", markersize=2.2)
    panel.series[-1]["labels"] = history["year"]
    panel.points(
        x[-1:], y[-1:], name=str(history["year"][-1]), colour=theme.BLUE, markersize=6, markeredgecolor="white"
    )
    panel.axes.set_xlim(0, right)
    panel.finish(
        words.term("total_over_target" if points["measure"] == "biomass" else "sb_over_sbmsy"),
        words.term(pressure),
        top=top,
    )
    label_years(panel, history["year"], x, y, label_every)


def label_years(panel: Panel, years: Ints, x: Floats, y: Floats, every: int) -> None:
    """The last year, then the first and the round years, each on its freest side and only where there is room."""
    reach = np.array([panel.axes.get_xlim()[1], panel.axes.get_ylim()[1]])
    points = np.nan_to_num(np.column_stack([x, y]) / reach * panel.size_mm, nan=-100)
    obstacles = list(points)
    sides = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
    for at in dict.fromkeys((len(years) - 1, 0, *np.flatnonzero(years % every == 0))):
        centres = points[at] + sides * (_HALF_LABEL_MM + 0.7)
        covered = (np.abs(centres[:, None] - obstacles) < _HALF_LABEL_MM + 0.5).all(axis=-1).sum(axis=1)
        covered += 100 * ((centres < _HALF_LABEL_MM) | (centres > panel.size_mm)).any(axis=1)
        best = int(covered.argmin())
        if np.isfinite(x[at] + y[at]) and (covered[best] == 0 or at == len(years) - 1):
            obstacles += [centres[best] + (step * _HALF_LABEL_MM[0], 0) for step in (-1, 0, 1)]
            alignment = {
                "ha": "left" if sides[best][0] > 0 else "right",
                "va": "bottom" if sides[best][1] > 0 else "top",
            }
            panel.note(x[at], y[at], str(years[at]), tuple(2.0 * sides[best]), annotation_clip=False, **alignment)

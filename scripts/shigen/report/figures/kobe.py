"""The Kobe plot, and year labels that keep out of each other's way."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel


def draw_kobe(album: Album, panel: Panel, pressure: str, levels: bool = False, label_every: int = 5) -> None:
    history, words = album.results.table("status/history.csv"), album.words
    x, y = history["sb_over_sbmsy"], history[pressure]
    right, top = max(1.5, 1.15 * x.max()), max(1.5, 1.1 * y[np.isfinite(y)].max(initial=0))
    for left, bottom, colour in ((0, 0, "yellow"), (1, 0, "green"), (0, 1, "red"), (1, 1, "yellow")):
        corners = [left, right if left else 1]
        panel.axes.fill_between(
            corners, bottom, top if bottom else 1, facecolor=theme.KOBE[colour], edgecolor="white", zorder=0.6
        )
    if levels:
        points = album.results.json("reference_points/in_use.json")
        album.levels(panel, "x", {name: points[f"{name}_t"] / points["target_t"] for name in theme.LEVELS})
    panel.line(x, y, colour="#555555", linewidth=0.6, marker="o", markersize=2.2)
    panel.series[-1]["labels"] = history["year"]
    panel.points(
        x[-1:], y[-1:], name=str(history["year"][-1]), colour=theme.BLUE, markersize=6, markeredgecolor="white"
    )
    panel.axes.set_xlim(0, right)
    panel.finish(words.term("sb_over_sbmsy"), words.term(pressure), top=top)
    label_years(panel, history["year"], x, y, label_every)


def label_years(panel: Panel, years: Ints, x: Floats, y: Floats, every: int) -> None:
    """The last year, the first, and round years, each only where there is room."""
    reach = np.array([panel.axes.get_xlim()[1], panel.axes.get_ylim()[1]])
    taken: list[Floats] = []
    for at in (len(years) - 1, 0, *np.flatnonzero(years % every == 0)):
        place = np.array([x[at], y[at]]) / reach
        if np.isfinite(place).all() and not any((np.abs(place - other) < (0.11, 0.07)).all() for other in taken):
            taken.append(place)
            panel.note(x[at], y[at], str(years[at]), annotation_clip=False)

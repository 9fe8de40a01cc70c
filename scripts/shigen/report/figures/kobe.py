"""The Kobe plot."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.labels import close_in, is_crowded, label_years
from shigen.report.figures.panel import Panel


def kobe_figure(album: Album) -> None:
    """With a closer view beside it, where the years would form a blot."""
    history = album.results.table("status/history.csv")
    x, y = history["sb_over_sbmsy"], history["f_over_fmsy"]
    crowded = is_crowded(x, y, *_reach(x, y))
    whole, *closer = album.figure("kobe", 1 + crowded, height=62 if crowded else 68)
    draw_kobe(album, whole, "f_over_fmsy", levels=True)
    for panel in closer:
        draw_kobe(album, panel, "f_over_fmsy", levels=True, close=True)


def draw_kobe(
    album: Album, panel: Panel, pressure: str, levels: bool = False, label_every: int = 5, close: bool = False
) -> None:
    history, words = album.results.table("status/history.csv"), album.words
    x, y = history["sb_over_sbmsy"], history[pressure]
    right, top = _reach(x, y)
    for left, bottom, colour in ((0, 0, "yellow"), (1, 0, "green"), (0, 1, "red"), (1, 1, "yellow")):
        corners = [left, 2 * right if left else 1]
        panel.axes.fill_between(
            corners, bottom, 2 * top if bottom else 1, facecolor=theme.KOBE[colour], edgecolor="white", zorder=0.6
        )
    points = album.results.json("reference_points/in_use.json")
    if levels:
        album.levels(panel, "x", {name: points[f"{name}_t"] / points["target_t"] for name in theme.LEVELS})
    panel.line(x, y, colour="#555555", linewidth=0.6, marker="o", markersize=2.2 if panel.size_mm[0] > 40 else 1.2)
    panel.series[-1]["labels"] = history["year"]
    panel.points(
        x[-1:], y[-1:], name=str(history["year"][-1]), colour=theme.BLUE, markersize=6, markeredgecolor="white"
    )
    panel.axes.set_xlim(0, right)
    panel.finish(
        words.term("total_over_target" if points["measure"] == "biomass" else "sb_over_sbmsy"),
        words.term(pressure),
        words.term("closer_view") if close else "",
        top=top,
    )
    if close:
        close_in(panel, x, y)
    label_years(panel, history["year"], x, y, 10_000 if not close and is_crowded(x, y, right, top) else label_every)


def _reach(x: Floats, y: Floats) -> tuple[float, float]:
    return max(1.5, 1.15 * x.max()), max(1.5, 1.1 * y[np.isfinite(y)].max(initial=0))

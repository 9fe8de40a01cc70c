"""The status plot of a tuna stock, and the lines of its targets."""

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame
from shigen.report.tuna_spawners import in_tonnes

_TARGETS = (theme.LEVELS["limit"], theme.LEVELS["target"], (theme.PURPLE, ":"), (theme.SKY, "-"))
_UNSET = ((theme.GREY, ":"), (theme.GREY, "--"))


def targets(album: Album) -> list[tuple[str, dict, str, str]]:
    """Each with its label, colour and dashes. Levels that are only for comparison are grey."""
    status, is_weight = album.results.json("tuna/status.json"), in_tonnes(album.results)
    return [
        (album.words("terms.rebuilding_target", target=own, in_tonnes=is_weight), own, *style)
        for own, style in zip(status["targets"], _TARGETS if status["targets_set"] else _UNSET, strict=False)
    ]


def target_lines(album: Album, panel: Panel, key: str, scale: numbers.Scale) -> None:
    for label, target, colour, dashes in targets(album):
        panel.level(label, y=scale(target[key]), colour=colour, dashes=dashes)
        panel.axes.update_datalim([(panel.axes.dataLim.x0, scale(target[key]))])


def draw_status(album: Album, panel: Panel, future: Frame | None, title: str = "") -> None:
    history, status = album.results.table("tuna/history.csv"), album.results.json("tuna/status.json")
    words, level, border = album.words, status["status_level_t"], 100 * status["status_spr"]
    x, y = history["spawning_biomass_t"] / level, 100 * history["spr"]
    right, bottom = max(x.max(), 1.0), max(y.max(), border)
    for label, target, colour, dashes in targets(album):
        panel.level(label, x=target["level_t"] / level, colour=colour, dashes=dashes)
        panel.level(label, y=100 * target["spr"], colour=colour, dashes=dashes)
        right, bottom = max(right, target["level_t"] / level), max(bottom, 100 * target["spr"])
    panel.line(x, y, words.term("assessed"), theme.INK, linewidth=0.6, marker="o", markersize=1.8)
    panel.series[-1]["labels"] = history["year"]
    notes = [(x[-1], y[-1], history["year"][-1]), (x[0], y[0], history["year"][0])]
    if future is not None:
        for centre, colour, marker in (("mean", theme.PURPLE, ""), ("median", theme.BLUE, "o")):
            across = np.append(x[-1], future[f"{centre}_spawning_biomass_t"] / level)
            down = np.append(y[-1], 100 * future[f"{centre}_spr"])
            label = words.term(f"projected_{centre}")
            panel.line(across, down, label, colour, linewidth=0.8, marker=marker, markersize=1.8)
            panel.series[-1]["labels"] = np.append(history["year"][-1], future["year"])
            right, bottom = max(right, across.max()), max(bottom, down.max())
        notes.append((across[-1], down[-1], future["year"][-1]))
    panel.points(x[-1:], y[-1:], name=str(history["year"][-1]), colour=theme.RED, markersize=4.5)
    edges, heights = (0, 1, 1.18 * right), (0, border, 1.12 * bottom)
    for column, row, colour in ((0, 0, "red"), (1, 0, "yellow"), (0, 1, "yellow"), (1, 1, "green")):
        sides = edges[column : column + 2], heights[row], heights[row + 1]
        panel.axes.fill_between(*sides, facecolor=theme.KOBE[colour], edgecolor="white", zorder=0.6)
    panel.axes.set_xlim(0, edges[-1])
    panel.finish(words.term("sb_over_fifth"), words.with_unit("spr_star", "percent"), title, top=heights[-1])
    panel.axes.grid(False)
    panel.axes.invert_yaxis()
    taken: list[np.ndarray] = []
    for at, below, year in notes:
        place = np.array([at / right, below / bottom])
        if not any((np.abs(place - other) < (0.14, 0.08)).all() for other in taken):
            taken.append(place)
            panel.note(at, below, str(year), (3, -10), annotation_clip=False)

"""What each change between two assessments did to the spawning biomass and the ABC."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame, Results

_TERMS = {"spawning_biomass_t": "last_spawning_biomass", "abc_t": "abc_of_step"}
_LONGEST_LABEL = 100


def waterfall(album: Album, steps: Frame) -> list[Panel]:
    """The axis is cut to the values, so the two ends are marks and not bars from zero."""
    keys = [key for key in _TERMS if np.isfinite(steps[key].astype(float)).any()] or ["abc_t"]
    panels = album.figure("changes", len(keys), wide=True)
    for panel, key in zip(panels, keys, strict=True):
        scale = numbers.tonnes(steps[key])
        values, at = scale(steps[key].astype(float)), np.arange(len(steps) + 1)
        width = min(16.0, 1.8 * panel.size_mm[0] / len(at))
        rises = np.diff(values) >= 0
        for name, which, colour in (("rise", rises, theme.BLUE), ("fall", ~rises, theme.ORANGE)):
            panel.ranges(at[1:-1][which], values[:-1][which], values[1:][which], album.words.term(name), colour, width)
        panel.axes.hlines(values, at[:-1], at[1:], color=theme.GREY, linewidth=0.6)
        panel.points(at[[0, -1]], values[[0, -1]], name="A, B")
        for x, before, after in zip(at[1:-1], values[:-1], values[1:], strict=True):
            if before > 0 and np.isfinite(after) and len(at) <= 12:
                panel.note(x, max(before, after), f"{numbers.signed_percent(after / before - 1)}%", (0, 2), ha="center")
        panel.axes.set_xticks(at, ["A", *map(str, at[1:-1]), "B"])
        panel.axes.margins(0.5 / len(at), 0.12)
        panel.finish(album.words.term("step"), album.words.with_unit(_TERMS[key], scale.unit), from_zero="")
    return panels


def draw_waterfall(rows: Sequence[Mapping[str, Any]], path: Path, mark: str | None) -> None:
    """On its own, with a key to the steps in place of the report's table."""

    def drawing(album: Album) -> None:
        panel = waterfall(album, Frame({key: [row[key] for row in rows] for key in rows[0]}))[0]
        lines = [f"{at}. {row['change']}" for at, row in enumerate(rows[1:], 1)]
        cut = [line if len(line) <= _LONGEST_LABEL else f"{line[: _LONGEST_LABEL - 1]}…" for line in lines]
        for line in (*cut, album.words.term("order_matters")):
            panel.points([], [], line, marker="")

    Album(Results(), Catalogue("en"), mark).draw_picture(drawing, path)

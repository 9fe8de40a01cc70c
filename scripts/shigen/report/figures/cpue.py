"""Figures of each CPUE standardisation."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame

_ESTIMATES = ("effect", "lower", "upper")


def _models(album: Album) -> Iterator[tuple[str, dict[str, Any]]]:
    for name, path in album.results.under("cpue/models").items():
        yield name, album.results.json(path)


def steps(album: Album) -> None:
    words = album.words
    for name, model in _models(album):
        by_step = Frame(model["steps"]).groups("step")
        [panel] = album.figure("cpue_steps", index=name)
        for (step, own), colour in zip(by_step.items(), theme.ordered_colours(len(by_step))[::-1], strict=True):
            label = f"+ {own['term'][0]}" if step else str(own["term"][0])
            panel.line(own["year"], own["index"], label, colour, linestyle=theme.DASHES[(len(by_step) - 1 - step) % 4])
        panel.finish(words.term("year"), words.term("index"), years=True)


def residuals(album: Album) -> None:
    words = album.words
    for name, model in _models(album):
        panels = iter(album.figure("cpue_residuals", 3 * len(model["parts"]), 3, height=34, index=name))
        for key, part in model["parts"].items():
            sample, by_year, qq = (Frame(part[table]) for table in ("residuals", "residuals_by_year", "qq"))
            panel = next(panels)
            panel.points(sample["fitted"], sample["residual"], colour=theme.BLUE, markersize=1, alpha=0.5)
            panel.level(y=0)
            panel.finish(words.term("fitted"), words.term("residual"), words.term(f"part_{key}"), from_zero="")
            panel = next(panels)
            panel.ranges(by_year["year"], by_year["p05"], by_year["p95"], "5–95%", width=0.5)
            panel.ranges(by_year["year"], by_year["p25"], by_year["p75"], "25–75%", theme.BLUE, width=1.8)
            panel.points(by_year["year"], by_year["p50"], name=words.term("median"), markersize=1.5)
            panel.level(y=0)
            panel.finish(words.term("year"), words.term("residual"), years=True, from_zero="")
            panel = next(panels)
            panel.points(qq["expected"], qq["observed"], colour=theme.BLUE, markersize=1.2)
            panel.axes.axline((0, 0), slope=1, color=theme.GREY, linewidth=0.6)
            panel.finish(words.term("normal_quantile"), words.term("residual"), from_zero="")


def effects(album: Album) -> None:
    words = album.words
    for name, model in _models(album):
        terms = {
            f"{words.term(f'part_{key}')}: {term}": Frame(columns)
            for key, part in model["parts"].items()
            for term, columns in part["effects"].items()
        }
        for panel, title, table in album.panel_each("cpue_effects", terms, index=name):
            columns = [column for column in table.columns if column not in _ESTIMATES]
            numeric = all(table[column].dtype.kind == "f" for column in columns)
            if numeric and len(columns) == 2:
                _surface(panel, table, columns, title)
                continue
            if numeric and len(columns) == 1:
                panel.band(table[columns[0]], table["lower"], table["upper"], name=words.term("interval_95"))
                panel.line(table[columns[0]], table["effect"])
            else:
                places = np.arange(len(table))
                panel.ranges(places, table["lower"], table["upper"], words.term("interval_95"), width=0.6)
                panel.points(places, table["effect"], colour=theme.BLUE, markersize=2)
                levels = [":".join(_level(row[column]) for column in columns) for row in table]
                panel.categories(levels)
                for series in panel.series:
                    series["x"] = levels
            panel.level(y=0)
            panel.finish(":".join(columns), words.term("effect"), title, from_zero="")


def _level(value: Any) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _surface(panel: Panel, table: Frame, columns: list[str], title: str) -> None:
    known = table.select(np.isfinite(table["effect"]))
    x, y = (known[column] for column in columns)
    if len(np.unique(x)) > 2 and len(np.unique(y)) > 2 and np.ptp(known["effect"]) > 0:
        filled = panel.axes.tricontourf(x, y, known["effect"], levels=5, cmap="cividis")
        panel.colour_scale(filled)
    panel.series += [
        {"name": f"{columns[1]} = {v:g}", "x": x[y == v], "y": known["effect"][y == v], "upper": None}
        for v in np.unique(y)
    ]
    panel.finish(columns[0], columns[1], title, from_zero="")


DRAWINGS = (steps, residuals, effects)

"""The retrospective forecasts."""

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album

_YEARS_BEFORE = 6


def forecasts(album: Album) -> None:
    table, words = album.results.table("diagnostics/forecasts.csv"), album.words
    if not len(table):
        return
    history, peels = (album.results.table(name) for name in ("assessment/summary.csv", "diagnostics/retrospective.csv"))
    history = history.select(history["year"] >= table["year"].min() - _YEARS_BEFORE)
    advised = table.select(np.isfinite(table["abc_t"]))
    panels = album.figure("forecasts", 1 + bool(len(advised)))
    scale = numbers.tonnes(history["spawning_biomass_t"], table["forecast_spawning_biomass_t"])
    panels[0].line(history["year"], scale(history["spawning_biomass_t"]), words.term("estimated_today"), theme.INK)
    for peel, own in table.groups("peel").items():
        start = peels.where(peel=peel).row(-1)
        years = [start["year"], *own["year"]]
        values = scale([start["spawning_biomass_t"], *own["forecast_spawning_biomass_t"]])
        style = {"linestyle": "--", "marker": "o", "markevery": [0], "markerfacecolor": "white"}
        panels[0].line(years, values, words.term("forecast_from_peel"), theme.BLUE, f"{start['year']}", **style)
    panels[0].finish(words.term("year"), words.with_unit("spawning_biomass", scale.unit), years=True)
    for panel in panels[1:]:
        scale = numbers.tonnes(advised["abc_t"], advised["forecast_abc_t"])
        panel.line(advised["year"], scale(advised["abc_t"]), words.term("estimated_today"), theme.INK, marker="o")
        panel.points(
            advised["year"], scale(advised["forecast_abc_t"]), "", theme.BLUE, words.term("forecast_from_peel")
        )
        panel.axes.set_xticks(advised["year"][:: 1 + len(advised) // 7])
        panel.axes.margins(x=0.15)
        panel.finish(words.term("year"), words.with_unit("abc_of_forecast", scale.unit), years=True)


DRAWINGS = (forecasts,)

"""Figures of the diagnostics of a fit by the Laplace approximation."""

from collections.abc import Mapping

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame

_BY_AGE, _BIOMASS_ONLY = ("spawning_biomass_t", "mean_f", "recruits"), ("biomass_t", "biomass_over_bmsy", "f_over_fmsy")


def axis_of(album: Album, column: str, *values: np.ndarray) -> tuple[numbers.Scale, str]:
    term = column.removesuffix("_t")
    if column == "recruits" or term != column:
        scale = album.recruits() if column == "recruits" else numbers.tonnes(*values)
        return scale, album.words.with_unit(term, scale.unit)
    return numbers.Scale("", 1.0, 2), album.words.term(term)


def with_interval(album: Album, panel: Panel, table: Frame, column: str, scale: numbers.Scale, label: str) -> None:
    lower, upper = (scale(table[f"{column}_{end}"]) for end in ("lower", "upper"))
    panel.band(table["year"], lower, upper, album.words.term("interval_95"))
    panel.line(table["year"], scale(table[column]), label, theme.INK)


def top_of(panel: Panel, estimates: np.ndarray) -> float:
    """A very wide interval is cut off, or the estimates could not be read."""
    return 1.06 * min(float(panel.axes.dataLim.y1), 3 * float(np.nanmax(estimates)))


def compare(album: Album, name: str, full: Frame, others: Mapping[str, Frame], colours: list[str]) -> None:
    """Other fits over the main one and its interval."""
    columns = _BY_AGE if _BY_AGE[0] in full else _BIOMASS_ONLY
    for panel, column in zip(album.figure(name, len(columns), height=36), columns, strict=True):
        scale, label = axis_of(album, column, full[column])
        with_interval(album, panel, full, column, scale, album.words.term("this_assessment"))
        for (case, own), colour in zip(others.items(), colours, strict=True):
            values = scale(own[column])
            panel.line(own["year"], values, case, colour, linestyle="--", linewidth=1, marker="o", markevery=[-1])
        if "_over_" in column:
            panel.level(y=1)
        drawn = scale(np.concatenate([own[column] for own in (full, *others.values())]))
        panel.finish(album.words.term("year"), label, years=True, top=top_of(panel, drawn))


def _series(album: Album) -> dict[str, Frame]:
    groups = album.results.table("diagnostics/one_step_residuals.csv").groups("series")
    return {album.words("terms.fit_series", series=name): own for name, own in groups.items()}


def fits(album: Album) -> None:
    words = album.words
    for panel, name, own in album.panel_each("fit_to_data", _series(album)):
        mean = own["observed"].mean()
        panel.points(own["year"], own["observed"] / mean, words.term("observed"), markersize=2.2)
        panel.line(own["year"], own["fitted"] / mean, words.term("predicted"))
        panel.finish(words.term("year"), words.term("over_mean"), name, years=True)


def residuals(album: Album) -> None:
    words = album.words
    for panel, name, own in album.panel_each("one_step_residuals", _series(album)):
        panel.bars(own["year"], {"": own["residual"]})
        panel.level(y=0)
        for side in (-2, 2):
            panel.level(y=side, dashes=":")
        panel.finish(words.term("year"), words.term("residual"), name, years=True, from_zero="")


def peels(album: Album) -> None:
    fits = album.results.table("diagnostics/retrospective.csv").groups("peel")
    full = fits.pop(0)
    if fits:
        others = {album.words("terms.data_to", year=own["year"][-1]): own for own in fits.values()}
        compare(album, "fit_peels", full, others, theme.ordered_colours(len(others)))


def left_out(album: Album) -> None:
    words, fits = album.words, album.results.table("diagnostics/leave_out_index.csv").groups("index")
    if fits:
        others = {words("terms.without_index", index=name): own for name, own in fits.items()}
        full = album.results.table("diagnostics/retrospective.csv").where(peel=0)
        compare(album, "fit_left_out", full, others, theme.category_colours(len(others)))


DRAWINGS = (fits, residuals, peels, left_out)

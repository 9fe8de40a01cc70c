"""Figures of the production model: its history, status, shapes and priors."""

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.fit_diagnostics import axis_of, compare, top_of, with_interval
from shigen.report.figures.kobe import draw_kobe, kobe_figure
from shigen.report.figures.panel import Panel

_Z_95 = 1.96
_SHAPE_COLOURS = {"schaefer": theme.BLUE, "fox": theme.ORANGE, "free": theme.GREEN}
_POINTS = "reference_points/in_use.json"


def _biomass(album: Album, panel: Panel) -> None:
    history, points = album.results.table("assessment/summary.csv"), album.results.json(_POINTS)
    scale, label = axis_of(album, "biomass_t", history["biomass_t"])
    with_interval(album, panel, history, "biomass_t", scale, "")
    album.levels(panel, "y", {name: scale(points[f"{name}_t"]) for name in theme.LEVELS})
    shown = scale(np.append(history["biomass_t"], points["target_t"]))
    panel.finish(album.words.term("year"), label, years=True, top=top_of(panel, shown))


def overview(album: Album) -> None:
    catch, words = album.results.catch_by_year(), album.words
    first, second, third = album.figure("production_overview", 3, height=36)
    scale = numbers.tonnes(catch["landings_t"])
    first.bars(catch["year"], {"": scale(catch["landings_t"])})
    first.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)
    _biomass(album, second)
    draw_kobe(album, third, "f_over_fmsy", label_every=1000)


def history(album: Album) -> None:
    words, status = album.words, album.results.table("status/history.csv")
    biomass, fishing, *relative = album.figure("production_history", 4, height=36)
    _biomass(album, biomass)
    series, plain = album.results.table("production/series.csv"), numbers.Scale("", 1.0, 2)
    series = series.select(series["year"] <= status["year"][-1])
    with_interval(album, fishing, series, "f", plain, "")
    fishing.level(words.term("at_msy"), y=album.results.json(_POINTS)["fmsy"])
    fishing.finish(words.term("year"), words.term("f"), years=True, top=top_of(fishing, series["f"]))
    terms = {"b_over_bmsy": "biomass_over_bmsy", "f_over_fmsy": "f_over_fmsy"}
    for panel, (column, term) in zip(relative, terms.items(), strict=True):
        with_interval(album, panel, status, column, plain, "")
        panel.level(y=1)
        panel.finish(words.term("year"), words.term(term), years=True, top=max(top_of(panel, status[column]), 1.1))


def shapes(album: Album) -> None:
    results, words = album.results, album.words
    fits = results.table("production/shape_series.csv").groups("shape")
    names = {shape: words.term(f"shape_{shape}") for shape in fits}
    full, colours = results.table("production/series.csv"), [_SHAPE_COLOURS[shape] for shape in fits]
    compare(album, "production_shapes", full, {names[shape]: own for shape, own in fits.items()}, colours)
    summary, curves = results.table("assessment/summary.csv"), results.table("production/shape_curves.csv")
    # What the stock gained in each year, with the catch put back.
    biomass, surplus = summary["biomass_t"][:-1], np.diff(summary["biomass_t"]) + summary["catch_t"][:-1]
    across, up = numbers.tonnes(biomass, curves["biomass_t"]), numbers.tonnes(surplus, curves["surplus_t"])
    [panel] = album.figure("production_curves")
    for shape, own in curves.groups("shape").items():
        panel.line(across(own["biomass_t"]), up(own["surplus_t"]), names[shape], _SHAPE_COLOURS[shape])
    panel.points(across(biomass), up(surplus), words.term("this_assessment"), markersize=2.2)
    panel.level(y=0)
    panel.finish(words.with_unit("biomass", across.unit), words.with_unit("surplus", up.unit), from_zero="x")


def priors(album: Album) -> None:
    """Both as normal densities of the logarithm, each scaled to a peak of 1."""
    words, table = album.words, album.results.table("production/parameters.csv")
    rows = {row["parameter"]: row for row in table if row["prior_sd"] > 0 and np.isfinite(row["upper"])}
    for panel, name, row in album.panel_each("production_priors", rows):
        prior = np.log(row["prior_median"]), row["prior_sd"]
        estimate = np.log(row["estimate"]), max(np.log(row["upper"] / row["estimate"]) / _Z_95, 1e-3)
        # Of a nearly flat prior only the middle is shown.
        reaches = [(middle - min(3 * sd, 3), middle + min(3 * sd, 3)) for middle, sd in (prior, estimate)]
        x = np.union1d(np.linspace(np.min(reaches), np.max(reaches), 50), np.linspace(*reaches[1], 41))
        for (middle, sd), term, colour, dashes in (
            (prior, "prior", theme.ORANGE, "--"),
            (estimate, "posterior", theme.BLUE, "-"),
        ):
            panel.line(np.exp(x), np.exp(-(((x - middle) / sd) ** 2) / 2), words.term(term), colour, linestyle=dashes)
        panel.log_x()
        panel.finish(words("terms.production_parameter", name=name), words.term("relative_density"))


def yield_curve(album: Album) -> None:
    words, curve = album.words, album.results.table("reference_points/yield_curve.csv")
    if len(curve):
        across, up = numbers.tonnes(curve["biomass_t"]), numbers.tonnes(curve["catch_t"])
        [panel] = album.figure("production_yield")
        panel.line(across(curve["biomass_t"]), up(curve["catch_t"]), colour=theme.INK)
        points = album.results.json(_POINTS)
        album.levels(panel, "x", {name: across(points[f"{name}_t"]) for name in theme.LEVELS})
        panel.finish(words.with_unit("biomass", across.unit), words.with_unit("catch", up.unit), from_zero="xy")


DRAWINGS = (overview, history, kobe_figure, shapes, priors, yield_curve)

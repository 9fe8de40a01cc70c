"""Figures of the VPA's diagnostics."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame

_SERIES = {"biomass_t": "biomass", "spawning_biomass_t": "spawning_biomass", "recruits": "recruits", "mean_f": "mean_f"}
_RECENT_YEARS = 20
_HALF_CHI_SQUARE_95 = 1.92


def _axis(album: Album, column: str) -> tuple[numbers.Scale, str]:
    if column not in ("biomass_t", "spawning_biomass_t", "recruits"):
        return numbers.Scale("", 1.0, 2), album.words.term(column)
    scale = (
        album.recruits()
        if column == "recruits"
        else numbers.tonnes(album.results.table("assessment/summary.csv")["biomass_t"])
    )
    return scale, album.words.with_unit(_SERIES[column], scale.unit)


def _compare(
    album: Album, panel: Panel, column: str, refits: Mapping[str, Frame], colours: list[str], since: int = 0
) -> None:
    """The fit in black, and refits around it."""
    base = album.results.table("assessment/summary.csv")
    base = base.select(base["year"] >= since)
    scale, label = _axis(album, column)
    panel.line(base["year"], scale(base[column]), album.words.term("this_assessment"), theme.INK, zorder=3)
    for number, ((name, refit), colour) in enumerate(zip(refits.items(), colours, strict=True)):
        own = refit.select(refit["year"] >= since)
        style: dict[str, Any] = {
            "linestyle": theme.DASHES[1 + number % 3],
            "marker": "o",
            "markevery": [-1],
            "linewidth": 1.1,
        }
        panel.line(own["year"], scale(own[column]), name, colour, **style)
    panel.finish(album.words.term("year"), label, years=True)


def _recent(album: Album) -> int:
    return int(album.results.table("assessment/summary.csv")["year"][-1]) - _RECENT_YEARS


def sensitivity(album: Album) -> None:
    words, table = album.words, album.results.table("diagnostics/sensitivity.csv")
    for name, kind, columns, since in (
        ("natural_mortality", "natural_mortality", ("biomass_t", "spawning_biomass_t", "recruits"), 0),
        ("tuning", "tuning", ("spawning_biomass_t", "recruits", "mean_f"), _recent(album)),
    ):
        refits = {
            words(f"terms.vary_{kind}", value=value): own
            for value, own in table.where(kind=kind).groups("scenario").items()
        }
        if refits:
            for panel, column in zip(album.figure(name, 3, height=36), columns, strict=True):
                _compare(album, panel, column, refits, theme.category_colours(len(refits)), since)


def retrospective(album: Album) -> None:
    peels = album.results.table("diagnostics/retrospective.csv").groups("peel")
    refits = {album.words("terms.data_to", year=own["year"][-1]): own for peel, own in peels.items() if peel}
    if refits:
        for panel, column in zip(album.figure("retrospective", 4, height=36), _SERIES, strict=True):
            _compare(album, panel, column, refits, theme.ordered_colours(len(refits)), _recent(album) - len(refits) + 5)


def index_fits(album: Album) -> None:
    words, fits = album.words, album.results.table("vpa/index_fits.csv").groups("index")
    for panel, name, own in album.panel_each(
        "index_fits", fits, forecasts=album.results.has("diagnostics/hindcast.csv")
    ):
        mean = own["observed"].mean()
        panel.points(own["year"], own["observed"] / mean, words.term("observed"))
        for block in own.groups("block").values():
            panel.line(block["year"], block["predicted"] / mean, words.term("predicted"))
        if album.results.has("diagnostics/hindcast.csv"):
            forecasts = album.results.table("diagnostics/hindcast.csv").where(index=name)
            panel.points(
                forecasts["year"],
                forecasts["predicted"] / mean,
                words.term("hindcast"),
                theme.RED,
                marker="x",
                markeredgewidth=0.9,
            )
        panel.finish(words.term("year"), words.term("index"), words.label(name), years=True)


def residuals(album: Album) -> None:
    words, fits = album.words, album.results.table("vpa/index_fits.csv").groups("index")
    for panel, name, own in album.panel_each("index_residuals", fits):
        panel.bars(own["year"], {"": own["residual"]})
        panel.level(y=0)
        reach = 1.1 * max(np.abs(own["residual"]).max(), 1e-3)
        panel.axes.set_ylim(-reach, reach)
        panel.finish(words.term("year"), words.term("residual"), words.label(name), years=True, from_zero="")


def bootstrap(album: Album) -> None:
    results, words = album.results, album.words
    if not results.has("diagnostics/bootstrap_intervals.csv"):
        return
    bounds, base = results.table("diagnostics/bootstrap_intervals.csv"), results.table("assessment/summary.csv")
    recent = base["year"] >= _recent(album)
    bounds, base = bounds.select(recent), base.select(recent)
    columns = ("spawning_biomass_t", "recruits", "mean_f", "f_over_fmsy")
    for panel, column in zip(album.figure("bootstrap", 4, height=34), columns, strict=True):
        scale, label = _axis(album, column)
        panel.band(
            bounds["year"], scale(bounds[f"p05_{column}"]), scale(bounds[f"p95_{column}"]), words.term("interval_90")
        )
        panel.line(bounds["year"], scale(bounds[f"p50_{column}"]), words.term("median"), linestyle="--")
        fit = base if column in base else results.table("status/history.csv").select(recent)
        panel.line(fit["year"], scale(fit[column]), words.term("this_assessment"), theme.INK, linewidth=0.9)
        if column == "f_over_fmsy":
            panel.level(y=1)
        panel.finish(words.term("year"), label, years=True)


def profiles(album: Album) -> None:
    if not album.results.has("diagnostics/profiles.csv"):
        return
    words, by_age = album.words, album.results.table("diagnostics/profiles.csv").groups("age")
    labels = {label.rstrip("+"): label for label in album.results.table("assessment/f_at_age.csv").by_age}
    for panel, age, own in album.panel_each("profiles", by_age):
        panel.line(own["f"], own["rise"])
        panel.level(y=_HALF_CHI_SQUARE_95, dashes="--")
        panel.log_x()
        panel.finish("F", words.term("likelihood_rise"), words("terms.age_n", age=labels[str(age).rstrip("+")]), top=10)


def leave_out(album: Album) -> None:
    results, words = album.results, album.words
    if not results.has("diagnostics/leave_out_observation.csv"):
        return
    by_index = results.table("diagnostics/leave_out_observation.csv").groups("index")
    [panel] = album.figure("leave_out", height=52, wide=True)
    for number, (name, own) in enumerate(by_index.items()):
        # Six colours are all that can be told apart, so shape and filling differ too.
        colour = theme.CATEGORIES[number % 6]
        style: dict[str, Any] = {
            "marker": "os^Dv"[number % 5],
            "markerfacecolor": "none" if number // 6 % 2 else colour,
        }
        panel.points(own["year"], 100 * own["change"], words.label(name), colour, **style)
    panel.level(y=0)
    reach = 1.1 * max(np.abs(panel.axes.get_ylim()))
    panel.axes.set_ylim(-reach, reach)
    panel.finish(words.term("year_left_out"), words.with_unit("change_in_s", "percent"), years=True, from_zero="")


def ridge(album: Album) -> None:
    if not album.results.has("diagnostics/ridge.csv"):
        return
    trials, chosen, words = (
        album.results.table("diagnostics/ridge.csv"),
        album.results.json("vpa/ridge.json"),
        album.words,
    )
    by_eta = (
        {"": trials} if chosen["eta"] is None else {f"η = {eta:g}": own for eta, own in trials.groups("eta").items()}
    )
    [panel] = album.figure("ridge", height=38)
    for (label, own), colour in zip(by_eta.items(), theme.ordered_colours(len(by_eta)), strict=True):
        panel.line(own["strength"], own["mohns_rho"], label, colour, marker="o", markersize=1.8)
    panel.points([chosen["strength"]], [chosen["mohns_rho"]], words.term("chosen"), theme.RED, marker="D", markersize=5)
    panel.level(y=0)
    panel.finish("λ", words.term("mohns_rho"), from_zero="")


DRAWINGS = (sensitivity, retrospective, index_fits, residuals, bootstrap, profiles, leave_out, ridge)

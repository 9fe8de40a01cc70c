"""Akita and Ijima's five figures of the reference points, in the seasonal and the annual form."""

from collections.abc import Iterator

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.labels import label_years
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame
from shigen.report.tuna_spawners import spawner_axis

_MARKERS = {"current": "o", "f0.1": "s", "fmax": "^", "fmsy": "D", "fmsy_female": "v", "fmed": "P"}
_MARKERS |= {"f20spr": "<", "f40spr": ">"}


def _forms(album: Album, name: str, file: str) -> Iterator[tuple[Panel, str, list[tuple[str, str, Frame]]]]:
    """A panel for each form, with each period's label, colour and rows. The panels share their scales."""
    table = album.results.table(f"tuna/{file}.csv")
    colours, forms = dict(zip(table.distinct("period"), theme.CATEGORIES, strict=False)), table.groups("form")
    panels = album.figure(name, len(forms))
    for panel, (form, own) in zip(panels, forms.items(), strict=True):
        periods = own.groups("period").items()
        yield panel, form, [(album.words("terms.period", years=key), colours[key], rows) for key, rows in periods]
    for panel in panels:
        panel.axes.set_ylim(0, max(own.axes.get_ylim()[1] for own in panels))


def _current_points(album: Album, form: str = "seasonal") -> Frame:
    table = album.results.table("tuna/reference_points.csv")
    return table.where(form=form, period=table["period"][0])


def _mark(album: Album, panel: Panel, points: Frame, names: tuple[str, ...], x: np.ndarray, y: np.ndarray) -> None:
    for at, name in enumerate(points["point"]):
        if name in names and np.isfinite(x[at]):
            label = album.words.term(f"point_{name}")
            panel.points([x[at]], [y[at]], label, marker=_MARKERS[name], markersize=4.5, markerfacecolor="white")


def f_at_age(album: Album) -> None:
    words = album.words
    for panel, form, periods in _forms(album, "tuna_f_at_age", "f_by_period"):
        for label, colour, rows in periods:
            for sex, own in rows.groups("sex").items():
                name = label if sex == "both" else words.listed([label, words.term(sex)])
                panel.line(own["age"].astype(int), own["f"], name, colour, linestyle="--" if sex == "male" else "-")
        panel.finish(words.term("age"), words.term("yearly_f"), words.term(f"form_{form}"), years=True)


def _against_f(album: Album, name: str, column: str, scale: numbers.Scale, label: str, marks: tuple[str, ...]) -> None:
    words = album.words
    for panel, form, periods in _forms(album, name, "equilibrium"):
        for period, colour, rows in periods:
            panel.line(rows["multiplier"], scale(rows[column]), period, colour)
        points = _current_points(album, form)
        shown = points["multiplier"] <= periods[0][2]["multiplier"].max()
        _mark(album, panel, points, marks, np.where(shown, points["multiplier"], np.nan), scale(points[column]))
        panel.finish(words.term("f_multiplier"), label, words.term(f"form_{form}"), from_zero="xy")


def yield_per_recruit(album: Album) -> None:
    scale = numbers.Scale("kg", 1e-3, 2)
    label = album.words.with_unit("yield_per_recruit", scale.unit)
    _against_f(album, "tuna_ypr", "yield_per_recruit_t", scale, label, ("current", "f0.1", "fmax"))


def spawners_per_recruit(album: Album) -> None:
    scale, marks = numbers.Scale("percent", 0.01, 0), ("current", "f20spr", "f40spr", "fmed")
    _against_f(album, "tuna_spr", "spr", scale, album.words.term("percent_spr"), marks)


def _stock_and_recruits(album: Album, panel: Panel, names: tuple[str, ...], curve: Frame | None) -> numbers.Scale:
    """The years' recruits against their parents, and the replacement lines of some reference points."""
    pairs, points, words = album.results.table("tuna/recruit_pairs.csv"), _current_points(album), album.words
    right = 1.1 * max(pairs["spawning_biomass_t"].max(), curve["spawning_biomass_t"].max() if curve else 0)
    (across, label), up = spawner_axis(album.results, words, [right]), numbers.fish(pairs["recruits"], at_least=1)
    x, y = across(pairs["spawning_biomass_t"]), up(pairs["recruits"])
    top = 1.12 * max(y.max(), up(curve["recruits"]).max() if curve else 0)
    if curve:
        panel.line(across(curve["spawning_biomass_t"]), up(curve["recruits"]), words.term("model_curve"), theme.INK)
    for name, colour, dashes in zip(names, theme.CATEGORIES[1:], theme.DASHES, strict=False):
        for own in points.where(point=name):
            if own["spawning_biomass_per_recruit_t"] > 0:
                ends = np.array([0, right])
                line = up(ends / own["spawning_biomass_per_recruit_t"])
                panel.line(across(ends), line, words.term(f"point_{name}"), colour, linestyle=dashes, linewidth=1)
    panel.points(x, y, colour=theme.GREY if curve else theme.INK, name=words.term("assessed"), markersize=2.5)
    panel.series[-1]["labels"] = pairs["year"]
    panel.axes.set_xlim(0, across(right))
    panel.finish(label, words.with_unit("recruits", up.unit), top=top)
    if not curve:
        label_years(panel, pairs["year"], x, y, 5)
    return across


def curve_and_yield(album: Album) -> None:
    table, words = album.results.table("tuna/equilibrium.csv"), album.words
    curve, points = table.where(form="seasonal", period=table["period"][0]), _current_points(album)
    recruits, catch = album.figure("tuna_equilibrium", 2)
    across = _stock_and_recruits(album, recruits, ("current", "fmsy", "fmsy_female"), curve)
    up = numbers.tonnes(curve["yield_t"])
    lines = {"fmsy": ("yield_t", "", "-")}
    if "fmsy_female" in points["point"]:
        lines = {
            "fmsy": ("yield_t", words.term("yield_of_both"), "-"),
            "fmsy_female": ("female_yield_t", words.term("yield_of_females"), "--"),
        }
    for point, (column, label, dashes) in lines.items():
        catch.line(across(curve["spawning_biomass_t"]), up(curve[column]), label, linestyle=dashes)
        peak = points.where(point=point)
        catch.points(across(peak["spawning_biomass_t"]), up(peak[column]), words.term("msy"), markersize=4)
    catch.finish(recruits.x_label, words.with_unit("equilibrium_yield", up.unit), from_zero="xy")


def median_line(album: Album) -> None:
    [panel] = album.figure("tuna_median_line")
    _stock_and_recruits(album, panel, ("fmed", "flow", "fhigh"), None)


DRAWINGS = (f_at_age, yield_per_recruit, spawners_per_recruit, curve_and_yield, median_line)

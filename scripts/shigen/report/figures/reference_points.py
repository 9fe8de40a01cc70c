"""Figures of the recruitment curve, the reference points and the stock's status."""

from typing import Any

import numpy as np

from shigen.core.units import KG_PER_T
from shigen.recruitment.curves import Relation
from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.kobe import draw_kobe, kobe_figure
from shigen.report.figures.labels import close_in, is_crowded, label_years, spread
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame

_Z_95 = 1.644854
_MARKED_POINTS = ("f0.1", "fmax", "f30spr", "fmed")


def _relation(fields: dict[str, Any]) -> Relation:
    return Relation(
        fields["curve"],
        fields["a_per_kg"] * KG_PER_T,
        fields["b"],
        fields["sd"],
        fields["rho"],
        np.nan_to_num(fields.get("gamma", 0.0)),
    )


def _levels(album: Album, scale: numbers.Scale) -> dict[str, Any]:
    points = album.results.json("reference_points/in_use.json")
    return {name: scale(points[f"{name}_t"]) for name in theme.LEVELS if _has_points(album)}


def _has_points(album: Album) -> bool:
    return album.results.json("reference_points/in_use.json")["source"] != "none"


def overview(album: Album) -> None:
    summary, words = album.results.table("assessment/summary.csv"), album.words
    name, panels = ("overview", 3) if _has_points(album) else ("history_overview", 2)
    catch, stock, *kobe = album.figure(name, panels, height=36)
    scale = numbers.tonnes(summary["catch_t"])
    catch.bars(summary["year"], {"": scale(summary["catch_t"])}, [theme.GREY])
    catch.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)
    # The levels apply to one measure, so no other is drawn against them.
    measures = (
        [album.results.json("reference_points/in_use.json")["measure"]] if kobe else ["biomass", "spawning_biomass"]
    )
    scale = numbers.tonnes(summary[f"{measures[0]}_t"])
    for measure, colour in zip(measures, (theme.INK, theme.BLUE), strict=False):
        stock.line(summary["year"], scale(summary[f"{measure}_t"]), words.term(measure), colour)
    album.levels(stock, "y", _levels(album, scale))
    stock.finish(words.term("year"), words.with_unit(measures[0], scale.unit), years=True)
    if kobe:
        draw_kobe(album, kobe[0], "f_over_fmsy", label_every=10_000)


def spr(album: Album) -> None:
    history, words = album.results.table("status/history.csv"), album.words
    [panel] = album.figure("spr", height=38)
    panel.line(history["year"], 100 * history["spr"], "%SPR", marker="o")
    if _has_points(album):
        at_fmsy = 100 * album.results.json("reference_points/in_use.json")["spr_at_fmsy"]
        panel.level(words.term("spr_at_fmsy"), y=at_fmsy, colour=theme.LEVELS["target"][0], dashes="--")
    panel.finish(words.term("year"), "%SPR", years=True)


def per_recruit(album: Album) -> None:
    results, words = album.results, album.words
    curve, points = (
        results.table("reference_points/per_recruit_curve.csv"),
        results.table("reference_points/per_recruit.csv"),
    )
    scale = numbers.body_weight(curve["yield_per_recruit_t"])
    [panel] = album.figure("per_recruit", height=58)
    panel.line(curve["multiplier"], scale(curve["yield_per_recruit_t"]), "YPR")
    share = panel.second_axis()
    share.line(curve["multiplier"], 100 * curve["spr"], "%SPR", theme.ORANGE, linestyle="--")
    share.finish(y="%SPR", top=155)
    share.axes.set_yticks(range(0, 101, 20))
    marks = {
        words.term(f"point_{row['point']}"): row["multiplier"]
        for row in points
        if row["point"] in (*_MARKED_POINTS, "current")
    }
    if _has_points(album):
        marks[words.term("point_fmsy")] = 1 / results.json("reference_points/in_use.json")["current_f_over_fmsy"]
    top, right = 1.55 * scale(curve["yield_per_recruit_t"]).max(), curve["multiplier"][-1]
    shown = sorted((value, name) for name, value in marks.items() if value <= right)
    places = spread(np.array([value for value, _ in shown]), 0.04 * right)
    for (multiplier, name), place in zip(shown, places - min([0, *(places - 0.02 * right)]), strict=True):
        panel.line([multiplier] * 2, [0, 0.67 * top], colour=theme.GREY, name=name, linewidth=0.7, linestyle=":")
        panel.axes.plot([multiplier, place], [0.67 * top, 0.73 * top], color=theme.GREY, linewidth=0.7)
        panel.note(place, 0.73 * top, name, (0, 1.5), rotation=90, ha="center", va="bottom")
    panel.finish(
        words.term("f_over_current"),
        words("terms.with_unit", quantity="YPR", unit=words.term(scale.unit)),
        from_zero="xy",
        top=top,
    )


def stock_recruit(album: Album) -> None:
    recruits = album.results.table("recruitment/recruits.csv")
    recruits = recruits.select(np.isfinite(recruits["parent_biomass_t"]))
    parents, wild = recruits["parent_biomass_t"], recruits["wild"]
    adopted = "stock_recruit" in album.results.json("reference_points/benchmark.json")["adopted"]
    crowded, stocked = is_crowded(parents, wild, 1.15 * parents.max(), 1.15 * wild.max()), recruits["hatchery"].any()
    panels = album.figure("stock_recruit", 1 + crowded, height=62, adopted=adopted, stocked=bool(stocked))
    for panel in panels:
        _curves_and_years(album, panel, recruits, adopted, close=panel is not panels[0], labelled=panel is panels[-1])


def _curves_and_years(album: Album, panel: Panel, recruits: Frame, adopted: bool, close: bool, labelled: bool) -> None:
    results, words = album.results, album.words
    benchmark = results.json("reference_points/benchmark.json")
    across, up = numbers.tonnes(recruits["parent_biomass_t"]), album.recruits()
    x, y = across(recruits["parent_biomass_t"]), up(recruits["wild"])
    spawning = np.linspace(0, 1.15 * recruits["parent_biomass_t"].max(), 150)
    in_use = benchmark["in_use"]["stock_recruit"]
    for fields, colour in zip(in_use, theme.category_colours(len(in_use)), strict=True):
        relation = _relation(fields)
        curve, sd = up(relation.recruits(spawning)), relation.marginal_sd
        # As in the projections, the curve is the mean and not the median.
        lower, upper = (curve * np.exp(z * sd - sd**2 / 2) for z in (-_Z_95, _Z_95))
        panel.band(across(spawning), lower, upper, words.term("interval_90"), colour)
        panel.line(across(spawning), curve, words("terms.curve_in_use", curve=fields["curve"], adopted=adopted), colour)
    regimes = results.table("stock_recruit/regimes.csv")
    if adopted or regimes["regime"].max() > 1:
        for number, row in enumerate(regimes):
            label = words(
                "terms.curve_fitted", curve=row["curve"], regime=row["regime"] * (regimes["regime"].max() > 1)
            )
            panel.line(
                across(spawning),
                up(_relation(row).recruits(spawning)),
                label,
                theme.RED,
                linestyle=theme.DASHES[1 + number % 3],
                linewidth=1,
            )
    fitted = np.isin(recruits["year"], benchmark["fitted_years"])
    for which, term, face in ((fitted, "years_fitted", theme.INK), (~fitted, "years_not_fitted", "white")):
        if which.any():
            panel.points(x[which], y[which], words.term(term), markerfacecolor=face, markersize=3.5)
            panel.series[-1]["labels"] = recruits["year"][which]
    if recruits["hatchery"].any():
        total = up(recruits["recruits"])
        panel.points(x, total, words.term("with_hatchery"), theme.GREY, marker="+", markersize=3.5, zorder=1.8)
    x_label, y_label = words.with_unit("spawning_biomass", across.unit), words.with_unit("recruits", up.unit)
    panel.finish(x_label, y_label, words.term("closer_view") if close else "", from_zero="xy")
    if close:
        close_in(panel, np.tile(x, 2), np.append(y, up(recruits["recruits"])))
    if labelled:
        label_years(panel, recruits["year"], x, y, every=5)


def candidates(album: Album) -> None:
    results, words = album.results, album.words
    fits, pairs = results.table("stock_recruit/fits.csv"), results.table("stock_recruit/residuals.csv")
    across, up = numbers.tonnes(pairs["spawning_biomass_t"]), album.recruits()
    spawning = np.linspace(0, 1.3 * pairs["spawning_biomass_t"].max(), 100)
    forms = fits.distinct("curve")
    for panel, form in zip(album.figure("candidates", len(forms), height=38), forms, strict=True):
        panel.points(
            across(pairs["spawning_biomass_t"]),
            up(pairs["recruits"]),
            name=words.term("observed"),
            colour=theme.GREY,
            markersize=2,
        )
        # An outer autocorrelation leaves the curve as it is.
        for row in (row for row in fits.where(curve=form) if row["autocorrelation"] != "outer"):
            label = words("terms.fit_choice", loss=row["loss"], autocorrelation=row["autocorrelation"])
            colour, dashes = (
                theme.BLUE if row["loss"] == "least_squares" else theme.RED,
                "-" if row["autocorrelation"] == "none" else "--",
            )
            panel.line(
                across(spawning), up(_relation(row).recruits(spawning)), label, colour, linestyle=dashes, linewidth=1
            )
        x_label, y_label = words.with_unit("spawning_biomass", across.unit), words.with_unit("recruits", up.unit)
        panel.finish(
            x_label,
            y_label,
            words("terms.capital", text=words.term(form)),
            from_zero="xy",
            top=1.15 * up(pairs["recruits"]).max(),
        )


def kobe(album: Album) -> None:
    if not _has_points(album):
        return
    kobe_figure(album)
    for panel, pressure in zip(
        album.figure("kobe_with_levels", 2, height=58), ("f_over_fmsy", "u_over_umsy"), strict=True
    ):
        draw_kobe(album, panel, pressure, levels=True, label_every=10)


def yield_curve(album: Album) -> None:
    curve, words = album.results.table("reference_points/yield_curve.csv"), album.words
    if not len(curve) or not _has_points(album):
        return
    measure = album.results.json("reference_points/in_use.json")["measure"]
    across, up = numbers.tonnes(curve[f"{measure}_t"]), numbers.tonnes(curve["catch_t"])
    [panel] = album.figure("yield_curve", height=54)
    heights = {words("terms.age_n", age=age): up(own) for age, own in curve.by_age.items()}
    panel.areas(
        across(curve[f"{measure}_t"]), heights, [f"{colour}a0" for colour in theme.ordered_colours(len(heights))]
    )
    album.levels(panel, "x", _levels(album, across))
    panel.finish(words.with_unit(measure, across.unit), words.with_unit("catch", up.unit), from_zero="xy")


DRAWINGS = (overview, spr, per_recruit, stock_recruit, candidates, kobe, yield_curve)

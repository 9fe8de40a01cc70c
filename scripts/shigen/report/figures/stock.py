"""Figures of the stock's history, and of how well its recruitment curve is known."""

import numpy as np

from shigen.recruitment.curves import WITH_BREAK
from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album

_HALF_CHI_SQUARE_95 = 1.92


def biomass(album: Album) -> None:
    summary, words = album.results.table("assessment/summary.csv"), album.words
    scale = numbers.tonnes(summary["biomass_t"])
    [panel] = album.figure("biomass")
    panel.bars(summary["year"], {words.term("biomass"): scale(summary["biomass_t"])}, [theme.SKY])
    rate = panel.second_axis()
    rate.line(
        summary["year"], 100 * summary["exploitation_rate"], words.term("exploitation_rate"), theme.INK, marker="o"
    )
    rate.finish(y=words.with_unit("exploitation_rate", "percent"))
    panel.finish(words.term("year"), words.with_unit("biomass", scale.unit), years=True)


def spawning_biomass(album: Album) -> None:
    summary, words = album.results.table("assessment/summary.csv"), album.words
    recruits, scale = album.results.table("recruitment/recruits.csv"), numbers.tonnes(summary["spawning_biomass_t"])
    [panel] = album.figure("spawning_biomass", stocked=bool(recruits["hatchery"].any()))
    panel.bars(summary["year"], {words.term("spawning_biomass"): scale(summary["spawning_biomass_t"])}, [theme.SKY])
    success = panel.second_axis()
    # Shown at the year of spawning, beside the biomass that produced it.
    lag = int(next(iter(album.results.table("assessment/f_at_age.csv").by_age)))
    success.line(
        recruits["year"] - lag, recruits["wild_per_kg"], words.term("recruits_per_spawner"), theme.INK, marker="o"
    )
    success.finish(y=words.with_unit("recruits_per_spawner", "per_kg"))
    panel.finish(words.term("year"), words.with_unit("spawning_biomass", scale.unit), years=True)


def recruitment(album: Album) -> None:
    recruits, words = album.results.table("recruitment/recruits.csv"), album.words
    scale = album.recruits()
    stocked = bool(recruits["hatchery"].any())
    heights = (
        {words.term(kind): scale(recruits[kind]) for kind in ("wild", "hatchery")}
        if stocked
        else {"": scale(recruits["wild"])}
    )
    [panel] = album.figure("recruitment", height=38)
    panel.bars(recruits["year"], heights, theme.category_colours(len(heights)))
    panel.finish(words.term("year"), words.with_unit("recruits", scale.unit), years=True)


def f_at_age(album: Album) -> None:
    f, words = album.results.table("assessment/f_at_age.csv"), album.words
    [panel] = album.figure("f_at_age")
    # Ages that share their F share a line, as one would hide the other.
    lines: list[tuple[list[str], np.ndarray]] = []
    for age, own in f.by_age.items():
        if not lines or not np.allclose(own, lines[-1][1], rtol=1e-3, equal_nan=True):
            lines.append(([], own))
        lines[-1][0].append(words("terms.age_n", age=age))
    for number, ((ages, own), colour) in enumerate(zip(lines, theme.ordered_colours(len(lines)), strict=True)):
        panel.line(f["year"], own, words("terms.ages_alike", ages=ages), colour, linestyle=theme.DASHES[number % 2])
    panel.finish(words.term("year"), "F", years=True)


def releases(album: Album) -> None:
    if not album.results.has("recruitment/hatchery.csv"):
        return
    hatchery, words = album.results.table("recruitment/hatchery.csv"), album.words
    scale = numbers.recruits(hatchery["released"], album.results.table("recruitment/recruits.csv")["recruits"])
    [panel] = album.figure("releases", height=40)
    panel.bars(hatchery["release_year"], {words.term("released"): scale(hatchery["released"])}, [theme.SKY])
    share = panel.second_axis()
    measured = np.where(hatchery["assumed"], np.nan, 100 * hatchery["contribution"])
    share.line(hatchery["release_year"], measured, words.term("contribution"), theme.INK, marker="o")
    share.finish(y=words.with_unit("contribution", "percent"))
    panel.finish(words.term("release_year"), words.with_unit("released", scale.unit), years=True)


def curve_diagnostics(album: Album) -> None:
    results, words = album.results, album.words
    residuals, profile, drawn, left_out = (
        results.table(f"stock_recruit/{name}.csv") for name in ("residuals", "profile", "bootstrap", "jackknife")
    )
    hockey = profile["curve"][0] in WITH_BREAK
    scale = numbers.tonnes(residuals["spawning_biomass_t"])
    factor = 1 / scale.factor if hockey else 1000.0
    b_label = words("terms.with_unit", quantity="b", unit=words.term(scale.unit if hockey else "per_thousand_t"))
    if profile["curve"][0] == "cushing":
        factor, b_label = 1.0, "b"
    by_year, likelihood, cloud, influence = album.figure("curve_diagnostics", 4, height=34)
    by_year.bars(residuals["year"], {"": residuals["residual"]})
    by_year.level(y=0)
    by_year.finish(words.term("year"), words.term("residual"), words.term("residuals"), years=True, from_zero="")
    rise = profile["log_likelihood"].max() - profile["log_likelihood"]
    likelihood.line(factor * profile["b"], rise)
    likelihood.level(y=_HALF_CHI_SQUARE_95, dashes="--")
    if not hockey:
        likelihood.log_x()
    likelihood.finish(b_label, words.term("likelihood_rise"), words.term("profile"), top=8)
    cloud.points(factor * drawn["b"], drawn["a_per_kg"], colour=theme.BLUE, markersize=1.5, alpha=0.6)
    cloud.finish(
        b_label,
        words("terms.with_unit", quantity="a", unit=words.term("per_kg")),
        words.term("bootstrap"),
        from_zero="",
    )
    influence.points(left_out["year"], factor * left_out["b"], colour=theme.BLUE, markersize=2.2)
    influence.finish(words.term("year_left_out"), b_label, words.term("jackknife"), years=True)


DRAWINGS = (biomass, spawning_biomass, recruitment, f_at_age, releases, curve_diagnostics)

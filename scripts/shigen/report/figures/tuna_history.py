"""Figures of a tuna stock's biology, catch and past."""

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.tuna_spawners import in_tonnes, spawner_axis, spawner_scale

SEXES = {"both": (theme.BLUE, "-"), "female": (theme.RED, "-"), "male": (theme.BLUE, "--")}


def biology(album: Album) -> None:
    results, words = album.results, album.words
    axes = results.json("tuna/model.json")["axes"]
    year = axes["year"][-1]
    weight, maturity, m = (
        results.table(f"tuna/{name}.csv").where(year=year) for name in ("weight", "maturity", "natural_mortality")
    )
    if "settlement" in axes:
        weight, maturity, m = (own.where(settlement=1) for own in (weight, maturity, m))
    scale, is_weight = numbers.body_weight(weight.ages_by_year), in_tonnes(results)
    # Maturity is output over weight, and the file's output is for a thousand fish.
    output = maturity.ages_by_year * (100 if is_weight else 1e3 * weight.ages_by_year)
    per_fish = spawner_scale(results, output)
    panels = album.figure("tuna_biology", 3, height=34, year=year)
    for row, sex in enumerate(axes["sex"]):
        (colour, dashes), label = SEXES[sex], "" if sex == "both" else words.term(sex)
        series = (
            scale(weight.where(sex=sex).ages_by_year[0]),
            output[row] if is_weight else per_fish(output[row]),
            m.where(sex=sex).ages_by_year.sum(axis=0),
        )
        for panel, values in zip(panels, series, strict=True):
            if values.any():
                panel.line(axes["age"], values, label, colour, linestyle=dashes)
    fecundity = words.with_unit("fecundity_at_age", per_fish.unit)
    labels = (
        words.with_unit("weight", scale.unit),
        words.with_unit("maturity", "percent") if is_weight else fecundity,
        "M",
    )
    for panel, label in zip(panels, labels, strict=True):
        panel.finish(words.term("age"), label, years=True)


def catch_by_fleet(album: Album) -> None:
    table, words = album.results.table("tuna/catch_by_fleet.csv"), album.words
    fleets = sorted(table.groups("fleet").items(), key=lambda fleet: -fleet[1]["catch_t"].sum())
    scale = numbers.tonnes(np.sum([own["catch_t"] for _, own in fleets], axis=0))
    named = len(fleets) if len(fleets) <= len(theme.CATEGORIES) else len(theme.CATEGORIES) - 1
    heights = {words.label(name) if len(fleets) > 1 else "": scale(own["catch_t"]) for name, own in fleets[:named]}
    if others := [own["catch_t"] for _, own in fleets[named:]]:
        heights[words("terms.other_fleets", count=len(others))] = scale(np.sum(others, axis=0))
    [panel] = album.figure("tuna_catch", wide=True)
    panel.bars(table.distinct("year"), heights, theme.category_colours(len(heights)))
    panel.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)


def past(album: Album) -> None:
    history, words = album.results.table("tuna/history.csv"), album.words
    spawning, recruits, intensity = album.figure("tuna_history", 3, height=38)
    scale, label = spawner_axis(album.results, words, history["spawning_biomass_t"])
    fish = numbers.fish(history["recruits"], at_least=1)
    spawning.line(history["year"], scale(history["spawning_biomass_t"]), colour=theme.INK)
    spawning.finish(words.term("year"), label, years=True)
    recruits.bars(history["year"], {"": fish(history["recruits"])})
    recruits.finish(words.term("year"), words.with_unit("recruits", fish.unit), years=True)
    intensity.line(history["year"], 100 * history["spr"], words.term("spr_exact"), theme.INK)
    intensity.line(history["year"], 100 * history["spr_even"], words.term("spr_even"), theme.ORANGE, linestyle="--")
    intensity.finish(words.term("year"), words.with_unit("spr_star", "percent"), years=True)


DRAWINGS = (biology, catch_by_fleet, past)

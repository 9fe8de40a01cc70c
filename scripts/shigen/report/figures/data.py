"""Figures of the data: catch, biology and indices."""

from typing import Any

import numpy as np

from shigen.core.growth import Growth
from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame


def catch_history(album: Album) -> None:
    """The first way of dividing the landings is drawn here, so that no figure only repeats their total."""
    if not any(map(album.results.has, ("catch/landings.csv", "catch/sampling.csv", "biology/catch_weight.csv"))):
        return
    catch, words = album.results.catch_by_year(), album.words
    scale, divisions = numbers.tonnes(catch["landings_t"]), list(album.results.landings_by_part().items())
    [panel] = album.figure("catch_history", divided_by=divisions[0][0] if divisions else None)
    if divisions:
        _parts(album, panel, divisions[0][1], scale)
        panel.points(catch["year"], scale(catch["landings_t"]), words.term("all_landings"), markersize=1.8)
    else:
        panel.bars(catch["year"], {"": scale(catch["landings_t"])})
    panel.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)
    for kind, table in divisions[1:]:
        [panel] = album.figure("catch_by_part", kind=kind)
        _parts(album, panel, table, scale)
        panel.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)


def _parts(album: Album, panel: Panel, table: Frame, scale: numbers.Scale) -> None:
    heights = {album.words.label(name): scale(part["landings_t"]) for name, part in table.groups("part").items()}
    panel.bars(table.distinct("year"), heights, theme.category_colours(len(heights)))


def catch_at_age(album: Album) -> None:
    results, words = album.results, album.words
    if not results.has("catch/catch_at_age.csv"):
        return
    catch = results.table("catch/catch_at_age.csv")
    ages = [words("terms.age_n", age=age) for age in catch.by_age]
    kinds: list[Any] = [("catch_numbers", catch.ages_by_year, numbers.recruits)]
    if results.has("biology/catch_weight.csv") or results.has("catch/weight_at_age.csv"):
        kinds.append(("catch", results.catch_weight_at_age(), numbers.tonnes))
    for panel, (term, values, scale_of) in zip(album.figure("catch_at_age", len(kinds)), kinds, strict=True):
        scale = scale_of(values if term == "catch_numbers" else np.nansum(values, axis=1))
        panel.bars(catch["year"], dict(zip(ages, scale(values).T, strict=True)), theme.ordered_colours(len(ages)))
        panel.finish(words.term("year"), words.with_unit(term, scale.unit), years=True)


def growth(album: Album) -> None:
    results, words = album.results, album.words
    if not results.has("biology/weight.csv"):
        return
    weight, curve = results.table("biology/weight.csv"), results.json("biology/life_history.json")["growth"]
    labels, values = list(weight.by_age), weight.ages_by_year
    ages, scale = np.array([int(label.rstrip("+")) for label in labels]), numbers.body_weight(values)
    varies = bool((np.nanmax(values, axis=0) > np.nanmin(values, axis=0)).any())
    panels = album.figure("growth", 1 + bool(curve) + varies, height=40, curve=bool(curve), varies=varies)
    if curve:
        fine = np.linspace(max(curve["t0"], 0), ages[-1] + 1, 60)
        panels[0].line(fine, Growth(**curve).length(fine))
        panels[0].finish(words.term("age"), words("terms.length_cm"), from_zero="xy")
    by_age = panels[bool(curve)]
    by_age.line(ages, scale(np.nanmean(values, axis=0)), marker="o")
    by_age.categories(labels, ages)
    by_age.finish(words.term("age"), words.with_unit("weight", scale.unit))
    if varies:
        for (age, own), colour in zip(weight.by_age.items(), theme.ordered_colours(len(ages)), strict=True):
            panels[-1].line(weight["year"], scale(own), words("terms.age_n", age=age), colour)
        panels[-1].finish(words.term("year"), words.with_unit("weight", scale.unit), years=True)


def maturity(album: Album) -> None:
    if not album.results.has("biology/maturity.csv"):
        return
    table, words = album.results.table("biology/maturity.csv"), album.words
    [panel] = album.figure("maturity", height=32, year=table["year"][-1])
    panel.line(np.arange(len(table.by_age)), 100 * table.ages_by_year[-1], marker="o")
    panel.categories(list(table.by_age))
    panel.finish(words.term("age"), words.with_unit("maturity", "percent"), top=106)


def effort(album: Album) -> None:
    words = album.words
    tables = {name: table for name, table in album.results.indices().items() if "effort" in table}
    for panel, name, table in album.panel_each("effort", tables):
        panel.bars(table["year"], {"": table["effort"]})
        quantity = words.with_own_unit(words.term("effort"), name, "effort")
        panel.finish(words.term("year"), quantity, words.label(name), years=True)


def indices(album: Album) -> None:
    words, tables = album.words, album.results.indices()
    intervals = any("lower" in table for table in tables.values())
    for panel, name, table in album.panel_each("indices", tables, intervals=intervals):
        mean, compared = np.nanmean(table["value"]), "nominal" in table
        if "lower" in table:
            panel.band(table["year"], table["lower"] / mean, table["upper"] / mean, name=words.term("interval_95"))
        if compared and np.nansum(table["nominal"]) > 0:
            nominal = table["nominal"] / np.nanmean(table["nominal"])
            panel.line(table["year"], nominal, words.term("nominal"), theme.ORANGE, linestyle="--", marker="s")
        panel.line(table["year"], table["value"] / mean, words.term("standardised") if compared else "", marker="o")
        panel.finish(words.term("year"), words.term("index"), words.label(name), years=True)


def sum_of_products(album: Album) -> None:
    if not album.results.has("catch/sum_of_products.csv"):
        return
    table, words = album.results.table("catch/sum_of_products.csv"), album.words
    if len(table):
        [panel] = album.figure("sum_of_products", height=30)
        panel.bars(table["year"], {"": 100 * (table["ratio"] - 1)})
        panel.level(y=0)
        panel.finish(words.term("year"), words.with_unit("difference", "percent"), years=True, from_zero="")


def borrowing(album: Album) -> None:
    if not album.results.has("catch/sampling.csv"):
        return
    table, words = album.results.table("catch/sampling.csv"), album.words
    [panel] = album.figure("borrowing", height=36)
    panel.bars(table["year"], {words.term("borrowed"): 100 * table["borrowed"]}, [theme.SKY])
    panel.points(table["year"], 100 * table["borrowed_ages"], words.term("borrowed_ages"))
    panel.finish(words.term("year"), words.with_unit("share_of_landings", "percent"), years=True)


DRAWINGS = (catch_history, catch_at_age, growth, maturity, effort, indices, sum_of_products, borrowing)

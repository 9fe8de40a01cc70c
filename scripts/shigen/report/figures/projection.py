"""Figures of the harvest rule and the projections."""

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame

_FANS = {
    "recruits": "recruits",
    "spawning_biomass_t": "spawning_biomass",
    "biomass_t": "biomass",
    "catch_t": "catch",
    "exploitation_rate": "exploitation_rate",
    "f_over_fmsy": "f_over_fmsy",
}
_PAST_YEARS = 25
_PATHS = 3


def harvest_rule(album: Album) -> None:
    results, words = album.results, album.words
    rule, points = results.table("projection/rule.csv"), results.json("reference_points/in_use.json")
    if not len(rule):
        return
    measure = points["measure"]
    across, up = numbers.tonnes(rule[f"{measure}_t"]), numbers.tonnes(rule["catch_t"])
    as_f, as_catch = album.figure("harvest_rule", 2)
    for panel, values, label in (
        (as_f, rule["f_over_fmsy"], words.term("f_over_fmsy")),
        (as_catch, up(rule["catch_t"]), words.with_unit("catch", up.unit)),
    ):
        panel.line(
            across(rule[f"{measure}_t"]),
            values,
            words.rule(results.json("projection/setup.json")["basic_rule"]),
            theme.INK,
        )
        album.levels(panel, "x", {name: across(points[f"{name}_t"]) for name in theme.LEVELS})
        top = 1.15 * max(1.0, values.max()) if panel is as_f else None
        panel.finish(words.with_unit(measure, across.unit), label, from_zero="xy", top=top)
    as_f.level(y=1)


def fans(album: Album) -> None:
    results, words = album.results, album.words
    setup = results.json("projection/setup.json")
    if setup is None:
        return
    for scenario, summary in results.table("projection/summary.csv").groups("recruitment").items():
        paths = results.table("projection/paths.csv").where(recruitment=scenario)
        rules = {"f_current": (theme.ORANGE, "--"), setup["basic_rule"]: (theme.BLUE, "-")}
        drawn = [quantity for quantity in _FANS if quantity in paths]
        for panel, quantity in zip(
            album.figure("fans", len(drawn), 2, height=36, scenario=scenario), drawn, strict=True
        ):
            scale, label = _axis(album, quantity, summary.where(rule=setup["basic_rule"]))
            _past(album, panel, quantity, scale)
            for rule, (colour, dashes) in rules.items():
                own, name = summary.where(rule=rule), words.rule(rule)
                lower, upper = scale(own[f"p05_{quantity}"]), scale(own[f"p95_{quantity}"])
                panel.band(own["year"], lower, upper, colour=colour, name=f"{name}, {words.term('interval_90')}")
                for number, path in list(paths.where(rule=rule).groups("simulation").items())[:_PATHS]:
                    panel.line(
                        path["year"], scale(path[quantity]), "", colour, f"{name}, #{number}", linewidth=0.35, alpha=0.7
                    )
                panel.line(own["year"], scale(own[f"mean_{quantity}"]), name, colour, linestyle=dashes, linewidth=1.6)
            _references(album, panel, quantity, scale)
            panel.finish(words.term("year"), label, years=True)


def alternatives(album: Album) -> None:
    results, words = album.results, album.words
    if results.json("projection/setup.json") is None:
        return
    summary = next(iter(results.table("projection/summary.csv").groups("recruitment").values()))
    rules = [rule for rule in results.table("projection/paths.csv").distinct("rule") if rule != "f_current"]
    if len(rules) < 2:
        return
    measure = results.json("reference_points/in_use.json")["measure"]
    for panel, quantity in zip(album.figure("alternatives", 2), (f"{measure}_t", "catch_t"), strict=True):
        scale, label = _axis(album, quantity, summary.where(rule=rules[0]))
        _past(album, panel, quantity, scale)
        for number, (rule, colour) in enumerate(zip(rules, theme.category_colours(len(rules)), strict=True)):
            own = summary.where(rule=rule)
            panel.line(
                own["year"],
                scale(own[f"mean_{quantity}"]),
                words.rule(rule),
                colour,
                linestyle=theme.DASHES[number % 4],
            )
        _references(album, panel, quantity, scale)
        panel.finish(words.term("year"), label, years=True)


def _axis(album: Album, quantity: str, summary: Frame) -> tuple[numbers.Scale, str]:
    if quantity == "f_over_fmsy":
        return numbers.Scale("", 1.0, 2), album.words.term(quantity)
    values = summary[f"p95_{quantity}"]
    scale = numbers.fish(values, at_least=10) if quantity == "recruits" else numbers.tonnes(values)
    if quantity == "exploitation_rate":
        scale = numbers.Scale("percent", 0.01, 0)
    return scale, album.words.with_unit(_FANS[quantity], scale.unit)


def _past(album: Album, panel: Panel, quantity: str, scale: numbers.Scale) -> None:
    past = album.results.table("status/history.csv" if quantity == "f_over_fmsy" else "assessment/summary.csv")
    past = past.select(np.arange(len(past))[-_PAST_YEARS:])
    panel.line(past["year"], scale(past[quantity]), album.words.term("assessed"), theme.INK)


def _references(album: Album, panel: Panel, quantity: str, scale: numbers.Scale) -> None:
    points = album.results.json("reference_points/in_use.json")
    if quantity == f"{points['measure']}_t":
        album.levels(panel, "y", {name: scale(points[f"{name}_t"]) for name in theme.LEVELS})
    at_msy = {"catch_t": points["msy_t"], "exploitation_rate": points["umsy"], "f_over_fmsy": 1.0}.get(quantity)
    if at_msy is not None:
        panel.level(album.words.term("at_msy"), y=scale(at_msy), colour=theme.GREY)


DRAWINGS = (harvest_rule, fans, alternatives)

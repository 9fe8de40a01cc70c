"""Figures of the harvest rule and the projections."""

from typing import Any

from shigen.core.arrays import Floats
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
_STANDARD_RULE = "beta_0.8"


def harvest_rule(album: Album) -> None:
    results, words = album.results, album.words
    rule, points = results.table("projection/rule.csv"), results.json("reference_points/in_use.json")
    if not len(rule):
        return
    measure = points["measure"]
    across, up = numbers.tonnes(rule[f"{measure}_t"]), numbers.tonnes(rule["catch_t"])
    as_f, as_catch = album.figure("harvest_rule", 2)
    setup = results.json("projection/setup.json")
    beta = setup["rules"][setup["basic_rule"]]["beta"]
    if beta and _compares_with_standard(setup):
        standard = rule["f_over_fmsy"] * setup["rules"][_STANDARD_RULE]["beta"] / beta
        as_f.line(across(rule[f"{measure}_t"]), standard, words("terms.standard_f"), theme.BLUE, linewidth=0.9)
    for panel, values, label in (
        (as_f, rule["f_over_fmsy"], words.term("f_over_fmsy")),
        (as_catch, up(rule["catch_t"]), words.with_unit("catch", up.unit)),
    ):
        panel.line(
            across(rule[f"{measure}_t"]),
            values,
            words.rule(setup["basic_rule"]),
            theme.INK,
        )
        album.levels(panel, "x", {name: across(points[f"{name}_t"]) for name in theme.LEVELS})
        top = 1.15 * max(1.0, values.max()) if panel is as_f else None
        panel.finish(words.with_unit(measure, across.unit), label, from_zero="xy", top=top)
    as_f.level(y=1)


def _compares_with_standard(setup: dict[str, Any]) -> bool:
    return _STANDARD_RULE in setup["rules"] and setup["basic_rule"] != _STANDARD_RULE


def fans(album: Album) -> None:
    setup = album.results.json("projection/setup.json")
    if setup is None:
        return
    for number, scenario in enumerate(album.results.table("projection/summary.csv").distinct("recruitment")):
        _fan(album, scenario, setup["basic_rule"])
        if number == 0 and _compares_with_standard(setup):
            _fan(album, scenario, _STANDARD_RULE, "standard")


def _fan(album: Album, scenario: str, rule: str, kind: str | None = None) -> None:
    """Only the rule's interval is filled: where two overlap they make a third colour."""
    results, words = album.results, album.words
    summary = results.table("projection/summary.csv").where(recruitment=scenario)
    paths = results.table("projection/paths.csv").where(recruitment=scenario, rule=rule)
    own, current = summary.where(rule=rule), summary.where(rule="f_current")
    drawn, wild = [quantity for quantity in _FANS if quantity in paths], _omits_releases(album, scenario)
    caption = {"scenario": scenario, "kind": kind, "shown": rule, "paths": bool(len(paths)), "wild": wild}
    panels = album.figure("fans", len(drawn), 2, 36, False, **caption)
    name, current_name, interval = words.rule(rule), words.rule("f_current"), words.term("interval_90")
    for panel, quantity in zip(panels, drawn, strict=True):
        scale, label = _axis(album, quantity, own)
        last = _past(album, panel, quantity, scale, wild)
        lower, upper = scale(own[f"p05_{quantity}"]), scale(own[f"p95_{quantity}"])
        _mean(panel, last, own, scale(own[f"mean_{quantity}"]), name, theme.BLUE, "-")
        panel.band(own["year"], lower, upper, words.listed([name, interval]))
        for number, path in list(paths.groups("simulation").items())[:_PATHS]:
            panel.line(path["year"], scale(path[quantity]), name=f"{name}, #{number}", linewidth=0.35, alpha=0.7)
        _mean(panel, last, current, scale(current[f"mean_{quantity}"]), current_name, theme.PURPLE, "--")
        for bound, percent in (("p05", "5%"), ("p95", "95%")):
            values, legend = scale(current[f"{bound}_{quantity}"]), words.listed([current_name, interval])
            panel.line(current["year"], values, legend, theme.PURPLE, f"{current_name}, {percent}", linewidth=0.6)
        _references(album, panel, quantity, scale)
        panel.finish(words.term("year"), label, years=True)


def _omits_releases(album: Album, scenario: str) -> bool:
    """Whether past recruits include hatchery fish, and the scenario's do not."""
    stocked = album.results.has("recruitment/hatchery.csv")
    return stocked and not album.results.json("projection/setup.json")["scenarios"][scenario]["hatchery_recruits"]


def _mean(
    panel: Panel, last: tuple[float, float], summary: Frame, means: Floats, name: str, colour: str, dashes: str
) -> None:
    """Joined to the last assessed year, which stays out of the workbook's series."""
    panel.axes.plot([last[0], summary["year"][0]], [last[1], means[0]], color=colour, linewidth=1.3)
    panel.line(summary["year"], means, name, colour, linestyle=dashes, linewidth=1.6)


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
        last = _past(album, panel, quantity, scale)
        for number, (rule, colour) in enumerate(zip(rules, theme.category_colours(len(rules)), strict=True)):
            own = summary.where(rule=rule)
            _mean(panel, last, own, scale(own[f"mean_{quantity}"]), words.rule(rule), colour, theme.DASHES[number % 4])
        _references(album, panel, quantity, scale)
        panel.finish(words.term("year"), label, years=True)


def _axis(album: Album, quantity: str, summary: Frame) -> tuple[numbers.Scale, str]:
    if quantity == "f_over_fmsy":
        return numbers.Scale("", 1.0, 2), album.words.term(quantity)
    values = summary[f"p95_{quantity}"]
    scale = album.recruits() if quantity == "recruits" else numbers.tonnes(values)
    if quantity == "exploitation_rate":
        scale = numbers.Scale("percent", 0.01, 0)
    return scale, album.words.with_unit(_FANS[quantity], scale.unit)


def _past(album: Album, panel: Panel, quantity: str, scale: numbers.Scale, wild: bool = False) -> tuple[float, float]:
    """Returns the last point drawn."""
    past = album.results.table("status/history.csv" if quantity == "f_over_fmsy" else "assessment/summary.csv")
    if wild and quantity == "recruits":
        past, quantity = album.results.table("recruitment/recruits.csv"), "wild"
    years, values = past["year"][-_PAST_YEARS:], scale(past[quantity][-_PAST_YEARS:])
    panel.line(years, values, album.words.term("assessed"), theme.INK)
    return years[-1], values[-1]


def _references(album: Album, panel: Panel, quantity: str, scale: numbers.Scale) -> None:
    points = album.results.json("reference_points/in_use.json")
    if quantity == f"{points['measure']}_t":
        album.levels(panel, "y", {name: scale(points[f"{name}_t"]) for name in theme.LEVELS})
    at_msy = {"catch_t": points["msy_t"], "exploitation_rate": points["umsy"], "f_over_fmsy": 1.0}.get(quantity)
    if at_msy is not None:
        panel.level(album.words.term("at_msy"), y=scale(at_msy), colour=theme.GREY)


DRAWINGS = (harvest_rule, fans, alternatives)

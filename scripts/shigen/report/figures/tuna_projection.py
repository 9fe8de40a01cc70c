"""Figures that join a tuna stock's past to its scenarios: the overview, fans, chances and the status plot."""

from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.tuna_status import draw_status, target_lines, targets
from shigen.report.results import Frame
from shigen.report.tuna_spawners import spawner_axis

_FANS = {"recruits": "recruits", "spawning_biomass_t": "spawning_biomass", "catch_t": "catch", "spr": "spr_star"}
_SIZES = {"small": theme.RED, "large": theme.BLUE}
_PAST_YEARS = 30
_PATHS = 3


def _summaries(album: Album) -> dict[str, Frame]:
    return {name: album.results.table(f"scenarios/{name}/summary.csv") for name in album.results.scenarios()}


def _recent_past(album: Album) -> Frame:
    history = album.results.table("tuna/history.csv")
    return history.select(np.arange(len(history))[-_PAST_YEARS:])


def _axis(album: Album, key: str, *values: Any) -> tuple[numbers.Scale, str]:
    if key == "spawning_biomass_t":
        return spawner_axis(album.results, album.words, *values)
    scales = {"recruits": numbers.fish(*values, at_least=1), "spr": numbers.Scale("percent", 0.01, 0)}
    scale = scales.get(key) or numbers.tonnes(*values)
    return scale, album.words.with_unit(_FANS[key], scale.unit)


def overview(album: Album) -> None:
    history, words = album.results.table("tuna/history.csv"), album.words
    catch, spawning, status = album.figure("tuna_overview", 3, height=36)
    scale, label = _axis(album, "catch_t", history["catch_t"])
    catch.bars(history["year"], {"": scale(history["catch_t"])})
    catch.finish(words.term("year"), label, years=True)
    levels = [target["level_t"] for _, target, *_ in targets(album)]
    scale, label = _axis(album, "spawning_biomass_t", history["spawning_biomass_t"], levels)
    spawning.line(history["year"], scale(history["spawning_biomass_t"]), colour=theme.INK)
    target_lines(album, spawning, "level_t", scale)
    spawning.finish(words.term("year"), label, years=True)
    draw_status(album, status, None)


def status_plot(album: Album) -> None:
    summaries = _summaries(album)
    if not summaries:
        draw_status(album, album.figure("tuna_status")[0], None)
    for panel, name, summary in album.panel_each("tuna_status", summaries):
        draw_status(album, panel, summary, album.words.label(name))


def side_by_side(album: Album) -> None:
    words, past, summaries = album.words, _recent_past(album), _summaries(album)
    if len(summaries) < 2:
        return
    colours = theme.category_colours(len(summaries))
    for panel, key in zip(album.figure("tuna_scenarios", 2, height=50), _FANS, strict=False):
        scale, label = _axis(album, key, past[key], *(own[f"p95_{key}"] for own in summaries.values()))
        panel.line(past["year"], scale(past[key]), words.term("assessed"), theme.INK)
        for at, (name, own) in enumerate(summaries.items()):
            title, ends = words.label(name), (scale(own[f"p05_{key}"]), scale(own[f"p95_{key}"]))
            panel.band(own["year"], *ends, colour=colours[at], name=words.listed([title, words.term("interval_90")]))
            panel.line(own["year"], scale(own[f"median_{key}"]), title, colours[at], linestyle=theme.DASHES[at % 4])
        panel.finish(words.term("year"), label, years=True)


def fans(album: Album) -> None:
    words, past = album.words, _recent_past(album)
    for name, own in _summaries(album).items():
        paths = list(album.results.table(f"scenarios/{name}/paths.csv").groups("simulation").items())[:_PATHS]
        for panel, key in zip(album.figure("tuna_fans", 4, height=32, scenario=name), _FANS, strict=True):
            scale, label = _axis(album, key, own[f"p95_{key}"], past[key])
            panel.line(past["year"], scale(past[key]), words.term("assessed"), theme.INK)
            panel.band(own["year"], scale(own[f"p05_{key}"]), scale(own[f"p95_{key}"]), words.term("interval_90"))
            for number, path in paths:
                panel.line(path["year"], scale(path[key]), name=f"#{number}", linewidth=0.35, alpha=0.7)
            panel.line(own["year"], scale(own[f"median_{key}"]), words.term("median"), linewidth=1.6)
            mean = scale(own[f"mean_{key}"])
            panel.line(own["year"], mean, words.term("simulated_mean"), theme.PURPLE, linestyle="--", linewidth=0.9)
            if key in ("spawning_biomass_t", "spr"):
                target_lines(album, panel, "spr" if key == "spr" else "level_t", scale)
            panel.finish(words.term("year"), label, years=True)


def changed_fleets(album: Album) -> None:
    words = album.words
    for name in album.results.scenarios():
        setup = album.results.json(f"scenarios/{name}/setup.json")
        for fleet in setup["changed_fleets"]:
            table = album.results.table(f"scenarios/{name}/changed_fleets.csv")
            own = table.select(table["fleet"].astype(str) == fleet)
            scale, label = _axis(album, "catch_t", own["p95_catch_t"])
            panels = album.figure("tuna_changed_fleet", 2, scenario=name, fleet=fleet)
            for panel, (pattern, sizes) in zip(panels, own.groups("pattern").items(), strict=True):
                for size, rows in sizes.groups("size").items():
                    title, colour = words(f"terms.{size}_fish", ages=setup["size_classes"][size]), _SIZES[size]
                    ends = scale(rows["p05_catch_t"]), scale(rows["p95_catch_t"])
                    panel.band(
                        rows["year"], *ends, colour=colour, name=words.listed([title, words.term("interval_90")])
                    )
                    panel.line(rows["year"], scale(rows["median_catch_t"]), title, colour)
                top = 1.06 * scale(own["p95_catch_t"]).max()
                panel.finish(words.term("year"), label, words.term(f"pattern_{pattern}"), years=True, top=top)


def chances(album: Album) -> None:
    words, summaries = album.words, _summaries(album)
    if not summaries:
        return
    levels, colours = targets(album), theme.category_colours(len(summaries))
    for number, (panel, (title, *_)) in enumerate(zip(album.figure("tuna_chances", len(levels)), levels, strict=True)):
        for at, (name, own) in enumerate(summaries.items()):
            chance = 100 * own[f"p_above_target_{number + 1}"]
            panel.line(own["year"], chance, words.label(name), colours[at], linestyle=theme.DASHES[at % 4])
        panel.finish(words.term("year"), words.with_unit("chance", "percent"), title, years=True, top=112)


DRAWINGS = (overview, status_plot, side_by_side, fans, changed_fleets, chances)

"""Figures that join a tuna stock's past to its scenarios: the overview, fans, chances and the status plot."""

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel
from shigen.report.results import Frame

_FANS = {"recruits": "recruits", "spawning_biomass_t": "spawning_biomass", "catch_t": "catch", "spr": "spr_star"}
_TARGETS = (theme.LEVELS["limit"], theme.LEVELS["target"], (theme.PURPLE, ":"), (theme.SKY, "-"))
_PAST_YEARS = 30
_PATHS = 3


def _summaries(album: Album) -> dict[str, Frame]:
    return {name: album.results.table(f"scenarios/{name}/summary.csv") for name in album.results.scenarios()}


def _targets(album: Album) -> list[tuple[str, dict, str, str]]:
    targets = zip(album.results.json("tuna/status.json")["targets"], _TARGETS, strict=False)
    return [(album.words("terms.rebuilding_target", target=own), own, *style) for own, style in targets]


def _target_lines(album: Album, panel: Panel, key: str, scale: numbers.Scale) -> None:
    for label, target, colour, dashes in _targets(album):
        panel.level(label, y=scale(target[key]), colour=colour, dashes=dashes)
        panel.axes.update_datalim([(panel.axes.dataLim.x0, scale(target[key]))])


def _status(album: Album, panel: Panel, future: Frame | None, title: str = "") -> None:
    history, words = album.results.table("tuna/history.csv"), album.words
    level = album.results.json("tuna/status.json")["status_level_t"]
    x, y = history["spawning_biomass_t"] / level, 100 * history["spr"]
    right, bottom = max(x.max(), 1.0), y.max()
    for label, target, colour, dashes in _targets(album):
        panel.level(label, x=target["level_t"] / level, colour=colour, dashes=dashes)
        panel.level(label, y=100 * target["spr"], colour=colour, dashes=dashes)
        right, bottom = max(right, target["level_t"] / level), max(bottom, 100 * target["spr"])
    panel.line(x, y, words.term("assessed"), theme.INK, linewidth=0.6, marker="o", markersize=1.8)
    panel.series[-1]["labels"] = history["year"]
    notes = [(x[-1], y[-1], history["year"][-1]), (x[0], y[0], history["year"][0])]
    if future is not None:
        ahead = (
            np.append(x[-1], future["median_spawning_biomass_t"] / level),
            np.append(y[-1], 100 * future["median_spr"]),
        )
        panel.line(*ahead, words.term("projected_median"), theme.BLUE, linewidth=0.8, marker="o", markersize=1.8)
        panel.series[-1]["labels"] = np.append(history["year"][-1], future["year"])
        right, bottom = max(right, ahead[0].max()), max(bottom, ahead[1].max())
        notes.append((ahead[0][-1], ahead[1][-1], future["year"][-1]))
    panel.points(x[-1:], y[-1:], name=str(history["year"][-1]), colour=theme.RED, markersize=4.5)
    panel.axes.set_xlim(0, 1.18 * right)
    panel.finish(words.term("sb_over_fifth"), words.with_unit("spr_star", "percent"), title, top=1.12 * bottom)
    panel.axes.invert_yaxis()
    taken: list[np.ndarray] = []
    for across, down, year in notes:
        place = np.array([across / right, down / bottom])
        if not any((np.abs(place - other) < (0.14, 0.08)).all() for other in taken):
            taken.append(place)
            panel.note(across, down, str(year), (3, -10), annotation_clip=False)


def overview(album: Album) -> None:
    history, words = album.results.table("tuna/history.csv"), album.words
    catch, spawning, status = album.figure("tuna_overview", 3, height=36)
    scale = numbers.tonnes(history["catch_t"])
    catch.bars(history["year"], {"": scale(history["catch_t"])})
    catch.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)
    scale = numbers.tonnes(history["spawning_biomass_t"], [target["level_t"] for _, target, *_ in _targets(album)])
    spawning.line(history["year"], scale(history["spawning_biomass_t"]), colour=theme.INK)
    _target_lines(album, spawning, "level_t", scale)
    spawning.finish(words.term("year"), words.with_unit("spawning_biomass", scale.unit), years=True)
    _status(album, status, None)


def status_plot(album: Album) -> None:
    summaries = _summaries(album)
    if not summaries:
        _status(album, album.figure("tuna_status")[0], None)
    for panel, name, summary in album.panel_each("tuna_status", summaries):
        _status(album, panel, summary, album.words.label(name))


def fans(album: Album) -> None:
    words, history = album.words, album.results.table("tuna/history.csv")
    past = history.select(np.arange(len(history))[-_PAST_YEARS:])
    for name, own in _summaries(album).items():
        paths = list(album.results.table(f"scenarios/{name}/paths.csv").groups("simulation").items())[:_PATHS]
        for panel, (key, term) in zip(
            album.figure("tuna_fans", 4, height=32, scenario=name), _FANS.items(), strict=True
        ):
            values = own[f"p95_{key}"], past[key]
            scales = {"recruits": numbers.fish(*values, at_least=1), "spr": numbers.Scale("percent", 0.01, 0)}
            scale = scales.get(key) or numbers.tonnes(*values)
            panel.line(past["year"], scale(past[key]), words.term("assessed"), theme.INK)
            panel.band(own["year"], scale(own[f"p05_{key}"]), scale(own[f"p95_{key}"]), words.term("interval_90"))
            for number, path in paths:
                panel.line(path["year"], scale(path[key]), name=f"#{number}", linewidth=0.35, alpha=0.7)
            panel.line(own["year"], scale(own[f"median_{key}"]), words.term("median"), linewidth=1.6)
            if key in ("spawning_biomass_t", "spr"):
                _target_lines(album, panel, "spr" if key == "spr" else "level_t", scale)
            panel.finish(words.term("year"), words.with_unit(term, scale.unit), years=True)


def chances(album: Album) -> None:
    words, summaries = album.words, _summaries(album)
    if not summaries:
        return
    targets, colours = _targets(album), theme.category_colours(len(summaries))
    for number, (panel, (title, *_)) in enumerate(
        zip(album.figure("tuna_chances", len(targets)), targets, strict=True)
    ):
        for at, (name, own) in enumerate(summaries.items()):
            chance = 100 * own[f"p_above_target_{number + 1}"]
            panel.line(own["year"], chance, words.label(name), colours[at], linestyle=theme.DASHES[at % 4])
        panel.finish(words.term("year"), words.with_unit("chance", "percent"), title, years=True, top=112)


DRAWINGS = (overview, status_plot, fans, chances)

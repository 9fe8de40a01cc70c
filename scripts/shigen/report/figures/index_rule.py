"""Figures of the rule for a stock of class 2."""

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.panel import Panel


def _index(album: Album, panel: Panel) -> None:
    index, advice, words = (
        album.results.table("advice/index_levels.csv"),
        album.results.json("advice/abc.json"),
        album.words,
    )
    panel.line(index["year"], index["value"], words.label(advice["index"]), theme.INK, marker="o")
    album.levels(panel, "y", {name: own["value"] for name, own in advice["levels"].items()}, "index_{}")
    panel.finish(words.term("year"), words.term("index"), years=True, from_zero="")


def _catch(album: Album, panel: Panel) -> None:
    catch, advice, words = album.results.catch_by_year(), album.results.json("advice/abc.json"), album.words
    scale = numbers.tonnes(catch["landings_t"])
    panel.bars(catch["year"], {words.term("catch"): scale(catch["landings_t"])}, [theme.SKY])
    panel.bars([advice["year"]], {words.term("index_rule_catch"): scale([advice["abc_t"]])}, [theme.RED])
    years = advice["catch_years"]
    panel.line(
        [years[0] - 0.4, years[-1] + 0.4],
        scale([advice["mean_catch_t"]] * 2),
        words.term("recent_mean_catch"),
        theme.INK,
    )
    panel.finish(words.term("year"), words.with_unit("catch", scale.unit), years=True)


def overview(album: Album) -> None:
    index, catch = album.figure("overview", 2, height=38)
    _index(album, index)
    _catch(album, catch)


def index_levels(album: Album) -> None:
    _index(album, album.figure("index_levels")[0])


def rule_curve(album: Album) -> None:
    curve, advice, words = (
        album.results.table("advice/rule_curve.csv"),
        album.results.json("advice/abc.json"),
        album.words,
    )
    [panel] = album.figure("rule_curve")
    panel.line(100 * curve["level"], curve["multiplier"], colour=theme.INK)
    album.levels(panel, "x", {name: 100 * own["level"] for name, own in advice["levels"].items()}, "index_{}")
    status = advice["status"]
    panel.points([100 * status["index_level"]], [advice["multiplier"]], str(status["year"]), theme.BLUE, markersize=6)
    panel.finish(words.with_unit("index_level", "percent"), words.term("catch_multiplier"))


def catch_and_abc(album: Album) -> None:
    _catch(album, album.figure("catch_and_abc")[0])


DRAWINGS = (overview, index_levels, rule_curve, catch_and_abc)

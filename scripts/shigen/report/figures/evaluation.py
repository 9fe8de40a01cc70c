"""Figures of a strategy evaluation: what befalls the true stock, and how far the assessment is from it."""

from collections.abc import Iterator

import numpy as np

from shigen.report import numbers
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.results import Frame

_PAST_YEARS = 25
_BANDED_RULES = 3


def outcomes(album: Album) -> None:
    results, words = album.results, album.words
    summary, truth = results.table("evaluation/summary.csv"), results.json("evaluation/truth.json")
    past = results.table("evaluation/true_history.csv")
    past = past.select(np.arange(len(past))[-_PAST_YEARS:])
    spawners, catch, above, below = album.figure("evaluation_outcomes", 4)
    for panel, term in ((spawners, "spawning_biomass"), (catch, "catch")):
        quantity = f"{term}_t"
        scale = numbers.tonnes(summary[f"p95_{quantity}"])
        panel.line(past["year"], scale(past[quantity]), words.term("true_history"), theme.INK)
        for own, name, colour, dashes, banded in _rules(album, summary):
            if banded:
                lower, upper = scale(own[f"p05_{quantity}"]), scale(own[f"p95_{quantity}"])
                panel.band(own["year"], lower, upper, colour=colour, name=f"{name}, {words.term('interval_90')}")
            panel.line(own["year"], scale(own[f"mean_{quantity}"]), name, colour, linestyle=dashes)
        if panel is spawners:
            album.levels(panel, "y", {level: scale(truth[f"{level}_t"]) for level in theme.LEVELS})
        panel.finish(words.term("year"), words.with_unit(term, scale.unit), words.term("true_mean"), years=True)
    for own, name, colour, dashes, _ in _rules(album, summary):
        above.line(own["year"], 100 * own["p_above_target"], name, colour, linestyle=dashes)
        below.line(own["year"], 100 * (1 - own["p_above_limit"]), name, colour, linestyle=dashes)
    for panel, term in ((above, "truly_above_target"), (below, "truly_below_limit")):
        panel.finish(
            words.term("year"),
            words.with_unit("share_of_simulations", "percent"),
            words.term(term),
            years=True,
            top=102,
        )


def bias(album: Album) -> None:
    words, table = album.words, album.results.table("evaluation/bias.csv")
    if not len(table):
        return
    *panels, failures = album.figure("evaluation_bias", 4)
    across = words.term("last_catch_year")
    for panel, quantity in zip(panels, ("spawning_biomass", "recruits", "mean_f"), strict=True):
        for own, name, colour, dashes, banded in _rules(album, table):
            if banded:
                lower, upper = 100 * own[f"p05_{quantity}"], 100 * own[f"p95_{quantity}"]
                panel.band(own["year"], lower, upper, colour=colour, name=f"{name}, {words.term('interval_90')}")
            panel.line(own["year"], 100 * own[f"median_{quantity}"], name, colour, linestyle=dashes)
        panel.level(y=0)
        title = words("terms.median_error", quantity=words.term(quantity))
        panel.finish(across, words.with_unit("estimation_error", "percent"), title, years=True, from_zero="")
    for own, name, colour, dashes, _ in _rules(album, table):
        failures.line(own["year"], 100 * own["p_refit_failed"], name, colour, linestyle=dashes)
    failures.finish(across, words.with_unit("share_of_simulations", "percent"), words.term("failed_refits"), years=True)


def _rules(album: Album, table: Frame) -> Iterator[tuple[Frame, str, str, str, bool]]:
    """Each rule's rows, name, colour and dashes, and whether it has a band: many would hide each other."""
    rules = album.results.table("evaluation/summary.csv").distinct("rule")
    for number, (rule, colour) in enumerate(zip(rules, theme.category_colours(len(rules)), strict=True)):
        if len(own := table.where(rule=rule)):
            name = album.words.term("rule_of_class_2") if rule == "index_rule" else album.words.rule(rule)
            yield own, name, colour, theme.DASHES[number % 4], number == 0 or len(rules) <= _BANDED_RULES


DRAWINGS = (outcomes, bias)

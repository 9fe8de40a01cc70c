"""The history and status by each model."""

import numpy as np

from shigen.report import numbers, opinion_facts
from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.results import Frame


def histories(album: Album) -> None:
    results, words = album.results, album.words
    main = Frame(results.table("assessment/summary.csv").columns | results.table("status/history.csv").columns)
    others = {own["model"]: Frame(own["history"]) for own in opinion_facts.load(results) if own["history"]}
    if not others:
        return
    scale = numbers.tonnes(main["biomass_t"])
    shown = (
        ("biomass_t", words.with_unit("biomass", scale.unit), scale.factor),
        ("exploitation_rate", words.with_unit("exploitation_rate", "percent"), 0.01),
        ("sb_over_sbmsy", words.term("over_target"), 1.0),
        ("f_over_fmsy", words.term("f_over_fmsy"), 1.0),
    )
    lines = {words.term("this_assessment"): main}
    lines |= {words("terms.capital", text=words.term(f"model_{name}")): own for name, own in others.items()}
    for panel, (column, label, factor) in zip(album.figure("second_opinions", 4, height=36), shown, strict=True):
        for (name, own), colour, dashes in zip(
            lines.items(), (theme.INK, *theme.CATEGORIES), theme.DASHES, strict=False
        ):
            if column in own:
                panel.line(own["year"], np.asarray(own[column], float) / factor, name, colour, linestyle=dashes)
        if "_over_" in column:
            panel.level(y=1)
        panel.finish(words.term("year"), label, years=True)


DRAWINGS = (histories,)

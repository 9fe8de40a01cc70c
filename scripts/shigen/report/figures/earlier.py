"""This assessment beside the earlier ones."""

from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.waterfall import waterfall
from shigen.report.tables.next_year import assessments_of, compared, scale_of

_YEARS_SHOWN = 20


def by_assessment(album: Album) -> None:
    found, words = assessments_of(album.results), album.words
    if not (keys := compared(found)):
        return
    first = max(own["year"][-1] for own in found.values()) - _YEARS_SHOWN
    found = {name: own.select(own["year"] > first) for name, own in found.items()}
    for panel, key in zip(album.figure("by_assessment", len(keys), height=40), keys, strict=True):
        scale = scale_of(key, *(own[key] for own in found.values()))
        for at, ((year, this), own) in enumerate(found.items()):
            colour = theme.INK if this else theme.CATEGORIES[at % len(theme.CATEGORIES)]
            label = words("terms.assessment_of", year=year, this=this)
            dashes = "-" if this else theme.DASHES[1 + at % 3]
            panel.line(
                own["year"],
                scale(own[key]),
                label,
                colour,
                linestyle=dashes,
                marker="o",
                markevery=[-1] * bool(len(own)),
            )
        panel.finish(words.term("year"), words.with_unit(key.removesuffix("_t"), scale.unit), years=True)


def changes(album: Album) -> None:
    if len(steps := album.results.table("earlier/steps.csv")) > 1:
        waterfall(album, steps)


DRAWINGS = (by_assessment, changes)

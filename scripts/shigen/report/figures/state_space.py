"""The estimates of a state-space model, with their intervals."""

from shigen.report.figures import theme
from shigen.report.figures.album import Album
from shigen.report.figures.fit_diagnostics import axis_of, compare, top_of, with_interval


def intervals(album: Album) -> None:
    words, fitted = album.words, album.results.table("state_space/summary.csv")
    columns = ("spawning_biomass_t", "mean_f", "recruits", "catch_t")
    for panel, column in zip(album.figure("state_space_intervals", 4, height=36), columns, strict=True):
        scale, label = axis_of(album, column, fitted[column])
        with_interval(album, panel, fitted, column, scale, words.term("this_assessment"))
        if column == "catch_t":
            seen = album.results.table("assessment/summary.csv")
            panel.points(seen["year"], scale(seen[column]), words.term("observed"), markersize=2)
        panel.finish(words.term("year"), label, years=True, top=top_of(panel, scale(fitted[column])))


def natural_mortality(album: Album) -> None:
    fits = album.results.table("state_space/natural_mortality.csv").groups("scenario")
    if others := {album.words("terms.vary_natural_mortality", value=case): own for case, own in fits.items()}:
        full = album.results.table("state_space/summary.csv")
        compare(album, "state_space_mortality", full, others, theme.category_colours(len(others)))


DRAWINGS = (intervals, natural_mortality)

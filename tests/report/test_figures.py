from contextlib import nullcontext
from statistics import NormalDist

import numpy as np
import pytest
from matplotlib.axis import Axis

from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.report.figures import album as album_module
from shigen.report.figures import data, labels, panel, reference_points, stock
from shigen.report.figures.album import Album
from shigen.report.figures.panel import year_step
from shigen.report.results import Frame, Results

YEARS = [2001, 2002, 2003]


class Given(Results):
    def _get(self, name, read):
        return self._names[name] if name.endswith(".json") else Frame(self._names[name])


def drawn(drawing, files, tmp_path):
    return Album(Given(files), Catalogue("en"), None).draw([drawing], tmp_path / "figures.pdf")


def series(figure):
    return {own["name"]: own for own in figure["panels"][0]["series"]}


def test_axes_and_labels_are_drawn_just_as_matplotlib_draws_them(tmp_path, monkeypatch):
    def drawing(album):
        panels = album.figure("own", 6)
        for own, size in zip(panels, (1e-4, -3, 1, 25_000, 1, 1), strict=True):
            own.line(YEARS, size * np.array([0.4, 1, 0.7]))
        panels[0].log_x()
        panels[1].categories(["A", "Two\nlines", "gy"], YEARS)
        panels[2].axes.set_xticks([2001.0001, 2001.0002])
        panels[2].axes.set_xlim(2001, 2001.0003)
        panels[3].second_axis().line(YEARS, [5, 100, 7])
        panels[3].twin.finish(y="Right")
        for style in ({}, {"ha": "right"}, {"va": "top"}, {"rotation": 30}, {"weight": "bold"}):
            panels[4].note(2002, 0.7, "2002", **style)
        panels[4].axes.invert_xaxis()
        for own in panels[:5]:
            own.finish("Year", "Weight", years=True, from_zero="")

    def made():
        drawn(drawing, {}, tmp_path)
        return (tmp_path / "figures.pdf").read_bytes()

    ours = made()
    monkeypatch.setattr(panel, "draw_axis", Axis.draw)
    monkeypatch.setattr(album_module, "each_label_once", nullcontext)
    assert made() == ours


def test_a_half_rounds_up():
    assert (numbers.significant(7065), numbers.fixed(2.5), numbers.fixed(0.285, 2)) == ("7,070", "3", "0.29")


@pytest.mark.parametrize("years", [8, 21, 36, 47])
@pytest.mark.parametrize("width_mm", [36, 64, 109])
def test_a_time_axis_has_three_labels_or_more_that_do_not_touch(years, width_mm):
    step = year_step(2021 - years, 2021, width_mm)
    assert years // step >= 3 and step * width_mm / years > 7


def test_only_crowded_labels_move():
    assert labels.spread(np.array([0.98, 1.0, 2.0]), 0.1) == pytest.approx([0.94, 1.04, 2.0])


def test_ages_with_one_f_share_a_line(tmp_path):
    f = {"year": YEARS, "1": [0.1, 0.2, 0.3], "2": [0.4, 0.5, 0.6], "3+": [0.4, 0.5, 0.6]}
    [figure] = drawn(stock.f_at_age, {"assessment/f_at_age.csv": f}, tmp_path)
    assert list(series(figure)) == ["Age 1", "Age 2 = Age 3+"]


def test_divided_landings_are_drawn_once_with_their_total(tmp_path):
    parts = {"year": YEARS * 2, "part": [*"aaabbb"], "landings_t": [1.0, 2, 3, 4, 5, 6]}
    files = {"catch/landings.csv": {"year": YEARS, "landings_t": [5.0, 7, 10]}, "catch/landings_by_part.csv": parts}
    [figure] = drawn(data.catch_history, files, tmp_path)
    assert {name: own["y"][-1] for name, own in series(figure).items()} == {"a": 3, "b": 6, "Total": 10}


def test_the_band_of_recruitment_has_the_curve_as_its_mean(tmp_path):
    counts = {"recruits": [900.0, 1000, 1100]}
    curve = {"curve": "hockey_stick", "a_per_kg": 0.01, "b": 100.0, "sd": 0.4, "rho": 0.6}
    recruits = {"year": YEARS, "parent_biomass_t": [90.0, 150, 200], "wild": counts["recruits"], "hatchery": [0] * 3}
    benchmark = {"adopted": [], "in_use": {"stock_recruit": [curve]}, "fitted_years": YEARS}
    files = {
        "assessment/summary.csv": counts,
        "recruitment/recruits.csv": recruits | counts,
        "reference_points/benchmark.json": benchmark,
        "stock_recruit/regimes.csv": {"regime": [1]},
    }
    [figure] = drawn(reference_points.stock_recruit, files, tmp_path)
    band, errors = series(figure)["90% interval"], NormalDist(-(0.5**2) / 2, 0.5)
    expected = 1000 * np.exp([errors.inv_cdf(0.05), errors.inv_cdf(0.95)])
    assert [band["y"][-1], band["upper"][-1]] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("kind", "label"), [("share_of_msy", "At MSY"), ("spr", "At the proxy for MSY")])
def test_a_proxy_is_not_labelled_as_msy(kind, label):
    estimated = {"definitions": {"target": {"kind": kind, "value": 1.0}}}
    results = Given({"reference_points/estimated.json": estimated, "assessment/f_at_age.csv": {}})
    assert Album(results, Catalogue("en"), None).words.term("at_msy") == label

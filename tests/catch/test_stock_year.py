"""A year that starts in April."""

import numpy as np
import pytest

from shigen.core.errors import InputError
from shigen.inputs.logbook import Logbook
from shigen.report.catalogue import Catalogue
from shigen.settings.indices import IndexSource
from tests.catch.spreadsheets import estimate, raised

LANDINGS = "年度,月,水揚量\n2001,11,1\n2001,2,1\n2002,11,1\n2002,2,1\n"
COUNTS = [(30, 10), (20, 20), (10, 30), (35, 5)]
EACH = np.array([raised({10.5: small}, {30.5: large}) for small, large in COUNTS])


def samples(headings, when):
    return f"{headings},10,30\n" + "".join(f"{at},{a},{b}\n" for at, (a, b) in zip(when.split(), COUNTS, strict=True))


@pytest.mark.parametrize(
    ("headings", "when"),
    [
        ("date", "2001-11-05 2002-02-05 2002-11-05 2003-02-05"),
        ("年月", "2001年11月 2002年2月 H14.11 200302"),
        ("年,月", "2001,11 2002,2 2002,11 2003,2"),
        ("year,month", "2001,11 2002,2 2002,11 2003,2"),
        ("year,month", "2001,11 2001,2 2002,11 2002,2"),
        ("年度,月", "2001,11 2001,2 2002,11 2002,2"),
        ("year,date", "2001,2001-11-05 2002,2002-02-05 2002,2002-11-05 2003,2003-02-05"),
        ("year,date", "2001,2001-11-05 2001,2002-02-05 2002,2002-11-05 2002,2003-02-05"),
    ],
)
def test_samples_fall_in_the_stock_s_year(tmp_path, headings, when):
    found, notices = estimate(tmp_path, 4, landings=LANDINGS, lengths=samples(headings, when))
    np.testing.assert_allclose(found.catch, [EACH[:2].sum(axis=0), EACH[2:].sum(axis=0)])
    assert not notices


def test_years_that_could_be_either_are_never_shifted_silently(tmp_path):
    landings, lengths = "year,month,landings\n2001,2,1\n2001,11,2\n", "年度,10,30\n2000,30,10\n2001,30,10\n"
    found, notices = estimate(tmp_path, 4, landings=landings, lengths=lengths)
    assert found.summary["landings_t"].to_dict() == {2000: 1, 2001: 2}
    assert {"years_assumed", "first_year_partial"} <= notices.keys()
    found, notices = estimate(tmp_path, 4, landings=(landings, {"year_is": "stock"}), lengths=lengths)
    assert (found.summary["landings_t"].to_dict(), "years_assumed" in notices) == ({2001: 3}, False)


@pytest.mark.parametrize(("month", "donor"), [(1, 12), (3, 2), (4, 5), (12, 1)])
def test_december_borders_january_and_march_does_not_border_april(tmp_path, month, donor):
    others = {3: 4, 4: 3}.get(month, 7)
    lengths = f"年度,月,10,30\n2001,{donor},30,10\n2001,{others},1,50\n"
    found, _ = estimate(tmp_path, 4, landings=f"年度,月,水揚量\n2001,{month},1\n", lengths=lengths)
    np.testing.assert_allclose(found.catch[0], EACH[0])
    assert found.borrowed_sizes["from_months"].tolist() == [str(donor)]


def test_without_the_first_month(tmp_path):
    with pytest.raises(InputError, match="Set `year_starts_in_month`"):
        estimate(tmp_path, landings=LANDINGS, lengths=samples("年,月", "2001,11 2002,2 2002,11 2003,2"))
    lengths = samples("年度,月", "2001,11 2001,2 2002,11 2002,2")
    assert list(estimate(tmp_path, landings=LANDINGS, lengths=lengths)[1]) == ["year_start_unset"]


def test_a_month_that_a_spreadsheet_has_made_a_number(tmp_path):
    with pytest.raises(InputError, match="may be January or October"):
        estimate(tmp_path, landings="年月,水揚量\n2001.09,1\n2001.1,1\n")


@pytest.mark.parametrize(("headings", "form"), [("date", "{}-{}-15"), ("年,月", "{},{}"), ("年月", "{}/{}")])
def test_a_logbook_follows_it(tmp_path, headings, form):
    records = [(2001, 5, 1), (2002, 3, 1), (2002, 4, 3), (2003, 1, 3)]
    text = f"{headings},catch\n" + "".join(f"{form.format(year, month)},{catch}\n" for year, month, catch in records)
    (path := tmp_path / "log.csv").write_text(text + f"{form.format(2002, 6)},6\n", encoding="utf-8")
    source = IndexSource(file="x", model={"family": "gamma", "catch": "catch", "formula": "year"})
    index = Logbook(path, "x", source, list, 4).standardise().index
    assert (index["year"].tolist(), index["standardised"].tolist()) == ([2001, 2002], pytest.approx([0.4, 1.6]))


@pytest.mark.parametrize(
    ("language", "month", "words"),
    [("en", 4, "April to the following March"), ("en", 1, "calendar years"), ("ja", 7, "7月から翌年6月までの漁期年")],
)
def test_the_report_says_what_the_year_is(language, month, words):
    assert words in Catalogue(language)("text.stock_year", cover={"year_starts_in_month": month})

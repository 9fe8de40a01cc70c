"""Landings, indices and hatchery tables."""

import numpy as np
import pytest
import xlsxwriter

from shigen.core.errors import InputError, Notice
from shigen.inputs.catch import read_landings
from shigen.inputs.hatchery import read_hatchery
from shigen.inputs.indices import read_index
from shigen.settings.catch import Landings
from shigen.settings.hatchery import HatcheryHistory
from shigen.settings.indices import IndexSource
from tests.tables.saving import as_text

# Landings near 2000 t, and parts named like Showa years, must not pass for a row of years.
ROWS = [["year", "S1", "S2", "total"], [2001, 1000, 1001, 2001], [2002, 2, 2000, 2002], [2003, 1990, 13.5, 2003.5]]


def landings(path):
    return read_landings(path, Landings(file="x", column="total", parts=("S1", "S2"), unit="thousand_t"))


def index(path, **settings):
    return read_index(path, "cpue", IndexSource(file="x", **settings), needs_logarithm=True)


@pytest.mark.parametrize(
    "text",
    [
        as_text(ROWS),
        as_text(zip(*ROWS, strict=True)),
        as_text(zip(*ROWS, strict=True)).replace("year", ""),
        as_text(ROWS).replace("year", ""),
        as_text([["Total"], ["年", *ROWS[0][1:]], ["", "(kt)", "(kt)", "(kt)"], *ROWS[:0:-1], ["平均", 1, 2, 3]]),
    ],
)
def test_landings(save, text):
    years, total, parts, notices = landings(save(text))
    assert (years.tolist(), total.tolist()) == ([2001, 2002, 2003], [2001e3, 2002e3, 2003.5e3])
    assert (parts["S1"].tolist(), notices) == ([1e6, 2e3, 1990e3], [])


def test_landings_warnings(save):
    assert landings(save(as_text([*ROWS, [2004, 1, 0.5, 2]])))[3] == [
        Notice("parts_miss_total", {"years": "2004"}),
        Notice("units_jump", {"setting": "catch.landings", "years": "2004"}),
    ]


@pytest.mark.parametrize(
    "text", ["year,cpue\n2001,NA\n2002,1.5\n2003,-\n2004,2\n", ",2001,2002,2003,2004\ncpue,,1.5,,2\n"]
)
def test_a_missing_index_value_is_not_zero(save, text):
    columns, notices = index(save(text))
    assert (columns["year"].tolist(), notices) == ([2002, 2003, 2004], [])
    np.testing.assert_array_equal(columns["value"], [1.5, np.nan, 2])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("year,cpue,note\n2001,900,\n2002,1,234,\n", "row 3: the row has 4 cells and the heading 3"),
        ("year,cpue,\n2001,900,\n2002,,950\n", "row 3, column 3: '950' has no heading"),
        ('year,cpue,note\n2001,1,"\n2002,2,"\n2003,3,\n', "row 2, column 3: a quotation mark opens here"),
        ('year,cpue,note\nH13,1,"new gear\nH14,2,\n', "row 2, column 3: a quotation mark opens here"),
        ("year,cpue,CPUE\n2001,1,2\n", r"row 1: the columns 2 \('cpue'\) and 3 \('CPUE'\) both stand for 'cpue'"),
        ("year,cpu\n2001,1\n", "row 1: there is no column 'cpue'. Did you mean 'cpu'"),
        ("year,cpue\n2001,1\n2002,0\n", "row 3, column 'cpue': the index is zero in 2002"),
        (",2001,2002,2002\ncpue,1,2,3\n", "row 1, column 4: two columns are headed 2002"),
        (",2001,2002,2003,2004?\ncpue,1,2,3,4\n", r"row 1, column 5: the heading '2004\?' is not a year"),
        (",2001,2002\ncpue,1,2\ncpue,3,4\n", "row 3, column 1: 'cpue' is also in row 2"),
    ],
)
def test_refusals(save, text, message):
    with pytest.raises(InputError, match=f"table.csv, {message}"):
        index(save(text))


@pytest.mark.parametrize(("value", "shown"), [("#DIV/0!", "#DIV/0!"), ("", "an uncalculated formula")])
def test_a_failed_formula_is_not_a_missing_value(tmp_path, value, shown):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([["year", "cpue"], [2001, 1.5], [2002]]):
            sheet.write_row(at, 0, row)
        sheet.write_formula("B3", "=1/0", None, value)
    with pytest.raises(InputError, match=f"row 3, column 'cpue': '{shown}' is not a number"):
        index(path)


def test_index_warnings(save):
    path = save("year,cpue\n2001,1\n2002,0\n2003,400\n2004,2\n2005,1.5\n")
    assert index(path, zeros="leave_out")[1] == [
        Notice("index_zeros_left_out", {"index": "cpue", "years": "2002"}),
        Notice("units_jump", {"setting": "indices.cpue", "years": "2003"}),
    ]


def hatchery(path, notices, **contribution):
    settings = HatcheryHistory(
        releases={"file": "x", "column": "released", "unit": "thousand"},
        contribution={"file": "x", "column": "share", "unit": "percent", **contribution},
    )
    return read_hatchery(settings, lambda _: path, np.array([2002, 2003]), notices.extend)


def test_hatchery_joins_by_release_year(save):
    path, notices = save("放流年,released,share\n2002,30,\n2001,20,5%\n2000,10,9\n"), []
    columns = hatchery(path, notices, where_missing=25)
    assert (columns["released"].tolist(), columns["contribution"].tolist()) == ([20e3, 30e3], [0.05, 0.25])
    assert (columns["assumed"].tolist(), notices) == ([False, True], [])
    with pytest.raises(InputError, match="no contribution for the releases of 2002"):
        hatchery(path, notices)


def test_fractions_declared_as_percent_are_warned_of(save):
    hatchery(save("year,released,share\n2001,20,0.05\n2002,30,0.07\n"), notices := [])
    assert notices == [Notice("percent_may_be_fraction", {"setting": "hatchery.contribution", "most": "0.07"})]

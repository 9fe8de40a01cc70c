from datetime import date

import pytest

from shigen.tables import cells


@pytest.mark.parametrize(
    ("text", "year"),
    [
        *(
            (text, 2001)
            for text in ["2001", "X2001", "2001年", "2001年度", "H13", "h.13", "平成13年度", "２００１", "FY2001"]
        ),
        *[
            ("2001.0", 2001),
            ("2.001E+03", 2001),
            ("令和元年", 2019),
            ("R2", 2020),
            ("昭和63年", 1988),
            ("㍻13年", 2001),
        ],
        *((text, None) for text in ["01", "2001/02", "2001.5", "2001-2003", "1200", "", "2001¹"]),
    ],
)
def test_years(text, year):
    assert cells.year(cells.tidy(text)) == year


@pytest.mark.parametrize(
    ("text", "age"),
    [
        *((text, (3, False)) for text in ["3", "age 3", "Age3", "X3", "3歳", "３歳魚", "3.0"]),
        *((text, (3, True)) for text in ["3+", "3歳以上", "3＋", "X3.", "age_3_plus", "≥3", "3+歳"]),
        *((text, None) for text in ["3.5", "3-4", "-1", "201", "", "three"]),
    ],
)
def test_ages(text, age):
    assert cells.age(cells.tidy(text)) == age


@pytest.mark.parametrize(
    ("text", "with_point", "with_comma"),
    [
        ("1,234", 1234, 1.234),
        ("1.234", 1.234, 1234),
        ("0,234", None, 0.234),
        ("1,234.5", 1234.5, None),
        ("1.234,5", None, 1234.5),
        ("1\u202f234", 1234, 1234),
        ("1'234.5", 1234.5, None),
        ("−１．５e3", -1500, None),
        *((text, None, None) for text in ["12,34,5", "inf", "1e999", "1_000", "0x10", "123¹", "10²", "12①", "1½"]),
    ],
)
def test_numbers(text, with_point, with_comma):
    assert [cells.number(cells.tidy(text), mark) for mark in ".,"] == [with_point, with_comma]


@pytest.mark.parametrize(
    "text",
    [
        "2001-03-15",
        "2001/3/15",
        "20010315",
        "2001年3月15日",
        "H13.3.15",
        "15 Mar 2001",
        "March 15, 2001",
        "15.03.2001 08:30",
    ],
)
def test_dates(text):
    assert {day for _, day in cells.dates(text)} == {date(2001, 3, 15)}


def test_a_word_that_starts_like_a_month_is_none():
    assert [cells.month(text) for text in ["Mar", "sept", "3月", "03", "market", "13"]] == [3, 9, 3, 3, None, None]

"""Whatever the bytes, a reader gives a result or a ShigenError; and tables survive any accepted spelling."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shigen.core.errors import ShigenError
from shigen.inputs.catch import read_catch_at_age, read_landings
from shigen.inputs.indices import read_index
from shigen.settings.base import Reading
from shigen.settings.catch import CatchAtAge, Landings
from shigen.settings.indices import IndexSource
from shigen.tables import large_text
from shigen.tables.age_table import age_table, read_age_table
from shigen.tables.grid import large_grid, read_grid, text_grid
from shigen.tables.records.read import read_records
from shigen.tables.series import read_every_series
from tests.tables.saving import WORKBOOKS, as_text

TABLES = [
    "year,0,1,2+\n2001,5,4.5,1\n2002,6,3,2\n2003,7,2,3\n",
    ",2001,2002,2003\n0,5,6,7\n1,4,3,2\n",
    "year,age,n\n2001,0,5\n2001,1+,4\n2002,0,6\n2002,1+,3\n",
    "year;n;area\n2001;5,5;a\n2002;6;b\n",
    ",2001,2002,2003\nn,5,6,7\n",
    "age,1,2\nn,5,6\n",
    "date,n,area,age\n2001-03-15,5,a,1\n15/04/2002,6,b,2+\n",
]
PIECES = [
    *',,;\t\n\n\r"  .-+%#*0129e²年\x00\ufeff',
    "",
    "NA",
    "total",
    "year",
    "age",
    "n",
    "H13",
    "1e308",
    "2001",
    "{}",
]
READERS = [
    lambda path: read_catch_at_age(path, CatchAtAge(file="x", unit="billion"))[0].numbers,
    lambda path: read_age_table(path, Reading(), "n", 0.01).values,
    lambda path: read_landings(path, Landings(file="x", column="n", unit="t"))[1],
    lambda path: read_index(path, "n", IndexSource(file="x"), False)[0]["value"],
    lambda path: [value for _, series in read_every_series(path) for value in series.values],
    lambda path: read_records(
        path, Reading(), {n: n for n in ("year", "n", "area", "age")}, ["area"], ["area", "age"], warn=list
    )["n"],
]


@st.composite
def damaged(draw, texts=TABLES, pieces=PIECES):
    text = draw(st.sampled_from(texts))
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(text)))
        text = text[:at] + draw(st.sampled_from(pieces)) + text[at + draw(st.integers(0, 4)) :]
    return text


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "table"


@settings(max_examples=300)
@given(content=damaged().map(str.encode) | st.binary(max_size=40))
def test_only_shigen_errors_escape(path, content):
    path.write_bytes(content)
    for read in READERS:
        with suppress(ShigenError):
            assert not np.isinf(read(path)).any()


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_a_cut_workbook_is_refused_or_whole(path, kind):
    WORKBOOKS[kind](path, {"s": [["age", "n"], [1, 2.5]]})
    whole = path.read_bytes()
    for size in range(4, len(whole), len(whole) // 25):
        path.write_bytes(whole[:size])
        with suppress(ShigenError):
            assert read_grid(path).row(1) == ["1", "2.5"]


@settings(max_examples=150)
@given(
    thousandths=st.lists(st.tuples(st.integers(0, 10**7), st.integers(0, 10**7)), min_size=2, max_size=4),
    whole=st.booleans(),
    style=st.sampled_from(
        [(",", ".", ""), (",", ".", ","), (";", ",", "."), (";", ",", ""), ("\t", ",", "."), ("\t", ".", ",")]
    ),
    across=st.booleans(),
)
def test_a_table_is_read_right_or_called_ambiguous(thousandths, whole, style, across):
    delimiter, mark, separator = style
    values = np.array(thousandths) / (1 if whole else 1000)

    def spelled(value):
        text = f"{value:,.{0 if whole else 3}f}".translate({ord(","): separator, ord("."): mark})
        return f'"{text}"' if delimiter in text else text

    rows = [["", "0", "1+"], *([2001 + at, *map(spelled, row)] for at, row in enumerate(values))]
    try:
        table = age_table(text_grid(as_text(zip(*rows, strict=True) if across else rows, delimiter), "t"))
    except ShigenError as error:
        assert delimiter != "," and "may be" in str(error)
    else:
        assert table.values.tolist() == values.tolist()


CELLS = st.sampled_from(
    ["", " ", "1", " 1.5", "12345678", "123456789", "北部 ", "１２", '"a,b"', '""', "x" * 32, "長" * 20]
)


@settings(max_examples=100)
@given(rows=st.lists(st.lists(CELLS, min_size=1, max_size=4), max_size=6), end=st.sampled_from(["", "last,1"]))
def test_the_splitter_of_large_texts_agrees_with_the_csv_module(rows, end):
    text = "sep=,\na,b\n" + as_text(rows) + end
    small, large = text_grid(text, "t"), large_grid(text[5:], ",", "t")
    assert large.lines.tolist() == small.lines.tolist()
    assert [large.row(at) for at in range(len(large.lines))] == [small.row(at) for at in range(len(small.lines))]
    assert [(codes > 0).tolist() for codes in large.codes] == [(codes > 0).tolist() for codes in small.codes]


@pytest.mark.parametrize("cell", ['"a\nb"', 'a"b', '"a""b"', '"open', ' "a,b"'])
def test_awkward_quotes_are_left_to_the_csv_module(cell):
    assert large_grid(f"a,b\n1,{cell}\n2,3\n", ",", "t") is None


def test_texts_that_mix_to_one_number_stay_apart(monkeypatch):
    monkeypatch.setattr(large_text, "_MIXER", np.uint64(0))
    grid = large_grid("aaaaaaaa1\nbbbbbbbb1\n\n", ",", "t")
    assert [grid.row(at) for at in range(3)] == [["aaaaaaaa1"], ["bbbbbbbb1"], [""]]


def test_a_large_logbook_is_read_exactly(path):
    catches = np.random.default_rng(1).lognormal(3, 2, 90_000).tolist()
    rows = ([2001 + at % 20, "北部", repr(catch).replace(".", ",")] for at, catch in enumerate(catches))
    path.write_text("操業記録\n年;海域;漁獲量\n" + as_text(rows, ";") + "合計;;1\n", encoding="cp932")
    frame = read_records(path, Reading(), {name: name for name in ("year", "area", "catch")}, ["area"])
    assert frame["catch"].tolist() == catches
    assert (frame.index[-1], frame["year"].iloc[-1], set(frame["area"])) == (90_002, 2020, {"北部"})

"""Every form of one catch table gives the same numbers, or a message that names the place and the cause."""

import numpy as np
import pytest

from shigen.core.errors import InputError, Notice
from shigen.inputs.catch import read_catch_at_age
from shigen.settings.base import Reading
from shigen.settings.catch import CatchAtAge
from shigen.tables.age_table import read_age_table
from tests.tables.saving import WORKBOOKS, as_text

VALUES = [[4290, 510.5, 20], [677, 1841, 23.25], [1451, 0, 27]]
ROWS = [["year", "0", "1", "2+"], *([2001 + at, *row] for at, row in enumerate(VALUES))]
CLEAN = as_text(ROWS)
JAPANESE = CLEAN.replace("year,0,1,2+", "年,0歳,1歳,2歳以上")
LONG = [[2001 + at, age, value] for at, row in enumerate(VALUES) for age, value in zip(ROWS[0][1:], row, strict=True)]
FORMS = {
    "clean": CLEAN,
    "tabs": as_text(ROWS, "\t"),
    "spaces": as_text(ROWS, "   "),
    "declared delimiter": "sep=|\n" + as_text(ROWS, "|"),
    "CR LF": as_text(ROWS, line_end="\r\n"),
    "CR": as_text(ROWS, line_end="\r"),
    "decimal commas": as_text(ROWS, ";").replace(".", ","),
    "decimal commas and thousands": as_text(ROWS, ";").replace(".", ",").replace("4290", "4.290"),
    "thousands commas": CLEAN.replace("4290", '"4,290"').replace("1841", '"1,841"'),
    "thousands spaces": CLEAN.replace("4290", "4\xa0290"),
    "case and spaces": CLEAN.replace("year", "YEAR").replace(",", " ,\u3000"),
    "full width": CLEAN.translate(str.maketrans("0123456789.+", "０１２３４５６７８９．＋")),
    "titles and notes": "Table 3. Catch, 2001-2003\n(thousands)\n\n" + CLEAN + "\nSource: FRA, 2021\n2003年は暫定値\n",
    "padded note": CLEAN + "※ provisional,,,\n,,,\n",
    "units row": CLEAN.replace("2+\n", "2+\n,(千尾),(千尾),(千尾)\n"),
    "repeated heading": as_text([*ROWS[:2], [], ROWS[0], *ROWS[2:]]),
    "totals": as_text([[*ROWS[0], "合 計"], *([*row, sum(row[1:])] for row in ROWS[1:]), ["Total", 1, 2, 3, 6]]),
    "remarks column": as_text([[*ROWS[0], "remarks"], *([*row, '"see\nbelow"'] for row in ROWS[1:])]),
    "offset": as_text([[], *(["", "", *row] for row in ROWS)]),
    "trailing delimiters": as_text([ROWS[0], *([*row, ""] for row in ROWS[1:])]),
    "any order": as_text([[row[0], row[3], row[1], row[2]] for row in (ROWS[0], *ROWS[:0:-1])]),
    "years across": as_text(zip(*ROWS, strict=True)).replace("year", ""),
    "R's names": as_text(zip(*ROWS, strict=True)).replace(",200", ",X200").replace("year,", ""),
    "R's row numbers": as_text([["", *ROWS[0]], *([at, *row] for at, row in enumerate(ROWS[1:], start=1))]),
    "row numbers beside unnamed ages": ",区分,2001,2002,2003\n1,0歳,4290,677,1451\n"
    "2,1歳,510.5,1841,0\n3,2歳以上,20,23.25,27\n",
    "eras": JAPANESE.replace("2001", "H13").replace("2002", "平成14年度").replace("2003", "2003年"),
    "long": as_text([["年度", "年齢", "尾数"], *LONG[::-1]]),
    "long with subtotals": as_text([["year", "age", "n"], *LONG[:3], [2001, "total", 4820.5], *LONG[3:]]),
}


def read(path, **settings):
    return read_catch_at_age(path, CatchAtAge(file=path.name, unit="thousand", **settings))


def assert_clean(catch, notices):
    assert (catch.years.tolist(), catch.ages.tolist(), catch.plus_group) == ([2001, 2002, 2003], [0, 1, 2], True)
    assert (catch.numbers / 1000).tolist() == VALUES
    assert notices == []


@pytest.mark.parametrize("form", FORMS)
def test_forms(save, form):
    assert_clean(*read(save(FORMS[form])))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"])
def test_encodings(save, encoding):
    assert_clean(*read(save(JAPANESE, encoding=encoding)))


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_workbooks(tmp_path, kind):
    path = tmp_path / f"book.{kind}"
    WORKBOOKS[kind](path, {"空": [], "漁獲": [["Catch at age"], [""], *ROWS]})
    assert_clean(*read(path))
    WORKBOOKS[kind](path, {"notes": [["read me"]], "Catch": ROWS})
    assert_clean(*read(path, sheet="catch"))
    assert_clean(*read(path))
    WORKBOOKS[kind](path, {"notes": ROWS, "Catch": ROWS})
    with pytest.raises(InputError, match=r"has the sheets notes, Catch. Name one"):
        read(path)
    with pytest.raises(InputError, match=r"no sheet 'Cach'. Did you mean 'Catch'"):
        read(path, sheet="Cach")


def test_a_sheets_true_numbers_are_never_in_doubt_but_its_texts_are(tmp_path):
    path = tmp_path / "book.xlsx"
    WORKBOOKS["xlsx"](path, {"w": [["age", "w"], [0, 1.234], [1, "2,345"]]})
    assert read_age_table(path, Reading(decimal="comma")).values.tolist() == [[1.234, 2.345]]
    assert read_age_table(path, Reading(decimal="point")).values.tolist() == [[1.234, 2345]]
    with pytest.raises(InputError, match=r"sheet w, row 3, column 'w': '2,345' may be 2345 or 2.345"):
        read_age_table(path, Reading())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *(
            (CLEAN.replace("1841", mark), "row 3, column '1': the catch at age 1 in 2002 is missing")
            for mark in ["", "NA", "-", "－"]
        ),
        (CLEAN.replace("1841", "約1841"), "row 3, column '1': '約1841' is not a number"),
        (CLEAN.replace("1841", "-5"), "row 3, column '1': the catch at age 1 in 2002 is negative"),
        (CLEAN.replace("1841", "1,841"), "row 3: the row has 5 cells and the heading 4"),
        (CLEAN.replace("1841,", ""), "row 3: the row has 3 cells and the heading 4"),
        (CLEAN[:-6], "row 4: the row has 2 cells"),
        (CLEAN.replace("2003,1451,0,27", "2003;1451;0;27"), "row 4: the row has 1 cells"),
        (CLEAN.replace("2003", "#REF!"), "row 4, column 'year': '#REF!' is not a year"),
        (CLEAN.replace("2003", ""), "row 4, column 'year': the cell is empty"),
        (CLEAN.replace("2003", "H13"), "row 4, column 'year': this year is also in row 2"),
        (CLEAN.replace("2003", "2005"), "gap in the years: 2003-2004"),
        (CLEAN.replace("0,1,2+", "0,1+,2"), "age 1 is marked as a plus group"),
        (CLEAN.replace("0,1,2+", "0,1,older"), "row 1, column 4: the heading 'older' is not an age"),
        (CLEAN.replace("0,1,2+", "0,1,"), "row 2, column 4: '20' has no heading"),
        (as_text([ROWS[1], ROWS[0], *ROWS[2:]]), "row 1: this looks like data, but lies above the headings in row 2"),
        (as_text(ROWS[1:]), "no heading row was found"),
        (as_text(ROWS[:1]), "no rows of data"),
        ("\n\n", "the file is empty"),
        ("year;0;1+\n2001;4.290;510\n", "row 2, column '0': '4.290' may be 4.29 or 4290"),
        ("year\t0\t1+\n2001\t4.290\t510\n", "row 2, column '0': '4.290' may be 4.29 or 4290"),
        ('year,0,1+\n2001,"4,290",5\n2002,"1,451","1,84"\n', "row 2, column '0': '4,290' may be 4290 or 4.29"),
        (CLEAN.replace("1841", '"1,84"'), "row 3, column '1': '1,84' has a decimal comma, and '510.5' a point"),
        ("no,class,2001,2002\n1,0歳,5,6\n2,1歳,7,8\n", "the columns 1 and 2 may both hold the ages"),
        (",2001?,2002,2003\n1,2,5,6\n2,3,7,8\n", "the columns 1 and 2 may both hold the ages"),
        ("age,weight\n1,1,5\n2,2,7\n", "row 2: the row has 3 cells and the heading 2"),
        (as_text([["year", "age", "n"], *LONG, LONG[0]]), "row 11, column 'age': this year and age is also in row 2"),
    ],
)
def test_refusals(save, text, message):
    with pytest.raises(InputError, match=f"table.csv.*{message}"):
        read(save(text))


def test_the_decimal_setting_settles_a_doubt(save):
    path = save("age;w\n0;4.290\n1;510\n")
    assert read_age_table(path, Reading(decimal="comma")).values.tolist() == [[4290, 510]]
    assert read_age_table(path, Reading(decimal="point")).values.tolist() == [[4.29, 510]]


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("age,w,maturity\n2+,9,100%\n1,8,50%\n", "maturity"),
        ("年齢,1,2+\n体重,8,9\n成熟率,0.5,1\n", "maturity"),
        ("1,2+\n0.5,1\n", None),
        ("age,M1,M2\n1,3,0.5\n2+,4,1\n", "M2"),
    ],
)
def test_tables_by_age_alone(save, text, column):
    table = read_age_table(save(text), Reading(), column, percent_sign=0.01)
    assert (table.years, table.ages.tolist(), table.values.tolist()) == (None, [1, 2], [[0.5, 1]])


@pytest.mark.parametrize(
    ("row", "code", "years"),
    [
        ("2004,1451000,900000,27000", "units_jump", "2004"),
        ("2004,1451,900,27000", "units_jump", "2004"),
        ("2004,1.451,0.9,0.027", "units_jump", "2004"),
        ("2004,677,1841,23.25", "repeated_values", "2002, 2004"),
    ],
)
def test_implausible_catch(save, row, code, years):
    assert read(save(f"{CLEAN}{row}\n"))[1] == [Notice(code, {"setting": "catch.at_age", "years": years})]


def test_a_slow_collapse_is_not_a_change_of_unit(save):
    rows = [[2001 + at, 5 * size, size] for at, size in enumerate(np.geomspace(1e6, 1, 12).round(2))]
    assert read(save(as_text([["year", "0", "1+"], *rows])))[1] == []


def test_no_cut_of_the_file_changes_a_value_silently(save):
    warned = 0
    for size in range(len(CLEAN)):
        try:
            catch, notices = read(save(CLEAN[:size]))
        except InputError:
            continue
        is_right = (catch.numbers / 1000).tolist() == VALUES[: len(catch.years)]
        is_warned = "file_may_be_cut" in [notice.code for notice in notices]
        assert is_right or is_warned
        warned += is_warned and not is_right
    assert warned >= 3


def test_a_plus_group_that_moves_is_not_zero(save):
    catch, notices = read(save("year,0,1,2+\n2001,5,4,NA\n2002,6,3,1\n"))
    assert catch.oldest.tolist() == [1, 2]
    assert notices == [Notice("plus_group_moves", {"years": "2001"})]

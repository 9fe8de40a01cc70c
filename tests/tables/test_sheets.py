"""Sheets as scientists keep them: several tables, headings of several rows, footnotes, units and codes."""

import json
import zipfile
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter
from pydantic import ValidationError

from shigen.core.errors import InputError, Notice
from shigen.inputs.catch import read_catch_at_age, read_landings
from shigen.inputs.indices import read_index
from shigen.settings.base import Reading
from shigen.settings.catch import CatchAtAge, Landings
from shigen.settings.indices import IndexSource
from shigen.settings.schedules import WeightSchedule
from shigen.tables.accounts import describe, keeping_accounts, merged
from shigen.tables.age_table import read_age_table
from shigen.tables.grid import open_grid, read_grid
from shigen.tables.stated_units import stated_units
from shigen.tables.table import Table
from tests.tables.saving import as_text, save_xlsx

DATA = Path(__file__).with_name("data")
VALUES = [[100, 200, 80, 30], [107, 211, 83, 31], [114, 222, 86, 32], [121, 233, 89, 33], [128, 244, 92, 34]]
ROWS = [["年", "0歳", "1歳", "2歳", "3歳以上"], *([2016 + at, *row] for at, row in enumerate(VALUES))]
CATCH = as_text(ROWS)
ACROSS = list(zip(*ROWS, strict=True))
BODY = as_text(ROWS[1:])
CPUE = "2013,2.1\n2014,2.2\n2015,2.3\n2016,2.4\n2017,2.5\n"


def catch(path, unit="thousand", **settings):
    return read_catch_at_age(path, CatchAtAge(file="x", unit=unit, **settings))


def index(path, column="CPUE", **settings):
    columns, notices = read_index(path, "survey", IndexSource(file="x", column=column, **settings), True)
    return dict(zip(columns["year"].tolist(), columns["value"].tolist(), strict=True)), notices


def landings(path, column="漁獲量", unit="t", **settings):
    years, total, _, notices = read_landings(path, Landings(file="x", column=column, unit=unit, **settings))
    return dict(zip(years.tolist(), total.tolist(), strict=True)), notices


def assert_whole(table):
    assert (table.years.tolist(), table.ages.tolist()) == (list(range(2016, 2021)), [0, 1, 2, 3])
    assert (table.numbers / 1000).tolist() == VALUES


def test_a_table_that_several_settings_read_is_accounted_for_once(save):
    names = [f"c{at}" for at in range(15)]
    path = save(as_text([["year", *names], *([year, *range(1, 16)] for year in (2016, 2017, 2018))]))
    with keeping_accounts() as accounts:
        for name in names[:-1]:
            index(path, name)
    (account,) = merged(accounts)
    assert account["totals"] == {name: 3 * (at + 1) for at, name in enumerate(names[:-1])}
    assert account["left_out"] == [{"place": "column 'c14'", "reason": "not asked for"}]


CATCH_FORMS = {
    "当歳": CATCH.replace("0歳", "当歳魚"),
    "means of some years": CATCH + "2016-2020平均,114,222,86,32\n",
    "a remark between the years": CATCH.replace("2018", "New port sampling\n2018"),
    "line breaks": CATCH.replace("3歳以上", '"3歳\n以上"'),
    "age over the ages": "年,年齢,,,\n,0,1,2,3+\n" + BODY,
    "age in the corner": "年齢,0,1,2,3+\n年,,,,\n" + BODY,
    "unit over the ages": "年,漁獲尾数（千尾）,,,\n,0,1,2,3+\n" + BODY,
    "era under the years": as_text([ACROSS[0], ["", "H28", "H29", "H30", "R1", "R2"], *ACROSS[1:]]),
    "era beside the years": as_text(
        [own, *row] for own, row in zip(["和暦", "H28", "H29", "H30", "R1", "R2"], ROWS, strict=True)
    ),
    "subtotal": as_text([*ACROSS[:3], ["未成魚計", 300, 318, 336, 354, 372], *ACROSS[3:]]),
    "in two parts": as_text([*(row[:4] for row in ACROSS), [], ["(続き)"], *([row[0], *row[4:]] for row in ACROSS)]),
    "a last part of one year": as_text([*(row[:5] for row in ACROSS), *([row[0], row[5]] for row in ACROSS)]),
    "landings below": CATCH + "\n表2 漁獲量(トン)\n年,日本,韓国\n2016,5,6\n2017,7,8\n",
    "landings beside": as_text(
        [*row, "", *own] for row, own in zip(ROWS, [["年", "t"], *([2010 + at, 9] for at in range(5))], strict=True)
    ),
}


@pytest.mark.parametrize("form", CATCH_FORMS)
def test_forms_of_the_catch(save, form):
    table, notices = catch(save(CATCH_FORMS[form]))
    assert_whole(table)
    assert notices == []


def test_a_merged_heading_with_a_total_at_its_right():
    with keeping_accounts() as accounts:
        assert_whole(catch(DATA / "merged_heading.xlsx")[0])
    assert describe(json.loads(json.dumps(accounts))[0]) == [
        f"{DATA / 'merged_heading.xlsx'}, sheet Sheet1, A1:F7: years 2016-2020; ages 0-3+; 5 rows; total 2,270",
        "  left out: column '合計' (a total or mean of columns)",
    ]


def test_years_merged_down_a_long_table(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["年", "年齢", "尾数"])
        for at, row in enumerate(VALUES):
            sheet.merge_range(1 + 4 * at, 0, 4 + 4 * at, 0, 2016 + at)
            sheet.write_column(1 + 4 * at, 1, ROWS[0][1:])
            sheet.write_column(1 + 4 * at, 2, row)
    assert_whole(catch(path)[0])


def test_an_upper_heading_chooses_among_groups_of_ages(save):
    path = save(
        as_text(
            [
                ["年", "体重", "", "", "", "漁獲尾数", "", "", ""],
                ["", *ROWS[0][1:] * 2],
                *([row[0], 20, 60, 110, 160, *row[1:]] for row in ROWS[1:]),
            ]
        )
    )
    assert_whole(catch(path, column="漁獲尾数")[0])
    with pytest.raises(InputError, match=r"two columns are headed 0.*upper heading in `column`"):
        catch(path)


@pytest.mark.parametrize(
    "text",
    [
        "表1 漁獲量\n項目,2016,2017,2018,2019,2020\n漁獲量,51,52,53,54,55\n\n表2 CPUE\n"
        "項目,2013,2014,2015,2016,2017\nCPUE,2.1,2.2,2.3,2.4,2.5\n",
        "項目,2016,2017,2018,2019,2020\n漁獲量,51,52,53,54,55\n調査年,2013,2014,2015,2016,2017\nCPUE,2.1,2.2,2.3,2.4,2.5\n",
        "項目,2018,2019,項目,2013,2014,2015,2016,2017\n漁獲量,51,52,CPUE,2.1,2.2,2.3,2.4,2.5\n",
        "年,漁獲量\n2010,5\n2011,6\n2012,7\n年,CPUE\n" + CPUE,
        "年,漁獲量,年,CPUE\n" + "".join(f"{2016 + at},5,{row}\n" for at, row in enumerate(CPUE.split())),
        "年,漁獲量,,調査年,CPUE\n" + "".join(f"{2016 + at},5,,{row}\n" for at, row in enumerate(CPUE.split())),
        "年,CPUE,年,CPUE\n2013,2.1,2016,2.4\n2014,2.2,2017,2.5\n2015,2.3,,\n",
        ",2013,2014,2015\nCPUE,2.1,2.2,2.3\n,2016,2017,\nCPUE,2.4,2.5,\n",
        "区分,項目,単位,2013,2014,2015,2016,2017\nまき網,CPUE,トン/網,2.1,2.2,2.3,2.4,2.5\n,備考,,旧,旧,新,新,新\n",
        '年,"CPUE\n(kg/網)"\n' + CPUE,
    ],
)
def test_an_index_keeps_its_own_years(save, text):
    assert index(save(text)) == ({2013: 2.1, 2014: 2.2, 2015: 2.3, 2016: 2.4, 2017: 2.5}, [])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("年,漁獲量,調査年,CPUE\n2016,5,2013,1\n2017,6,2014,2\n", "column 3: this may be a second column of years"),
        (
            ",2016,2017,2018\n漁獲量,5,6,7\n調査,2005,2010,2015\nCPUE,1,2,3\n",
            "row 3: this may be a second row of years",
        ),
        (",2016,2017,2018\n漁獲量,5,6,7\n漁期,13/14,14/15,15/16\nCPUE,1,2,3\n", "row 3|row 4"),
        (",2016,2017,2018\n漁獲量,5,6,7\n\n月,1,2,3\nCPUE,1,2,3\n", "no heading row"),
        (
            "旧調査\n年,CPUE\n2011,8\n2012,9\n新調査\n年,CPUE\n" + CPUE,
            r"tables A2:B4 \(旧調査\), A6:B11 \(新調査\).*`range",
        ),
        ("年,CPUE\n2011,8\n2012,9\n表2 体重\n" + CPUE, "tables A1:B3, A5:B9"),
        ("年,CPUE\n" + CPUE + "q,0.7\n", "row 7, column '年': 'q' is not a year.*range: \"A1:B6\""),
        ("年,CPUE\n" + CPUE + "※2018年1-6月,約2\n", "row 7, column '年'"),
        ("年,CPUE\n" + CPUE + "注1) 2018,2.6\n", "row 7, column '年'"),
        ("年,CPUE\n" + CPUE + "2018,x\n", "'x' is not a number. If it is a code, name it in `missing_codes`"),
        ("yr.,cpu\n2013,2.1,new gear\n".replace("cpu\n", "cpu,\n"), "row 1: there is no column"),
        ("年,CPUE\n" + CPUE + "\n努力量\n2018,50\n", "row 8: '努力量' may be the title of another table"),
        ("年,CPUE\n" + CPUE + ",努力量\n2018,50\n", "row 7: '努力量' may be the title of another table"),
        (",2016,2017,2018\n漁獲量,5,6,7\n,25,26,27\nCPUE,1,2,3\n", "row 3: this may be a second row of years"),
        (",2016,2017,2018\n漁獲量,5,6,7\n,2013/14,,\nCPUE,1,,\n", "row 3: this may be a second row of years"),
        ("年,CPUE\n" + CPUE + "2018,※1\n", "'※1' is not a number"),
        ("年級,CPUE\n" + CPUE, "there is no column 'year'"),
        (CPUE, "no heading row was found"),
    ],
)
def test_what_could_be_data_stops_the_run(save, text, message):
    with pytest.raises(InputError, match=message):
        index(save(text))


def test_stacked_tables_are_named_and_read_by_range(save):
    path = save(as_text([["年齢別漁獲尾数（千尾）"], *ACROSS, [], ["年齢別平均体重（g）"], *ACROSS]))
    with pytest.raises(InputError, match=r'A2:F6 \(年齢別漁獲尾数\(千尾\)\), A9:F13 .*`range: "A2:F6"`'):
        catch(path)
    with keeping_accounts() as accounts:
        assert_whole(catch(path, range="a2:f6")[0])
    assert accounts[0]["left_out"] == [{"place": "rows 9-13", "reason": "outside the range A2:F6"}]
    with pytest.raises(InputError, match="These are weights, and numbers of fish are needed"):
        catch(path, range="A9:F13")
    with pytest.raises(InputError, match="the range H1:J9 is empty"):
        catch(path, range="H1:J9")


@pytest.mark.parametrize(("rows", "cells", "cell"), [(ROWS, "A1:E5", "A6"), (ACROSS, "A1:E5", "F1")])
def test_a_table_that_has_outgrown_its_range_is_warned_of(save, rows, cells, cell):
    [notice] = catch(save(as_text(rows)), range=cells)[1]
    assert (notice.code, notice.details["cell"], notice.details["text"]) == ("range_cuts_table", cell, "2020")


def test_a_range_does_not_hide_a_stray_delimiter(save):
    with pytest.raises(InputError, match="row 3, column 6: '31' has no heading"):
        catch(save(CATCH.replace("211", "1,211")), range="A1:E6")


@pytest.mark.parametrize(
    ("last", "note", "mark"),
    [
        ("※2020,(128),(244),(92),(34)", "※ 暫定値", "※ ()"),
        ("*2020,128*,244*,92*,34*", "* provisional", "*"),
        ("2020,128,244²,92,34", "2) from one port only", "²"),
        ("(R2),(128),(244),(92),(34)", "( )内は推定値", "()"),
        ("2020年(暫定),128,244,92,34", "", "(暫定)"),
    ],
)
@pytest.mark.parametrize("across", [False, True])
def test_a_marked_year_is_read_with_its_note(save, last, note, mark, across):
    rows = [*ROWS[:-1], last.split(",")]
    path = save(as_text(zip(*rows, strict=True) if across else rows) + note + "\n")
    table, [notice] = catch(path)
    assert_whole(table)
    assert (notice.code, set(notice.details.pop("mark").split())) == ("marked_values", set(mark.split()))
    assert notice.details == {"file": str(path), "years": "2020", "note": note, "setting": "catch.at_age"}


def test_marks_in_landings_and_indices_are_told_only_where_they_are_used(save):
    path = save("年,漁獲量,CPUE,隻数\n2018,5,1,7*\n2019,6,2,8\n※2020,(7),(3),9\n※ 暫定値\n")
    for (values, [notice]), setting, last in (landings(path), "catch.landings", 7), (index(path), "indices.survey", 3):
        assert (values[2020], notice.details["years"], notice.details["setting"]) == (last, "2020", setting)
    assert index(path, years="2018-2019")[1] == []


def test_a_mark_in_a_column_of_its_own(save):
    [notice] = index(save("年,CPUE,備考\n2018,1,\n2019,2,※1\n※1 暫定値\n"))[1]
    assert (notice.details["years"], notice.details["note"]) == ("2019", "※1 暫定値")


def test_units_in_headings(save):
    path = save('年,"漁獲量\n（万トン）"\n2000,2.75\n2001,3.5\n')
    for column, unit in (("漁獲量（万トン）", "万トン"), ("漁獲量", "ten_thousand_t")):
        assert landings(path, column, unit) == ({2000: 27_500, 2001: 35_000}, [])
    with pytest.raises(InputError, match=r"says '漁獲量 \(万トン\)'.*`unit: thousand_t`. Set `unit: ten_thousand_t`"):
        landings(path, unit="thousand_t")
    assert catch(save("漁獲尾数(億尾)\n" + CATCH), "億尾")[0].numbers[0, 0] == 1e10


@pytest.mark.parametrize(
    "text",
    [
        "Catch at age, in millions\n" + CATCH,
        "表1 年齢別漁獲尾数\n,,,,単位：百万尾\n" + CATCH,
        CATCH.replace("上\n", "上\n,(億尾),(億尾),(億尾),(億尾)\n"),
        CATCH + "単位：万尾\n",
    ],
)
def test_a_unit_that_contradicts_the_setting_stops_the_run(save, text):
    with pytest.raises(InputError, match="but the stock file says `unit: thousand`"):
        catch(save(text))


@pytest.mark.parametrize(
    ("text", "factors"),
    [
        *[
            ("landings_thousand_t", [1e3]),
            ("Catch ('000 t)", [1e3]),
            ("N (×10⁶)", [1e6]),
            ("体重(g/尾)", [1e-6]),
            ("漁獲量 千トン", [1e3]),
            ("七尾", []),
        ],
        *(
            (text, [])
            for text in ["CPUE (kg/網)", "再生産成功率(尾/kg)", "Catch in 2019", "(100)", "catch_1000_t", "fish"]
        ),
    ],
)
def test_stated_units(text, factors):
    assert [own.factor for own in stated_units(text)] == factors


def test_a_dash_at_the_oldest_age_must_be_explained(save):
    path = save(CATCH.replace("86,32", "86,－"))
    with pytest.raises(InputError, match=r"row 4, column '3歳以上': the dash at age 3 in 2018.*zero_codes"):
        catch(path)
    table, notices = catch(path, zero_codes="-")
    assert (table.numbers[2].tolist(), notices) == ([114e3, 222e3, 86e3, 0], [])
    assert catch(path, missing_codes="-")[1] == [Notice("plus_group_moves", {"years": "2018"})]
    early = save(CATCH.replace(",30\n", ",-\n").replace(",31\n", ",-\n"))
    assert catch(early)[1] == [Notice("dash_as_missing", {"years": "2016-2017"})]


def test_codes(save):
    path = save("year,n\n2001,-999.0\n2002,Tr\n2003,?\n2004,\n2005,1.5\n2006,9999\n")
    table = Table(open_grid(path, Reading(missing_codes=[-999, 9999, "?"], zero_codes=["tr", ""])), 0)
    np.testing.assert_array_equal(table.numbers(1), [np.nan, 0, np.nan, 0, 1.5, np.nan])
    for wrong in ({"missing_codes": "-", "zero_codes": "-"}, {"zero_codes": True}, {"range": "B2:A1"}, {"range": "A"}):
        with pytest.raises(ValidationError):
            Reading(**wrong)


def test_a_last_year_of_zeros_is_for_the_indices_unless_the_fishery_was_closed(save):
    path = save(CATCH + "2021,0,0,0,0\n")
    with keeping_accounts() as accounts:
        table, notices = catch(path)
    assert_whole(table)
    assert accounts[0]["left_out"] == [{"place": "year 2021", "reason": "zero at every age"}]
    assert notices == [Notice("index_only_year", {"year": 2021})]
    table, notices = catch(path, closed_years=2021)
    assert (table.years[-1], notices) == (2021, [])
    with pytest.raises(InputError, match="closed_years: the table has no year of zeros in 2020"):
        catch(path, closed_years="2020-2021")
    with pytest.raises(InputError, match="zero at every age in 2022"):
        catch(save(CATCH + "2021,0,0,0,0\n2022,0,0,0,0\n"))


def test_a_poor_and_a_strong_year_class_are_no_change_of_unit(save):
    values = [20, 45, 30, 60, 25, 0.5, 150, 40, 55, 20, 5, 35, 1400, 30, 120, 300, 80, 50, 70, 90, 60]
    assert index(save(as_text([["year", "CPUE"], *enumerate(values, start=2000)])))[1] == []
    values[-4:] = [1000 * value for value in values[-4:]]
    [notice] = index(save(as_text([["year", "CPUE"], *enumerate(values, start=2000)])))[1]
    assert notice == Notice("units_jump", {"setting": "indices.survey", "years": "2017-2020"})


def test_a_failed_formula_is_found_however_the_xml_is_written(tmp_path):
    with zipfile.ZipFile(DATA / "prefix_error.xlsx") as book, zipfile.ZipFile(tmp_path / "other.xlsx", "w") as other:
        for name in book.namelist():
            other.writestr(name, book.read(name).replace(b'r="E16" t="e"', b"t='e'"))
    for path in (DATA / "prefix_error.xlsx", tmp_path / "other.xlsx"):
        with pytest.raises(InputError, match="row 16, column 'standardised': '#DIV/0!' is not a number"):
            index(path, "standardised")


def test_a_far_cell_of_an_ods_sheet_is_refused_before_it_is_laid_out():
    with pytest.raises(InputError, match="spans 1,048,002 rows and 91 columns"):
        read_grid(DATA / "far.ods")


def test_a_read_me_sheet_is_named(tmp_path):
    save_xlsx(path := tmp_path / "book.xlsx", {"説明": [["作成", 2024], ["更新", "2024-03-01", 2]], "漁獲": ROWS})
    with keeping_accounts() as accounts:
        assert_whole(catch(path)[0])
    assert accounts[0]["left_out"] == [{"place": "sheet 説明", "reason": "no table"}]


def test_the_account_of_a_long_table_is_short(save):
    path = save("year,n\n" + "2001,1\n2002,2\ntotal,3\n" * 2000)
    with keeping_accounts() as accounts:
        Table(read_grid(path), 0).numbers(1)
    [account] = accounts
    assert (account["rows"], account["totals"], account["years"]) == (4000, {"n": 6000}, "2001-2002")
    assert account["left_out"][0]["place"].endswith("2,000 in all")
    assert len(json.dumps(account)) < 600


def test_the_sardine_workbook_is_read_as_it_is(outside_data):
    folder = outside_data / "sardine_2024"
    path = folder / "workbook.xlsx"
    numbers, notices = catch(path, "million", sheet="補足表2-1", range="A4:AW11")
    weights = read_age_table(path, WeightSchedule(file="x", sheet="補足表2-1", range="A58:AW64", unit="g"))
    landed, own = landings(path, "太平洋合計", "万トン", sheet="表3-1")
    assert (numbers.years[[0, -1]].tolist(), numbers.plus_group, notices + own) == ([1976, 2023], True, [])
    # The three tables were made from one another.
    products = (numbers.numbers * weights.values).sum(axis=1) / 1e6
    np.testing.assert_allclose(products, [landed[year] for year in numbers.years], rtol=0.02)
    for name, column in {"n0": "①", "n1": "N1", "autumn": "③", "eggs": "SSB"}.items():
        values, notices = index(path, column, sheet="補足表2-2", range="A3:E24")
        if name == "autumn":
            assert values[2007] == 59.77
            assert "チューニングから除外" in notices.pop().details["note"]
            values[2007] = np.nan
        assert notices == []
        np.testing.assert_equal(values, index(folder / "indices.csv", name)[0])
    eggs, _ = index(path, "Ⅰ･Ⅱ区", sheet="補足表4")
    assert (list(eggs), round(eggs[2024])) == (list(range(1980, 2025)), 253)
    young, _ = index(path, "移行域加入量指数", sheet="補足表4")
    assert (min(young), young[2016]) == (1996, pytest.approx(102.6, abs=0.05))

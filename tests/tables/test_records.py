"""Logbooks and samples."""

import numpy as np
import pytest

from shigen.core.errors import InputError, Notice
from shigen.inputs.samples import read_samples
from shigen.settings.base import Reading
from shigen.settings.catch_samples import FromSamples
from shigen.tables.records.read import read_records

LOGBOOK = "vessel,year,month,catch\nA,2001,3,1.5\nB,2002,11,\na,2002,12,0\n"


def read(path, columns=("vessel", "year", "month", "catch"), labels=("vessel",), **options):
    return read_records(path, Reading(), {name: name for name in columns}, labels, **options)


@pytest.mark.parametrize(
    "text",
    [
        LOGBOOK,
        "船名,年,月,漁獲量\nＡ,H13,3月,1.5\nB,H14,11月,-\nA,H14,12月,0\n",
        "vessel;date;catch\nA;15/03/2001;1,5\nB;01/11/2002;NA\nA;02/12/2002;0\n",
        "vessel,date,catch\nA,3/15/2001,1.5\nB,11/1/2002,NA\nA,2002-12-02,0\n",
        "vessel,year,month,catch\n1,A,2001,Mar,1.5\n2,B,2002,Nov,NA\n3,A,2002,Dec,0\n",
    ],
)
def test_forms(save, text):
    notices = []
    frame = read(save(text), warn=notices.extend)
    assert frame[["vessel", "year", "month"]].values.tolist() == [["A", 2001, 3], ["B", 2002, 11], ["A", 2002, 12]]
    np.testing.assert_array_equal(frame["catch"], [1.5, np.nan, 0])
    assert (frame.index.tolist(), notices) == ([2, 3, 4], [])


def test_a_month_as_a_factor_is_the_same_from_a_date(save):
    text = "vessel,date,catch\nA,2001-03-15,1\nB,,2\nA,2002-12-02,0\n"
    months = read(save(text), labels=("vessel", "month"))["month"]
    assert (months.dropna().tolist(), months.isna().tolist()) == (["3", "12"], [False, True, False])


@pytest.mark.parametrize("name", ["#12", "*Maru", "※第三丸"])
def test_a_name_that_starts_like_a_note_keeps_its_row(save, name):
    assert read(save(LOGBOOK.replace("B,", f"{name},")))["vessel"].tolist() == ["A", name, "A"]


@pytest.mark.parametrize(("name", "encoding"), [("Général", "cp1252"), ("北部", "cp932"), ("ｿｳﾖｳﾏﾙ", "cp932")])
def test_code_pages(save, name, encoding):
    expected = "ソウヨウマル" if name == "ｿｳﾖｳﾏﾙ" else name
    assert read(save(LOGBOOK.replace("B,", f"{name},"), encoding=encoding))["vessel"][3] == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (LOGBOOK + "total,2002,12,7\n", "row 5, column 'vessel': 'total' may count other rows again"),
        (LOGBOOK + "Daiichi Maru;2002;12;7\n", "row 5: the row has 1 cells"),
        (LOGBOOK.replace(",11,", ",13,"), "row 3, column 'month': '13' is not a month"),
        ("vessel,date,catch\nA,01/02/2001,1\n", "row 2, column 'date': no date shows whether the day or the month"),
        ("vessel,date,catch\nA,15/02/2001,1\nA,2/15/2001,1\n", "row 3, column 'date': '2/15/2001' has day and month"),
        ("vessel,date,catch\nA,2001-02-30,1\n", "row 2, column 'date': '2001-02-30' is not a date"),
        (LOGBOOK.replace("B", "Сокол").encode("cp1251"), "line 3: the text is not UTF-8, UTF-16, CP932"),
        (
            LOGBOOK.replace("A", "Éléphant à côté ñu").encode() + b"\xff,2002,1,1\n",
            "line 5: the text is not valid utf-8",
        ),
    ],
)
def test_refusals(save, content, message):
    with pytest.raises(InputError, match=f"table.csv, {message}"):
        read(save(content))


def test_an_open_age_below_the_oldest_is_refused(save):
    assert read(save("age,n\n2,1\n5+,1\n"), ["age"])["age"].tolist() == [2, 5]
    with pytest.raises(InputError, match=r"row 3, column 'age': 5\+ is not the oldest age"):
        read(save("age,n\n7,1\n5+,1\n"), ["age"])


def test_duplicates_are_kept_and_rows_passed_over_are_told(save):
    path, notices = save(LOGBOOK + "A,2001,3,1.5\nchecked by the port\nTotal,,,5\nA,2001,3,2\n"), []
    assert read(path, warn=notices.extend).index.tolist() == [2, 3, 4, 5, 8]
    assert notices == [
        Notice("rows_passed_over", {"file": str(path), "count": 2, "rows": "6-7"}),
        Notice("duplicate_rows", {"file": str(path), "count": 1, "rows": "5"}),
    ]


def test_samples_are_converted_and_share_their_spellings(save):
    paths = {
        "l": [
            save("year,fleet,landings\n2001,TRAWL,500\n", "a.csv"),
            save("Fleet;Landings;年\ntrawl;2,5;H14\n", "b.csv"),
        ],
        "f": [save("year,length,age\n2001,250,1\n2001,250,1\n", "fish.csv")],
    }
    fish = {"file": "f", "rows": "fish", "unit": "mm"}
    shape = {"class_width_cm": 1, "length_weight": {"a": 0.01, "b": 3, "length_unit": "cm", "weight_unit": "g"}}
    settings = FromSamples(
        ages="1-2",
        landings={"file": "l", "unit": "kg"},
        ageing=[{"method": "yearly_key", "fleets": ["Trawl"]}],
        lengths=fish | shape,
        aged_fish=fish,
    )
    notices = []
    data = read_samples(settings, paths.__getitem__, None, notices.extend)
    assert data.landings[["year", "fleet", "landings"]].values.tolist() == [
        [2001, "Trawl", 0.5],
        [2002, "Trawl", 0.0025],
    ]
    assert (data.aged_fish["length"].tolist(), notices) == ([25, 25], [])


@pytest.mark.parametrize(("pasted", "warns"), [(0, False), (10, True)])
def test_rows_that_are_equal_by_chance_pass_and_a_pasted_block_does_not(save, pasted, warns):
    random = np.random.default_rng(3)
    rows = [f"A,{2001 + at // 50},{random.integers(1, 13)},{random.integers(60)}\n" for at in range(500)]
    assert len(set(rows)) < len(rows)
    notices = []
    read(save("vessel,year,month,catch\n" + "".join(rows + rows[:pasted])), warn=notices.extend)
    assert bool(notices) == warns

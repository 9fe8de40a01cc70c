"""Subtotals and unread columns: each stops the run, and their ordinary look-alikes do not."""

import pytest

from shigen.core.errors import InputError
from shigen.inputs.logbook import Logbook
from shigen.settings.indices import IndexSource
from tests.catch.spreadsheets import estimate

YEARS = "year,10,30\n2001,30,10\n2002,30,10\n2003,30,10\n"
FISH = [(12, 5), (14, 9), (12, 2), (31, 7), (25, 1), (14, 3)]


def by_port(heading, total):
    parts = {2001: (61.5, 40.2), 2002: (75.1, 22.4), 2003: (18.0, 93.3)}
    rows = (f"{y},A,{a}\n{y},B,{b}\n{y},{total},{a + b:.1f}\n" for y, (a, b) in parts.items())
    return f"year,{heading},landings\n" + "".join(rows)


def fish(heading, rows=FISH):
    return f"year,length,{heading}\n" + "".join(f"2001,{a},{b}\n" for a, b in rows), {"rows": "fish"}


@pytest.mark.parametrize("heading", ["port", "area"])
@pytest.mark.parametrize("total", ["県計", "全体", "Sub-total", "All ports", "Nagasaki", "99"])
def test_a_subtotal_under_any_label(tmp_path, heading, total):
    with pytest.raises(InputError, match=f"row 4, column '{heading}': '{total}'.*ignore_rows"):
        estimate(tmp_path, landings=by_port(heading, total), lengths=YEARS)
    found, _ = estimate(tmp_path, landings=(by_port(heading, total), {"ignore_rows": {heading: total}}), lengths=YEARS)
    assert found.summary["landings_t"].tolist() == pytest.approx([101.7, 97.5, 111.3])


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"landings": by_port("port", "")}, "the empty label has rows that are the sum"),
        ({"landings": "year,landings\n2001,615.5\n2001,402.2\n2001,1017.7\n"}, "row 4: this row is the sum"),
        (
            {"landings": "year,x,landings\n2001,a,615.52\n2001,b,402.21\n2001,W,1017.73\n2001,c,5\n2001,d,8\n"},
            "'W' has rows that are the sum",
        ),
        ({"landings": "年,銘柄,水揚量\n2001,大,60\n2001,小,40\n2001,大小,100\n"}, "'大小' has rows that are the sum"),
        ({"landings": "年,銘柄,水揚量\n2001,大,60\n2001,うち特大,10\n"}, "'うち特大' may count"),
        ({"landings": "年,1月,2月\n2001,1,2\n金額,,\n年,1月,2月\n2001,70,90\n"}, "row 5: under headings of its own"),
        ({"lengths": ("年,体長,雄,雌\n2001,10,3,2\n", {"columns": {"count": "雄"}})}, "looks like more of '雄'"),
        ({"landings": "year,month,landings\n2001,1,5\n2001,計,5\n"}, "'計' may count other rows"),
        ({"landings": "year,魚種,landings\n2001,マアジ,5\n2001,マサバ,7\n"}, "holds both"),
        ({"landings": "year,landings,unit\n2001,5,kg\n"}, "says 'kg', but `unit` is t"),
        ({"lengths": "year,性,10,30\n2001,雄,3,1\n2001,雌,2,2\n2001,雌雄計,5,3\n"}, "'雌雄計' may count"),
        ({"lengths": "year,length,count,引伸率\n2001,10,3,2.5\n"}, "raising factor"),
        ({"lengths": "year,length,count,count2\n2001,10,3,2\n"}, "looks like more of 'count'"),
        ({"lengths": fish("No.", [(12, 1), (31, 2), (21.5, "平均")])}, "'平均' may count"),
        (
            {"lengths": fish("x", zip(range(10, 22), [1, 4, 9, 20, 31, 25, 12, 8, 3, 3, 2, 1], strict=True))},
            "'x' looks",
        ),
    ],
)
def test_other_double_counts(tmp_path, tables, message):
    with pytest.raises(InputError, match=message):
        estimate(tmp_path, **tables)


@pytest.mark.parametrize(
    "name", ["N", "Freq", "n_fish", "No. of fish", "NumberAtLength", "個体数", "測定尾数(尾)", "度数"]
)
def test_a_count_under_any_name(tmp_path, name):
    with pytest.raises(InputError, match="looks like a count of fish"):
        estimate(tmp_path, lengths=fish(name))


@pytest.mark.parametrize(
    "tables",
    [
        {"lengths": fish("haul_number")},
        {"lengths": fish("ring count")},
        {"lengths": fish("体重")},
        {"lengths": fish("count", [(length, 1) for length, _ in FISH])},
        {"lengths": fish("number", [(length, at + 1) for at, (length, _) in enumerate(FISH)])},
        {"lengths": fish("測定尾数", [(length, 6) for length, _ in FISH])},
        {"lengths": fish("length_type", [(length, "total") for length, _ in FISH])},
        {"lengths": fish("器具", [(12, "体重計"), (31, "目視")])},
        {"lengths": fish("sea", [(12, "good"), (31, "average"), (14, "poor")])},
        {
            "landings": "year,銘柄,landings\n2001,計,9\n2002,大,5\n2002,小,3\n2003,大,5\n2003,中,2\n2003,小,3\n",
            "lengths": YEARS,
        },
        {"lengths": "year,length,count,females\n2001,10,30,12\n2001,30,10,10\n"},
        {"lengths": "年,標本番号,10,30,平均体長\n2001,7,30,10,15.5\n"},
        {"landings": "年,1月,2月\n2001,1,2\n年,1月,2月\n2002,7,9\n2003,7,9\n", "lengths": YEARS},
        {"landings": "date,landings\n2001-03-01,5\n2001-03-02,2\n2001-03-09,7\n"},
    ],
)
def test_ordinary_tables_pass_quietly(tmp_path, tables):
    assert estimate(tmp_path, **tables)[1].keys() <= {"samples_thin", "samples_shared"}


def test_a_subtotal_in_a_logbook(tmp_path):
    (path := tmp_path / "log.csv").write_text(
        "year,boat,catch\n2001,All Star,1\n2001,B,2\n2001,月計,3\n2002,B,1\n", "utf-8"
    )
    settings = {"file": "x", "model": {"family": "gamma", "catch": "catch", "formula": "year"}}
    with pytest.raises(InputError, match="row 4, column 'boat': '月計' may count"):
        Logbook(path, "x", IndexSource(**settings), list)
    index = Logbook(path, "x", IndexSource(**settings, ignore_rows={"boat": ["月計"]}), list).standardise().index
    assert index["standardised"].tolist() == pytest.approx([1.2, 0.8])

"""Length classes, wide tables, keys and market categories as people keep them."""

import numpy as np
import pandas as pd
import pytest

from shigen.core.errors import InputError
from shigen.inputs.sampled_catch import estimate_catch
from shigen.settings.catch_samples import FromSamples
from shigen.tables.accounts import keeping_accounts
from tests.catch.spreadsheets import estimate, raised

NO_WIDTH = {"class_width_cm": None}
EVEN = {17: 400, 19: 300}, {21: 200, 23: 10}


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize(
    ("labels", "settings", "truth"),
    [
        ("16-18 18-20 20-22 22-24", NO_WIDTH, EVEN),
        ("16-17 18-19 20-21 22+", {}, EVEN),
        ("16.0～17.9 18.0～19.9 20.0～21.9 22.0以上", NO_WIDTH, EVEN),
        ("<18 18-20cm 20-22cm ≥22", NO_WIDTH, EVEN),
        ("17以下 18-19 20-21 >21", NO_WIDTH, EVEN),
        ("16~ 18~ 20~ 22~", NO_WIDTH, EVEN),
        ("16以上18未満 18以上20未満 20以上22未満 22以上", NO_WIDTH, EVEN),
        ("160-179 180-199 200-219 220-239", {"unit": "mm"}, EVEN),
        ("16 18 20 22+", {"class_width_cm": 2}, EVEN),
        ("7-8 9 40 41+", {}, ({8: 400, 9.5: 300}, {40.5: 200, 41.5: 10})),
        ("0-10 10-20 20-25 40-60", NO_WIDTH, ({5: 400, 15: 300}, {22.5: 200, 50: 10})),
        ("10 12 20 25", NO_WIDTH | {"class_edges_cm": [10, 12, 20, 25, 35]}, ({11: 400, 16: 300}, {22.5: 200, 30: 10})),
        ("10-12 12-20 20-25 25+", NO_WIDTH | {"class_edges_cm": [10, 20, 25, 45]}, ({15: 700}, {22.5: 200, 35: 10})),
        ("11 14 20 23", {"class_width_cm": 3}, ({12.5: 400, 15.5: 300}, {21.5: 200, 24.5: 10})),
    ],
)
def test_length_classes(tmp_path, labels, settings, truth, wide):
    counts = ["400", "300", "200", "10"]
    long = "year,length,count\n" + "".join(f"2001,{a},{b}\n" for a, b in zip(labels.split(), counts, strict=True))
    across = f"year,{labels.replace(' ', ',')},計\n2001,{','.join(counts)},910\n"
    found, notices = estimate(tmp_path, lengths=(across if wide else long, settings))
    np.testing.assert_allclose(found.catch[0], raised(*truth))
    assert list(notices) == (["open_length_class"] if labels[0] == "<" or "以下" in labels else [])


@pytest.mark.parametrize(
    ("code", "years"),
    [
        ("length_classes_uneven", {2001: [10, 12, 14, 16, 18, 20, 24, 28, 32]}),
        ("length_classes_shifted", {2001: range(14, 26, 2), 2002: range(15, 27, 2)}),
        ("length_outlier", {2001: [*range(10, 30, 2), 200, 220]}),
    ],
)
def test_lengths_that_do_not_suit_their_classes(tmp_path, code, years):
    rows = "".join(f"{year},{length},9\n" for year, lengths in years.items() for length in lengths)
    assert code in estimate(tmp_path, lengths=("year,length,count\n" + rows, {"class_width_cm": 2}))[1]


@pytest.mark.parametrize(
    "key",
    [
        "length,age,count\n10,1,8\n10,2,2\n30,2,5\n",
        "体長,1歳,2歳以上,計\n10,8,2,10\n30,,5,5\n",
        "体長＼年齢,1,2+\n10-11,8,2\n30+,-,5\n",
        "体長,年齢,\n,1,2\n10,8,2\n30,0,5\n計,8,7\n",
        ",1歳,2歳\n10,8,2\n30,0,5\n",
        "年齢,体長(cm),\n,10-11,30-31\n1,8,0\n2,2,5\n",
        "length,1+,2+\n10,8,2\n30,0,5\n",
        "下限,上限,年齢,尾数\n0,20,1+,8\n0,20,2+,2\n20,,2+,5\n",
        "age,10,30\n1,8,0\n2,2,5\n",
        "len,nl,A1,A2\n10,30,8,2\n30,10,0,5\n",
        "length,1,2\n0-20,8,2\n20-40,0,5\n",
        "length,1,2,n\n10,0.8,0.2,10\n30,0,1,5\n",
    ],
)
def test_keys(tmp_path, key):
    found, notices = estimate(tmp_path, aged_fish=key)
    small, large = raised({10.5: 30}, {30.5: 10})
    np.testing.assert_allclose(found.catch[0], [0.8 * small, 0.2 * small + large])
    assert list(notices) == ["counts_are_shares"] * ("0.8" in key)


def test_the_snapper_key_as_its_matrix(outside_data, tmp_path):
    folder = outside_data / "age_length_key"
    key = pd.read_csv(folder / "alkdata.csv")
    key.assign(year=1992).to_csv(tmp_path / "lengths.csv", index=False)
    (tmp_path / "landings.csv").write_text("year,landings\n1992,1000\n")
    weight = {"a": 0.04, "b": 2.8, "length_unit": "cm", "weight_unit": "g"}
    counts = {"rows": "counts", "unit": "cm"}
    settings = FromSamples(
        ages="3-16",
        landings={"file": "landings.csv", "unit": "t"},
        ageing=[{"method": "pooled_key"}],
        lengths={"file": "lengths.csv", "columns": {"count": "nl"}, "class_width_cm": 1, "length_weight": weight}
        | counts,
        aged_fish={"file": str(folder / "alkdata.csv")} | counts,
    )
    found = estimate_catch(settings, None, None, lambda name: [tmp_path / name], list)
    printed = pd.read_csv(folder / "expected_QD1999_table8.4.csv")
    np.testing.assert_array_equal(found.proportion[0].round(4), printed["prop"])
    np.testing.assert_array_equal(found.proportion_se[0].round(4), printed["se"])


@pytest.mark.parametrize(
    "tables",
    [
        {},
        {"categories": ("年,銘柄,入数,重量(kg)\n2001,S,100,300\n2001,L,20,100\n2001,LL,,0\n", {"unit": "kg"})},
        {
            "categories": (
                "year,category,fish_weight_g,kg\n2001,S,100,0.3\n2001,L,500,0.1\n",
                {"unit": "t", "columns": {"weight": "kg"}},
            )
        }
        | {"refused": True},
        {
            "categories": (
                "year,category,平均体重,weight\n2001,S,100,.3\n2001,L,500,.1\n",
                {"unit": "t", "box_weight_kg": None},
            )
        },
        {
            "categories": ("year,S,L,計\n2001,300,100,400\n", {"unit": "kg", "across": "category"}),
            "category_ages": "category,age,fish_weight_g\nS,1,100\nL,2,500\n",
        },
    ],
)
def test_boxes_or_weights_by_category(tmp_path, tables):
    tables = {"category_ages": "category,age\nS,1\nL,2\n"} | tables
    if tables.pop("refused", False):
        with pytest.raises(InputError, match="says 'kg', but the stock file says `unit: t`"):
            estimate(tmp_path, **tables)
    else:
        found, notices = estimate(tmp_path, **tables)
        np.testing.assert_allclose(found.catch[0], [7500, 500])
        assert (notices, found.catch_se.any()) == ({}, "categories" not in tables)


@pytest.mark.parametrize(
    "ages",
    [
        "category,age,share\nS,1,0.75\nS,2,0.25\nL,2,1\n",
        "category,age,share\nS,1,75\nS,2,25\nL,2,100\n",
        "銘柄,年齢,割合(%)\nS,1,75%\nS,2,25%\nL,2,100%\n",
        "category,age,尾数\nS,1,6\nS,2,2\nL,2,7\n",
        ("category,age,share\nS,1,6\nS,2,2\nL,2,7\n", {"shares": "counts"}),
        "銘柄,1歳,2歳\nS,75,25\nL,,100\n",
        ("category,1,2+,total\nS,6,2,8\nL,0,7,7\nLL,0,0,0\n", {"shares": "counts"}),
    ],
)
def test_shares_as_fractions_percent_or_counts(tmp_path, ages):
    found, notices = estimate(tmp_path, category_ages=ages)
    np.testing.assert_allclose(found.catch[0], [0.75 * 7500, 0.25 * 7500 + 500])
    assert not notices


def test_length_frequencies_as_shares_do_not_borrow(tmp_path):
    landings, lengths = "year,month,landings\n2001,1,1\n", "year,month,10,30\n2001,1,0.74,0.25\n2001,2,0.5,0.5\n"
    found, notices = estimate(tmp_path, landings=landings, lengths=lengths)
    np.testing.assert_allclose(found.catch[0], raised({10.5: 74}, {30.5: 25}))
    assert "counts_are_shares" in notices


@pytest.mark.parametrize(
    ("landings", "warns"),
    [
        ("year,Jan,Feb,Mar\n2001,1,2,4\n2002,3,5,0\n", False),
        ("月,2001,2002,平均\n1,1,3,2\n2,6,5,5.5\n", False),
        ("area,2001-01,2001-02,2002-01,2002-02\nN,1,6,3,5\n", False),
        ("年,1月,2月,1-2月計,3月,合計\n2001,1,2,3,4,7\n2002,3,5,8,,8\n", False),
        ("年,水揚量(トン),,\n,1月,2月,3月\n2001,1,2,4\n2002,3,5,0\n合計,4,7,4\n", False),
        ("海域,2001年,,2002年,\n,1月,2月,1月,2月\nN,1,6,3,5\n", False),
        (
            (
                "x,,,\n,年,1月,2月\n,2001,1,6\n,2002,8,-\n,年,1月,2月\n,2001,9,9\n",
                {"range": "B2:D4", "zero_codes": "-"},
            ),
            False,
        ),
        ("年,1月,2月,3月\n2001,1,2,4\n2002,3,5,-\n", True),
        (("year,north,south,total\n2001,3,4,7\n2002,3,5,8\n", {"across": "area"}), False),
    ],
)
def test_wide_landings(tmp_path, landings, warns):
    found, notices = estimate(tmp_path, landings=landings, lengths="year,10,30\n2001,30,10\n2002,30,10\n")
    assert (found.summary["landings_t"].tolist(), "blank_landings" in notices) == ([7, 8], warns)


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"landings": "年,1月,2月,計\n2001,10,20,35\n"}, "the total is 35, but the row's cells sum to 30"),
        ({"landings": "年,1月,2月,不明\n2001,10,20,5\n"}, "column '不明': this column holds numbers"),
        ({"lengths": "年,稚魚,10,30\n2001,45,30,10\n"}, "column '稚魚': this column holds numbers"),
        ({"lengths": "year,10 12,12-14,14-16\n2001,3,1,1\n"}, "column '10 12': this column holds numbers"),
        ({"landings": "year,north,south\n2001,60,7\n"}, "add `across: area`"),
        ({"landings": "年,1月,2月,1月\n2001,10,20,5\n"}, "'1月' also heads column 2"),
        ({"landings": "年,1月,2月\n2001,10,欠測\n"}, "'欠測' is a missing value"),
        ({"landings": "年,水揚量(kg)\n2001,10\n"}, "Set `unit: kg`"),
        ({"landings": ("year,a,b,Kyushu\n2001,3,4,7\n2002,3,5,8\n", {"across": "area"})}, "is the sum of others"),
        ({"lengths": ("year,10,30\n2001,3,1\n", {"rows": "fish"})}, "`rows` must be counts"),
        ({"lengths": "year,10-15,15-20,10-20\n2001,3,1,4\n"}, "overlaps"),
        ({"lengths": "year,10-15,15+,30-35\n2001,3,1,4\n"}, "has no end"),
        ({"lengths": "year,150mm未満,150mm以上\n2001,3,1\n"}, "is in mm"),
        ({"lengths": "year,length,count\n2001,7月8日,3\n"}, "is not a length"),
        ({"lengths": ("year,10,30\n2001,3,1\n", NO_WIDTH)}, "Set class_width_cm"),
        ({"lengths": ("year,10,30\n2001,3,1\n", NO_WIDTH | {"class_edges_cm": [10, 30]})}, "30 cm lies outside"),
        ({"lengths": "year,10-12,12-14\n2001,3,1\n", "aged_fish": "length,1,2\n9-11,1,0\n11-13,1,1\n"}, "cut through"),
        ({"lengths": ("year,10,30\n2001,3,1\n", NO_WIDTH | {"class_edges_cm": [0, 100, 300, 400]})}, "edges in mm"),
        ({"lengths": ("year,10,30\n2001,3,1\n", {"class_origin_cm": 105})}, "Is it in mm"),
        ({"aged_fish": "length,1+,2\n10,1,0\n30,1,1\n"}, "plus group is not the oldest"),
        ({"category_ages": "category,1,2\nS,6,2\nL,0,7\n"}, "set `shares: counts`"),
    ],
)
def test_refusals(tmp_path, tables, message):
    with pytest.raises(InputError, match=message):
        estimate(tmp_path, **tables)


@pytest.mark.parametrize(
    "landings",
    [
        "year,landings\n2001,7\n※2002,(8)\n※ provisional\n",
        "month,2001,2002※\n1,7,8\n※ provisional\n",
        "年月,landings\n2001-01,7\n2002-01※,8\n※ provisional\n",
    ],
)
def test_a_marked_year_is_read_and_its_note_quoted(tmp_path, landings):
    found, notices = estimate(tmp_path, landings=landings, lengths="year,10,30\n2001,30,10\n2002,30,10\n")
    assert (found.summary["landings_t"].tolist(), "marked_cells" in notices) == ([7, 8], True)


def test_the_account_of_a_wide_table(tmp_path):
    landings = "年,港,隻数,1月,2月,計\n2001,A,3,1,2,3\n2001,B,5,4,8,12\n2001,小計,8,5,10,15\n注: 暫定\n"
    with keeping_accounts() as accounts:
        estimate(tmp_path, landings=(landings, {"ignore_rows": {"港": "小計"}}))
    account = accounts[0]
    assert (account["years"], account["rows"], account["totals"]) == ("2001", 2, {"": 15})
    assert {own["place"] for own in account["left_out"]} == {"row 4", "row 5", "column '隻数'", "column '計'"}

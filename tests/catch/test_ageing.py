"""Cases small enough to work by hand."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from shigen.catch.inputs import AgeingRule, CategorySamples, EarlyCatch, LengthSamples
from tests.catch.builders import estimate, lengths, notices, ranges, table

NAN = np.nan


def test_key_pools_old_fish_and_accounts_for_young_ones():
    # 10 fish of 1.5 kg and 10 of 2.5 kg stand for 40 t: 10,000 of each.
    aged = [(10, 0, 1), (10, 1, 3), (20, 1, 1), (20, 2, 2), (20, 9, 1)]
    result = estimate(
        "pooled_key",
        landings=table("landings", "year landings", (2000, 40)),
        lengths=lengths("year length count", (2000, 10, 10), (2000, 20, 10)),
        aged_fish=table("aged", "length age count", *aged),
    )
    assert_allclose(result.catch, [[10_000, 7_500]])
    assert_allclose(result.mean_weight, [[1.75e-3, 2.5e-3]])
    columns = ["landings_t", "catch_t", "below_recruitment_t", "below_recruitment_fish", "borrowed"]
    assert_allclose(result.summary.loc[2000, columns], [40, 36.25, 3.75, 2_500, 0])
    assert notices(result)["below_recruitment_dropped"]["fish"] == pytest.approx(2_500)


@pytest.mark.parametrize(
    ("method", "expected"), [("yearly_key", [[1000, 0], [0, 1000]]), ("pooled_key", [[750, 250], [750, 250]])]
)
def test_key_by_year_or_pooled(method, expected):
    result = estimate(
        method,
        landings=table("landings", "year landings", (2000, 1.5), (2001, 1.5)),
        lengths=lengths("year length", (2000, 12), (2001, 19.9)),
        aged_fish=table("aged", "year length age count", (2000, 11, 1, 3), (2001, 15, 2, 1)),
    )
    assert_allclose(result.catch, expected)
    assert np.array_equal(np.isnan(result.mean_weight), result.catch == 0)
    assert ("no_catch_at_age" in notices(result)) == (method == "yearly_key")


def test_length_ranges_go_by_month_and_divide_a_class():
    rows = [(1, 1, 0, 12.5), (1, 2, 12.5, None), (7, 1, 0, 20), (7, 2, 20, None)]
    result = estimate(
        landings=table("landings", "year month landings", (2000, 1, 1.5), (2000, 7, 3)),
        lengths=lengths("year month length", (2000, 1, 10), (2000, 7, 10)),
        length_ranges=table("ranges", "month age length_from length_below", *rows),
    )
    assert_allclose(result.catch, [[250 + 2000, 750]])


def test_millimetres_converted_to_centimetres_keep_their_class():
    result = estimate(
        landings=table("landings", "year landings", (2000, 1)),
        lengths=LengthSamples(table("lengths", "year length", (2000, 0.7)), 0.1, 1, 1),
        length_ranges=table("ranges", "age length_from length_below", (1, 0, 0.7), (2, 0.7, None)),
    )
    assert_allclose(result.catch, [[0, 1e6 / 0.75]])


def test_categories_raise_boxes_to_the_landings():
    # 3 t are 200 boxes of 15 kg: 150 of 100 small fish, and 50 of 20 large ones.
    boxes = table("boxes", "year month category fish_per_box boxes", (2000, 5, "S", 100, 3), (2000, 5, "L", 20, 1))
    shares = [(5, "S", 1, 0.8), (5, "S", 2, 0.2), (5, "L", 3, 1), (6, "S", 1, 1)]
    result = estimate(
        "categories",
        landings=table("landings", "year month landings", (2000, 5, 3)),
        categories=CategorySamples(boxes, 15),
        category_ages=table("ages", "month category age share", *shares),
    )
    assert_allclose(result.catch, [[12_000, 4_000]])
    assert_allclose(result.mean_weight, [[150e-6, 300e-6]])


def test_methods_differ_by_fleet_and_period():
    strata = [(year, fleet) for year in (2000, 2001) for fleet in "ab"]
    result = estimate(
        [
            AgeingRule("length_ranges", ("a",)),
            AgeingRule("length_ranges", ("b",), (2000,)),
            AgeingRule("pooled_key", ("b",), (2001,)),
        ],
        landings=table("landings", "year fleet landings", *((*s, 1.5 if s[1] == "a" else 3) for s in strata)),
        lengths=lengths("year fleet length", *((*s, 10) for s in strata)),
        length_ranges=ranges(),
        aged_fish=table("aged", "length age", (10, 2)),
    )
    assert_allclose(result.catch, [[3000, 0], [1000, 2000]])
    assert result.landings_by_fleet.to_dict("list") == {"a": [1.5, 1.5], "b": [3, 3]}
    assert result.landings_by_area.to_dict("list") == {"all": [4.5, 4.5]}


def test_ready_table_gives_the_early_years():
    ready = np.array([[5, 10, 20, NAN, NAN], [7, 1, 2, 3, 4]])
    result = estimate(
        ages=(1, 2, 3),
        landings=table("landings", "year landings", (1999, 9), (2000, 1.5), (2001, 0)),
        lengths=lengths("year length", (2000, 10)),
        length_ranges=ranges(),
        early=EarlyCatch(np.array([1998, 1999]), np.arange(5), ready),
    )
    assert result.years.tolist() == [1998, 1999, 2000, 2001]
    assert result.from_samples.tolist() == [False, False, True, True]
    assert_allclose(result.catch, [[10, 20, NAN], [1, 2, 7], [1000, 0, 0], [0, 0, 0]])
    assert_allclose(result.summary["below_recruitment_fish"], [5, 7, 0, 0])
    assert_allclose(result.summary["borrowed"], [NAN, NAN, 0, 0])
    assert np.isnan(result.catch_se[:2]).all()
    assert notices(result)["ageing_stops_short"] == {
        "method": "length_ranges",
        "oldest_age": 2,
        "plus_group": 3,
    }

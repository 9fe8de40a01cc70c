import pytest
from numpy.testing import assert_allclose

from shigen.catch.inputs import BorrowingOrder
from shigen.core.errors import SettingError
from tests.catch.builders import estimate, lengths, notices, ranges, table


def with_unsampled_stratum(**order):
    """June in the east has no sample. May there has small fish, and June in the west large ones."""
    strata = [(2000, 5, "east", 1.5), (2000, 6, "west", 2.5), (2000, 6, "east", 12)]
    return estimate(
        order=BorrowingOrder(**order),
        landings=table("landings", "year month area landings", *strata),
        lengths=lengths("year month area length count", (2000, 5, "east", 10, 30), (2000, 6, "west", 20, 30)),
        length_ranges=ranges(),
    )


@pytest.mark.parametrize(
    ("steps", "catch", "donor"),
    [
        (("adjacent_months", "any_area"), [9000, 1000], ["adjacent_months", "5", "east"]),
        (("any_area", "adjacent_months"), [1000, 5800], ["any_area", "6", "west"]),
    ],
)
def test_strata_borrow_in_the_stated_order(steps, catch, donor):
    result = with_unsampled_stratum(sizes=steps)
    assert_allclose(result.catch[0], catch)
    assert result.summary.loc[2000, "borrowed_sizes"] == 0.75
    assert result.borrowed_sizes[["step", "from_months", "from_areas"]].to_numpy().tolist() == [donor]
    assert notices(result)["much_borrowed"] == {"years": "2000", "largest_share": 0.75}


def test_search_widens_until_the_sample_is_large_enough():
    result = with_unsampled_stratum(min_sample=31)
    assert_allclose(result.catch[0], [4000, 4000])
    assert set(result.borrowed_sizes["from_areas"]) == {"east, west"}


def test_stratum_without_a_donor_is_an_error():
    with pytest.raises(SettingError, match=r"12 t of year 2000, month 6, area east \(landings.csv, line 4\)"):
        with_unsampled_stratum(sizes=("any_fleet", "any_year"))


def test_borrowed_lengths_are_aged_for_the_month_they_were_measured_in():
    rows = [(1, 2, 0, None), (2, 1, 0, None)]
    result = estimate(
        landings=table("landings", "year month landings", (2000, 2, 1.5)),
        lengths=lengths("year month length", (2000, 1, 10)),
        length_ranges=table("ranges", "month age length_from length_below", *rows),
    )
    assert_allclose(result.catch, [[0, 1000]])


def test_lengths_from_another_year_take_the_key_of_the_borrowing_year():
    result = estimate(
        "yearly_key",
        order=BorrowingOrder(sizes=("adjacent_years",)),
        landings=table("landings", "year landings", (2000, 1.5), (2001, 3)),
        lengths=lengths("year length", (2000, 10)),
        aged_fish=table("aged", "year length age", (2000, 10, 1), (2001, 10, 2)),
    )
    assert_allclose(result.catch, [[1000, 0], [0, 2000]])


def with_empty_class(steps):
    """2000 has no aged fish of 30 cm: those of 10 cm are age 1, and 1999's of 30 cm are age 2."""
    return estimate(
        "yearly_key",
        order=BorrowingOrder(ages=steps),
        landings=table("landings", "year month landings", (2000, 1, 5), (2000, 2, 5)),
        lengths=lengths("year month length", (2000, 1, 10), (2000, 1, 30)),
        aged_fish=table("aged", "year length age", (2000, 10, 1), (1999, 30, 2)),
    )


@pytest.mark.parametrize(
    ("steps", "catch", "donor"),
    [
        (("adjacent_lengths", "any_year"), [2000, 2000], ["any_year", "1999", "30"]),
        (("nearest_lengths", "any_year"), [4000, 0], ["nearest_lengths", "2000", "10"]),
    ],
)
def test_empty_length_classes_borrow_in_the_stated_order(steps, catch, donor):
    result = with_empty_class(steps)
    assert_allclose(result.catch[0], catch)
    assert result.borrowed_ages[["step", "from_years", "from_lengths_cm"]].to_numpy().tolist() == [donor]
    assert_allclose(result.borrowed_ages[["length_cm", "landings_t"]], [[30, 7]])
    # Landings that borrowed both sizes and ages count once.
    assert_allclose(result.summary.loc[2000, ["borrowed_sizes", "borrowed_ages", "borrowed"]], [0.5, 0.7, 0.85])
    assert "key_rests_on_lone_fish" in notices(result)


def test_length_class_without_a_donor_is_an_error():
    with pytest.raises(SettingError, match=r"30 cm in 2000 \(lengths.csv, line 3\)"):
        with_empty_class(("adjacent_lengths",))

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shigen.report import numbers


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (150777.6, "151,000"),
        (999.6, "1,000"),
        (0.04567, "0.0457"),
        (-2.5, "−2.50"),
        (1.84e-10, "1.84×10⁻¹⁰"),
        (0, "0"),
        (None, "–"),
    ],
)
def test_three_significant_figures(value, shown):
    assert numbers.significant(value) == shown


@given(st.floats(1e-3, 1e9))
def test_a_shown_number_is_near_its_value_and_keeps_it_whole(value):
    shown = numbers.significant(value)
    assert float(shown.replace(",", "")) == pytest.approx(value, rel=0.005) and shown.value == value


def test_a_small_negative_number_shows_no_sign():
    assert (numbers.fixed(-0.001, 2), numbers.signed_percent(0.0001), numbers.signed_percent(0.123)) == (
        "0.00",
        "0.0",
        "+12.3",
    )


def test_the_unit_suits_the_largest_value():
    assert [numbers.tonnes([value, float("nan")]).unit for value in (0.4, 40, 99_000, 250_000)] == [
        "kg",
        "t",
        "t",
        "thousand_t",
    ]
    assert numbers.tonnes([250_000]).show(16_400) == "16"

"""Standard errors against closed forms, and against the spread over repeated sampling."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from shigen.catch.inputs import AgeingRule, CategorySamples, LengthSamples
from tests.catch.builders import estimate, in_file, lengths, ranges, table

# Each repeat is a year of one long run. The sd of 500 repeats is itself uncertain by 3.2%.
REPEATS = 500
FOUR_SIGMA = 4 / np.sqrt(2 * REPEATS)


def test_two_classes_follow_the_binomial():
    result = estimate(
        landings=table("landings", "year landings", (2000, 22)),
        lengths=lengths("year length count", (2000, 10, 30), (2000, 20, 70)),
        length_ranges=ranges(),
    )
    se = np.sqrt(0.3 * 0.7 / 100)
    assert_allclose(result.proportion_se, [[se, se]])
    # The slopes in p of 22,000·p/w and 22,000·(1 − p)/w, with w = 1.5p + 2.5(1 − p).
    assert_allclose(result.catch_se, [22_000 * np.array([2.5, 1.5]) / 2.2**2 * se])


@pytest.mark.parametrize("second", ["yearly_key", "pooled_key"])
def test_dividing_the_landings_among_borrowers_adds_no_precision(second):
    tables = {
        "lengths": lengths("year length count", (2000, 10, 30), (2000, 20, 70)),
        "aged_fish": table("aged", "year length age", *((2000, n, a) for n in (10, 20) for a in (1, 1, 2))),
    }
    whole = estimate("yearly_key", landings=table("landings", "year landings", (2000, 30)), **tables)
    divided = estimate(
        [AgeingRule("yearly_key", ("a",)), AgeingRule(second, ("b", "c"))],
        landings=table("landings", "year fleet landings", *((2000, fleet, 10) for fleet in "abc")),
        **tables,
    )
    assert_allclose(divided.catch_se, whole.catch_se)


def test_standard_errors_match_the_spread_over_repeats():
    rng = np.random.default_rng(0)
    classes, years = [10, 15, 20, 25], range(1, REPEATS + 1)
    # Month 2 borrows from both its neighbours, month 4 from one; the 25 cm class borrows its ages.
    mixes = {1: [0.4, 0.3, 0.2, 0.1], 3: [0.1, 0.3, 0.3, 0.3]}
    key = {10: [0.5, 0.4, 0.1, 0], 15: [0.1, 0.4, 0.4, 0.1], 20: [0, 0.1, 0.3, 0.6]}
    measured = [
        (year, month, "trawl", length, count)
        for year in years
        for month, mix in mixes.items()
        for length, count in zip(classes, rng.multinomial(60, mix), strict=True)
    ]
    aged = [
        (year, length, age, count)
        for year in years
        for length, shares in key.items()
        for age, count in enumerate(rng.multinomial(40, shares))
    ]
    boxes = [
        (year, 1, "seine", name, fish, count)
        for year in years
        for name, fish, count in zip("SL", (300, 60), rng.multinomial(20, [0.5, 0.5]), strict=True)
    ]
    strata = pd.MultiIndex.from_product([years, [1, 2, 3, 4], ["trawl", "seine"]], names=["year", "month", "fleet"])
    result = estimate(
        [AgeingRule("yearly_key", ("trawl",)), AgeingRule("categories", ("seine",))],
        ages=(1, 2, 3),
        landings=in_file("landings", strata.to_frame().assign(landings=np.tile([10, 3], 4 * REPEATS))),
        lengths=LengthSamples(table("lengths", "year month fleet length count", *measured), 5, 0.01, 3),
        aged_fish=table("aged", "year length age count", *aged),
        categories=CategorySamples(table("boxes", "year month fleet category fish_per_box boxes", *boxes), 15),
        category_ages=table("ages", "category age", ("S", 1), ("L", 2)),
    )
    assert result.summary["borrowed"].min() > 0.5
    for values, errors in ((result.catch, result.catch_se), (result.proportion, result.proportion_se)):
        assert_allclose(np.sqrt((errors**2).mean(axis=0)), values.std(axis=0, ddof=1), rtol=FOUR_SIGMA)

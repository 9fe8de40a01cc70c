"""Random fisheries, against a fish-by-fish calculation that shares no code with the estimate."""

from itertools import accumulate, product

import numpy as np
import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from shigen.catch.inputs import BorrowingOrder, LengthSamples
from tests.catch.builders import estimate, in_file

YEARS, AGES = (2000, 2001, 2002), (1, 2, 3)
LEVELS = {"year": YEARS, "month": (1, 2, 3, 7), "area": ("east", "west"), "fleet": ("a", "b")}
SIZE_STEPS = ("adjacent_months", "any_month", "any_area", "any_fleet", "adjacent_years", "any_year")
seeded = settings(derandomize=True, deadline=None, max_examples=15)


@st.composite
def fisheries(draw):
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    columns = ["year", *draw(st.lists(st.sampled_from(["month", "area", "fleet"]), unique=True))]
    strata = pd.DataFrame(product(*(LEVELS[column] for column in columns)), columns=columns)
    fish = strata.sample(40, replace=True, random_state=rng).assign(length=rng.uniform(10, 30, 40))
    aged = pd.DataFrame(
        {"year": rng.choice(YEARS, 25), "length": rng.uniform(10, 30, 25), "age": rng.integers(0, 6, 25)}
    )
    order = BorrowingOrder(
        sizes=tuple(draw(st.permutations(SIZE_STEPS))),
        min_sample=draw(st.integers(1, 8)),
        min_aged=draw(st.integers(1, 3)),
    )
    return strata.assign(landings=rng.uniform(1, 100, len(strata))), fish, aged, order


def run(landings, fish, aged, order):
    return estimate(
        "yearly_key",
        AGES,
        order,
        landings=in_file("landings", landings),
        lengths=LengthSamples(in_file("lengths", fish), 2, 0.01, 3),
        aged_fish=in_file("aged", aged),
    )


def may_lend(fish, stratum, steps):
    return all(
        value == stratum[key]
        or f"any_{key}" in steps
        or (f"adjacent_{key}s" in steps and abs(value - stratum[key]) == 1)
        for key, value in fish.items()
        if key != "length"
    )


def ages_for(length, year, aged, minimum):
    for classes, years in [(0, 0), (1, 0), *((gap, 99) for gap in range(1, 20))]:
        near = [f for f in aged if abs(f["length"] // 2 - length // 2) <= classes]
        ages = [f["age"] for f in near if abs(f["year"] - year) <= years]
        if len(ages) >= minimum:
            return ages
    raise AssertionError


@seeded
@given(fisheries())
def test_matches_a_fish_by_fish_calculation_and_returns_the_landings(fishery):
    landings, fish, aged = (frame.to_dict("records") for frame in fishery[:3])
    order = fishery[3]
    expected = np.zeros((len(YEARS), 4))
    for stratum in landings:
        for steps in accumulate(([step] for step in order.sizes), initial=[]):
            sample = [f["length"] for f in fish if may_lend(f, stratum, steps)]
            if len(sample) >= order.min_sample:
                break
        raised = stratum["landings"] / sum(0.01e-6 * (length // 2 * 2 + 1) ** 3 for length in sample)
        for length in sample:
            ages = ages_for(length, stratum["year"], aged, order.min_aged)
            for age in ages:
                expected[stratum["year"] - 2000, min(age, 3)] += raised / len(ages)

    result = run(*fishery)
    assert_allclose(result.catch, expected[:, 1:])
    assert_allclose(result.summary["below_recruitment_fish"], expected[:, 0])
    returned = np.nansum(result.catch * result.mean_weight, axis=1) + result.summary["below_recruitment_t"]
    assert_allclose(returned, fishery[0].groupby("year")["landings"].sum())


@seeded
@given(fisheries())
def test_order_and_form_of_rows_do_not_matter(fishery):
    landings, fish, aged, order = fishery
    as_fish = run(landings, fish, aged, order)
    counted = (f.assign(length=f["length"] // 2 * 2).value_counts().reset_index() for f in (fish, aged))
    as_counts = run(landings[::-1], *counted, order)
    assert_allclose(as_counts.catch, as_fish.catch)
    assert_allclose(as_counts.catch_se, as_fish.catch_se, atol=1e-6)

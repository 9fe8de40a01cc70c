"""Quinn and Deriso (1999), tables 8.3 and 8.4."""

import numpy as np
import pandas as pd
import pytest

from shigen.catch.inputs import LengthSamples
from tests.catch.builders import estimate, in_file, table


def as_counts(folder):
    key = pd.read_csv(folder / "alkdata.csv").rename(columns={"len": "length"})
    aged = key.drop(columns="nl").melt("length", var_name="age", value_name="count")
    return key[["length"]].assign(count=key["nl"]), aged.assign(age=aged["age"].str[1:].astype(int))


def as_fish(folder):
    fish = pd.read_csv(folder / "SnapperHG2.csv").rename(columns={"len": "length"})
    return fish[["length"]], fish


@pytest.mark.parametrize("read", [as_counts, as_fish])
@pytest.mark.parametrize("method", ["yearly_key", "pooled_key"])
def test_proportions_and_standard_errors_to_the_printed_digit(outside_data, read, method):
    folder = outside_data / "age_length_key"
    measured, aged = (in_file("snapper.csv", part.assign(year=1992)) for part in read(folder))
    printed = pd.read_csv(folder / "expected_QD1999_table8.4.csv")
    # Neither the landings nor the weights bear on proportions by number.
    result = estimate(
        method,
        ages=range(3, 17),
        landings=table("landings", "year landings", (1992, 1000)),
        lengths=LengthSamples(measured, 1, 0.04, 2.8),
        aged_fish=aged,
    )
    np.testing.assert_array_equal(result.proportion[0].round(4), printed["prop"])
    np.testing.assert_array_equal(result.proportion_se[0].round(4), printed["se"])

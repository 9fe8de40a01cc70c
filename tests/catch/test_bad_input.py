"""Input that cannot be used is refused by place and cause; input that looks wrong brings a notice."""

import re

import numpy as np
import pytest

from shigen.catch.inputs import AgeingRule, CategorySamples, EarlyCatch, LengthSamples
from shigen.core.errors import InputError
from tests.catch.builders import estimate, lengths, notices, ranges, table

RANGES = "age length_from length_below"


def landings(*rows):
    return table("landings", "year month fleet landings", (2000, 1, "trawl", 5), *rows)


def measured(*rows, width=10, a=0.015):
    columns = "year month fleet length count"
    return LengthSamples(table("lengths", columns, (2000, 1, "trawl", 10, 500), *rows), width, a, 3)


def boxes(*shares):
    counted = table("boxes", "year category fish_per_box boxes", (2000, "S", 50, 1))
    ages = table("ages", "category age share", *shares)
    return {"method": "categories", "categories": CategorySamples(counted, 15), "category_ages": ages}


def aged(*rows, method="pooled_key"):
    return {"method": method, "aged_fish": table("aged", "length age", *rows)}


def early(year=1999, ages=(1, 2), catch=(1.0, 1.0), plus_group=True):
    return {"early": EarlyCatch(np.array([year]), np.array(ages), np.array([catch]), plus_group)}


def run(changes):
    return estimate(**{"landings": landings(), "lengths": measured(), "length_ranges": ranges(), **changes})


REFUSED = {
    "landings.csv, line 3: the landings is '-1'": {"landings": landings((2000, 2, "trawl", -1))},
    "line 3: the landings is 'inf'": {"landings": landings((2000, 2, "trawl", np.inf))},
    "line 3: the landings is 'n/a'": {"landings": landings((2000, 2, "trawl", "n/a"))},
    "line 3: the month is '13'": {"landings": landings((2000, 13, "trawl", 1))},
    "line 3: the month is blank": {"landings": landings((2000, None, "trawl", 1))},
    "line 3: the fleet is blank": {"landings": landings((2000, 2, None, 1))},
    "there are no rows for 2001": {"landings": landings((2002, 1, "trawl", 1))},
    "landings: the table has no rows": {"landings": landings().iloc[:0]},
    "nothing was landed": {"landings": landings().assign(landings=0)},
    "no column 'length'. Did you mean 'lenght'?": {"lengths": lengths("year lenght", (2000, 10))},
    "lengths.csv, line 3: the length is '0'": {"lengths": measured((2000, 1, "trawl", 0, 1))},
    "no fleet 'trawls'. Did you mean 'trawl'?": {"lengths": measured((2000, 1, "trawls", 10, 1))},
    "every count is 0": {"lengths": lengths("year length count", (2000, 10, 0))},
    "lengths: is missing": {"lengths": None},
    "entries 1 and 2 overlap at": {"method": [AgeingRule("length_ranges"), AgeingRule("pooled_key")]},
    "no entry covers the landings of year 2000": {"method": [AgeingRule("length_ranges", years=(2001,))]},
    "ageing: the landings have no fleet 'x'": {"method": [AgeingRule("length_ranges", ("x",))]},
    "line 2: length_ranges does not cover 10 to 20 cm": {"length_ranges": table("r", RANGES, (1, 0, 15))},
    "r.csv, line 3: this range of lengths overlaps": {"length_ranges": table("r", RANGES, (1, 0, 25), (2, 20, 40))},
    "length_below must be greater": {"length_ranges": table("r", RANGES, (1, 20, 10))},
    "longer than those of an older age": {"length_ranges": table("r", RANGES, (2, 0, 20), (1, 20, 40))},
    "`lengths` has no month": {
        "lengths": lengths("year length", (2000, 10)),
        "length_ranges": ranges().assign(month=1),
    },
    "boxes.csv, line 2: category_ages gives no age for category 'S'": boxes(("L", 1, 1)),
    "the shares of category 'S' sum to 90, not 100": boxes(("S", 1, 60), ("S", 2, 30)),
    "aged.csv, line 2: the age is '1.5'": aged((10, 1.5)),
    "no fish has an age": aged((10, None)),
    "Check the units": aged((100, 1), (200, 2)),
    "needs a year column": aged((10, 1), method="yearly_key"),
    "it starts at age 2": early(ages=(2, 3)),
    "must be a plus group": early(plus_group=False),
    "only the oldest ages may be blank": early(catch=(np.nan, 1.0)),
    "no rows for 1999": early(year=1998),
    "catch.at_age holds 1999 too": {**early(), "method": [AgeingRule("length_ranges", years=(1999, 2000))]},
    "ages: must be one span": {"ages": (1, 3)},
}

NOTICED = {
    "landings_rows_summed": {"landings": landings((2000, 1, "trawl", 5))},
    "landings_years_missing": {"landings": landings((1999, 1, "seine", 5)), **early()},
    "landings_months_missing": {"landings": landings((1999, 2, "trawl", 5)), **early()},
    "landings_hold_a_total": {
        "landings": landings((2000, 1, "seine", 2), (2000, 1, "total", 7)),
        "lengths": lengths("year length", (2000, 10)),
    },
    "samples_unused": {"lengths": measured((2001, 1, "trawl", 10, 1))},
    "samples_shared": {"lengths": lengths("year length count", (2000, 10, 50))},
    "samples_pooled": {"landings": landings().drop(columns="month")},
    "samples_thin": {"lengths": lengths("year month fleet length", (2000, 1, "trawl", 10))},
    "length_outlier": {"lengths": measured((2000, 1, "trawl", 100, 1))},
    "length_classes_too_fine": {"lengths": measured(*((2000, 1, "trawl", n, 9) for n in range(12, 30, 2)), width=1)},
    "length_weight_implausible": {"lengths": measured(a=1.5e-5)},
    "fish_not_aged": aged((10, 2), (10, None)),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refused(message):
    with pytest.raises(InputError, match=re.escape(message)):
        run(REFUSED[message])


@pytest.mark.parametrize("code", NOTICED)
def test_noticed(code):
    assert code in notices(run(NOTICED[code]))


def test_sound_input_brings_no_notice():
    assert run({"lengths": measured((2000, 1, "trawl", 20, 100))}).notices == ()


def test_numbered_areas_match_however_they_were_read():
    result = run(
        {
            "landings": table("landings", "year area landings", (2000, 3.0, 1.5)),
            "lengths": lengths("year area length", (2000, "3 ", 10)),
        }
    )
    assert result.catch[0, 0] == pytest.approx(1000)
    assert result.borrowed_sizes.empty

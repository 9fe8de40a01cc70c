"""A series in words says only what its values bear out."""

from itertools import pairwise

import numpy as np
import pytest

from shigen.report.catalogue import Catalogue
from shigen.report.trends import MOST_PERIODS, course

YEARS = np.arange(1990, 2021)
HILL = np.interp(YEARS, [1990, 2000, 2010, 2020], [1000, 4000, 2000, 2000])


def worded(language, years, values, unit="t", **chosen):
    return Catalogue(language, {}, chosen)("text.trend.whole", of=course(years, values), unit=unit)


def test_finds_the_periods_that_a_noisy_series_was_made_of():
    random, found = np.random.default_rng(1), 0
    for _ in range(40):
        periods = course(YEARS, HILL * random.lognormal(0, 0.03, len(YEARS))).periods
        if [own.kind for own in periods] == ["rise", "fall", "level"]:
            found += [own.last_year for own in periods] == pytest.approx([2000, 2010, 2020], abs=2)
    assert found >= 34


def test_noise_is_seldom_called_a_trend():
    random = np.random.default_rng(2)
    kinds = [[own.kind for own in course(YEARS, random.lognormal(0, 0.3, 31)).periods] for _ in range(40)]
    assert kinds.count(["level"]) >= 30


@pytest.mark.parametrize("seed", range(40))
def test_every_statement_is_true_of_the_values(seed):
    random = np.random.default_rng(seed)
    years = np.sort(random.choice(np.arange(1960, 2021), random.integers(2, 50), replace=False))
    values = np.exp(random.normal(0, random.choice([0.02, 0.2, 1]), len(years)).cumsum())
    periods, of_year = course(years, values).periods, dict(zip(years, values, strict=True))
    assert 1 <= len(periods) <= MOST_PERIODS
    assert (periods[0].first_year, periods[-1].last_year) == (years[0], years[-1])
    assert all(a.last_year == b.first_year and a.kind != b.kind for a, b in pairwise(periods))
    for own in periods:
        within = values[(years >= own.first_year) & (years <= own.last_year)]
        assert (own.first, own.last) == (of_year[own.first_year], of_year[own.last_year])
        assert (own.low, own.high) == (within.min(), within.max())
        assert {"rise": own.last > own.first, "fall": own.last < own.first, "level": True}[own.kind]


def test_sentences():
    assert worded("en", YEARS, HILL) == (
        "rose from 1,000 t in 1990 to 4,000 t in 2000, fell to 2,000 t in 2010, and then stayed at 2,000 t until 2020."
        " In 2020 it was 2,000 t."
    )
    assert worded("ja", YEARS[:11], HILL[:11] * 1e4, "fish") == (
        "1990年の1,000万尾から2000年の4,000万尾まで増加した。2000年は前年を8%上回り、期間中の最高値となった。"
    )
    assert "1990年漁期の1.00千トン" in worded("ja", YEARS, HILL, weight_unit="thousand_t", year_wording="fishing_year")


def test_short_empty_and_gappy_series():
    assert course([2000], [np.nan]) is None
    assert worded("en", [2000, 2001], [np.nan, 500]) == "was 500 t in 2001."
    assert worded("en", YEARS, 0 * HILL) == "stayed at 0 t from 1990 to 2020. In 2020 it was 0 t."
    assert "year before" not in worded("en", [2000, 2002], [100, 200])

"""Proposed reference points and rules, and proxies, are worded as such in every entry."""

import re

import pytest
from jinja2 import Environment

from shigen.report.catalogue import LOCALES, Catalogue, entries
from shigen.report.proposals import as_proposed, as_proxy

PARTS = sorted({path.name.partition(".")[0] for path in LOCALES.glob("*/*.yaml")})
MEETING = {"en": "the meeting of May 2020", "ja": "5月の会議"}


def worded(key, language="en", status="proposed", labels=None, **facts):
    words = Catalogue(language, labels, {"decision": {"status": status, "meeting": MEETING}})
    words.shared |= {"numbers": {"abc_year": "2023", "abc_t": "3,040", "beta": "1"}, "advice": {"rule": "own"}} | facts
    return words(key)


@pytest.mark.parametrize(
    ("language", "verdicts", "adopted", "proposed"),
    [
        ("en", "ages", "ABC for 2023: 3,040 t", "Projected catch for 2023: 3,040 t"),
        ("en", "index_rule", "ABC for 2023: 3,040 t", "Calculated catch for 2023: 3,040 t"),
        ("ja", "ages", "2023年のABC：3,040トン", "2023年の予測漁獲量：3,040トン"),
    ],
)
def test_the_screen_gives_an_abc_only_from_an_adopted_rule(language, verdicts, adopted, proposed):
    key = f"text.verdicts.{verdicts}.abc"
    assert worded(key, language, "adopted").startswith(adopted) and worded(key, language).startswith(proposed)


def test_the_summary_table_leaves_the_abc_blank():
    assert [worded(f"tables.headline.abc.{key}") for key in ("name", "value")] == ["ABC for 2023", "–"]


def test_the_levels_and_the_meeting_are_named():
    assert [worded("terms.limit", language) for language in ("en", "ja")] == ["Proposed limit", "限界管理基準値案"]
    assert worded("text.decided") == "proposed at the meeting of May 2020"
    assert worded("text.decided", "ja", "adopted") == "5月の会議で採用された"


def test_a_users_label_and_the_abcs_of_past_years_stay():
    assert "(ABC of the target)" in worded("text.verdicts.ages.abc", labels={"own": {"en": "ABC of the target"}})
    assert worded("tables.past_abc") == "ABC"


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_forecasts_name_no_abc_under_a_proposal(language):
    own = {key: text for part in PARTS for key, text in entries(language, part).items()}
    own = {key: text for key, text in own.items() if re.search("forecast|hindsight", key) and "ABC" in text}
    assert len(own) == 6 and not [key for key, text in own.items() if "ABC" in as_proposed(key, text, language)]


def test_a_proxy_is_never_plain_msy():
    assert [worded(key, proxy=True) for key in ("terms.msy", "text.verdict.above_fmsy")] == [
        "MSY proxy",
        "above Fmsy proxy",
    ]
    assert worded("text.verdict.above_fmsy", "ja", proxy=True) == "Fmsyの代替値を上回る"


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_rewriting_breaks_or_doubles_an_entry(language):
    for part in PARTS:
        for key, source in entries(language, part).items():
            rewritten = as_proxy(key, as_proposed(key, source, language), language)
            assert not re.search("proposed proposed|案案|proxy proxy", rewritten), key
            if rewritten != source:
                Environment().parse(rewritten)

import re
from contextlib import chdir

import pytest
import yaml
from pydantic import ValidationError

from shigen import api
from shigen.core.errors import InputError
from shigen.settings import relative
from shigen.settings.base import Section, _read_span
from shigen.settings.indices import IndexUse
from shigen.settings.projection import CatchChangeSettings, RecentYears
from shigen.settings.reference import meanings_of
from tests.scales.projects import ProjectJob, copy_shipped


@pytest.fixture
def seabream(tmp_path):
    with chdir(copy_shipped("red_seabream", tmp_path)):
        yield ProjectJob().change(projection={"simulations": 50, "betas": [], "last_year": 2035})


def years_of(given, last_year=2021):
    plain = RecentYears(current_f_years=given).model_dump(mode="json")
    return relative.resolve(plain, last_year)["current_f_years"]


def test_a_relative_span_counts_back_from_the_last_catch_year():
    assert years_of({"last": 3}) == [2019, 2020, 2021]
    assert years_of({"last": 2, "skip": 1}) == [2019, 2020]
    assert years_of({"from": 2017, "skip": 2}) == [2017, 2018, 2019]
    with pytest.raises(InputError, match="current_f_years: the span starts in 2022, after it ends in 2021"):
        years_of({"from": 2022})


@pytest.mark.parametrize(
    "given",
    [{}, {"skip": 1}, {"last": 0}, {"last": 2.5}, {"last": True}, {"last": 3, "skip": -1}, {"last": 3, "from": 2000}],
)
def test_a_malformed_span_is_refused(given):
    with pytest.raises(ValidationError):
        RecentYears(current_f_years=given)


def test_ages_and_future_years_refuse_the_form():
    with pytest.raises(ValidationError, match="these are not years"):
        IndexUse(ages={"last": 2})
    with pytest.raises(ValidationError, match="in the future"):
        CatchChangeSettings(up=0.1, years={"last": 2})


def sections(base=Section):
    for own in base.__subclasses__():
        yield own
        yield from sections(own)


def test_only_spans_that_speak_of_years_can_be_relative():
    spans = [
        (section, name, meanings_of(section)[name])
        for section in sections()
        for name, field in section.model_fields.items()
        if _read_span.__name__ in repr((field.annotation, field.metadata))
    ]
    assert len(spans) > 25
    for section, name, meaning in spans:
        if re.match(r"(The |Its )?(ages|seasons)\b", meaning, re.IGNORECASE) and "with the years" not in meaning:
            assert relative.why_fixed(section, name), f"{section.__name__}.{name}: list it in settings/relative.py"


def test_relative_spans_give_the_advice_of_the_years_that_they_stand_for(seabream):
    fixed, history = seabream.advise(), api.fit_vpa("red_seabream").summary
    recent = {"last": 3, "skip": 1}
    seabream.change(
        vpa={"terminal_f": {"method": "selectivity_update", "years": recent}, "terminal_recruits": {"mean_of": recent}},
        hatchery={"future_recruits": {"mean_of": {"last": 5}}},
        stock_recruit={"years": {"from": 1987, "skip": 2}},
        projection={"current_f_years": {"last": 2}},
    )
    assert seabream.advise() == fixed
    assert api.fit_vpa("red_seabream").summary.equals(history)
    found = seabream.check()
    assert (found.problems, found.settings.vpa.terminal_f.years) == ([], (2018, 2019, 2020))


def test_an_order_that_names_a_span_itself_keeps_its_form(seabream):
    seabream.change(projection={"current_f_years": {"last": 2}})
    assert seabream.project.settings("red_seabream", ["projection", "current_f_years"]) == {"last": 2, "skip": 0}


def test_check_refuses_a_span_longer_than_the_data(seabream):
    [problem] = seabream.change(projection={"current_f_years": {"last": 90}}).check().problems
    assert "projection.current_f_years" in problem


def test_check_notes_a_fixed_span_that_has_fallen_behind(seabream):
    seabream.change(vpa={"terminal_f": {"method": "selectivity_update", "years": "2017-2019"}})
    [found] = [own.details for own in seabream.check().notices if own.code == "span_behind"]
    assert (found["setting"], found["form"]) == ("vpa.terminal_f.years", "{last: 3, skip: 1}")


def test_check_notes_a_cover_that_still_has_last_years_date(seabream):
    seabream.write_settings(yaml.safe_load(seabream.file.read_text(encoding="utf-8")) | {"assessment_year": 2021})
    notices = seabream.check().notices
    assert [own.details for own in notices if "behind" in own.code] == [{"year": 2021, "last_year": 2021}]


@pytest.mark.parametrize("name", ["red_seabream", "jack_mackerel"])
def test_the_published_stocks_have_not_fallen_behind(name, tmp_path):
    with chdir(copy_shipped(name, tmp_path)):
        assert not [own for own in ProjectJob().check().notices if "behind" in own.code]

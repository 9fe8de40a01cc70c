import subprocess
import sys
from dataclasses import asdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from shigen.core.formula import parse_formula
from shigen.cpue.model import CpueModel
from shigen.settings.cpue import CpueSettings

LEAST = {"family": "gamma", "catch": "kg", "formula": "area"}


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("~ area + factor(year)", ["year", "area"]),
        ("a*b + c + b:a", ["year", "a", "b", "c", "a:b"]),
        ("year:area + area", ["year", "area", "year:area"]),
        ("poly( log(x),degree=2 ) + s(x,y,k=40)", ["year", "poly(log(x), degree=2)", "s(x, y, k=40)"]),
        ("s(boat, bs='re') + (1|boat) + (1|year:area)", ["year", "(1 | boat)", "(1 | year:area)"]),
        ("漁区 + `gear type` + s(水温)", ["year", "漁区", "gear type", "s(水温)"]),
    ],
)
def test_terms(text, labels):
    assert [term.label for term in parse_formula(text).terms] == labels


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected a column name at the start"),
        ("area +", "but found the end"),
        ("area month", "expected '+' after 'area'"),
        ("area - 1", "found '-'"),
        ("cpue ~ area", "write only what follows '~'"),
        ("print('hello')", "unknown function 'print'"),
        ("I(depth^2)", "poly(x, 2)"),
        ("offset(log(hooks))", "under `effort`"),
        ("poly(depth, 0)", "from 1 to 6"),
        ("s(x, y, k=3)", "from 4 to 200"),
        ("s(x, x)", "two different columns"),
        ("s(x, bs='cc')", "the only choice of bs"),
        ("s(x) * area", "cannot be part of an interaction"),
        ("a:b", "write a * b"),
        ("a * b * c * d", "at most 3"),
        ("(1 | year)", "also a fixed term"),
    ],
)
def test_a_bad_formula_is_refused_at_load(text, message):
    with pytest.raises(ValidationError) as caught:
        CpueSettings(**LEAST | {"formula": text})
    assert caught.value.errors()[0]["loc"] == ("formula",)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"presence_formula": "area"}, "needs a delta family"),
        ({"formula": "depth + s(depth)"}, "both as a factor and as a number"),
        ({"formula": "linear(year)"}, "both as a factor and as a number"),
        ({"formula": "log(kg)"}, "cannot also explain the catch"),
        ({"effort": "area"}, "cannot also be the catch or a factor"),
    ],
)
def test_settings_that_disagree(change, message):
    with pytest.raises(ValidationError, match=message):
        CpueSettings(**LEAST | change)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from([*"ab+*:(),|1=~`² ", "s(", "poly(", "log(", "k", "bs", "+a", "4)"]), max_size=8))
def test_any_text_is_refused_or_reads_back_the_same(pieces):
    try:
        terms = parse_formula("".join(pieces)).terms
    except ValueError as error:
        assert "invalid literal" not in str(error)
        return
    if "`" not in pieces:
        assert parse_formula(" + ".join(term.label for term in terms)).terms == terms


def test_settings_and_model_have_the_same_fields_and_defaults():
    assert CpueSettings(**LEAST).model_dump() == asdict(CpueModel(**LEAST))


def test_the_model_names_its_columns():
    model = CpueModel("delta_gamma", "kg", "month + s(x, y) + (1 | boat)", "hours", "season", "log(hours)")
    assert model.number_columns == ("season", "kg", "hours", "x", "y")
    assert model.factor_columns == ("month", "boat")


def test_settings_load_no_numeric_library():
    code = "import sys, shigen.settings.cpue; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"numpy", "pandas", "scipy"} & set(loaded.split())

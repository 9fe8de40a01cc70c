"""Every language has every entry, and every warning has its words."""

import ast
import re

import pytest
from jinja2 import Environment, meta

from shigen.provenance.digests import PACKAGE
from shigen.report import numbers
from shigen.report.catalogue import LOCALES, Catalogue, entries

PARTS = sorted({path.name.partition(".")[0] for path in LOCALES.glob("*/*.yaml")})
WORDING_HELPERS = {"text", "term", "listed", "ages"}


@pytest.mark.parametrize("part", PARTS)
def test_both_languages_have_the_same_entries_with_the_same_facts(part):
    english, japanese = entries("en", part), entries("ja", part)
    assert english.keys() == japanese.keys()
    environment = Environment()
    environment.filters |= numbers.FILTERS
    for key in english:
        used = [
            meta.find_undeclared_variables(environment.parse(own[key])) - WORDING_HELPERS for own in (english, japanese)
        ]
        assert used[1] <= used[0], key
        assert set(re.findall(r"numbers\.\w+", english[key])) == set(re.findall(r"numbers\.\w+", japanese[key])), key


def literal_notices():
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if (
                isinstance(node, ast.Call)
                and getattr(node.func, "id", "") == "Notice"
                and isinstance(node.args[0], ast.Constant)
            ):
                yield node.args[0].value


def test_every_warning_in_the_code_has_words():
    composed = ["curve_tied", "curve_proportional", "curve_constant", "target_unsettled", "unfished_unsettled"]
    composed += [f"review_{name}" for name in ("recruitment", "limit", "ban", "target")]
    codes = {*literal_notices(), *composed}
    assert len(codes) > 40
    assert sorted(code for code in codes if not Catalogue("en").has(f"notices.{code}")) == []


def test_japanese_gets_no_space_from_a_folded_line():
    assert not [key for key, text in entries("ja", "text").items() if re.search("[。、] ", text)]


def test_a_label_falls_back_to_the_other_language_and_then_to_the_name():
    words = Catalogue("ja", {"a": {"en": "Trawl"}, "b": {"en": "Seine", "ja": "まき網"}})
    assert [words.label(name) for name in "abc"] == ["Trawl", "まき網", "c"]

"""A number printed twice agrees, and a proposal is never called adopted."""

import json
import re
from collections import defaultdict

import pytest
from markupsafe import Markup

from tests.workflow.projects import STOCKS

PROPOSALS = ["jack_mackerel", "red_seabream"]
pytestmark = pytest.mark.parametrize("language", ["en", "ja"])


def composed(project, stock, language):
    folder = project.folder / "results" / stock / "report"
    html = (folder / f"document.{language}.html").read_text(encoding="utf-8").partition("</style>")[2]
    return html, json.loads((folder / f"contents.{language}.json").read_text(encoding="utf-8"))


def printed(html, contents, name):
    """The first table of this name, as rows of text."""
    anchor = next(own["anchor"] for own in contents["tables"] if own["name"] == name)
    table = html.partition(f'id="{anchor}"')[2].partition("</table>")[0]
    rows = (re.findall(r"<td[^>]*>(.*?)</td>", row, re.DOTALL) for row in table.split("<tr"))
    return [[Markup(cell).striptags() for cell in row] for row in rows if row]


def figures(text):
    """The digits that a number shows, whether in tonnes or in thousands of them."""
    return re.sub(r"\D", "", text).strip("0")


@pytest.mark.parametrize("stock", STOCKS)
def test_a_headline_number_has_one_form_in_the_text(shipped, stock, language):
    forms = defaultdict(set)
    for name, text in re.findall(r'<data value="(\w+)">([^<]*)</data>', composed(shipped, stock, language)[0]):
        forms[name].add(text)
    assert {name: own for name, own in forms.items() if len(own) > 1} == {}


@pytest.mark.parametrize("stock", PROPOSALS)
def test_the_tables_print_the_headline_numbers_as_the_text_does(shipped, stock, language):
    html, contents = composed(shipped, stock, language)
    numbers, beta = contents["numbers"], f"β = {contents['numbers']['beta']}"

    def row(table, first):
        return next(own for own in printed(html, contents, table) if own[0].rstrip("*") == first)

    last = ("biomass_t", "spawning_biomass_t", "catch_t", "f_over_fmsy", "exploitation_percent")
    cells = dict(zip(last, row("recent_years", numbers["last_year"])[1:], strict=True))
    levels = [own[1] for own in printed(html, contents, "reference_points")]
    cells |= dict(zip(("target_t", "limit_t", "ban_t", "msy_t"), levels, strict=False))
    cells["abc_t"] = row("first_managed_year", beta)[1]
    cells["p_above_target_percent"] = row("performance", beta)[1]
    assert {name: figures(own) for name, own in cells.items()} == {name: figures(numbers[name]) for name in cells}
    assert row("target_year", beta)[4] == numbers["p_above_target_percent"]


@pytest.mark.parametrize("stock", PROPOSALS)
def test_a_proposal_is_not_called_adopted(shipped, stock, language):
    html, contents = composed(shipped, stock, language)
    text = " ".join([Markup(html).striptags().replace("\u2060", ""), *contents["console"]])
    claims = r"as adopted|[Tt]he adopted|Adopted|ABC for \d+(:| is)|合意|採用値|ABC[は：]\d|目標管理基準値(?!案)"
    assert re.findall(f".{{0,30}}(?:{claims}).{{0,30}}", text) == []

"""An author's text at named places, the order of the document, and what is left out."""

import re
from pathlib import Path

import pytest

from shigen.core.errors import InputError
from shigen.report.author_text import ACTIONS
from shigen.report.left_out import GONE, without_citations
from tests.report.documents import TEMPLATE, in_order, written


@pytest.fixture(autouse=True)
def in_a_project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_figures_and_then_tables_follow_the_text_unless_interleaved():
    assert in_order(
        written().text,
        "(2) Effort",
        "Fig. 1-1 A chart",
        "Fig. 1-2 A",
        "Table 1-1 A",
        "Appendix 1",
        "Table 1-1 A",
        "x 2",
    )
    assert in_order(written(order="interleaved").text, "Table 1-1 A", "Fig. 1-1 A chart", "(2) Effort")


@pytest.mark.slow
def test_every_action_at_every_listed_place_is_printed():
    names = [f"{place}.{action}" for place in written().places for action in ACTIONS[place.partition(".")[0]]]
    assert len(names) > 40
    for name in names:
        text = written({f"{name}.en.md": "Ours."}).text
        assert text.count("Ours.") == 1 and "is not printed" not in text and "falls as the stock rises" in text, name
        Path(f"resources/cod/text/{name}.en.md").unlink()


def test_text_goes_before_after_and_in_place():
    places = {
        "section.status.before": "One",
        "section.status.indices.after": "Two",
        "passage.authors.see.before": "Three",
        "passage.authors.see.replace": "Four {{ abc_t }}",
        "section.status.after": "Five",
        "section.summary.replace": "Zero",
    }
    text = written({f"{name}.en.md": own for name, own in places.items()}).text
    assert in_order(text, "Zero", "status One", "Both", "Two (2) Effort Three Four 1,200 Five", "Fig. 1-1 A chart")
    assert "See Fig" not in text and "class 3" not in text


def test_the_catch_by_part_can_be_cited_where_the_catch_history_shows_it():
    template = TEMPLATE.replace('figure("effort") }}\n', 'figure("effort") }}{{ figure("catch_history") }}\n')
    texts = {"section.status.before.en.md": "Ours: {{ figure.catch_by_part }}."}
    text = written(texts, template + '<p>Theirs: {{ see_figure("catch_by_part") }}.</p>').text
    assert "Ours: Fig. 1-3." in text and "Theirs: Fig. 1-3." in text


def test_own_appendix_with_tables_an_equation_and_references():
    texts = {
        "section.status.before.en.md": "{{ appendix.surveys }}; {{ table.gear }}; {{ equation.w }}; {{ reference.a }}",
        "appendix.flow.after.en.md": "End.\n\n# Surveys {#surveys}\n\n## Trawl\n\n![Hauls](hauls.csv)\n\n"
        "Table: Gear {#gear}\n\n| a | b |\n|-|-|\n| <i> | 1,200 |\n\n$$ W_{a} = \\frac{a}{L^{b}} $$ {#w}\n\nLast.",
        "appendix.surveys.references.en.md": "A paper. {#a Author 1999}",
        "table.gear.note.en.md": "A note.",
        "hauls.csv": "Year,<b>\n2020,=1+1\n",
    }
    document = written(texts)
    assert "Appendix 2; Supplementary Table 2-2; (1); Author 1999" in document.text
    assert in_order(
        document.text,
        *("End. Supplementary Table 1-1", "Appendix 2 Surveys (1) Trawl", "Last. References A paper."),
        *("2-1 Hauls Year <b> 2020 =1+1", "2-2 Gear a b <i> 1,200 A note.", "Appendix 3 Provenance"),
    )
    assert 'alt="W_{a} = \\frac{a}{L^{b}}"' in document.html
    ids = re.findall(r' id="([^"]+)"', document.html)
    assert len(ids) == len(set(ids)) and set(re.findall(r'href="#([^"]*)"', document.html)) <= set(ids)
    [gear] = (entry.item for entry in document.entries if entry.name == "gear")
    assert [cell.value for cell in gear["rows"][0]] == ["<i>", 1200]


@pytest.mark.parametrize(
    "texts",
    [
        {"section.status.hatchery.after.en.md": "Ours"},
        {"warning.no_msy.answer.ja.md": "Ours"},
        {"passage.no_rule.after.en.md": "Ours", "section.summary.replace.en.md": ""},
        {"ecology.en.md": "Ours"},
    ],
)
def test_text_for_a_place_that_this_report_lacks_is_a_warning(texts):
    assert f"The text in {next(iter(texts))} is not printed" in written(texts).text


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("section.status.indexes.after", "", "Did you mean 'section.status.indices'"),
        ("section.flw.after", "", "no place 'section.flw'"),
        ("table.catch.notes", "", "Did you mean 'note'"),
        ("section.status", "", "<place>.<action>.<language>.md"),
        ("section.status.before", "# Mine", "line 1: '#' starts a section"),
        ("section.status.after", "# Mine {#flow}", "section.flow is taken"),
        ("section.status.after", "\n{{ figure.efort }}", "line 2: .* Did you mean 'figure.effort'"),
        ("section.status.after", "$$ \\frak1 \\nosuch $$", "cannot be typeset"),
        ("section.status.after", "$$ \\frac{a}{ $$", "cannot be typeset"),
        ("section.status.after", "$$ a\n\nb $$", "starts and ends with"),
        ("section.status.after", "Table: Alone {#x}", "can have a"),
        ("section.status.after", "![x](ragged.csv)", "ragged.csv, row 2: this row has 3 cells"),
    ],
)
def test_refusals(name, text, cause):
    with pytest.raises(InputError, match=cause):
        written({f"{name}.en.md": text, "ragged.csv": "a,b\n1,2,3\n"})


def test_what_is_left_out_is_not_cited_and_leaves_no_bare_heading():
    text = written(leave_out=["figure.indices", "figure.effort"]).text
    assert "Both (Table 1-1)." in text and "Fig." not in text and "Effort" not in text


def test_a_subsection_is_never_a_bare_heading():
    text = written({"section.status.effort.replace.en.md": ""}).text
    assert "(2) Effort See Fig. 1-2." in text and text.count("See") == 1
    text = written({"section.status.effort.replace.en.md": ""}, leave_out=["figure.effort"]).text
    assert "Effort" not in text and "is not printed" not in text
    assert "Method Raw" in written(template='{{ section("status") }}{{ subsection("method") }}<p>Raw</p>').text


def test_leaving_out_is_checked():
    with pytest.raises(InputError, match=r"Did you mean 'figure\.effort'"):
        written(leave_out=["effort"])
    with pytest.raises(InputError, match="there is no index 'srvey'"):
        written(units={"srvey": {"index": "kg"}})
    with pytest.raises(InputError, match="leaves out"):
        written({"section.status.after.en.md": "{{ figure.effort }}"}, leave_out=["figure.effort"])


@pytest.mark.parametrize(
    ("given", "left"),
    [
        ("It was 1.5 t (@). Next.", "It was 1.5 t. Next."),
        ("It rose (L, @, @).", "It rose (L)."),
        ("It rose (β = 0.8; @).", "It rose (β = 0.8)."),
        ("First. @ and L give it. Last.", "First. See L. Last."),
        ("増えた（@、L）。推移を@に示す。以上。", "増えた（L）。以上。"),
    ],
)
def test_citations_go_cleanly(given, left):
    link = '<a href="#x">Supplementary Fig. 2-1</a>'
    cleaned = without_citations(given.replace("@", GONE).replace("L,", f"{link},").replace(" L ", f" {link} "), _see)
    assert str(cleaned).replace(link, "L") == left


def _see(links):
    return f"See {links[0]}."

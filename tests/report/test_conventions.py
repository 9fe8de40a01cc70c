"""Fishing years, the weight unit, continued tables and Japanese type."""

import io
import re

import pytest
from markupsafe import Markup
from pypdf import PdfReader

from shigen.report import conventions, numbers
from shigen.report.catalogue import Catalogue
from shigen.report.compose import TEMPLATES
from shigen.report.line_breaks import kept_together
from shigen.report.pdf import lay_out
from shigen.report.tables.html import table_html, typed_table


def test_only_years_of_the_stock_become_fishing_years():
    source = "{{ numbers.last_year }}年、{{ a | span }}年、{{ peels }}年分、{{ years }}年間、{{ points.year }}年"
    assert re.findall(r"年\w*", conventions.in_fishing_years(source)) == ["年漁期", "年漁期", "年分", "年間", "年"]
    assert Catalogue("en", {}, {"year_wording": "fishing_year"}).term("year") == "Fishing year"


def test_a_weight_changes_with_its_unit_or_not_at_all():
    converted = conventions.in_thousand_tonnes("{{ a.p05_t | significant }} to {{ numbers.abc_t }} t")
    assert converted == "{{ a.p05_t | thousands }} to {{ numbers.abc_t | thousands }} thousand t"
    apart = "from {{ a_t | significant }} in 1990 to {{ b_t | significant }} t"
    assert conventions.in_thousand_tonnes(apart) == apart
    assert numbers.thousands(numbers.significant(3036.2)) == "3.04"
    headline = numbers.thousands(numbers.Quoted("abc_t", numbers.significant(3036.2)))
    assert Markup.escape(headline) == '<data value="abc_t">3.04</data>'
    with numbers.weights_in("t"):
        assert numbers.tonnes([417_000]).show(417_000) == "417,000"
    assert numbers.tonnes([417_000]).unit == "thousand_t"


def test_a_number_stays_with_its_unit():
    html = kept_together('<html lang="ja"><body><p id="a1年">1987～2019年は9,120トン。</p><th>目標管理基準値</th>')
    kept = re.findall("<nobr>(.*?)</nobr>", html)
    assert kept == ["1987～", "2019年", "9,120トン。", "目標", "管理", "基準値"]
    headline = '<data value="abc_t">3,040</data>トン'
    assert f"<nobr>{headline}</nobr>" in kept_together(f'<html lang="ja"><body><p>{headline}</p>')


def test_an_english_number_stays_with_its_unit_and_markup_is_left_alone():
    weight, picture = '<data value="abc_t">151</data> thousand t', '<img alt="5 t">'
    html = kept_together(f'<html lang="en"><body><p>At β = 0.9, {weight} or 1,200 t in 3 trawls. {picture}</p>')
    assert re.findall("<nobr>(.*?)</nobr>", html) == ["β = 0.9", weight, "1,200 t"] and picture in html


def _laid_out(body, language="en"):
    return lay_out(f'<html lang="{language}"><style>{(TEMPLATES / "style.css").read_text("utf-8")}</style><body>{body}')


@pytest.mark.slow
def test_only_the_later_pages_of_a_table_say_continued():
    table = typed_table("t", Markup(), [[Markup(row), Markup("x")] for row in range(90)])
    body = table_html(table, "t", Markup("Table 1"), "Table 1 (continued)", []) + Markup("<p>Text</p>") * 50
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(_laid_out(body).write_pdf())).pages]
    assert ["(continued)" in text for text in pages] == [False, True, False, False]


def test_japanese_lines_reach_the_margin():
    [page] = _laid_out("<p>" + "親魚量は12,100トン（<b>図4-1</b>）であった。" * 12 + "</p>", "ja").pages
    [paragraph] = (box for box in page._page_box.descendants() if box.element_tag == "p" and hasattr(box, "clearance"))
    *full, last = (line.children[-1].position_x + line.children[-1].width for line in paragraph.children)
    assert len(full) > 2 and full == pytest.approx([paragraph.position_x + paragraph.width] * len(full), abs=0.1)
    assert last < full[0]


def test_japanese_text_is_mincho_and_emphasis_gothic():
    document = _laid_out("<p>親の<b>魚の</b>Aβ</p><h2>量の</h2>", "ja")
    document.write_pdf()
    drawn = {font.family: set("".join(font.to_unicode.values())) for font in document.fonts.values()}
    assert drawn["ReportJapanese"] == set("親の") and drawn["ReportGothic"] == set("魚量の")
    assert set("Aβ") <= drawn["Report"] and "の" not in drawn["Report"]

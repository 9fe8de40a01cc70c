"""The author's Markdown reads nothing outside its stock's folder."""

import base64
from pathlib import Path

import pytest
from PIL import Image

from shigen.core.errors import InputError
from shigen.report.pdf import lay_out
from tests.report.documents import written


@pytest.fixture
def render(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("resources/cod/text").mkdir(parents=True)
    for path in ("resources/cod/地図 1.png", "resources/secret.png"):
        Image.new("RGB", (4, 4)).save(path)
    Path("resources/cod/link.png").symlink_to(tmp_path / "resources/secret.png")
    Path("resources/cod/broken.png").write_text("not a picture")

    def render(text, name="ecology.en.md", encoding="utf-8"):
        Path("resources/cod/text", name).write_text(text, encoding=encoding)
        return written(template='{{ section("ecology") }}{{ author_text("ecology") }}').html

    return render


def test_numbers_headings_and_pictures(render):
    html = render("## Range\n\n*About* {{ abc_t }} t, \\{{ kept }}.\n\n![A map](<../地図 1.png>)\n")
    assert "(1)\u2002Range</h3>" in html and "<p><em>About</em> 1,200 t, {{ kept }}.</p>" in html
    assert 'src="data:image/png;base64,' in html and "<b>Fig. 1-1</b> A map" in html


def test_japanese_in_cp932_serves_where_english_is_missing(render):
    assert "<p>分布は日本海である。</p>" in render("分布は\n日本海である。\n", "ecology.ja.md", "cp932")


def test_html_stays_text(render):
    assert "<img" not in render('<img src="../../secret.png"> <link rel="attachment" href="../../secret.png">')


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("![x](../../secret.png)", "line 1: '../../secret.png' is not a PNG, JPEG or SVG file inside resources/cod"),
        ("![x](http://localhost/map.png)", "is not a PNG, JPEG or SVG file inside"),
        ("![x](link.png)", "is a link to a file outside resources/cod"),
        ("![x](broken.png)", "is damaged"),
        ("Text ![x](link.png) more", "a picture needs a paragraph of its own"),
        ("One\n\n{{ abc }}", "line 3: the report has no number 'abc'. Did you mean 'abc_t'"),
        ("{{ ''.__class__ }}", "the report has no number"),
    ],
)
def test_refusals_name_the_line(render, text, cause):
    with pytest.raises(InputError, match=cause):
        render(text)


def test_a_misnamed_part_is_not_left_out_silently(render):
    with pytest.raises(InputError, match=r"Did you mean 'ecology\.en\.md'"):
        render("Text", "ecolgy.en.md")


def test_the_layout_fetches_no_file_even_from_inside_a_picture(tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "secret.png")
    address = (tmp_path / "secret.png").as_uri()
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
    svg += f'<image href="{address}" width="9" height="9"/></svg>'
    html = f'<img src="{address}"><img src="data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}">'
    assert b"/Subtype /Image" not in lay_out(html).write_pdf(uncompressed_pdf=True)
    inline = base64.b64encode((tmp_path / "secret.png").read_bytes()).decode()
    assert b"/Subtype /Image" in lay_out(f'<img src="data:image/png;base64,{inline}">').write_pdf(uncompressed_pdf=True)

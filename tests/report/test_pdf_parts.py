"""A PDF joined from parts, against the same document laid out in one piece and read by other libraries."""

import gc
import re

import pypdfium2
import pytest
from matplotlib.figure import Figure
from pypdf import PdfReader

from shigen.provenance.reports import stamp, stamped_order
from shigen.report import pdf
from shigen.report.compose import TEMPLATES
from shigen.report.cutting import cut
from shigen.report.kept_pages import KeptPages, Pages
from shigen.report.layout import Typesetter

STYLE = (TEMPLATES / "style.css").read_text(encoding="utf-8")
TABLE = '<table id="{0}"><thead><tr><th>{0}</th></tr></thead><tbody><tr><td>7</td></tr></tbody></table>'
BODY = f"""
<header><div class="running-mark">Draft</div><div class="running-title">Cod &amp; "ling" のマダラ</div></header>
<nav><p><a href="#a"><span>Status</span></a></p><p><a href="#付録"><span>Methods</span></a></p></nav>
<h2 id="a" class="section">Status</h2><p>Some <a href="#f">figure</a>, <a href="#gone">none</a>.</p>
{'<p class="new-page">More</p>' * 7}
<div class="figures"><figure id="f"><img src="figure:0" alt="A chart" style="width: 50mm; height: 50mm"></figure></div>
<div class="tables">{TABLE.format("t")}</div>
<h2 id="付録" class="appendix">Methods</h2><h3 id="c">Fit</h3><p>資源量 <i>Qz</i>, <a href="#a">back</a>.</p>
<div class="tables">{TABLE.format("u")}</div>
"""


def document(body=BODY, language="en", style=STYLE):
    head = f'<head><title>Cod</title><meta name="author" content="A"><style>{style}</style></head>'
    return f'<!doctype html><html lang="{language}">{head}<body>{body}</body></html>'


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    chart = Figure(figsize=(2, 2))
    chart.text(0.2, 0.5, "Biomass")
    chart.savefig(tmp_path / "chart.pdf")
    (tmp_path / "cod.yaml").write_text("name: cod")

    def written(html, kept="kept"):
        files = [(tmp_path / "chart.pdf", 0)], [tmp_path / "cod.yaml"], tmp_path / "report.pdf"
        pdf.write_pdf(html, *files, KeptPages(tmp_path / kept, "1"))
        return files[-1]

    gc.disable()
    yield written
    gc.enable()


def as_read(path):
    reader = PdfReader(path, strict=True)
    root, numbers = (
        reader.root_object["/StructTreeRoot"],
        {page.indirect_reference.idnum: page.page_number for page in reader.pages},
    )
    listed = root["/ParentTree"]["/Nums"]
    owners, headings = dict(zip(listed[::2], listed[1::2], strict=True)), {}

    def described(tag):
        return tag["/S"], tag.get("/Alt"), numbers[tag.raw_get("/Pg").idnum]

    def tags(parent):
        for tag in (own.get_object() for own in parent["/K"] if not isinstance(own, int)):
            if "/S" in tag:
                assert tag["/P"].indirect_reference == parent.indirect_reference
                if "/ID" in tag:
                    assert tag["/ID"] not in headings
                    headings[tag["/ID"]] = len(headings)
                yield described(tag), [headings[own] for own in tag.get("/A", {}).get("/Headers", [])], list(tags(tag))

    def bookmarks(own):
        return list(map(bookmarks, own)) if isinstance(own, list) else (own.title, numbers[own.page.idnum], own.top)

    links = [own.get_object() for page in reader.pages for own in page.get("/Annots", [])]
    for page in reader.pages:
        marked = re.findall(rb"/MCID (\d+)", page.get_contents().get_data())
        assert list(map(int, marked)) == list(range(len(owners[page["/StructParents"]])))
    with pypdfium2.PdfDocument(path) as shown:
        pages = [(page.get_textpage().get_text_range(), bytes(page.render().buffer)) for page in shown]
    return {
        "text": [text for text, _ in pages],
        "pixels": [hash(pixels) for _, pixels in pages],
        "tags": list(tags(root["/K"][0].get_object())),
        "marks": [[described(own.get_object()) for own in owners[page["/StructParents"]]] for page in reader.pages],
        "links": [(own["/Dest"], own["/Rect"], described(owners[own["/StructParent"]].get_object())) for own in links],
        "anchors": {name: bookmarks(own) for name, own in reader.named_destinations.items()},
        "bookmarks": bookmarks(reader.outline),
        "about": (dict(reader.metadata), reader.root_object["/Lang"], dict(reader.attachments)),
    }


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_joined_parts_read_as_the_whole_does(write, language):
    html, whole = document(language=language), document(language=language, style=STYLE + "/* own */")
    assert (len(cut(html)[1]), len(cut(whole)[1])) == (3, 1)
    joined, expected = as_read(write(html)), as_read(write(whole))
    # After the main text, a page's number is an artifact.
    expected["marks"][8:] = [own[:-1] for own in expected["marks"][8:]]
    for key in expected:
        assert joined[key] == expected[key], key
    assert re.search(r"Methods\s+10", joined["text"][0]) and "Biomass" in joined["text"][8]
    assert [own[0] for own in joined["links"] if own[0] in ("f", "gone")] == ["f"]


@pytest.mark.slow
def test_only_what_changed_is_laid_out_and_the_bytes_are_those_of_a_first_build(write, tmp_path, monkeypatch):
    write(document())
    calls, lay_out = [], Typesetter.lay_out
    monkeypatch.setattr(Typesetter, "lay_out", lambda *given: calls.append(1) or lay_out(*given))
    body = BODY
    for old, new, count in [("Some", "A", 1), ("Qz", "Jx", 2), ("<p>A ", '<p class="new-page">A ', 1)]:
        calls.clear()
        made = write(document(body := body.replace(old, new))).read_bytes()
        assert len(calls) == count and len(list((tmp_path / "kept").iterdir())) == 2
        assert made == write(document(body), kept=f"fresh{len(body)}{count}").read_bytes()
    assert stamped_order(stamp(made, "0" * 64)) == "0" * 64


@pytest.mark.slow
@pytest.mark.parametrize("length", [50, 51])
def test_every_page_of_a_long_report_has_its_number(write, length):
    pages = PdfReader(write(document(BODY + '<p class="new-page">More</p>' * (length - 10)))).pages
    assert [re.findall(r"– (\d+) –", page.extract_text()) for page in pages] == [[str(1 + at)] for at in range(length)]


def test_a_kept_part_serves_only_whole_and_for_its_own_code(tmp_path):
    kept, pages = KeptPages(tmp_path, "1"), Pages(b"%PDF\n1", 1, {"a": 2}, {})
    kept.put("part", pages)
    [path] = tmp_path.iterdir()
    assert kept.get("part") == pages and KeptPages(tmp_path, "2").get("part") is None
    path.write_bytes(path.read_bytes()[:-1])
    assert kept.get("part") is None
    blocked = KeptPages(path / "under a file", "1")
    blocked.put("part", pages)
    blocked.drop_unused()
    assert blocked.get("part") is None


@pytest.mark.parametrize(
    "body",
    [
        f"<main>{BODY}</main>",
        f"{BODY}<style>p {{ color: red }}</style>",
        f'{BODY}<p style="position: fixed">Draft</p>',
        f'{BODY}<div class="running-title">Another</div>',
        f"{BODY}<nav></nav>",
        f"{BODY}<a href=#a>Status</a>",
        f"<!-- {BODY} -->",
        "<p>No appendix</p>",
    ],
    ids=range(8),
)
def test_a_document_whose_parts_depend_on_each_other_stays_whole(body):
    assert cut(document(body)) == ("", [document(body)])

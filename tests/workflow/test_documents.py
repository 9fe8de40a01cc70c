"""The PDFs and workbooks, as a reader's software sees them."""

import json
import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from tests.workflow.projects import PDFS, ROOT, STOCKS, text_of


def contents(project, stock, language="en"):
    return json.loads((project.folder / f"results/{stock}/report/contents.{language}.json").read_text(encoding="utf-8"))


def structure(node):
    node = node.get_object()
    if isinstance(node, list):
        for child in node:
            yield from structure(child)
    elif isinstance(node, dict):
        yield node
        if "/K" in node and node.get("/S") != "/Table":
            yield from structure(node["/K"])


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("stock", STOCKS)
def test_every_figure_is_placed_and_every_link_leads_somewhere(shipped, stock, language):
    folder = shipped.folder / "results" / stock
    drawn = sum(len(json.loads(path.read_text(encoding="utf-8"))) for path in folder.glob(f"figures/*.{language}.json"))
    listed = contents(shipped, stock, language)
    assert len(listed["figures"]) == drawn
    html = (folder / f"report/document.{language}.html").read_text(encoding="utf-8")
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r'id="([^"]+)"', html))
    assert not re.search(r"\b(nan|None|inf)\b|\{\{|\{%", re.sub(r"<[^>]*>", " ", html.partition("</style>")[2]))


@pytest.mark.parametrize(("stock", "language"), PDFS)
def test_every_stand_in_has_become_a_vector_figure(shipped, stock, language):
    drawn = len(contents(shipped, stock, language)["figures"])
    pages = shipped.pdf(stock, language).pages
    objects = {own.idnum: own for page in pages for own in page["/Resources"].get("/XObject", {}).values()}
    pictures = [own.get_object()["/Subtype"] for own in objects.values()]
    assert pictures.count("/Form") >= drawn and "/Image" not in pictures


def test_english_report_has_the_layout_of_an_fra_document(shipped):
    pdf = shipped.pdf("red_seabream")
    headings = [" ".join(item.title.split()) for item in pdf.outline if not isinstance(item, list)]
    assert headings[:9] == [
        "Summary",
        "Contents",
        "1. Data sets",
        "2. Ecology",
        "3. Fishery",
        "4. Stock status",
        "5. Summary of the assessment",
        "6. Other comments",
        "7. References",
    ]
    assert headings[-1] == "Appendix 7 Provenance"
    pages = [" ".join(page.extract_text().split()) for page in pdf.pages]
    assert all(f"– {number} –" in text for number, text in enumerate(pages, start=1))
    assert "not a publication of the Japan Fisheries Research" in pages[0]
    status = next(item for item in pdf.outline if not isinstance(item, list) and "Stock status" in item.title)
    assert re.search(rf"4\. Stock status[ .]+{pdf.get_destination_page_number(status) + 1}\b", " ".join(pages[:3]))


def test_headings_of_a_long_table_repeat_on_its_next_page(shipped):
    pages = [page.extract_text() for page in shipped.pdf("jack_mackerel").pages]
    first, last = (
        next(n for n, text in enumerate(pages) if re.search(row, text)) for row in (r"1973 95 255", r"2019 121 417")
    )
    assert last > first and "%SPR" in pages[last].partition("2019 121 417")[0]


@pytest.mark.parametrize(
    ("language", "verdict"), [("en", "below the proposed target"), ("ja", "MSYを実現する水準を下回る")]
)
def test_text_quotes_the_result_files(shipped, language, verdict):
    advice = json.loads((shipped.folder / "results/red_seabream/advice/abc.json").read_text())
    text = shipped.pdf("red_seabream", language).pages[0].extract_text()
    assert f"{round(advice['abc_t'], -1):,.0f}" in text
    assert verdict.replace(" ", "") in "".join(text.split())


def test_japanese_is_embedded_and_searchable_in_text_and_figures(shipped):
    pdf = shipped.pdf("red_seabream", "ja")
    text = text_of(pdf).replace(" ", "")
    assert all(word in text for word in ("要約", "資源の状態", "補足資料", "添加効率", "推定に用いた年"))
    for font in pdf.pages[0]["/Resources"]["/Font"].values():
        descriptor = font.get_object()["/DescendantFonts"][0]["/FontDescriptor"]
        assert "/FontFile2" in descriptor or "/FontFile3" in descriptor


def test_figures_have_alt_text(shipped):
    figures = [
        node
        for node in structure(shipped.pdf("red_seabream_index_only").root_object["/StructTreeRoot"])
        if node.get("/S") == "/Figure"
    ]
    charts = [node for node in figures if str(node.get("/Alt", "")).startswith("Chart of ")]
    assert len(charts) == len(contents(shipped, "red_seabream_index_only")["figures"])


@pytest.mark.parametrize(
    ("stock", "language", "mark"),
    [("bluefin_like", "ja", "模擬データ"), ("red_seabream_index_only", "en", "Illustration only")],
)
def test_marked_stocks_say_so_on_every_page(shipped, stock, language, mark):
    assert all(mark in page.extract_text() for page in shipped.pdf(stock, language).pages)


def test_pdf_carries_the_stock_file_and_the_record(shipped):
    attached = {name: files[0] for name, files in shipped.pdf("jack_mackerel").attachments.items()}
    assert attached == {
        "jack_mackerel.yaml": (ROOT / "config/stocks/jack_mackerel.yaml").read_bytes(),
        "provenance.json": (shipped.folder / "results/jack_mackerel/provenance.json").read_bytes(),
    }
    record = attached["provenance.json"].decode()
    assert str(shipped.folder) not in record and str(ROOT) not in record
    assert all(file["source"] for file in json.loads(record)["raw_files"])


def test_workbook_holds_every_table_and_figure_at_full_precision(shipped):
    listed = contents(shipped, "red_seabream")
    book = CalamineWorkbook.from_path(shipped.folder / "reports/red_seabream.en.xlsx")
    assert book.sheet_names[1:] == [item["sheet"] for item in (*listed["tables"], *listed["figures"])]
    sheet = {(kind, item["name"]): item["sheet"] for kind in ("tables", "figures") for item in listed[kind]}
    summary = shipped.table("red_seabream", "vpa/summary.csv")
    rows = book.get_sheet_by_name(sheet["tables", "results"]).to_python()[3:]
    assert [row[3] for row in rows] == pytest.approx(summary["spawning_biomass_t"].tolist(), rel=1e-14)
    rows = [row for row in book.get_sheet_by_name(sheet["figures", "biomass"]).to_python() if row[1] == "Biomass"]
    assert [row[5] for row in rows] == pytest.approx(summary["biomass_t"].tolist(), rel=1e-14)


def test_names_show_as_typed(toy):
    text = text_of(toy.pdf("toy"))
    assert "<b>Toy $x_1$ {{ x }}" in text and "<i>As typed.</i>" in text
    figures = text_of(type(toy.pdf("toy"))(toy.folder / "results/toy/figures/data.en.pdf"))
    assert all(name in figures for name in ("$x_1$", "{{ x }}", "=1+1", "<b>"))
    with zipfile.ZipFile(toy.folder / "reports/toy.en.xlsx") as book:
        assert "<t>=1+1</t>" in book.read("xl/sharedStrings.xml").decode()
        assert not any(b"<f>" in book.read(name) for name in book.namelist())
    assert ",'=1+1," in (toy.folder / "results/toy/catch/landings_by_part.csv").read_text()


def test_authors_text_gets_the_numbers_and_its_picture_a_number(toy):
    listed, text = contents(toy, "toy"), text_of(toy.pdf("toy"))
    kobe = next(figure["label"] for figure in listed["figures"] if figure["name"] == "kobe")
    assert f"The ABC is {listed['numbers']['abc_t']} t; see {kobe}." in text
    assert "Fig. 2-1 The map" in text


def test_a_stock_with_only_catch_gets_a_report_and_no_abc(toy):
    text = text_of(toy.pdf("catch_only"))
    assert "define no harvest control rule" in text
    # There is no ecology to describe, so the numbering closes up.
    assert "2. Fishery" in text
    assert "3系資源" in text_of(toy.pdf("catch_only", "ja")).replace(" ", "")
    assert not (toy.folder / "results/catch_only/advice").exists()


def test_a_project_overrides_one_section(scratch):
    (scratch.folder / "config/templates").mkdir()
    template = '{% include "default/fishery.html" %}<p>Our own words on {{ numbers.catch_t }} t.</p>'
    (scratch.folder / "config/templates/fishery.html").write_text(template)
    scratch.build("reports/catch_only.en.pdf")
    text = text_of(scratch.pdf("catch_only"))
    assert (
        f"Our own words on {contents(scratch, 'catch_only')['numbers']['catch_t']} t." in text and "2. Fishery" in text
    )


def test_snakemakes_own_report_has_captions(toy, tmp_path):
    toy.snakemake("--report", str(tmp_path / "report.html"))
    assert "the provenance record are attached" in (tmp_path / "report.html").read_text(encoding="utf-8")

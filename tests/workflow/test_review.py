"""The report in a real browser and in Word's format, and the page that lists the stocks."""

import html
import json
import os
import re
import shutil
import subprocess
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from xml.etree import ElementTree

import pytest

from shigen import api
from shigen.report.review.index import StockLine, index_page

WORD = {"w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}
# It uses the page in a frame as wide as a phone, and writes down what it saw.
READER = """
<iframe src="reports/toy.en.html" style="width: 375px; height: 700px" onload="read(this.contentDocument)"></iframe>
<pre id="seen"></pre><script>
function read(page) {
  const seen = {wide: page.documentElement.scrollWidth, title: page.querySelector("h1").textContent};
  const opened = (button) => { button.click(); return page.querySelector("dialog[open]").textContent; };
  seen.unopened = page.querySelectorAll(":is(figure, div.table):not(:has(img.authors, .opens))").length;
  seen.broken = [...page.images].filter(own => !own.naturalWidth).length;
  seen.abc = opened(page.querySelector('data[value="abc_t"] button'));
  seen.catch = opened(page.getElementById("figure.catch_history").querySelector("button"));
  const slider = page.querySelector("#explorer input");
  const catches = () => [...page.querySelectorAll("#explorer tbody tr")[1].children].map(own => own.textContent);
  seen.advised = catches();
  slider.value = slider.max;
  slider.dispatchEvent(new Event("input"));
  seen.highest = catches();
  document.getElementById("seen").textContent = JSON.stringify(seen);
}</script>"""


@pytest.fixture(scope="module")
def reviewed(toy, tmp_path_factory):
    project = toy.copy(tmp_path_factory.mktemp("review") / "project")
    project.edit("config/stocks/toy.yaml", "vpa:", "report: {formats: [html, docx]}\nvpa:")
    project.edit("resources/toy/sources.yaml", "A simulated port", '"A simulated port </script><img src=x>"')
    project.edit("config/stocks/catch_only.yaml", "landings.csv", "lost.csv")
    for old in project.folder.glob("reports/toy.en.pdf"):
        old.unlink()
    done = project.shigen("run", "--keep-going", check=False)
    assert done.returncode == 1 and "Report: reports/toy.en.html" in done.stdout
    return project


def in_browser(folder, page, profile):
    """The page after its scripts have run, and every path that the browser asked for."""
    browser, asked = shutil.which("chromium") or shutil.which("google-chrome"), []
    if browser is None:
        pytest.skip("Chromium is not installed")

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path)

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --dump-dom"
        flags += " --disable-component-update --disable-sync" + " --no-sandbox" * (os.geteuid() == 0)
        address = f"http://127.0.0.1:{server.server_port}/{page}"
        done = subprocess.run([browser, *flags.split(), f"--user-data-dir={profile}", address], capture_output=True)
        server.shutdown()
    return done.stdout.decode(), set(asked) - {"/favicon.ico"}


def test_the_page_opens_its_data_and_lineage_on_a_phone_and_asks_for_nothing(toy, reviewed, tmp_path):
    (reviewed.folder / "reader.html").write_text(READER)
    dom, asked = in_browser(reviewed.folder, "reader.html", tmp_path)
    seen = json.loads(html.unescape(re.search(r'<pre id="seen">(.*?)</pre>', dom)[1]))
    assert asked == {"/reader.html", "/reports/toy.en.html"}
    assert seen["wide"] <= 375 and seen["unopened"] == seen["broken"] == 0
    assert seen["title"] == "<b>Toy $x_1$ {{ x }}" and "A simulated port </script><img src=x>" in seen["abc"]
    abc = json.loads((reviewed.folder / "results/toy/advice/abc.json").read_text())["abc_t"]
    assert str(abc) in seen["abc"] and "resources/toy/catch.csv" in seen["abc"] and "beta: 0.8" in seen["abc"]
    assert (
        "resources/toy/landings.csv" in seen["catch"] and "1969" in seen["catch"] and "catch.csv" not in seen["catch"]
    )
    projected = reviewed.table("toy", "projection/summary.csv")
    for key, rule in (("advised", "beta_0.8"), ("highest", "beta_1")):
        shown = [float(own.replace(",", "")) for own in seen[key][1:]]
        assert shown == pytest.approx(projected.query(f"rule == '{rule}'")["mean_catch_t"].tolist(), rel=0.005)


def text_in(element):
    return "".join(own.text for own in element.iterfind(".//w:t", WORD))


def test_the_word_document_has_real_headings_captions_tables_and_equations(toy, reviewed):
    with zipfile.ZipFile(reviewed.folder / "reports/toy.en.docx") as package:
        ElementTree.fromstring(package.read("word/styles.xml"))
        body = ElementTree.fromstring(package.read("word/document.xml"))
    by_style = {}
    for paragraph in body.iterfind(".//w:p", WORD):
        if (style := paragraph.find("w:pPr/w:pStyle", WORD)) is not None:
            by_style.setdefault(style.get(f"{{{WORD['w']}}}val"), []).append(text_in(paragraph))
    contents = json.loads((reviewed.folder / "results/toy/report/contents.en.json").read_text())
    composed = (reviewed.folder / "results/toy/report/document.en.html").read_text()
    assert by_style["Title"] == ["<b>Toy $x_1$ {{ x }}"] and "Summary" in by_style["Heading1"]
    for kind, style in (("figures", "ImageCaption"), ("tables", "TableCaption")):
        captions = [" ".join(own.split()) for own in by_style[style]]
        assert all(any(" ".join(own["caption"].split()) in one for one in captions) for own in contents[kind])
    assert len(body.findall(".//w:tbl", WORD)) == composed.count("<table")
    assert len(body.findall(".//{*}oMathPara")) == composed.count('class="equation"') > 5
    assert len(body.findall(".//w:drawing", WORD)) == composed.count("<figure")
    assert "outside the audit trail" in text_in(body)[:400]


def test_the_index_shows_the_stock_that_failed_beside_the_one_that_is_current(toy, reviewed):
    page = (reviewed.folder / "reports/index.html").read_text()
    failed, current = page.split("<section")[1:]
    assert "1 of 2 were current" in page and page.count("<circle") == 1
    assert "Out of date" in failed and "lost.csv does not exist" in failed and "Catch in 1969" in failed
    assert ">Current<" in current and "ABC for 1971" in current and "&lt;b&gt;Toy" in current
    assert 'href="toy.en.html"' in current and "toy.en.pdf" not in current
    assert not [line for line in api.verify(reviewed.folder) if line.startswith("toy")]


def test_a_format_asked_for_by_name_alone_is_not_called_out_of_date(toy, tmp_path):
    project = toy.copy(tmp_path / "project")
    done = project.shigen("run", "reports/toy.en.html")
    assert "Report: reports/toy.en.html" in done.stdout and "Out of date" not in done.stdout
    assert not list(project.folder.glob("reports/*OUT-OF-DATE*"))


def test_the_index_of_200_stocks_puts_each_in_its_quadrant():
    headlines = [{"sb_over_sbmsy": 0.1 + at / 70, "f_over_fmsy": 2.5 - at / 90} for at in range(199)] + [{}]
    page = index_page([StockLine(f"s{at}", True, [], [], headline=own) for at, own in enumerate(headlines)], "ja")
    right, down = map(float, re.search(r'<rect width="([\d.]+)" height="([\d.]+)" fill="#f1b3aa"', page).groups())
    red = [float(x) < right and float(y) < down for x, y in re.findall(r'cx="([\d.]+)" cy="([\d.]+)"', page)]
    assert red == [own["sb_over_sbmsy"] < 1 < own["f_over_fmsy"] for own in headlines[:-1]]
    assert page.count("<section") == 200

"""A small document, written in process from a template of its own."""

import re
from pathlib import Path
from types import SimpleNamespace

from markupsafe import Markup

from shigen.plan.own_files import AUTHORS_FILES, own_files
from shigen.report.author_text import AuthorFiles
from shigen.report.catalogue import Catalogue
from shigen.report.compose import write_document
from shigen.report.tables.html import typed_table
from shigen.settings.report import ReportSettings

TEMPLATE = """
{{ section("summary", numbered=false) }}{{ paragraph("no_rule") }}
{% for warning in warnings %}<li>{{ notice(warning) }}</li>{% endfor %}
{{ section("status") }}
{{ subsection("indices") }}<p>Both ({{ see_figure("indices") }}, {{ see_table("indices") }}).</p>
{{ table("indices") }}{{ figure("indices") }}
{{ subsection("effort") }}{{ paragraph("authors.see", links=see_figure("effort")) }}{{ figure("effort") }}
{{ appendix("flow") }}{{ paragraph("authors.participating") }}{{ table("catch") }}
{{ appendix("provenance") }}
"""


def written(texts=None, template=TEMPLATE, language="en", **report):
    """In the current folder, for the stock cod."""
    files = {f"resources/cod/text/{name}": text for name, text in (texts or {}).items()}
    files["config/templates/document.html"] = f"<body>{template}</body>"
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    author = AuthorFiles("cod", [path for paths in own_files("cod", AUTHORS_FILES).values() for path in paths])
    settings = ReportSettings(**report).model_dump()
    words = Catalogue(language, {}, settings)
    words.shared |= {"settings": {"report": settings}, "numbers": {"abc_t": "1,200"}, "index_names": ["survey"]}
    words.shared["warnings"] = [{"code": "negative_b", "details": {"index": "survey", "b": -1}}]
    chart = {"values": {}, "caption": "A chart.", "panels": [], "size_mm": (100, 50)}
    rows = [[Markup("Year"), Markup("Value")], [Markup("2020"), Markup("1")]]
    items = {
        "figure": [chart | {"name": name} for name in ("indices", "effort", "catch_history")],
        "table": [typed_table(name, Markup("A table."), rows) for name in ("indices", "catch")],
    }
    html, writer = write_document(words, author, items)
    text = Markup(re.sub(r"</(p|h\d|li|th|td|caption|figcaption)>", " ", html)).striptags()
    return SimpleNamespace(html=html, text=text, places=writer.places.listed, entries=writer.outline.entries)


def in_order(text, *pieces):
    return re.search(".*".join(map(re.escape, pieces)), text, re.DOTALL) is not None

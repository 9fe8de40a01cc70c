"""From results, tables, figures and text to one HTML document, and a list of what it holds."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from shigen.core.errors import InputError, did_you_mean
from shigen.core.text import decode, read_bytes
from shigen.report import facts as fact_sheet
from shigen.report.author_text import AuthorFiles
from shigen.report.catalogue import Catalogue
from shigen.report.glyphs import missing_glyphs
from shigen.report.outline import Entry, Outline
from shigen.report.parts import parts_for
from shigen.report.results import Results
from shigen.report.tables.html import table_html
from shigen.report.tables.sheaf import Sheaf

TEMPLATES = Path(__file__).with_name("templates")
_WORKBOOK_WORDS = ("contents", "panel", "series", "x_axis", "x", "y_axis", "y", "y_upper", "point_label")


def compose(
    stock: str,
    language: str,
    settings: Mapping[str, Any],
    results: Results,
    author: AuthorFiles,
    digests: Mapping[str, str],
) -> tuple[str, dict[str, Any]]:
    cover, words = settings["cover"], Catalogue(language, settings["report"]["labels"])
    parts = parts_for([*settings["offers"], settings.get("model", "")])
    facts = fact_sheet.gather(results, settings, parts)
    words.shared |= facts | {
        "stock_name": words.own(cover.get("name"), stock),
        "cover": cover,
        "digests": digests,
        "language": language,
    }
    figures = [
        {"stage": stage.partition(".")[0], "page": page, **figure}
        for stage, path in results.under("figures").items()
        for page, figure in enumerate(results.json(path))
    ]
    sheaf = Sheaf(results, words, facts)
    for build in (build for part in parts for build in part.tables):
        results.used.clear()
        build(sheaf)
    items = {"figure": figures, "table": sheaf.tables}
    for kind, own in items.items():
        for item in own:
            item["caption"] = words(f"captions.{kind}.{item['name']}", **item["values"])
    environment = _environment(author)
    first = _Pass(words, author, Outline(words, items, None), environment)
    # Only the laid-out text tells which characters there are, so this warning joins the others here.
    words.shared["warnings"] = [*facts["warnings"], *map(vars, missing_glyphs(first.render()))]
    second = _Pass(words, author, Outline(words, items, first.outline), environment)
    return second.render(), _contents(words, second.outline.entries)


class _Pass:
    def __init__(
        self, words: Catalogue, author: AuthorFiles, outline: Outline, environment: SandboxedEnvironment
    ) -> None:
        self.words, self.author, self.outline, self.environment = words, author, outline, environment
        self._figures_shown = 0

    def render(self) -> str:
        outline = self.outline
        self.words.shared |= {
            "outline": outline,
            "section": outline.section,
            "subsection": outline.subsection,
            "appendix": outline.appendix,
            "equation": outline.equation,
            "figure": lambda name, **only: Markup().join(map(self._figure, outline.place("figure", name, **only))),
            "table": lambda name, **only: Markup().join(map(self._table, outline.place("table", name, **only))),
            "has_figure": lambda name: outline.has("figure", name),
            "has_table": lambda name: outline.has("table", name),
            "see_figure": lambda name, **only: outline.refer("figure", name, **only),
            "see_table": lambda name, **only: outline.refer("table", name, **only),
            "see_appendix": lambda name: outline.refer("appendix", name),
            "paragraph": lambda key, **values: Markup("<p>{}</p>").format(self.words.markup(f"text.{key}", **values)),
            "has_author_text": lambda part: self.author.text_file(part, self.words.language) is not None,
            "author_text": self._author_text,
        }
        try:
            return self.environment.get_template("document.html").render(self.words.shared)
        except (TemplateError, TypeError, KeyError) as error:
            if not self.author.templates:
                raise
            names = ", ".join(map(str, self.author.templates.values()))
            line = f", line {error.lineno}" if hasattr(error, "lineno") else ""
            raise InputError(f"{names}{line}: the template cannot be used: {error}.") from None

    def _figure(self, entry: Entry) -> Markup:
        item = entry.item or {}
        axes = dict.fromkeys(self.words("headings.chart_of", x=panel["x"], y=panel["y"]) for panel in item["panels"])
        alt = self.words("headings.alt_text", caption=item["caption"], axes=list(axes))
        picture = Markup('<img src="figure:{}" alt="{}" style="width: {:.2f}mm; height: {:.2f}mm">')
        self._figures_shown += 1
        return _framed(entry, picture.format(self._figures_shown - 1, alt, *item["size_mm"]), item["caption"])

    def _table(self, entry: Entry) -> Markup:
        return table_html(entry.item or {}, entry.anchor, entry.label)

    def _author_text(self, part: str) -> Markup:
        path = self.author.text_file(part, self.words.language)
        if path is None:
            return Markup()

        def figure(caption: Markup, source: str) -> Markup:
            picture = Markup('<img class="authors" src="{}" alt="{}">').format(source, caption.striptags())
            return _framed(self.outline.number("figure", ""), picture, caption)

        values = self.words.shared["numbers"] | self.outline.labels()
        html = self.author.render(path, values, lambda title: self.outline.subsection("", title), figure)
        return Markup('<div class="authors {}">{}</div>').format(part, html)


def _framed(entry: Entry, picture: Markup, caption: str) -> Markup:
    frame = Markup('<figure id="{}">{}<figcaption><b>{}</b> {}</figcaption></figure>')
    return frame.format(entry.anchor, picture, entry.label, caption)


def _environment(author: AuthorFiles) -> SandboxedEnvironment:
    known = sorted(path.name for path in TEMPLATES.iterdir())
    for name, path in author.templates.items():
        if name not in known and not name.startswith("."):
            raise InputError(f"{path}: the report has no such template. {did_you_mean(name, known)}")
    own = {name: decode(read_bytes(path, 1), path) for name, path in author.templates.items() if name in known}
    # An overriding template can still include the one that it replaces, as default/<name>.
    defaults = {f"default/{name}": (TEMPLATES / name).read_text(encoding="utf-8") for name in own}
    loader = ChoiceLoader([DictLoader(own | defaults), FileSystemLoader(TEMPLATES)])
    return SandboxedEnvironment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )


def _contents(words: Catalogue, entries: list[Entry]) -> dict[str, Any]:
    def listed(kind: str, *keys: str) -> list[dict[str, Any]]:
        return [
            {"label": entry.label, "sheet": words(f"headings.{kind}", number=entry.number)}
            | {key: entry.item[key] for key in ("name", "caption", "results", *keys)}
            for entry in entries
            if entry.kind == kind and entry.item is not None
        ]

    tables = listed("table", "headings", "rows")
    for table in tables:
        table["values"] = [[getattr(cell, "value", cell) for cell in row] for row in table.pop("rows")]
    mark, verdicts = words.shared["cover"].get("marked_as"), f"text.verdicts.{words.shared['verdicts']}"
    warnings = [words("text.console.warning", message=words.notice(own)) for own in words.shared["warnings"]]
    return {
        "title": words("headings.title"),
        "mark": words(f"text.cover.{mark}") if mark else "",
        "console": [
            *filter(None, map(words, ("text.console.mark", f"{verdicts}.status", f"{verdicts}.abc"))),
            *warnings,
        ],
        "numbers": words.shared["numbers"],
        "words": {key: words(f"headings.workbook.{key}") for key in _WORKBOOK_WORDS},
        "figures": listed("figure", "stage", "page"),
        "tables": tables,
    }

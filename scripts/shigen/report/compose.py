"""From results, tables, figures and text to one HTML document, and a list of what it holds."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from shigen.core.errors import InputError, did_you_mean
from shigen.core.text import decode, read_bytes
from shigen.report import facts as fact_sheet
from shigen.report import numbers, templating
from shigen.report.author_text import AuthorFiles
from shigen.report.catalogue import Catalogue
from shigen.report.glyphs import missing_glyphs
from shigen.report.outline import Outline
from shigen.report.parts import parts_for
from shigen.report.places import is_known, names_of, nearest
from shigen.report.results import Results
from shigen.report.tables.checklist import check_entry
from shigen.report.tables.sheaf import Sheaf
from shigen.report.writer import Writer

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
    if (results.json_if_any("reference_points/in_use.json") or {}).get("source") == "none":
        # A stock with no MSY gets a report without the advice.
        settings = {**settings, "offers": [offer for offer in settings["offers"] if offer != "advice"]}
    cover = settings["cover"]
    words = Catalogue(language, settings["report"]["labels"], settings["report"] | cover)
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
    with numbers.weights_in(settings["report"].get("weight_unit")):
        for build in (build for part in parts for build in part.tables):
            results.used.clear()
            build(sheaf)
    items = {"figure": figures, "table": sheaf.tables}
    for kind, own in items.items():
        for item in own:
            item["caption"] = words(f"captions.{kind}.{item['name']}", **item["values"])
    html, writer = write_document(words, author, items)
    return html, _contents(words, writer)


def write_document(
    words: Catalogue, author: AuthorFiles, items: Mapping[str, list[dict[str, Any]]]
) -> tuple[str, Writer]:
    """`words.shared` holds the facts, and `items` the stock's figures and tables."""
    environment, left_out = _environment(author), words.shared["settings"]["report"]["leave_out"]
    _check_names(words, items)

    def written(earlier: Outline | None, skipped: Collection[str]) -> tuple[Writer, str]:
        writer = Writer(words, author, Outline(words, items, earlier, left_out), skipped)
        return writer, _render(writer, author, environment)

    first, draft = written(None, ())
    if empty := first.empty:
        first, draft = written(None, empty)
    # Only the written text tells which characters and places there are, so these warnings join the others here.
    words.shared["warnings"] = [*words.shared["warnings"], *map(vars, missing_glyphs(draft) + first.places.unplaced())]
    second, html = written(first.outline, empty)
    return html, second


def _render(writer: Writer, author: AuthorFiles, environment: SandboxedEnvironment) -> str:
    shared = writer.words.shared
    shared |= writer.functions()
    try:
        return writer.finish(environment.get_template("document.html").render(shared | {"notice": writer.notice}))
    except (TemplateError, TypeError, KeyError) as error:
        if not author.templates:
            raise
        names = ", ".join(map(str, author.templates.values()))
        line = f", line {error.lineno}" if hasattr(error, "lineno") else ""
        raise InputError(f"{names}{line}: the template cannot be used: {error}.") from None


def _check_names(words: Catalogue, items: Mapping[str, list[dict[str, Any]]]) -> None:
    report, indices = words.shared["settings"]["report"], words.shared["index_names"]
    known = [
        name for kind, own in items.items() for item in own for name in names_of(kind, item["name"], item["values"])
    ]
    for name in report["leave_out"]:
        # One that this stock lacks is left out already.
        if name not in known and not (
            name.count(".") == 1 and name.partition(".")[0] in items and is_known(name, words)
        ):
            raise InputError(f"report.leave_out: the report has no figure or table '{name}'. {nearest(name, known)}")
    for name in sorted(report["units"].keys() - {*indices}):
        raise InputError(f"report.units: there is no index '{name}'. {did_you_mean(name, indices)}")


def _environment(author: AuthorFiles) -> SandboxedEnvironment:
    known = sorted(path.name for path in TEMPLATES.iterdir())
    for name, path in author.templates.items():
        if name not in known and not name.startswith("."):
            raise InputError(f"{path}: the report has no such template. {did_you_mean(name, known)}")
    own = {name: decode(read_bytes(path, 1), path) for name, path in author.templates.items() if name in known}
    # An overriding template can still include the one that it replaces, as default/<name>.
    defaults = {f"default/{name}": (TEMPLATES / name).read_text(encoding="utf-8") for name in own}
    return templating.for_documents(ChoiceLoader([DictLoader(own | defaults), FileSystemLoader(TEMPLATES)]))


def _on_screen(words: Catalogue, warning: Mapping[str, Any]) -> str:
    """What to try after a failed check is for whoever runs the assessment, so the report leaves it out."""
    message = words.notice(warning)
    if warning["code"] == "diagnostic_warns":
        of_fit = words.shared["settings"].get("model") != "vpa"
        if words.has(key := check_entry(words, warning["details"]["check"], "next", of_fit)):
            message = words("text.console.to_try", message=message, advice=words(key))
    return words("text.console.warning", message=message)


def _contents(words: Catalogue, writer: Writer) -> dict[str, Any]:
    def listed(kind: str, *keys: str) -> list[dict[str, Any]]:
        return [
            {"label": entry.label, "sheet": words(f"headings.{kind}", number=entry.number)}
            | {"caption": writer.floats.captions[entry.anchor], "anchor": entry.anchor}
            | {key: entry.item[key] for key in ("name", "results", *keys)}
            for entry in writer.outline.entries
            if entry.kind == kind and entry.item is not None
        ]

    tables = listed("table", "headings", "rows")
    for table in tables:
        table["values"] = [[getattr(cell, "value", cell) for cell in row] for row in table.pop("rows")]
    mark, verdicts = words.shared["cover"].get("marked_as"), f"text.verdicts.{words.shared['verdicts']}"
    warnings = [_on_screen(words, own) for own in words.shared["warnings"]]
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
        "places": writer.places.listed,
    }

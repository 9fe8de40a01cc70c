"""Keep reports/index.html true. No job makes it, since it must be written when jobs have failed too."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from shigen.core.errors import ShigenError, explain
from shigen.plan.currency import Currency
from shigen.provenance.reports import INDEX, reports_by_stock


def renew_overview(currency: Currency, touched: list[str]) -> None:
    if _is_ours() or (
        not INDEX.exists() and any("html" in _report(currency, own).get("formats", ()) for own in touched)
    ):
        with suppress(OSError):
            INDEX.parent.mkdir(exist_ok=True)
            (draft := INDEX.with_name(f".{INDEX.name}.part")).write_text(overview(currency), encoding="utf-8")
            draft.replace(INDEX)


def is_overview_stale(currency: Currency) -> bool:
    return _is_ours() and INDEX.read_bytes() != overview(currency).encode()


def overview(currency: Currency) -> str:
    from shigen.report.review.index import StockLine, index_page

    project, reports, lines = currency.jobs.project, reports_by_stock(), []
    languages = [_report(currency, stock).get("languages", ["en"]) for stock in project.known]
    language = "ja" if all(own[0] == "ja" for own in languages) else "en"
    for stock in sorted({*project.known, *reports}):
        try:
            is_current, problems = all(map(currency.is_current, currency.jobs.of_target("all", stock))), []
        except ShigenError as error:
            is_current, problems = False, explain(error, stock).splitlines()
        told: dict[str, Any] = {}
        with suppress(OSError, ValueError, KeyError, IndexError):
            told = _last_told(stock, language)
        lines.append(StockLine(stock, is_current, problems, [path.name for path in reports.get(stock, ())], **told))
    return index_page(lines, language)


def _last_told(stock: str, language: str) -> dict[str, Any]:
    """What the stock's last report says, in this language if it has it."""
    from shigen.report.catalogue import Catalogue

    folder = Path("results", stock)
    written = [own for own in (language, "en", "ja") if (folder / f"report/contents.{own}.json").exists()]
    words, run = Catalogue(written[0]), json.loads((folder / "provenance.json").read_bytes())
    said = json.loads((folder / f"report/contents.{words.language}.json").read_bytes())["console"]
    lead = words("text.console.warning", message="")
    return {
        "name": words.own(run["settings"].get("name")),
        "headline": run["headline"],
        "lines": [line for line in said if not line.startswith(lead)],
        "warnings": [line.removeprefix(lead).strip() for line in said if line.startswith(lead)],
    }


def _is_ours() -> bool:
    """A page of that name that someone else wrote is left alone."""
    return INDEX.is_file() and b'<meta name="generator" content="shigen">' in INDEX.read_bytes()


def _report(currency: Currency, stock: str) -> dict[str, Any]:
    try:
        return currency.jobs.project.settings(stock, ["report"])
    except ShigenError:
        return {}

"""The composed document as one HTML file, in which every figure, table and number opens its data and lineage."""

import base64
import hashlib
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from shigen.provenance.headline import every_number
from shigen.provenance.settings import shown
from shigen.report.catalogue import Catalogue, entries
from shigen.report.results import Frame, Results
from shigen.report.workbook import figure_rows

_ASSETS = Path(__file__).parent
_FONT_FACE = re.compile(r"@font-face\s*\{[^}]*url\(font:[^}]*\}\s*")
_PROJECTED = ("spawning_biomass_t", "biomass_t", "catch_t")


def write_page(html: str, contents: Mapping[str, Any], results: Results, words: Catalogue, target: Path) -> None:
    run, language = results.json("provenance.json"), words.language
    data = {
        "words": {key.removeprefix("page."): words(key) for key in entries(language, "page")},
        "items": _items(contents, results, language),
        "numbers": _numbers(contents["numbers"], results),
        "jobs": _jobs(run, words),
        "makers": {_within(path): job["job"] for job in run["jobs"] for path in job["outputs"]},
        "projections": _projections(results, words),
    }
    script = (_ASSETS / "page.js").read_text(encoding="utf-8")
    allowed = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    # Whatever a template of the user's holds, the browser asks no address for anything and runs no other script.
    policy = f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{allowed}'"
    head = (
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n<link rel="icon" href="data:,">\n'
    )
    embedded = json.dumps(data, ensure_ascii=False, separators=(",", ":"), default=_plain).replace("<", "\\u003c")
    tail = (
        f"<style>{(_ASSETS / 'page.css').read_text(encoding='utf-8')}</style>\n"
        f'<script type="application/json" id="shigen-data">{embedded}</script>\n<script>{script}</script>\n'
    )
    before, opening, after = _FONT_FACE.sub("", html).partition("<head>")
    html = before + opening + head + after if opening else head + before
    before, closing, after = html.rpartition("</body>")
    target.write_text(before + tail + closing + after if closing else html + tail, encoding="utf-8")


def _items(contents: Mapping[str, Any], results: Results, language: str) -> dict[str, Any]:
    rows = {own["anchor"]: [own["headings"], *own["values"]] for own in contents["tables"]}
    for own in contents["figures"]:
        drawn = results.json(f"figures/{own['stage']}.{language}.json")[own["page"]]
        rows[own["anchor"]] = list(figure_rows(drawn, contents["words"]))
    return {
        own["anchor"]: {
            "title": f"{own['label']} {own['caption']}".strip(),
            "results": own["results"],
            "rows": rows[own["anchor"]],
        }
        for own in (*contents["figures"], *contents["tables"])
    }


def _numbers(printed: Mapping[str, str], results: Results) -> dict[str, Any]:
    def read(name: str) -> Any:
        if not results.has(name):
            return None
        return results.json(name) if name.endswith(".json") else results.table(name).columns

    known = every_number(read)
    return {
        name: {"printed": text, "value": known[name].value, "results": [known[name].result]}
        for name, text in printed.items()
        if name in known
    }


def _jobs(run: Mapping[str, Any], words: Catalogue) -> dict[str, Any]:
    sources = {own["path"]: words.own(own["source"]) for own in run["raw_files"]}
    return {
        job["job"]: {
            "settings": [f"{key}: {shown(value)}" for key, value in job["settings"].items() if value not in (None, {})],
            "files": [[path, digest, sources[path]] for path, digest in job["inputs"].items() if path in sources],
            "after": [Path(path).stem for path in job["inputs"] if Path(path).parent.name == "provenance"],
        }
        for job in run["jobs"]
    }


def _projections(results: Results, words: Catalogue) -> dict[str, Any] | None:
    """By scenario and rule. The rules of a β come first, in rising order, as a slider takes them."""
    if results.has("projection/summary.csv"):
        setup, advice = results.json("projection/setup.json"), results.json("advice/abc.json")
        betas = sorted((rule["beta"], name) for name, rule in setup["rules"].items() if name.startswith("beta_"))
        scenarios = {
            words.scenario(name): {words.rule(rule): _outlook(own) for rule, own in table.groups("rule").items()}
            for name, table in results.table("projection/summary.csv").groups("recruitment").items()
        }
        points = results.json("reference_points/in_use.json")
        measure = f"{points.get('measure', 'biomass')}_t"
        chosen = [words.scenario(advice.get("recruitment", "wild")), words.rule(advice["rule"])]
        levels = {words.term(name): points[f"{name}_t"] for name in ("target", "limit", "ban")}
    elif results.scenarios():
        scenarios = {
            words.label(name): {"": _outlook(results.table(f"scenarios/{name}/summary.csv"))}
            for name in results.scenarios()
        }
        betas, measure, chosen, levels = [], "spawning_biomass_t", [next(iter(scenarios)), ""], {}
    else:
        return None
    shown_betas = [words.rule(name) for _, name in betas]
    return {"scenarios": scenarios, "betas": shown_betas, "chosen": chosen, "measure": measure, "levels": levels}


def _outlook(table: Frame) -> dict[str, Any]:
    names = [f"{point}_{name}" for name in _PROJECTED for point in ("mean", "p05", "p95")]
    return {name: table[name] for name in ("year", *names, "p_above_target", "p_above_limit") if name in table}


def _within(path: str) -> str:
    return path.split("/", 2)[-1]


def _plain(value: Any) -> Any:
    """JSON has no NaN."""
    items = value.tolist()
    if isinstance(items, list):
        return [own if own == own else None for own in items]
    return items if items == items else None

"""All wording in one language. Each entry is a small template.

The entry `part.name` stands in locales/<language>/<part>.yaml, or in a <part>.<topic>.yaml beside it.
"""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from markupsafe import Markup

from shigen.report import conventions, templating
from shigen.report.proposals import as_proposed, as_proxy

LOCALES = Path(__file__).with_name("locales")
_FOLDED_BREAK = r"(?<=[。、）]) |(?<=%}) (?=[^ -~]|{%|<)|(?<=[^ -~]) (?={%)(?!{% endif)|(?<=}}) (?={%)"


class Catalogue:
    def __init__(
        self,
        language: str,
        labels: Mapping[str, Mapping[str, str]] | None = None,
        chosen: Mapping[str, Any] | None = None,
    ) -> None:
        """`chosen` holds the stock's report.weight_unit, year_wording and units, and its decision."""
        self.language, self._labels, self._chosen = language, labels or {}, chosen or {}
        self.shared: dict[str, Any] = {"term": self.term, "label": self.label, "listed": self.listed}
        self.shared |= {
            "text": self,
            "rule": self.rule,
            "scenario_name": self.scenario,
            "notice": self.notice,
            "own": self.own,
        }
        decision = self._chosen.get("decision", {})
        self.shared |= {"proposed": decision.get("status") == "proposed", "meeting": self.own(decision.get("meeting"))}

    def __call__(self, key: str, /, **values: Any) -> str:
        """Plain text."""
        return self._render(key, values, escape=False)

    def markup(self, key: str, /, **values: Any) -> Markup:
        """HTML, in which every value is escaped."""
        return Markup(self._render(key, values, escape=True))

    def has(self, key: str) -> bool:
        return key in entries(self.language, key.partition(".")[0])

    def term(self, word: str) -> str:
        return self(f"terms.{word}")

    def listed(self, items: Any) -> str:
        return self.term("comma").join(map(str, items))

    def own(self, wording: Mapping[str, str] | None, otherwise: str = "") -> str:
        """A user's text in this language, or else in the one that they gave."""
        return wording.get(self.language) or next(iter(wording.values())) if wording else otherwise

    def label(self, name: str) -> str:
        """A name that the user chose, as report.labels shows it."""
        return self.own(self._labels.get(name), name)

    def rule(self, name: str) -> str:
        if beta := re.fullmatch(r"beta_([\d.]+(e-\d+)?)", name):
            return f"β = {beta[1]}"
        return self.term("f_current") if name == "f_current" else self.label(name)

    def scenario(self, name: str) -> str:
        return self.term(f"scenario_{name}") if name in ("wild", "with_hatchery") else self.label(name)

    def notice(self, notice: Mapping[str, Any]) -> str:
        return self(f"notices.{notice['code']}", **notice["details"])

    def with_unit(self, term: str, unit: str) -> str:
        return self("terms.with_unit", quantity=self.term(term), unit=self.term(unit))

    def with_own_unit(self, quantity: str, index: str, of: str, key: str = "terms.with_unit") -> str:
        """With the unit that report.units gives for the index or its effort, if any."""
        unit = self.own(self._chosen.get("units", {}).get(index, {}).get(of))
        return self(key, quantity=quantity, unit=unit) if unit else quantity

    def _source(self, key: str) -> str:
        in_fishing_years = self._chosen.get("year_wording") == "fishing_year"
        key = "terms.fishing_year" if in_fishing_years and key == "terms.year" else key
        source = entries(self.language, key.partition(".")[0])[key]
        source = as_proposed(key, source, self.language) if self.shared["proposed"] else source
        source = as_proxy(key, source, self.language) if self.shared.get("proxy") else source
        source = conventions.in_fishing_years(source) if in_fishing_years else source
        return conventions.in_thousand_tonnes(source) if self._chosen.get("weight_unit") == "thousand_t" else source

    def _render(self, key: str, values: dict[str, Any], escape: bool) -> str:
        source = self._source(key)
        if "{" not in source:
            return source
        text = templating.wording(source, escape).render(self.shared | values).strip()
        return re.sub(r"(?<=\d)–(?=\d)", "～", text) if self.language == "ja" else text


@cache
def entries(language: str, part: str) -> dict[str, str]:
    flat: dict[str, str] = {}
    for path in (LOCALES / language / f"{part}.yaml", *sorted((LOCALES / language).glob(f"{part}.*.yaml"))):
        own = _flatten(yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)), part)
        assert not flat.keys() & own.keys(), f"{path.name} repeats {flat.keys() & own.keys()}"
        flat |= own
    if language != "ja":
        return flat
    # YAML folds each line break into a space, and Japanese has none between words.
    return {key: re.sub(_FOLDED_BREAK, "", text) for key, text in flat.items()}


def _flatten(node: Any, key: str) -> dict[str, str]:
    if not isinstance(node, dict):
        return {key: node}
    return {name: text for step, child in node.items() for name, text in _flatten(child, f"{key}.{step}").items()}

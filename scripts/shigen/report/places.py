"""The named places of a report at which an author can write, and which of the author's texts found theirs."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from shigen.core.errors import InputError, Notice, did_you_mean
from shigen.report.author_text import ACTIONS, PARTS, AuthorFiles
from shigen.report.catalogue import Catalogue

# The values that tell repeats of one passage, figure, table or warning apart.
_QUALIFIERS = ("index", "scenario", "name", "check", "quantity", "kind", "peel")
_WORDED_UNDER = {
    "passage": "text",
    "figure": "captions.figure",
    "table": "captions.table",
    "warning": "notices",
    "section": "headings",
    "appendix": "headings",
}


def step(name: Any) -> str:
    """A user's name for something, as part of a file's name."""
    return re.sub(r"[^\w-]+", "_", str(name))


def names_of(kind: str, name: str, values: Mapping[str, Any]) -> list[str]:
    """From the general to the exact: table.projection, table.projection.wild, table.projection.wild.mean_catch_t."""
    steps = [step(values[key]) for key in _QUALIFIERS if isinstance(values.get(key), str | int)]
    return [".".join([kind, name, *steps[:count]]) for count in range(len(steps) + 1)]


def is_known(place: str, words: Catalogue) -> bool:
    """Whether some stock's report could have this place."""
    kind, *steps = place.split(".")
    if kind in ("section", "appendix"):
        return len(steps) <= 2 and all(words.has(f"headings.{own}") for own in steps)
    keys = (".".join([_WORDED_UNDER.get(kind, "text"), *steps[:count]]) for count in range(1, len(steps) + 1))
    return kind in ACTIONS and any(map(words.has, keys))


class Places:
    def __init__(self, author: AuthorFiles, words: Catalogue) -> None:
        self._author, self._words = author, words
        self.listed: dict[str, str] = {}
        """Each place, with the start of what stands there."""
        self._used: set[str] = set()

    def add(self, place: str, shows: str) -> None:
        text = " ".join(shows.split())
        self.listed.setdefault(place, text[:90] + "…" * (len(text) > 90))

    def take(self, *names: str) -> list[Path]:
        """The author's files of these names, which then count as printed."""
        self._used.update(names)
        return [path for name in names if (path := self._author.text_file(name, self._words.language))]

    def unplaced(self) -> list[Notice]:
        """A name that no report has stops the run. One that only this report lacks is a warning."""
        notices = []
        for name in self._author.names:
            if name in self._used:
                continue
            path, (place, _, action) = self._author.text_file(name, self._words.language), name.rpartition(".")
            allowed = ACTIONS.get(place.partition(".")[0], ())
            if name not in PARTS and place not in self.listed and not is_known(place, self._words):
                raise InputError(f"{path}: the report has no place '{place}'. {nearest(place, self.listed)}")
            if name not in PARTS and action not in allowed:
                raise InputError(f"{path}: '{action}' cannot be done at {place}. {did_you_mean(action, allowed)}")
            close = [] if place in self.listed else get_close_matches(place, self.listed, n=1, cutoff=0.8)
            notices.append(Notice("text_unplaced", {"file": Path(str(path)).name, "nearest": "".join(close)}))
        return notices


def nearest(name: str, known: Iterable[str]) -> str:
    """One with the same last step comes first, since a name under the wrong kind or section is the usual slip."""
    names = list(known)
    alike = [own for own in names if own.rpartition(".")[2] == name.rpartition(".")[2]]
    close = get_close_matches(name, alike, n=1, cutoff=0) or get_close_matches(name, names, n=1, cutoff=0)
    return did_you_mean(close[0] if close else name, close)

"""The facts of the second opinions."""

from collections.abc import Mapping
from typing import Any

from shigen.provenance.records import notices_in
from shigen.report.results import Results

_VERDICTS = "status/second_opinions.json"
_BY_AGE = {"read_catch", "estimate_catch", "read_biology", "read_hatchery"}


def load(results: Results) -> list[dict[str, Any]]:
    verdicts = results.json_if_any(_VERDICTS) or []
    return [own | results.json(f"second_opinions/{own['model']}.json") for own in verdicts]


def gather(results: Results, facts: Mapping[str, Any]) -> dict[str, Any]:
    """An opinion keeps the warnings that the assessment does not give already."""
    given = notices_in(facts["provenance"]["jobs"])
    opinions = [own | {"warnings": [w for w in own["warnings"] if w not in given]} for own in load(results)]
    # The flow shows what the advice rests on.
    return {"opinions": opinions, "steps": facts["steps"] - (set() if "ages" in facts["offers"] else _BY_AGE)}

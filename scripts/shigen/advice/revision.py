"""How far new data or a new method have moved what an earlier assessment estimated."""

from collections.abc import Iterator, Mapping
from typing import Any

RECENT_YEARS = 5
_NOT_METHOD = frozenset(["file", "sheet", "range", "encoding", "decimal", "nominal", "effort", "unit", "projection"])


def largest_revision(then: Mapping[int, float], now: Mapping[int, float]) -> tuple[int, float] | None:
    """The year, of the last five that both have, whose estimate moved most, and by what share."""
    years = sorted(year for year in then.keys() & now.keys() if then[year] > 0)[-RECENT_YEARS:]
    return max(((year, now[year] / then[year] - 1) for year in years), key=lambda own: abs(own[1]), default=None)


def method_changes(then: Any, now: Any, given: Any, key: str = "") -> Iterator[str]:
    """The keys that differ. `given` is `now` without its defaults, since an older release may have lacked those."""
    if isinstance(then, Mapping) and isinstance(now, Mapping) and ("file" in then) == ("file" in now):
        for name in sorted((then.keys() | now.keys()) - _NOT_METHOD):
            own = (given or {}).get(name)
            if name in then or own is not None:
                yield from method_changes(then.get(name), now.get(name), own, f"{key}.{name}".lstrip("."))
    elif _without_years(then) != _without_years(now):
        yield key


def _without_years(value: Any) -> Any:
    """Years that roll on are no change of method."""
    if not isinstance(value, list):
        return value
    return (
        "years" if value and all(type(own) is int and own > 999 for own in value) else list(map(_without_years, value))
    )

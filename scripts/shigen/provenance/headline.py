"""The headline numbers of a run, and the result file that each stands in."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

Read = Callable[[str], Mapping[str, Any] | None]
"""A result's content by its name, or None where the stock has no such result."""
HISTORIES = ("tuna/history.csv", "vpa/summary.csv", "assessment/summary.csv")
"""The first that a stock has is its history. Results of format 1 may lack the last."""
_TUNA = ("spawning_biomass_t", "sb_over_sbmsy", "f_over_fmsy", "spr", "unfished_t", "smsy_t", "msy_t")
# The report prints these on another scale, or under another name.
_AS_PRINTED = {
    "last_year": ("status_year", 1),
    "recruits_million": ("recruits", 1e-6),
    "exploitation_percent": ("exploitation_rate", 100),
    "spr_percent": ("spr", 100),
    "p_above_target_percent": ("p_above_target", 100),
    "depletion_percent": ("sb_over_unfished", 100),
}


@dataclass(frozen=True)
class Number:
    value: Any
    result: str


def headline(read: Read) -> dict[str, Number]:
    """Status and advice. With the history, enough to compare two runs from their reports alone."""
    if tuna := read("tuna/status.json"):
        return dict(_from("tuna/status.json", read, status_year="year", **{key: key for key in _TUNA if key in tuna}))
    if not (advice := read("advice/abc.json")):
        return {}
    source = "status/current.json" if read("status/current.json") else "advice/abc.json"
    return {
        **dict(_from("advice/abc.json", read, abc_year="year", abc_t="abc_t")),
        **{f"status_{key}" if key == "year" else key: Number(own, source) for key, own in advice["status"].items()},
        **dict(_from("reference_points/in_use.json", read, "target_t", "limit_t", "ban_t", "msy_t")),
    }


def every_number(read: Read) -> dict[str, Number]:
    """The headline, and whatever else an author's text may quote."""
    found = dict(_from("advice/abc.json", read, "beta", "target_year", "p_above_target"))
    found |= dict(_from("tuna/status.json", read, "sb_over_unfished"))
    for name in (*reversed(HISTORIES), "catch/sampling.csv", "catch/landings.csv"):
        if table := read(name):
            catch, years = table.get("landings_t", table.get("catch_t")), table["year"]
            own = {"catch_t": catch[-1], "first_catch_year": years[0], "last_catch_year": years[-1]}
            if name in HISTORIES:
                own = (
                    {key: column[-1] for key, column in table.items() if key != "year"} | own | {"first_year": years[0]}
                )
            found |= {key: Number(value, name) for key, value in own.items()}
    found |= headline(read)
    for name, (key, factor) in _AS_PRINTED.items():
        if key in found and found[key].value is not None:
            found[name] = Number(found[key].value * factor, found[key].result)
    return found


def _from(result: str, read: Read, *keys: str, **renamed: str) -> Iterator[tuple[str, Number]]:
    content = read(result) or {}
    for name, key in ({key: key for key in keys} | renamed).items():
        if key in content:
            yield name, Number(content[key], result)

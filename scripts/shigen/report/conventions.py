"""A stock's own conventions, applied to the catalogue's entries: fishing years, and weights in thousands of tonnes.

They rewrite an entry's source and never its result, so a user's label such as '5 t and over' stays as it is.
"""

import re
from functools import cache

_EXPRESSION = r"\{\{ ([^{}]*?) \}\}"
_BEFORE_YEAR = re.compile(_EXPRESSION + "年(?![度間分齢級前後漁]|\\{\\{[^{}]*\\}\\}月)")
_NAMES_YEARS = re.compile(r"year\b|_years\b|\| (span|dashed)|\.starts\b|^(short|long)$")
_DATES_A_DECISION = re.compile(r"(points|adopted|benchmark)\.year\b|meeting|expir|assessment_year")
_WEIGHT = r"\{\{ ([\w.]+_t)(?: \| significant)? \}\}"
_WEIGHTS = re.compile(rf"(?:{_WEIGHT}( to |–|～))?{_WEIGHT}( t\b|トン)")
_ANY_WEIGHT = re.compile(r"\{\{[^{}]*_t\b[^{}]*\}\}")
_THOUSANDS = {" t": " thousand t", "トン": "千トン"}


@cache
def in_fishing_years(source: str) -> str:
    """2021年 becomes 2021年漁期. Counts of years and the dates of meetings stay."""

    def worded(found: re.Match[str]) -> str:
        is_year = _NAMES_YEARS.search(found[1]) and not _DATES_A_DECISION.search(found[1])
        return found[0] + "漁期" * bool(is_year)

    return _BEFORE_YEAR.sub(worded, source)


@cache
def in_thousand_tonnes(source: str) -> str:
    """An entry with a weight that does not stand by its unit stays wholly in tonnes."""
    if _ANY_WEIGHT.search(_WEIGHTS.sub("", source)):
        return source

    def worded(found: re.Match[str]) -> str:
        first = f"{{{{ {found[1]} | thousands }}}}{found[2]}" if found[1] else ""
        return f"{first}{{{{ {found[3]} | thousands }}}}{_THOUSANDS[found[4]]}"

    return _WEIGHTS.sub(worded, source)

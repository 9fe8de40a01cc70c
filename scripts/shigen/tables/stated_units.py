"""Units that a table states in its title or headings. They never set the unit, but must agree with the stock file."""

import math
import re
from typing import NamedTuple, get_args

from shigen.core.errors import InputError
from shigen.core.units import FACTOR, NumberUnit, WeightUnit

_KANJI = {"十": 10, "百": 100, "千": 1e3, "万": 1e4, "億": 1e8}
_WORDS = {"ten": 10, "hundred": 100, "thousand": 1e3, "million": 1e6, "billion": 1e9}
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", "^")
_TONNES = dict.fromkeys(("t", "mt", "ton", "tons", "tonne", "tonnes", "トン"), 1.0) | {"kt": 1e3}
_TONNES |= dict.fromkeys(("kg", "キロ", "キログラム"), 1e-3) | dict.fromkeys(("g", "gram", "grams", "グラム"), 1e-6)
_UNIT = re.compile(
    r"(?P<times>[x×] ?)?(?:10(?P<power>\^\d|[⁰¹²³⁴-⁹])|(?P<digits>1(?:,?0)+|'000)s?)? ?"
    rf"(?P<words>(?:[{''.join(_KANJI)}]|(?:{'|'.join(_WORDS)})s? ?)*)(?:of |metric )*"
    rf"(?:(?P<weight>{'|'.join(_TONNES)})(?:/(?:尾|個体|fish|ind\.?|年|year|yr))?|(?P<fish>尾|匹|個体|fish|individuals))?"
)
_SET_APART = re.compile(r"[(\[]([^()\[\]]*)[)\]]|(?:単位|\bunits?\b|\bin\b)\s*[:=は]?\s*([^()\[\]]*)")
# "Thousands" alone may be of fish or of tonnes.
_UNIT_NAMED = re.compile(r"[尾匹体トキグ]|fish|individuals|(?:\b|\d)(?:[km]?t|k?g|ton|tons|tonnes?|grams?)\b")
# Not after a digit, as in a class of vessels, nor 尾 alone, as in the name of a port.
_AT_END = re.compile(r"(?<![\d/十百千万億])([十百千万億]+(?:トン|尾)|(?<= )(?:トン|尾|kg))$")
_SUFFIX = re.compile(rf"[a-z]+(?:_[a-z]+)*?_((?:(?:{'|'.join(_WORDS)})s?_?)*(?:k?g|k?t|tonnes)?)")


class Stated(NamedTuple):
    text: str
    is_weight: bool
    factor: float


def stated_units(text: str) -> list[Stated]:
    """Those in brackets, after 単位 or 'in', at the end of a name such as catch_kg, or alone in the cell."""
    text = " ".join(text.casefold().split())
    pieces = [piece for found in _SET_APART.findall(text) for piece in re.split(r"[、;:]|, ", "".join(found))]
    if suffix := _SUFFIX.fullmatch(text):
        pieces.append(suffix[1].replace("_", " "))
    pieces += _AT_END.findall(text)
    pieces = [re.sub(r"^(単位|in )", "", piece.strip(" .。")) for piece in [*pieces, text]]
    return list(dict.fromkeys(filter(None, map(_unit, pieces))))


def require_unit(name: str, unit: str, headings: list[str], titles: list[str], whole_table: bool) -> None:
    """A title may speak of other columns, so a unit of the other kind counts only if the `whole_table` is read."""
    is_weight = unit in get_args(WeightUnit)
    if not is_weight and unit not in get_args(NumberUnit):
        return
    for texts, any_kind in ((headings, True), *(([title], whole_table) for title in titles)):
        stated = [(own, text) for text in texts for own in stated_units(text)]
        same_kind = [(own, text) for own, text in stated if own.is_weight == is_weight]
        differing = [(own, text) for own, text in same_kind if not math.isclose(own.factor, FACTOR[unit])]
        # A title may list the units of several columns.
        if same_kind and (not differing or (texts is not headings and len(differing) < len(same_kind))):
            return
        if wrong := differing or [pair for pair in stated if any_kind and _UNIT_NAMED.search(pair[0].text)]:
            own, text = wrong[0]
            raise InputError(
                f"{name}: the table says '{' '.join(text.split())[:80]}', but the stock file says `unit: {unit}`. "
                + _advice(own, is_weight)
            )


def _advice(stated: Stated, is_weight: bool) -> str:
    if stated.is_weight != is_weight:
        kinds = ("numbers of fish", "weights")
        return f"These are {kinds[stated.is_weight]}, and {kinds[is_weight]} are needed. Check `column` and `range`."
    fitting = [
        own for own in get_args(WeightUnit if is_weight else NumberUnit) if math.isclose(FACTOR[own], stated.factor)
    ]
    return f"Set `unit: {fitting[0]}`, or correct the table." if fitting else "Convert the table to that unit."


def _unit(text: str) -> Stated | None:
    found = _UNIT.fullmatch(text)
    if not found or text in ("fish", "ten", "hundred"):
        return None
    is_named = found["weight"] or found["fish"] or found["words"].isascii() * found["words"]
    if not (is_named or found["power"] or (found["digits"] and (found["times"] or not text.isdigit()))):
        return None
    factor = 10.0 ** int(found["power"].translate(_POWERS)) if found["power"] else 1.0
    factor *= float((found["digits"] or "1").replace("'", "1").replace(",", ""))
    factor *= math.prod(size for word, size in (_KANJI | _WORDS).items() if word in found["words"])
    return Stated(text, bool(found["weight"]), factor * _TONNES.get(found["weight"], 1.0))

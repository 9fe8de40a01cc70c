"""The catalogue's entries while the reference points and the rule are only proposed, or stand in for MSY.

Like the conventions, this rewrites an entry's source, so that no entry can forget it and a user's words stay.
"""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

_LEVEL_TERMS = ("terms.target", "terms.limit", "terms.ban")
_LEVELS = {
    "en": (r"\b([Tt]he) (?=(target|limit|ban|fishing ban|harvest control rule)\b(?! year))", r"\1 proposed "),
    "ja": (
        r"(目標管理基準値|限界管理基準値|禁漁水準|(?<!系資源の)(?<!基本の)(?<!基本的な)(?<!「)漁獲管理規則)(?!案)",
        r"\1案",
    ),
}
_ABC = {
    "en": r"(?<![Nn]o )(?<!an )([Aa]cceptable biological catch( \(ABC\))?|\bABC\b)",
    "ja": r"生物学的許容漁獲量(（ABC）)?|ABC(?!なし)",
}
_CATCH = {"en": ("projected catch", "calculated catch"), "ja": ("予測漁獲量", "算定漁獲量")}
# Those of class 2, and of the retrospective forecasts.
_CALCULATED = re.compile(
    r"index_(rule|headline)|catch_(and_abc|multiplier)|headings\.abc|no_points\.|forecast|hindsight"
)
# These speak of the ABCs of other years, real or simulated, or say that there is none.
_KEEPS_ABC = re.compile(
    r"headline\.(abc|comment)|table\.(index_)?headline|past_|catch_over_abc|last_projection|evaluation|refits_failed|abc_unmet|tuna|no_rule"
    r"|projection_methods\.steps|no_points\.(summary|reason)|no_reference_points"
)
_AT_MSY = re.compile(r"((?:[FUB]|\}\})msy)(?![a-z_/]| proxy|の代替値)")
# These speak of a model's own MSY.
_KEEPS_MSY = re.compile(r"production|checks\.|opinion|shapes")


@cache
def as_proxy(key: str, source: str, language: str) -> str:
    """Fmsy and its like are marked wherever the target is not the stock size of MSY itself."""
    proxy = {"en": " proxy", "ja": "の代替値"}[language]
    if key == "terms.msy":
        return source + proxy
    return source if _KEEPS_MSY.search(key) else _AT_MSY.sub(rf"\1{proxy}", source)


@cache
def as_proposed(key: str, source: str, language: str) -> str:
    """An entry that itself asks whether they are `proposed` keeps its own use of the word ABC."""
    if "tuna" in key:
        return source
    if not _KEEPS_ABC.search(key) and not re.search(r"(if|not|and|or) proposed\b", source):
        catch = _CATCH[language][bool(_CALCULATED.search(key))]
        source = re.sub(_ABC[language], lambda found: catch if found.start() else catch.capitalize(), source)
    if language == "en" and key in _LEVEL_TERMS:
        return f"Proposed {source.lower()}"
    return re.sub(*_LEVELS[language], source)


def is_proxy(target: Mapping[str, Any]) -> bool:
    """Of the target's definition in estimated.json."""
    return target != {"kind": "share_of_msy", "value": 1}

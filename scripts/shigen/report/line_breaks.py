"""Where lines must not break, and how those of Japanese are justified.

Pango knows the rules for punctuation, but nothing of units or words.
"""

import re
from collections.abc import Callable
from typing import Any

_NUMBER = r"[−+]?\d[\d,]*(?:\.\d+)?"
_UNIT = r"(?:年漁期|年度|年|[百千万億]*(?:トン|尾)|歳|月|倍|回|%)"
_AFTER_NUMBER = rf"(?:{_UNIT}?～|{_UNIT}[、。）」]*)"
_QUANTITY = re.compile(rf"[（「]?{_NUMBER}{_AFTER_NUMBER}")
_HEADLINE_QUANTITY = re.compile(rf"<data [^>]*>[^<]*</data>{_AFTER_NUMBER}")
# A heading of a narrow column breaks between these, never inside one.
_WORDS = re.compile(
    "目標|限界|管理|基準値|禁漁|水準|再生産|成功率|自己相関|親魚量|資源量|加入量|漁獲量|漁獲圧|漁獲|割合|尾数|確率|"
    "平均|標準化|標準|誤差|偏差|係数|指標値|選択率|成熟率|混入率|添加|効率|放流|天然|努力量|上回る|下回る|予測|区間|最適化法|"
    "対する|最終年|"
    f"{_QUANTITY.pattern}"
)
_BLOCK = re.compile(r"<(p|li|figcaption|caption|th)\b[^>]*>.*?</\1>", re.DOTALL)
_TEXT = re.compile(r"(?<=>)[^<]+")
_VALUE = rf"(?:<data [^>]*>[^<]*</data>|{_NUMBER})"
_ENGLISH_QUANTITY = re.compile(rf"{_VALUE} (?:thousand t|t|[mb]illion)\b|β = {_VALUE}|(?P<tag><[^>]*>)")
_LONG_LINK = re.compile(r'(<a href="#[^"]*")>(Supplementary) ([^<]*)</a>')
_PARAGRAPH = re.compile(r"<(p|li)\b[^>]*>.*?</\1>", re.DOTALL)
_MOST_STRETCH_EM = 0.15


def kept_together(html: str) -> str:
    """By markup and not by joining characters, which would spoil a search of the PDF."""

    def block(found: re.Match[str]) -> str:
        pattern = _WORDS if found[1] == "th" else _QUANTITY
        marked = _HEADLINE_QUANTITY.sub(r"<nobr>\g<0></nobr>", found[0])
        return _TEXT.sub(lambda text: pattern.sub(r"<nobr>\g<0></nobr>", text[0]), marked)

    head, body, rest = html.partition("<body")
    return head + body + (_BLOCK.sub(block, rest) if '<html lang="ja"' in head else _PARAGRAPH.sub(_english, rest))


def _english(paragraph: re.Match[str]) -> str:
    """A long link may break once, or the line before it would be mostly spaces."""
    text = _LONG_LINK.sub(r'\1 style="white-space: normal">\2 <nobr>\3</nobr></a>', paragraph[0])
    return _ENGLISH_QUANTITY.sub(lambda found: found[0] if found["tag"] else f"<nobr>{found[0]}</nobr>", text)


def justify(between_words: Callable[..., None], context: Any, line: Any, extra_width: float) -> None:
    """WeasyPrint widens only spaces, so a Japanese line is spread here between all its characters."""
    if line.style["lang"] != "ja":
        between_words(context, line, extra_width)
    elif count := sum(len(getattr(box, "text", "")) for box in line.descendants()):
        gap = extra_width / count
        if 0 < gap <= _MOST_STRETCH_EM * line.style["font_size"]:
            _spread(line, gap, 0)


def _spread(box: Any, gap: float, shift: float) -> float:
    """Returns how far what follows the box has to move."""
    if hasattr(box, "text"):
        box.style = box.style.copy()
        box.style["letter_spacing"] = gap
        moved = shift + gap * len(box.text)
    elif type(box).__name__ not in ("LineBox", "InlineBox"):
        box.translate(shift, 0)
        return shift
    else:
        moved = shift
        for child in box.children:
            moved = _spread(child, gap, moved) if child.is_in_normal_flow() else moved
    box.position_x += shift
    box.width += moved - shift
    return moved

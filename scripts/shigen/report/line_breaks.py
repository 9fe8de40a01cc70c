"""Where a line of Japanese must not break. Pango knows the rules for punctuation, but not numbers' units or words."""

import re

_NUMBER = r"[−+]?\d[\d,]*(?:\.\d+)?"
_UNIT = r"(?:年漁期|年度|年|[百千万億]*(?:トン|尾)|歳|月|倍|回|%)"
_QUANTITY = re.compile(rf"[（「]?{_NUMBER}(?:{_UNIT}?～|{_UNIT}[、。）」]*)")
# A heading of a narrow column breaks between these, never inside one.
_WORDS = re.compile(
    "目標|限界|管理|基準値|禁漁|水準|再生産|成功率|自己相関|親魚量|資源量|加入量|漁獲量|漁獲圧|漁獲|割合|尾数|確率|"
    "平均|標準化|標準|誤差|偏差|係数|指標値|選択率|成熟率|混入率|添加|効率|放流|天然|努力量|上回る|下回る|予測|区間|最適化法"
)
_BLOCK = re.compile(r"<(p|li|figcaption|caption|th)\b[^>]*>.*?</\1>", re.DOTALL)
_TEXT = re.compile(r"(?<=>)[^<]+")


def kept_together(html: str) -> str:
    """By markup and not by joining characters, which would spoil a search of the PDF."""

    def block(found: re.Match[str]) -> str:
        pattern = _WORDS if found[1] == "th" else _QUANTITY
        return _TEXT.sub(lambda text: pattern.sub(r"<nobr>\g<0></nobr>", text[0]), found[0])

    head, body, rest = html.partition("<body")
    return head + body + _BLOCK.sub(block, rest) if '<html lang="ja"' in head else html

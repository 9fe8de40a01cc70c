"""What the heading of a column of raw records says that it holds, and in which unit."""

import re

from shigen.tables import cells
from shigen.tables.headings import matching

_OTHER_NAMES = {
    "date": "年月 year_month yearmonth yyyymm ym",
    "day": "漁獲日 水揚日 水揚げ日 採集日 調査日 測定日 catch_date landing_date sampling_date sample_date",
    "year": "暦年 calendar_year fy",
    "landings": "漁獲量 catch 水揚 水揚重量 漁獲重量",
    "length": "len fl tl sl length_class fork_length total_length 体長階級 階級 標準体長 被鱗体長 "
    "length_from lower 下限 体長下限",
    "length_to": "length_below upper length_upper 上限 体長上限",
    "count": "n freq frequency number numbers 個体数 測定尾数 度数 頻度",
    "port": "港 漁港 水揚港 市場 県 府県 都道府県 prefecture market",
    "boxes": "箱数",
    "fish_per_box": "入り数 入数",
    "weight": "kg landings catch 重量 水揚量 水揚げ量 漁獲量",
    "fish_weight_g": "mean_weight_g 平均体重 体重",
    "share": "percent pct percentage % proportion fraction 割合 比率 組成",
}
_UNITS = {"mm": "mm", "cm": "cm", "g": "g", "kg": "kg", "t": "t", "トン": "t", "tonnes": "t", "千トン": "thousand_t"}
_UNIT = re.compile(rf"(?:^|(?<=\d)|[\s_(\[]+(?:単位:?)?)({'|'.join(_UNITS)}|尾|箱|%)[)\]]?$", re.IGNORECASE)
_COUNT_WORDS = "count counts cnt n nl nfish freq frequency number numbers num individuals"
_COUNT_WORDS += " quantity qty tally percent proportion share"
_FILLERS = "of at fish measured aged sampled length len ind no total male female males females"
_COUNT = re.compile(
    r"尾数|個体数|度数|頻度|匹数|本数|件数|割合|組成|個数|員数|数量|測定数|標本数|査定数|^[数尾匹]$|^no_(of_)?(fish|ind)"
)
_RAISING = re.compile(r"rais(e|ing)|expansion|multiplier|sub_?sampl\w*_(ratio|fraction|factor)|引き?[伸延]|抽出率|倍率")


def usual_matches(headings: list[str], name: str) -> list[int]:
    """The columns with this name or another usual one, with or without a unit. The names are in order of trust."""
    if name == "weight":
        # Here it is the weight sold, and not that of a fish.
        headings = [own.replace("体重", "fish") for own in headings]
    bare = [_UNIT.sub("", heading) or heading for heading in headings]
    keys = [cells.key(own) for own in bare]
    others = ([at for at, key in enumerate(keys) if key == other] for other in _OTHER_NAMES.get(name, "").split())
    return matching(headings, name) or matching(bare, name) or next(filter(None, others), [])


def unit_of(text: str) -> str | None:
    """The unit of length or weight that a heading ends in, or that follows a class's edge."""
    found = _UNIT.search(text) or re.search(r"\d ?([cm]m)", text)
    return _UNITS.get(found[1].lower()) if found else None


def names_a_count(heading: str) -> bool:
    """Not the number of a fish, a haul or a vertebra."""
    name = cells.key(re.sub(r"(?<=[a-z])(?=[A-Z])", "_", heading))
    words = set(re.findall(r"[a-z]+", name))
    in_english = words & set(_COUNT_WORDS.split()) and words <= {*_COUNT_WORDS.split(), *_FILLERS.split()}
    return bool(_COUNT.search(name.replace(".", "")) or (in_english and name != "fish_number"))


def names_a_raising_factor(heading: str) -> bool:
    return _RAISING.search(cells.key(heading)) is not None

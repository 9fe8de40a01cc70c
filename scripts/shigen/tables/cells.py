"""What a cell's text means: a number, a year, an age, a date, or nothing."""

import re
import unicodedata
from datetime import date

import numpy as np

TEXT = np.dtypes.StringDType()
EARLIEST_YEAR, LATEST_YEAR = 1800, 2300
OLDEST_AGE = 200
_MISSING = frozenset(["", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "--", ".", "...", "欠測"])
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-") | dict.fromkeys("\u200b\ufeff\u200e\u200f", None))
_ERAS = {"m": 1867, "明治": 1867, "t": 1911, "大正": 1911, "s": 1925, "昭和": 1925}
_ERAS |= {"h": 1988, "平成": 1988, "r": 2018, "令和": 2018}
_ERA = rf"({'|'.join(_ERAS)})\.? ?(\d{{1,2}}|元)"
_YEAR = re.compile(rf"(?:(?:x|fy ?)?(\d{{4}})(?:[.,]0+)?|{_ERA}) ?(?:年度?|漁期年?|年漁期)?")
_YEAR_TWICE = re.compile(r"([^()]{2,9}?) ?\(([^()]{2,9})\)(?:年度?)?")
_AGE = re.compile(r"(x|age[ _.-]?|a|年齢 ?)?(\d{1,3})(?:[.,]0+)? ?(?:歳|才)?魚? ?(\+|_?plus|以上|\.)?(?:歳|才)?魚?")
_PLAIN = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?", re.ASCII | re.IGNORECASE)
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{others} '’]\d{{3}})+({re.escape(mark)}\d*)?", re.ASCII)
    for mark, others in ((".", ","), (",", "."))
}
_MONTHS = "january february march april may june july august september october november december"
# Raised, lowered and circled digits mark footnotes. Made plain, they would join the number before them.
_NOT_FOOTNOTE = re.compile(r"[^²³¹¼-¾\u2070-\u209f\u2150-\u215f\u2460-\u24ff]+")
_TOTALS = frozenset(["total", "totals", "grand total", "subtotal", "sum", "mean", "average", "all ages", "all years"])
_TOTALS |= {"合計", "計", "総計", "小計", "平均"}
# 3歳以上計 and 2020年計 may be all there is of that age or year, so only a mean may have digits in its name.
_NAMED_TOTAL = re.compile(r"\D{1,8}[合小総]計|\D{0,6}[県国魚年区]計|.{1,12}平均値?|全年齢")
_SIGNS = r"[*※†‡]{1,3}"
_WORDS = r"暫定|速報|推定|推計|概数|見込み?|予測|provisional|preliminary|prelim\.?|estimated?|est\.?|p"
_MARK_AFTER = re.compile(
    rf"(?P<bare>[^*※†‡]+?) ?(?P<mark>\(?{_SIGNS}\d?\)?|⁽?[⁰¹²³⁴-⁹]+⁾?|[①-⑳]|\(?注\d?\)?|\((?:{_WORDS})値?\))",
    re.IGNORECASE,
)
_MARK_BEFORE = re.compile(rf"(?P<mark>{_SIGNS}) ?(?P<bare>[^*※†‡]+)")
_MARK_ALONE = re.compile(rf"{_SIGNS}\d?|\(?(暫定|速報|provisional|preliminary)値?\)?", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[] ?(.+?) ?[)\]]")
# A power of ten, and the number of a note.
_NO_MARKED_NUMBER = re.compile(rf"10[⁰¹²³⁴-⁹]+|{_SIGNS} ?\d")
_LONGEST_MARKED = 60
_NOTE = re.compile(r"[#*※†‡]|(notes?|sources?|units?)\s*\d*\s*:|注\d*[:)\s]|(出典|資料|単位|備考)\s*:?", re.IGNORECASE)


def tidy(text: str) -> str:
    """Without stray spaces, and with full-width characters made plain."""
    if not text.isascii():
        text = _NOT_FOOTNOTE.sub(lambda part: unicodedata.normalize("NFKC", part[0]), text).translate(_DASHES)
    return text.strip()


def key(text: str) -> str:
    """A name as it is compared: in any letter case, with spaces, dashes and underscores alike."""
    return re.sub(r"[\s_-]+", "_", tidy(text).casefold())


def is_missing(text: str) -> bool:
    return text.lower() in _MISSING or text == "ー"


def starts_with_digit(texts: np.ndarray) -> np.ndarray:
    """Such a text is no note, total or missing value, which spares most of a long column a closer look."""
    return (texts >= "0") & (texts < ":")


def is_total(text: str) -> bool:
    name = unmarked(text)[0].casefold().partition("(")[0].rstrip(": ")
    joined = "".join(name.split())
    return name in _TOTALS or joined in _TOTALS or _NAMED_TOTAL.fullmatch(joined) is not None


def unmarked(text: str) -> tuple[str, str]:
    """The text without its footnote mark, and the mark. Brackets around a number or a year are the mark ()."""
    bare, mark = text, ""
    if len(text) > _LONGEST_MARKED:
        return bare, mark
    if (found := _MARK_AFTER.fullmatch(bare) or _MARK_BEFORE.fullmatch(bare)) and not _NO_MARKED_NUMBER.fullmatch(text):
        bare, mark = found["bare"], found["mark"]
    if (found := _BRACKETED.fullmatch(bare)) and (is_number(found[1].rstrip("%")) or year(found[1])):
        bare, mark = unmarked(found[1])[0], mark or "()"
    return bare, mark


def is_mark(text: str) -> bool:
    """A footnote mark in a cell of its own, or a remark that says as much."""
    return _MARK_ALONE.fullmatch(text) is not None


def is_value(text: str) -> bool:
    """A number or a year, with or without a footnote mark."""
    bare = unmarked(text)[0]
    return is_number(bare.rstrip("% ")) or year(bare) is not None


def marked_year(text: str) -> int | None:
    return year(unmarked(text)[0])


def marked_age(text: str) -> tuple[int, bool] | None:
    return age(unmarked(text)[0])


def is_note(text: str) -> bool:
    return _NOTE.match(text) is not None and not is_missing(text)


def is_continued(text: str) -> bool:
    return re.search(r"続き|つづき|continued|\bcont(\.|'?d)", text, re.IGNORECASE) is not None


def is_footnote(text: str) -> bool:
    """A note on what stands above it, where a unit or a # may lead what follows."""
    return is_note(text) and re.match(r"#|unit|単位", text, re.IGNORECASE) is None


def is_number(text: str) -> bool:
    """With either decimal mark."""
    return number(text, ".") is not None or number(text, ",") is not None


def number(text: str, decimal_mark: str) -> float | None:
    """None if the text is no number with this decimal mark."""
    if _GROUPED[decimal_mark].fullmatch(text):
        text = re.sub(r"[ '’,]" if decimal_mark == "." else r"[ '’.]", "", text)
    if decimal_mark == ",":
        text = "" if "." in text else text.replace(",", ".")
    value = float(text) if _PLAIN.fullmatch(text) else None
    return None if value is None or abs(value) == float("inf") else value


def year(text: str) -> int | None:
    match = _YEAR.fullmatch(_without_exponent(text.lower()))
    if not match:
        twice = _YEAR_TWICE.fullmatch(text)
        return year(twice[1]) if twice and year(twice[1]) == year(twice[2]) else None
    value = int(match[1]) if match[1] else _era_year(match[2], match[3])
    return value if EARLIEST_YEAR <= value <= LATEST_YEAR else None


def age(text: str) -> tuple[int, bool] | None:
    """The age, and whether it is marked as a plus group. R writes the heading 3+ as `X3.`."""
    plain = re.sub(r"^当(?=[歳才])|^当年(?=魚)", "0", "".join(_without_exponent(text.lower()).split("\n")))
    match = _AGE.fullmatch(re.sub(r"^(?:≥|≧|>=) ?(\d+)", r"\1+", plain))
    if not match or int(match[2]) > OLDEST_AGE or (match[3] == "." and not match[1]):
        return None
    return int(match[2]), match[3] is not None


def month(text: str) -> int | None:
    lowered = _without_exponent(text.lower()).removesuffix("月").removesuffix(".0")
    if lowered.isalpha():
        names = enumerate(_MONTHS.split(), start=1)
        return next((at for at, name in names if len(lowered) >= 3 and name.startswith(lowered)), None)
    return int(lowered) if re.fullmatch(r"0?[1-9]|1[0-2]", lowered) else None


def dates(text: str) -> set[tuple[str, date]]:
    """Every way to read a date, each with its order of day, month and year."""
    lowered = re.sub(r"[t ]\d{1,2}:\d\d.*", "", text.lower())
    lowered = re.sub(rf"^{_ERA}(?=\D)", lambda era: str(_era_year(era[1], era[2])), lowered)
    lowered = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", lowered)
    parts = [part for part in re.split(r"[-/.,\s年月日]+", lowered) if part]
    readings = set()
    for order in ("ymd", "dmy", "mdy") if len(parts) == 3 else ():
        named = dict(zip(order, parts, strict=True))
        its_year, its_month = year(named["y"]), month(named["m"])
        if its_year and its_month and re.fullmatch(r"\d{1,2}", named["d"], re.ASCII):
            try:
                readings.add((order, date(its_year, its_month, int(named["d"]))))
            except ValueError:
                continue
    return readings


def _without_exponent(text: str) -> str:
    """A whole sheet formatted as scientific writes its labels as 2.001e+03 too."""
    return f"{float(text):.15g}" if re.fullmatch(r"\d(\.\d+)?e\+0\d", text) else text


def _era_year(era: str, count: str) -> int:
    return _ERAS[era] + (1 if count == "元" else int(count))

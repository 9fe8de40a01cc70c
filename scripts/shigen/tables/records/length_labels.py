"""Length classes as people write them: 7-8, 10.0-10.9, [10,12), 10以上12未満, <10, 41+."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats

_N = r"\d+(?:\.\d+)?"
_TO = r"(?:-|~|〜|to)"
# `upto` is a last value that may belong to the class; `below` never does.
_FORMS = [
    re.compile(form)
    for form in (
        rf"[xl]?(?P<plain>{_N})",
        rf"(?P<low>{_N})(?:{_TO}(?P<upto>{_N})|以上{_TO}?(?P<below>{_N})未満)",
        rf"(?P<low>{_N})(?:{_TO}<|<=?l<|≤l<)(?P<below>{_N})",
        rf"(?P<low>{_N}){_TO}(?P<below>{_N})未満",
        rf"[\[(](?P<low>{_N}),(?P<below>{_N})[\])]",
        rf"(?P<low>{_N})(?:\+|以上|plus|andover|ormore|<=?|≤|≦|{_TO})",
        rf"(?:>=|≥|≧)(?P<low>{_N})",
        rf"(?:>|over)(?P<above>{_N})",
        rf"(?:<|under)(?P<below>{_N})",
        rf"(?P<below>{_N})未満",
        rf"(?:<=|≤|≦|~|〜|-)(?P<upto>{_N})",
        rf"(?P<upto>{_N})以下",
    )
]


@dataclass(frozen=True)
class LengthLabel:
    ends: dict[str, float]
    last_digit: float
    """What one in its last written digit is worth."""

    @property
    def start(self) -> float:
        return next((self.ends[end] for end in ("plain", "low", "above") if end in self.ends), -np.inf)


def length_label(text: str) -> LengthLabel | None:
    bare = re.sub(r"\(?[cm]m\)?|(?<!\d)\s|\s(?!\d)", "", text.lower())
    for form in _FORMS:
        if found := form.fullmatch(bare):
            written = {end: own for end, own in found.groupdict().items() if own}
            ends = {end: float(own) for end, own in written.items()}
            if ends.get("low", -1) >= ends.get("upto", ends.get("below", np.inf)):
                return None
            digits = max(len(own.partition(".")[2]) for own in written.values())
            return LengthLabel(ends, 10.0**-digits)
    return None


def class_columns(labels: Sequence[LengthLabel], width: float | None) -> dict[str, Floats]:
    """`length`, `class_width` and `open_end` for each label, as catch.inputs.LengthSamples has them."""
    low = np.array([label.start for label in labels])
    is_plain = np.array(["plain" in label.ends for label in labels])
    if is_plain.all():
        return {"length": low}
    extra = _last_value_included(labels, width)
    low += [extra * ("above" in label.ends) for label in labels]
    high = np.array([label.ends.get("below", label.ends.get("upto", np.inf) + extra) for label in labels])
    if all(set(label.ends) == {"low"} for label in labels):
        # In 10-, 12-, 15-, each class ends where the next starts.
        high = np.array([low[low > start].min(initial=np.inf) for start in low])
    open_end = np.where(is_plain, 0, np.isinf(high).astype(int) - np.isinf(low))
    widths = np.where(is_plain | (open_end != 0), np.nan, high - low)
    for at in np.flatnonzero(open_end):
        edge = low[at] if open_end[at] > 0 else high[at]
        neighbours = [(abs(low[other] - edge), widths[other]) for other in np.flatnonzero((open_end == 0) & ~is_plain)]
        beside = width if width and (is_plain.any() or not neighbours) else min(neighbours, default=(0, 1.0))[1]
        widths[at] = beside if open_end[at] > 0 else min(beside, edge)
    middle = np.where(open_end < 0, high - widths / 2, low + widths / 2)
    return {"length": np.where(is_plain, low, middle), "class_width": widths, "open_end": open_end}


def _last_value_included(labels: Sequence[LengthLabel], width: float | None) -> float:
    """What to add to the 14 of 10-14: 1 if the next class starts at 15, and 0 if it starts at 14."""
    closed = [label for label in labels if "upto" in label.ends]
    starts = np.array([label.start for label in labels if "above" not in label.ends])
    if not closed:
        return 0.0
    step = min(label.last_digit for label in closed)
    if any(np.isclose(starts, label.ends["upto"]).any() for label in closed):
        return 0.0
    spans = np.array([label.ends["upto"] - label.start for label in closed])
    followed = sum(np.isclose(starts, label.ends["upto"] + step).any() for label in closed)
    if width and np.isclose(spans, width).all() and followed < min(2, len(closed)):
        return 0.0
    return step if followed or (width and np.isclose(spans + step, width).any()) else 0.0

"""How numbers are shown. A shown number keeps its full value, for the workbook."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Any, Self

import numpy as np
from markupsafe import escape

from shigen.core.spans import describe

NONE = "–"
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WEIGHT_UNIT: ContextVar[str | None] = ContextVar("weight_unit", default=None)


class Shown(str):
    value: float | None

    def __new__(cls, text: str, value: float | None) -> "Shown":
        shown = super().__new__(cls, text.replace("-", "−"))
        shown.value = value
        return shown


class Quoted(str):
    """A headline number. In HTML it carries its name, by which a reader can open its lineage."""

    name: str
    value: float | None

    def __new__(cls, name: str, text: str) -> Self:
        quoted = super().__new__(cls, text)
        quoted.name, quoted.value = name, getattr(text, "value", None)
        return quoted

    def __html__(self) -> str:
        text = escape(str.__str__(self))
        return text if "year" in self.name else f'<data value="{self.name}">{text}</data>'


def _written(value: Any, form: str) -> str:
    """A half rounds up, as a reader expects: 7,065 is 7,070 to three figures, where a float's format gives 7,060."""
    with localcontext(rounding=ROUND_HALF_UP):
        return format(Decimal(repr(float(value))), form)


def fixed(value: Any, decimals: int = 0) -> Shown:
    if value is None or not math.isfinite(value):
        return Shown(NONE, None)
    return Shown(_written(value, f"z,.{decimals}f"), float(value))


def significant(value: Any, digits: int = 3) -> Shown:
    if value is None or not math.isfinite(value) or value == 0:
        return fixed(value)
    mantissa, exponent = _written(value, f".{digits - 1}e").split("e")
    if not -4 <= int(exponent) < 10:
        return Shown(f"{mantissa}×10{str(int(exponent)).translate(_SUPERSCRIPTS)}", float(value))
    return Shown(f"{float(f'{mantissa}e{exponent}'):,.{max(digits - 1 - int(exponent), 0)}f}", float(value))


def percent(value: Any, decimals: int = 0) -> Shown:
    """Without the sign, which the heading or the sentence supplies."""
    return fixed(None if value is None else 100 * value, decimals)


def signed_percent(value: Any, decimals: int = 1) -> Shown:
    shown = percent(value, decimals)
    return Shown(f"+{shown}", shown.value) if round(shown.value or 0, decimals) > 0 else shown


def whole(value: Any) -> Shown:
    """A year or a count that takes no thousands separator."""
    return fixed(None) if value is None or not math.isfinite(value) else Shown(str(int(value)), int(value))


def span(years: Iterable[int]) -> str:
    return describe(years, dash="–")


@dataclass(frozen=True)
class Scale:
    """A unit in which the largest of some values reads well."""

    unit: str
    factor: float
    decimals: int

    @classmethod
    def of(cls, units: dict[str, float], values: Iterable[Any], at_least: float) -> "Scale":
        flat = np.concatenate([np.ravel(np.asarray(own, dtype=float)) for own in values])
        largest = float(np.abs(flat[np.isfinite(flat)]).max(initial=0.0)) or 1.0
        unit = next((name for name in reversed(units) if largest / units[name] >= at_least), next(iter(units)))
        return cls(unit, units[unit], max(0, 2 - math.floor(math.log10(largest / units[unit]))))

    def __call__(self, values: Any) -> Any:
        return np.asarray(values, dtype=float) / self.factor

    def show(self, value: Any) -> Shown:
        return fixed(None if value is None else value / self.factor, self.decimals)


@contextmanager
def weights_in(unit: str | None) -> Iterator[None]:
    """Holds `tonnes` to one unit."""
    earlier = _WEIGHT_UNIT.set(unit)
    try:
        yield
    finally:
        _WEIGHT_UNIT.reset(earlier)


def thousands(weight: Any) -> Shown | Quoted:
    value = getattr(weight, "value", weight)
    shown = significant(None if value is None else value / 1e3)
    return Quoted(weight.name, shown) if isinstance(weight, Quoted) else shown


def tonnes(*values: Any) -> Scale:
    if unit := _WEIGHT_UNIT.get():
        return Scale.of({unit: {"t": 1.0, "thousand_t": 1e3}[unit]}, values, 0)
    return Scale.of(
        {"kg": 1e-3, "t": 1.0, "thousand_t": 1e3} if _tiny(values) else {"t": 1.0, "thousand_t": 1e3}, values, 100
    )


def fish(*values: Any, at_least: float = 100) -> Scale:
    return Scale.of({"fish": 1.0, "thousand_fish": 1e3, "million_fish": 1e6}, values, at_least)


def recruits(*values: Any) -> Scale:
    """The unit of the tables, in which figures show them too."""
    return fish(*values, at_least=1000)


def body_weight(*values: Any) -> Scale:
    return Scale.of({"g": 1e-6, "kg": 1e-3}, values, 10)


def _tiny(values: tuple[Any, ...]) -> bool:
    return not any((np.asarray(own, dtype=float) >= 1).any() for own in values)


FILTERS: dict[str, Callable[..., str]] = {
    "fixed": fixed,
    "significant": significant,
    "thousands": thousands,
    "percent": percent,
    "span": span,
    "dashed": lambda years: str(years).replace("-", "–"),
}

"""Units of the stock file. Inside shigen, and in every result file, numbers are fish and weights tonnes."""

from typing import Literal

NumberUnit = Literal["fish", "thousand", "ten_thousand", "million", "billion"]
WeightUnit = Literal["g", "kg", "t", "thousand_t"]
ShareUnit = Literal["fraction", "percent"]

FACTOR: dict[str, float] = {
    "fish": 1.0,
    "thousand": 1e3,
    "ten_thousand": 1e4,
    "million": 1e6,
    "billion": 1e9,
    "g": 1e-6,
    "kg": 1e-3,
    "t": 1.0,
    "thousand_t": 1e3,
    "fraction": 1.0,
    "percent": 0.01,
}
KG_PER_T = 1000.0

"""Units of the stock file. Inside shigen, and in every result file, numbers are fish and weights tonnes."""

from typing import Literal

NumberUnit = Literal[
    "fish", "thousand", "ten_thousand", "million", "hundred_million", "billion", "尾", "千尾", "万尾", "百万尾", "億尾"
]
WeightUnit = Literal["g", "kg", "t", "thousand_t", "ten_thousand_t", "トン", "千トン", "万トン"]
ShareUnit = Literal["fraction", "percent"]

FACTOR: dict[str, float] = {
    "fish": 1.0,
    "thousand": 1e3,
    "ten_thousand": 1e4,
    "million": 1e6,
    "hundred_million": 1e8,
    "billion": 1e9,
    "g": 1e-6,
    "kg": 1e-3,
    "t": 1.0,
    "thousand_t": 1e3,
    "ten_thousand_t": 1e4,
    "fraction": 1.0,
    "percent": 0.01,
}
FACTOR |= {"尾": 1.0, "千尾": 1e3, "万尾": 1e4, "百万尾": 1e6, "億尾": 1e8, "トン": 1.0, "千トン": 1e3, "万トン": 1e4}
KG_PER_T = 1000.0

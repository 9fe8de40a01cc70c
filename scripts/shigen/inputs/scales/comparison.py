"""A typed number beside what the stock leads one to expect."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self, get_args

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.units import FACTOR

_AROUND_MEDIAN, _NEAR = 10.0, 2.0


@dataclass(frozen=True)
class Unit:
    name: str
    mistaken: Mapping[str, float] = field(default_factory=dict)
    """The units that it may have been typed in, each with the factor that puts that right."""
    size: float = 1.0
    """In fish or tonnes."""

    @classmethod
    def stated(cls, name: str, choices: object) -> Self:
        """For a block with a `unit` key, one of the Literal `choices`."""
        others = {f"`unit: {other}`": FACTOR[other] / FACTOR[name] for other in get_args(choices)}
        return cls(name, others, FACTOR[name])


@dataclass(frozen=True)
class Comparison:
    value: float
    unit: Unit
    against: str
    seen: tuple[float, float]
    """The range of `against`, for the message."""
    ordinary: tuple[float, float]
    """The range that the value is judged by. It may reach beyond what was seen, as a ban lies under every S."""
    part: str = ""
    """What of a block the value is."""
    slack: float = 1.0
    warns: bool = True
    """False where a warning of its own covers a smaller gap."""

    @classmethod
    def with_series(cls, value: float, unit: Unit, against: str, series: Floats, slack: float = 1.0) -> Self | None:
        """`series` is in fish or tonnes. None if it has nothing to compare with."""
        series = series[np.isfinite(series) & (series > 0)] / unit.size
        if not len(series):
            return None
        low, middle, high = np.quantile(series, [0, 0.5, 1]).tolist()
        # A stock that has varied a hundredfold would otherwise let a slip of a thousand through.
        ordinary = max(low, middle / _AROUND_MEDIAN), min(high, middle * _AROUND_MEDIAN)
        if low / _NEAR <= value <= high * _NEAR:
            ordinary = low, high
        return cls(value, unit, against, (low, high), ordinary, slack=slack)

    def reaching(self, down_to: float = np.inf, up_to: float = 0.0) -> Self:
        return replace(self, ordinary=(min(self.ordinary[0], down_to), max(self.ordinary[1], up_to)))

    @property
    def times_out(self) -> float:
        """1 within the ordinary range. A zero is the same in every unit, so it is deliberate."""
        low, high = self.ordinary
        return max(low / self.value, self.value / high, 1.0) if self.value else 1.0

    @property
    def likely_unit(self) -> str | None:
        low, high = self.ordinary
        middle = np.sqrt((low or high / _AROUND_MEDIAN) * high)
        fitting = {
            name: abs(np.log(self.value * factor / middle))
            for name, factor in self.unit.mistaken.items()
            if replace(self, value=self.value * factor).times_out < _NEAR * self.slack
        }
        return min(fitting, key=lambda name: fitting[name], default=None)

    def shown(self, *values: float) -> str:
        """One value or a range, to three figures and with the unit."""
        rounded = dict.fromkeys(float(f"{value:.3g}") for value in values)
        figures = " to ".join(f"{own:,.0f}" if own >= 1000 else f"{own:g}" for own in rounded)
        return f"{figures} {self.unit.name}".strip()

"""Two invented fisheries, on the life histories of North Pacific albacore and Pacific bluefin.

Ages, M, maturity, steepness and the spawning quarter follow the two species. Growth only resembles theirs.
"""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.growth import Growth

QUARTERS = 4


@dataclass(frozen=True)
class Fleet:
    name: str
    quarters: tuple[int, ...]
    youngest: int
    oldest: int
    peak_age: float
    peak_f: float
    """Per year, at an effort of 1."""
    on_males: float = 1.0
    """Their F over the females'."""

    def f_by_quarter_and_age(self, ages: Ints) -> Floats:
        width = max((self.oldest - self.youngest) / 2, 1.0)
        dome = np.exp(-(((ages - self.peak_age) / width) ** 2)) * ((ages >= self.youngest) & (ages <= self.oldest))
        shares = np.isin(np.arange(1, QUARTERS + 1), self.quarters) / len(self.quarters)
        return self.peak_f * np.outer(shares, dome)


@dataclass(frozen=True)
class TunaStock:
    years: range
    growth: tuple[Growth, ...]
    """By sex, in centimetres and tonnes, against the time since recruitment."""
    natural_mortality: tuple[float, ...]
    maturity: tuple[float, ...]
    spawning_quarter: int
    recruitment_quarter: int
    steepness: float
    unfished_recruits: float
    sd: float
    effort: dict[int, float]
    """In some years, with straight lines between."""
    fleets: tuple[Fleet, ...]
    poor_years: tuple[int, ...] = ()
    poor_share: float = 1.0


ALBACORE = TunaStock(
    years=range(1994, 2024),
    growth=(Growth(106.0, 0.30, -0.8, 8.7e-8, 2.67), Growth(119.0, 0.21, -1.4, 8.7e-8, 2.67)),
    natural_mortality=(0.3,) * 16,
    maturity=(0.0,) * 5 + (0.5,) + (1.0,) * 10,
    spawning_quarter=2,
    recruitment_quarter=2,
    steepness=0.9,
    unfished_recruits=45e6,
    sd=0.4,
    effort={1994: 0.7, 2003: 1.45, 2012: 1.1, 2023: 0.95},
    fleets=(
        Fleet("troll", (3, 4), 1, 4, 2.5, 0.08),
        Fleet("pole_and_line", (2, 3), 2, 5, 3.5, 0.13),
        Fleet("longline_north", (1, 4), 3, 10, 5, 0.06, on_males=1.3),
        Fleet("longline_south", (1, 2, 3, 4), 5, 15, 11, 0.08, on_males=2.0),
    ),
)

BLUEFIN = TunaStock(
    years=range(1994, 2024),
    growth=(Growth(250.0, 0.19, -0.4, 1.7e-8, 3.04),),
    natural_mortality=(1.6, 0.386) + (0.25,) * 19,
    maturity=(0.0, 0.0, 0.0, 0.2, 0.5) + (1.0,) * 16,
    spawning_quarter=4,
    recruitment_quarter=1,
    steepness=0.999,
    unfished_recruits=14e6,
    sd=0.45,
    effort={1994: 0.7, 2004: 1.0, 2014: 1.25, 2019: 1.15, 2023: 0.9},
    fleets=(
        Fleet("west_seine_small", (1, 2, 3, 4), 0, 2, 1, 0.33),
        Fleet("west_seine_coast", (2, 3), 0, 2, 1, 0.09),
        Fleet("west_troll_summer", (1,), 0, 1, 0, 0.10),
        Fleet("west_troll_winter", (2, 3), 0, 1, 0, 0.20),
        Fleet("west_troll_farming", (1,), 0, 0, 0, 0.05),
        Fleet("west_pole", (1, 2), 0, 1, 0, 0.04),
        Fleet("west_trap_north", (1, 2), 0, 6, 2, 0.05),
        Fleet("west_trap_south", (3, 4), 0, 5, 1, 0.04),
        Fleet("west_seine_spawner", (1, 4), 3, 9, 4, 0.10),
        Fleet("west_seine_ocean", (1, 4), 2, 10, 5, 0.04),
        Fleet("west_handline", (2,), 3, 14, 7, 0.03),
        Fleet("west_longline", (3, 4), 6, 20, 12, 0.06),
        Fleet("strait_seine", (3, 4), 0, 4, 1, 0.08),
        Fleet("strait_trap", (4,), 0, 3, 1, 0.01),
        Fleet("south_longline", (4,), 8, 20, 16, 0.09),
        Fleet("south_coastal", (4,), 7, 20, 13, 0.02),
        Fleet("east_seine_farming", (1, 4), 1, 5, 2.5, 0.24),
        Fleet("east_seine", (1,), 1, 4, 2, 0.05),
        Fleet("east_gillnet", (2,), 1, 4, 2, 0.01),
        Fleet("east_sport", (1, 4), 1, 6, 3, 0.02),
    ),
    poor_years=tuple(range(2010, 2020)),
    poor_share=0.65,
)

STOCKS = {"albacore_like": ALBACORE, "bluefin_like": BLUEFIN}

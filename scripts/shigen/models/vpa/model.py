"""What a VPA is asked to do."""

from dataclasses import dataclass, field, replace
from typing import Literal, Self

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation


@dataclass(frozen=True)
class Index:
    """ln I = ln q + b·ln X + r, where X is what the index measures."""

    name: str
    years: Ints
    values: Floats
    measures: Literal["numbers", "biomass", "spawning_biomass"]
    ages: tuple[int, ...] | None = None
    """None for all ages."""
    time: float | None = None
    """Fraction of the year. None is its start, or spawning time for spawning biomass."""
    selectivity_weighted: bool = False
    weight: float = 1.0
    sigma_group: str | None = None
    b: float | None = 1.0
    """None to estimate it."""
    blocks: tuple[tuple[int, ...], ...] = ()
    """The years of each catchability block; empty for one block."""
    f_before: float | None = None
    """The share of the year's F that comes before it. None is the same as that of M."""
    maturity: Floats | None = None
    """Its own, by age and by year from the stock's first. The last row holds for any later year."""
    q: float | None = None
    """None to estimate it."""
    q_group: str | None = None


@dataclass(frozen=True)
class TerminalF:
    """How F in the last year is set."""

    method: Literal["mean_f", "fixed_selectivity", "selectivity_update", "all_ages"]
    years: tuple[int, ...] = ()
    average: Literal["ratio_of_means", "scaled_by_largest", "scaled_by_oldest"] = "ratio_of_means"
    selectivity: tuple[float, ...] = ()
    own_mean_f: dict[int, tuple[int, ...]] = field(default_factory=dict)
    """Ages that take their own mean F, and over which years."""


@dataclass(frozen=True)
class Ridge:
    strength: float = 0.0
    """λ"""
    eta: float | None = None
    eta_ages: tuple[int, ...] = ()
    toward: Literal["zero", "mean_f", "mean_selectivity"] = "zero"
    years: tuple[int, ...] = ()
    """Of that mean."""


@dataclass(frozen=True)
class VpaModel:
    equation: CatchEquation
    terminal: TerminalF
    f_ratio: float = 1.0
    indices: tuple[Index, ...] = ()
    fit: Literal["least_squares", "likelihood"] = "least_squares"
    ridge: Ridge = Ridge()
    terminal_recruit_years: tuple[int, ...] = ()
    """After tuning, the last recruitment is replaced by the mean of these years."""
    given_recruits: dict[int, float] = field(default_factory=dict)
    """Recruitments by year that are taken as known, during tuning too."""

    @property
    def tuned(self) -> bool:
        return self.terminal.method != "mean_f"

    def shifted(self, by: int) -> Self:
        """With every span of years moved, for an assessment that ends `by` years later."""

        def moved(years: tuple[int, ...]) -> tuple[int, ...]:
            return tuple(year + by for year in years)

        own_mean_f = {age: moved(years) for age, years in self.terminal.own_mean_f.items()}
        return replace(
            self,
            terminal=replace(self.terminal, years=moved(self.terminal.years), own_mean_f=own_mean_f),
            ridge=replace(self.ridge, years=moved(self.ridge.years)),
            terminal_recruit_years=moved(self.terminal_recruit_years),
            given_recruits={year + by: size for year, size in self.given_recruits.items()},
        )

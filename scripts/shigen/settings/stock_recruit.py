"""The `stock_recruit` section."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shigen.settings.base import Positive, Section, Span, Whole, Year
from shigen.settings.scales import FREE, Scale

CurveName = Literal["hockey_stick", "beverton_holt", "ricker"]


class CurveChoice(Section):
    curve: CurveName = "hockey_stick"
    """The form of the curve."""
    loss: Literal["least_squares", "least_absolute"] = "least_squares"
    """What the fit minimises."""
    autocorrelation: Literal["none", "outer", "inner"] = "none"
    """outer estimates it from the residuals afterwards, inner jointly."""


class AveragedCurve(CurveChoice):
    weight: Annotated[Positive | None, FREE] = None
    """Its share of the simulations. When left out for every curve, Akaike weights."""


class Regimes(Section):
    starts: tuple[Year, ...] = Field(min_length=1, max_length=5)
    """The first recruitment year of each regime after the first."""
    differ: tuple[Literal["a", "b", "sd"], ...] = Field(default=("a", "b", "sd"), min_length=1)
    """The parameters that differ between regimes."""
    future: Annotated[Whole, Field(ge=1)] | None = None
    """The regime of the future, counted from 1. When left out, the last."""

    @model_validator(mode="after")
    def _is_ordered(self) -> Self:
        if list(self.starts) != sorted(set(self.starts)):
            raise ValueError("starts must rise")
        if (self.future or 0) > len(self.starts) + 1:
            raise ValueError(f"future is {self.future}, but there are {len(self.starts) + 1} regimes")
        return self


class StockRecruitSettings(CurveChoice):
    years: Span | None = None
    """Recruitment years to fit. When left out, all that the VPA estimated."""
    exclude: Span | None = None
    """Years to leave out, of the autocorrelation too."""
    b_t: Annotated[Positive | None, Scale("limit")] = None
    """Fix the hockey stick's break, in tonnes."""
    b_per_t: Annotated[Positive | None, Scale("b_per_tonne")] = None
    """Fix b of a Beverton-Holt or Ricker curve, per tonne."""
    regimes: Regimes | None = None
    """Periods with their own parameters."""
    average: tuple[AveragedCurve, ...] = ()
    """Divide the simulations among these curves, in place of the one above."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        check_b_suits_curve(self.curve, self.b_t, self.b_per_t)
        if self.regimes and {self.autocorrelation, *(own.autocorrelation for own in self.average)} != {"none"}:
            raise ValueError("regimes and autocorrelation explain the same runs of residuals; choose one")
        if self.regimes and "b" in self.regimes.differ and (self.b_t or self.b_per_t):
            raise ValueError("b cannot be fixed and differ between regimes")
        if len({choice.weight is None for choice in self.average}) > 1:
            raise ValueError("give every averaged curve a weight, or none")
        if len({(own.curve, own.loss, own.autocorrelation) for own in self.average}) < len(self.average):
            raise ValueError("average lists the same curve twice")
        if self.average and (self.b_t or self.b_per_t) and self.curve not in {own.curve for own in self.average}:
            raise ValueError(f"the fixed b is that of {self.curve}, which is not among the averaged curves")
        return self


def check_b_suits_curve(curve: CurveName, b_t: float | None, b_per_t: float | None) -> None:
    if curve == "hockey_stick" and b_per_t is not None:
        raise ValueError("a hockey stick's b is in tonnes: write b_t")
    if curve != "hockey_stick" and b_t is not None:
        raise ValueError(f"b of {curve} is per tonne: write b_per_t")

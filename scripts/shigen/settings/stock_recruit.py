"""The `stock_recruit` section."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shigen.settings.base import Number, Positive, Section, Span, Whole, Year
from shigen.settings.scales import FREE, Scale

CurveName = Literal["hockey_stick", "beverton_holt", "ricker"]
AnyCurve = Literal[CurveName, "shepherd", "cushing", "smooth_hockey_stick"]
B_KEYS = {"hockey_stick": "b_t", "smooth_hockey_stick": "b_t", "cushing": "b_power"} | dict.fromkeys(
    ("beverton_holt", "ricker", "shepherd"), "b_per_t"
)
GAMMA_KEYS = {"shepherd": "exponent", "smooth_hockey_stick": "smoothing_t"}
Power = Annotated[Number, Field(gt=0, lt=1)]


class CurveForm(Section):
    curve: AnyCurve = "hockey_stick"
    """The form of the curve."""
    exponent: Annotated[Number, Field(ge=0.2, le=10)] | None = None
    """γ of Shepherd's curve, which needs it. 1 gives Beverton-Holt, and more a dome."""
    smoothing_t: Annotated[Positive | None, Scale("smoothing")] = None
    """γ of the smooth hockey stick, which needs it: the width of its bend, in tonnes."""

    @property
    def gamma(self) -> float:
        return self.exponent or self.smoothing_t or 0.0

    @model_validator(mode="after")
    def _has_its_gamma(self) -> Self:
        for curve, key in GAMMA_KEYS.items():
            if self.curve == curve and getattr(self, key) is None:
                raise ValueError(f"{key} is missing: the curve {curve} takes it as given")
            if self.curve != curve and getattr(self, key) is not None:
                raise ValueError(f"{key} belongs to the curve {curve}, and this one is {self.curve}")
        return self


class CurveWithB(CurveForm):
    b_t: Annotated[Positive | None, Scale("limit")] = None
    """Fixes the break of a hockey stick, in tonnes."""
    b_per_t: Annotated[Positive | None, Scale("b_per_tonne")] = None
    """Fixes b of a Beverton-Holt, Ricker or Shepherd curve, per tonne."""
    b_power: Power | None = None
    """Fixes b of Cushing's curve."""

    @property
    def b(self) -> float | None:
        return getattr(self, B_KEYS[self.curve])

    @model_validator(mode="after")
    def _b_suits_curve(self) -> Self:
        own = B_KEYS[self.curve]
        if any(getattr(self, key) is not None for key in B_KEYS.values() if key != own):
            subject = "a hockey stick's b" if own == "b_t" else f"b of {self.curve}"
            unit = {"b_t": "in tonnes", "b_per_t": "per tonne", "b_power": "a power"}[own]
            raise ValueError(f"{subject} is {unit}: write {own}")
        return self


class CurveChoice(CurveForm):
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


class StockRecruitSettings(CurveWithB, CurveChoice):
    years: Span | None = None
    """Recruitment years to fit. When left out, all that the VPA estimated."""
    exclude: Span | None = None
    """Years to leave out, of the autocorrelation too."""
    regimes: Regimes | None = None
    """Periods with their own parameters."""
    average: tuple[AveragedCurve, ...] = ()
    """Divide the simulations among these curves, in place of the one above."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        correlated = any(own.autocorrelation != "none" for own in self.average or (self,))
        if correlated and self.regimes and self.regimes.future not in (None, len(self.regimes.starts) + 1):
            raise ValueError("autocorrelation carries on from the last residual, so regimes.future must be the last")
        if len({(own.curve, own.gamma) for own in self.average}) > len({own.curve for own in self.average}):
            raise ValueError("average gives one curve two values of exponent or smoothing_t")
        if self.regimes and "b" in self.regimes.differ and self.b:
            raise ValueError("b cannot be fixed and differ between regimes")
        if len({choice.weight is None for choice in self.average}) > 1:
            raise ValueError("give every averaged curve a weight, or none")
        if len({(own.curve, own.loss, own.autocorrelation) for own in self.average}) < len(self.average):
            raise ValueError("average lists the same curve twice")
        if self.average and self.b and self.curve not in {own.curve for own in self.average}:
            raise ValueError(f"the fixed b is that of {self.curve}, which is not among the averaged curves")
        return self

"""The `adopted` section: what the benchmark agreed."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from shigen.settings.base import Fraction, NonNegative, Number, Positive, Section, Year
from shigen.settings.scales import FREE, Scale
from shigen.settings.schedules import Schedule, ScheduleOrNumber, WeightSchedule
from shigen.settings.stock_recruit import B_KEYS, AnyCurve, CurveWithB


class AdoptedCurve(CurveWithB):
    curve: AnyCurve
    """The form of the curve."""
    a_per_kg: Annotated[Positive, Scale("slope")]
    """Recruits for each kg of spawning biomass, at the origin. For Cushing's curve, where it is one tonne."""
    sd: Annotated[NonNegative, Scale("log_sd")]
    """Of the innovations of log recruitment."""
    rho: Annotated[Number, Field(gt=-1, lt=1)] = 0.0
    """Their autocorrelation."""
    weight: Annotated[Positive, FREE] = 1.0
    """Its share of the simulations, in a list of averaged curves."""

    @model_validator(mode="after")
    def _has_b(self) -> Self:
        if self.b is None:
            raise ValueError(f"{B_KEYS[self.curve]} is missing")
        return self


def _as_list(given: Any) -> Any:
    return [given] if isinstance(given, dict) else given


class AdoptedBasis(Section):
    stock_recruit: Annotated[
        tuple[AdoptedCurve, ...], BeforeValidator(_as_list, json_schema_input_type=AdoptedCurve | list[AdoptedCurve])
    ] = ()
    """The adopted curve, or a list of averaged ones."""
    selectivity: Annotated[Schedule | None, FREE] = None
    """The benchmark's selectivity at age. When left out, that of fmsy."""
    fmsy: Annotated[Schedule | None, Scale("fmsy")] = None
    """Fmsy at age."""
    weight: Annotated[WeightSchedule | None, Scale("adopted_weight")] = None
    """The benchmark's weight at age."""
    catch_weight: Annotated[WeightSchedule | None, Scale("adopted_weight")] = None
    """The benchmark's weight at age in the catch."""
    maturity: Annotated[Schedule | None, Scale("maturity")] = None
    """The benchmark's maturity at age."""
    natural_mortality: Annotated[ScheduleOrNumber | None, Scale("natural_mortality")] = None
    """The benchmark's M at age."""


class AdoptedLevels(Section):
    year: Year | None = None
    """The year of the benchmark."""
    target_t: Annotated[Positive | None, Scale("target")] = None
    """The target spawning biomass."""
    limit_t: Annotated[Positive | None, Scale("limit")] = None
    """Below this, F is reduced."""
    ban_t: Annotated[NonNegative | None, Scale("ban")] = None
    """Below this, fishing stops."""
    msy_t: Annotated[Positive | None, Scale("msy")] = None
    """The maximum sustainable yield."""


class AdoptedExpectations(Section):
    p_above_target: Fraction | None = None
    """The benchmark's chance of reaching the target by the target year, for the review."""
    p_below_limit: Fraction | None = None
    """Its chance of falling under the limit within five years."""
    p_below_ban: Fraction | None = None
    """Its chance of falling under the ban within five years."""


class AdoptedSettings(AdoptedExpectations, AdoptedLevels, AdoptedBasis):
    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        together = {key: getattr(self, key) for key in ("target_t", "limit_t", "ban_t", "fmsy")}
        missing = [key for key, value in together.items() if value is None]
        if missing and (len(missing) < len(together) or self.msy_t):
            raise ValueError(f"{', '.join(together)} are adopted together, and {', '.join(missing)} is missing")
        if not missing and not (self.ban_t or 0) < (self.limit_t or 0) <= (self.target_t or 0):
            raise ValueError("ban_t must be below limit_t, and limit_t no higher than target_t")
        return self

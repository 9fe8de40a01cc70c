"""The `biology` section."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from shigen.core.units import WeightUnit
from shigen.settings.base import Age, Fraction, NonNegative, Number, Positive, Section, Span, Year
from shigen.settings.scales import Scale
from shigen.settings.schedules import Schedule, ScheduleOrNumber


class GrowthCurve(Section):
    l_inf: Annotated[Positive, Scale("length")]
    """Von Bertalanffy's asymptotic length, in cm."""
    k: Annotated[Positive, Scale("growth_rate")]
    """Growth rate, per year."""
    t0: Annotated[Number, Scale("age")]
    """The age at length zero."""


class LengthWeight(Section):
    a: Annotated[Positive, Scale("condition")]
    """Weight in g is a·(length in cm)^b."""
    b: Annotated[Positive, Field(le=5)]
    """The exponent."""


class PlusGroupWeight(Section):
    max_age: Age
    """The oldest age in the mean."""
    total_mortality: Annotated[NonNegative, Scale("mortality")]
    """Z, by which older ages count less."""


class Weight(Schedule):
    unit: WeightUnit | None = None
    """Of one fish's weight. Needed with file, by_age and value."""
    growth: GrowthCurve | None = None
    """Weight from a growth curve."""
    length_weight: LengthWeight | None = None
    """Needed with growth."""
    age_offset: Fraction = 0.0
    """With growth: added to each age, such as 0.5 for mid-year."""
    plus_group: PlusGroupWeight | None = None
    """With growth: average the plus group over its ages."""
    from_samples: bool = False
    """Use the mean weights estimated by catch.from_samples. A file then supplies the years before them."""

    def sources(self) -> dict[str, object]:
        alone = self.from_samples and self.file is None
        return {**super().sources(), "growth": self.growth, "from_samples": alone or None}

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.growth is None:
            if self.length_weight or self.plus_group or self.age_offset:
                raise ValueError("length_weight, age_offset and plus_group need growth")
            if self.unit is None and not self.sources()["from_samples"]:
                raise ValueError("unit is missing: g, kg or t")
        elif self.length_weight is None:
            raise ValueError("growth needs length_weight")
        elif self.unit not in (None, "g"):
            raise ValueError("length_weight gives grams, so unit can only be g")
        return self


class AfterLastYearSettings(Section):
    mean_of: Span
    """The years to average."""
    until: Year | None = None
    """The last year that takes the means. When left out, the year after the last catch."""


class BiologySettings(Section):
    weight: Annotated[Weight, Scale("stock_weight")]
    """Weight at age in the stock."""
    catch_weight: Annotated[Weight | None, Scale("stock_weight")] = None
    """Weight at age in the catch, where it differs."""
    maturity: Annotated[ScheduleOrNumber, Scale("maturity")]
    """The fraction mature."""
    natural_mortality: Annotated[ScheduleOrNumber, Scale("natural_mortality")]
    """M, per year."""
    spawning_time: Fraction = 0.0
    """The fraction of the year's F and M that passes before spawning."""
    f_before_spawning: Fraction | None = None
    """The fraction of the year's F that passes before spawning, where it differs from that of M."""
    after_last_year: AfterLastYearSettings | None = None
    """Recent means for the first years after the last catch, wherever the tables give nothing for them."""

"""The `advice` and `index_rule` sections."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shigen.settings.base import Fraction, Label, NonNegative, Number, Positive, Section, Whole
from shigen.settings.scales import FREE, Scale


class AdviceSettings(Section):
    method: Literal["projection", "index_rule"] = "projection"
    """index_rule takes the ABC from the rule of class 2, for a stock by age whose MSY cannot be estimated."""
    rule: Label | None = None
    """One of projection.alternatives, to base the ABC on. When left out, the basic rule."""
    recruitment: Label = "wild"
    """The recruitment scenario that the ABC is based on."""
    previous_abc_t: Annotated[Positive | None, Scale("catch")] = None
    """Last year's ABC, for the review. When left out, the last catch."""


class IndexRuleSettings(Section):
    index: Label | None = None
    """The index that the rule reads. Needed where there are several."""
    beta: Annotated[Number, Field(gt=0, le=1)] = 1.0
    """1, or 0.9 where uncertainty is high."""
    target_level: Annotated[Number, Field(gt=0, lt=1)] = 0.8
    """The target, as a level of the index between 0 and 1."""
    limit_share: Fraction = 0.7
    """The limit, as a share of the target."""
    ban_share: Fraction = 0.0
    """The ban, as a share of the target."""
    delta: Annotated[tuple[NonNegative, NonNegative, NonNegative], FREE] = (0.5, 0.4, 0.4)
    """δ1, δ2 and δ3."""
    catch_years: Annotated[Whole, Field(ge=1, le=50)] = 5
    """How many recent years of catch are averaged."""

    @model_validator(mode="after")
    def _is_ordered(self) -> Self:
        if self.ban_share >= self.limit_share:
            raise ValueError("ban_share must be below limit_share")
        return self

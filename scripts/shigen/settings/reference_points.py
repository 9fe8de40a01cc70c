"""The `reference_points` section."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shigen.settings.base import NonNegative, Number, Section, Seed, Whole
from shigen.settings.scales import WITH_BLOCK, Scale

Share = Annotated[Number, Field(gt=0, lt=1)]


class Level(Section):
    """One way to define a level. Give exactly one key."""

    share_of_msy: Annotated[Number, Field(gt=0, le=1)] | None = None
    """Where mean catch is this share of MSY, on the high-F side. 1 is MSY itself."""
    share_of_unfished: Share | None = None
    """This share of mean unfished spawning biomass."""
    spr: Share | None = None
    """The mean spawning biomass under the F that gives this %SPR, as a fraction."""
    proxy: Literal["f0.1", "fmax", "historical_minimum"] | None = None
    """The mean spawning biomass under that F, or the lowest that the VPA estimates."""
    spawning_biomass_t: Annotated[NonNegative | None, WITH_BLOCK] = None
    """This many tonnes. A ban may be 0."""
    biomass_t: Annotated[NonNegative | None, WITH_BLOCK] = None
    """The same, where the measure is biomass."""

    @model_validator(mode="after")
    def _has_one_key(self) -> Self:
        if sum(value is not None for _, value in self) != 1:
            raise ValueError(f"give exactly one of {', '.join(type(self).model_fields)}")
        return self


class ReferencePointSettings(Section):
    measure: Literal["spawning_biomass", "biomass"] = "spawning_biomass"
    """What the levels, adopted ones too, the status and the rule are on. biomass is the total at the year's start."""
    target: Annotated[Level, Scale("target")] = Level(share_of_msy=1.0)
    """The target. The F that holds the stock there serves as Fmsy."""
    limit: Annotated[Level, Scale("limit")] = Level(share_of_msy=0.6)
    """The limit."""
    ban: Annotated[Level, Scale("ban")] = Level(share_of_msy=0.1)
    """The ban."""
    simulations: Annotated[Whole, Field(ge=2, le=100_000)] = 10_000
    """Simulations for each F."""
    seed: Seed = 1
    """Of their random numbers."""
    years: Annotated[Whole, Field(ge=4, le=2000)] | None = None
    """The length of the run. When left out, 20 generation times."""

    @model_validator(mode="after")
    def _tonnes_suit_measure(self) -> Self:
        own, other = f"{self.measure}_t", "spawning_biomass_t" if self.measure == "biomass" else "biomass_t"
        for name in ("target", "limit", "ban"):
            if getattr(getattr(self, name), other) is not None:
                raise ValueError(f"{name} gives {other}, but measure is {self.measure}: write {own}")
            if name != "ban" and getattr(getattr(self, name), own) == 0:
                raise ValueError(f"the {name} is 0, which only the ban may be")
        return self

"""The `production` section."""

from collections.abc import Collection, Iterator
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from shigen.core.errors import did_you_mean
from shigen.settings.base import Label, Number, Positive, Section
from shigen.settings.model import ModelSettings, Offer
from shigen.settings.scales import FREE, WITH_BLOCK, Scale

BY_INDEX = ("q", "index_sd", "index_sd_ratio")
_NO_USE = ("biology", "hatchery", "stock_recruit", "strategy_evaluation", "index_rule")
# Listed, so that a setting that another model gains is refused here until it is honoured.
_HONOURED = {
    "catch": {"landings"},
    "adopted": {"year", "target_t", "limit_t", "ban_t", "msy_t", "fmsy"},
    "reference_points": {"measure", "target", "limit", "ban", "simulations", "seed", "years"},
    "projection": {
        *("simulations", "seed", "first_managed_year", "target_year", "last_year", "catches_t", "objective"),
        *("current_f_years", "beta", "betas", "alternatives"),
    },
    "advice": {"rule"},
    "diagnostics": {"peels", "starting_values", "seed"},
}
_OF_AN_ALTERNATIVE = {"beta", "beta_by_year", "catches_t", "catch_change", "carry_over", "carry_over_t", "levels"}


class PriorSettings(Section):
    median: Annotated[Positive, WITH_BLOCK]
    """In the quantity's own unit."""
    sd: Annotated[Number, Field(ge=0.001, le=10)]
    """Of the logarithm: 0.35 puts 95% of the prior between half and double the median."""


Default = PriorSettings | Literal["none"] | None


class Priors(Section):
    msy_t: Annotated[PriorSettings | None, Scale("production_msy")] = None
    """MSY without process error."""
    capacity_t: Annotated[PriorSettings | None, Scale("capacity")] = None
    """The carrying capacity K."""
    r: Annotated[PriorSettings | None, Scale("production_rate")] = None
    """The intrinsic rate of growth."""
    shape: Annotated[Default, FREE] = None
    """The shape n, where it is free. When left out, median 2 and sd 2; `none` takes that away."""
    first_depletion: Annotated[Default, Scale("depletion")] = None
    """B/K in the first year. When left out, 0.8 and 10."""
    first_f: Annotated[Default, Scale("first_f")] = None
    """F in the first year. When left out, 0.8 and 10."""
    biomass_sd: Annotated[PriorSettings | None, Scale("error_sd")] = None
    """σB, the process error. Without this prior the intervals tend to be too narrow."""
    f_sd: Annotated[PriorSettings | None, Scale("error_sd")] = None
    """σF, of the yearly change in ln F."""
    catch_sd: Annotated[PriorSettings | None, Scale("error_sd")] = None
    """σC, of the log landings."""
    catch_sd_ratio: Annotated[Default, FREE] = None
    """σC/σF. When left out, 1 and 2."""
    q: Annotated[dict[Label, PriorSettings], Scale("catchability")] = Field(default_factory=dict)
    """By index: its value for each tonne of biomass."""
    index_sd: Annotated[dict[Label, PriorSettings], Scale("error_sd")] = Field(default_factory=dict)
    """By index: σI."""
    index_sd_ratio: Annotated[dict[Label, PriorSettings | Literal["none"]], FREE] = Field(default_factory=dict)
    """By index: σI/σB. When left out, 1 and 2."""


class FixedValues(Section):
    msy_t: Annotated[Positive | None, Scale("production_msy")] = None
    """MSY without process error."""
    capacity_t: Annotated[Positive | None, Scale("capacity")] = None
    """The carrying capacity K."""
    r: Annotated[Positive | None, Scale("production_rate")] = None
    """The intrinsic rate of growth."""
    first_depletion: Annotated[Positive | None, Scale("depletion")] = None
    """B/K in the first year."""
    first_f: Annotated[Positive | None, Scale("first_f")] = None
    """F in the first year."""
    biomass_sd: Annotated[Positive | None, Scale("error_sd")] = None
    """σB, the process error."""
    f_sd: Annotated[Positive | None, Scale("error_sd")] = None
    """σF, of the yearly change in ln F."""
    catch_sd: Annotated[Positive | None, Scale("error_sd")] = None
    """σC, of the log landings."""
    catch_sd_ratio: Annotated[Positive | None, FREE] = None
    """σC/σF."""
    q: Annotated[dict[Label, Positive], Scale("catchability")] = Field(default_factory=dict)
    """By index: its value for each tonne of biomass."""
    index_sd: Annotated[dict[Label, Positive], Scale("error_sd")] = Field(default_factory=dict)
    """By index: σI."""
    index_sd_ratio: Annotated[dict[Label, Positive], FREE] = Field(default_factory=dict)
    """By index: σI/σB."""


class ProductionSettings(ModelSettings):
    requires = ("catch.landings",)
    defaults_elsewhere: ClassVar = {"diagnostics": {"starting_values": 10}, "reference_points": {"measure": "biomass"}}

    shape: Annotated[Literal["free", "schaefer", "fox"] | Annotated[Number, Field(ge=0.02, le=20)], FREE] = "free"
    """The shape n of the production curve: estimated, 2, 1, or a number of your own."""
    priors: Priors = Priors()
    """Each normal on the logarithm, such as r: {median: 0.4, sd: 0.5}."""
    fixed: FixedValues = FixedValues()
    """Quantities taken as known, such as catch_sd: 0.05."""

    @property
    def offers(self) -> set[Offer]:
        return {"advice", "biomass_only", "tuning"}

    @model_validator(mode="after")
    def _has_no_idle_prior(self) -> Self:
        if self.shape != "free" and self.priors.shape is not None:
            raise ValueError(f"priors.shape is not used, since the shape is {self.shape}; remove one of the two")
        return self

    def check_against(self, stock: Any) -> None:
        uses = stock.tuning_indices
        if not uses:
            raise ValueError("indices: a production model needs an index of biomass")
        if idle := list(_idle_settings(stock)):
            raise ValueError(f"{', '.join(idle)}: the production model has no use for this; remove it")
        for name, use in uses.items():
            if use.measures not in (None, "biomass"):
                raise ValueError(
                    f"indices.{name}.measures: a production model knows only biomass. Write `biomass` if the index "
                    "can stand for it, or `tune: false` to show it without fitting it"
                )
        for block in ("priors", "fixed"):
            for kind in BY_INDEX:
                for name in sorted(getattr(getattr(self, block), kind).keys() - uses.keys()):
                    hint = did_you_mean(name, uses)
                    raise ValueError(f"production.{block}.{kind}: '{name}' is not a fitted index. {hint}")
        if stock.adopted.fmsy is not None and not stock.adopted.fmsy.value:
            raise ValueError("adopted.fmsy: a production model has no ages, so write it as {value: 0.2}, above zero")
        if stock.reference_points.measure != "biomass":
            raise ValueError("reference_points.measure: a production model knows only biomass")
        for name in ("target", "limit", "ban"):
            level = getattr(stock.reference_points, name)
            if level.spr or level.proxy in ("f0.1", "fmax"):
                raise ValueError(
                    f"reference_points.{name}: a production model has no ages or spawners. Use share_of_msy, "
                    "share_of_unfished, biomass_t or proxy: historical_minimum"
                )


def _idle_settings(stock: Any) -> Iterator[str]:
    # What a second opinion by age needs is not idle.
    lent = {"biology", "hatchery", "stock_recruit", "catch"} if stock.second_opinions else set()
    yield from (name for name in _NO_USE if name in stock.model_fields_set - lent)
    for section, honoured in _HONOURED.items():
        yield from () if section in lent else _changed(section, getattr(stock, section), honoured)
    for name, own in stock.projection.alternatives.items():
        yield from _changed(f"projection.alternatives.{name}", own, _OF_AN_ALTERNATIVE)
    for name, use in stock.tuning_indices.items():
        yield from _changed(f"indices.{name}", use, {"measures", "tune"})


def _changed(key: str, block: Section, honoured: Collection[str]) -> Iterator[str]:
    for name, field in type(block).model_fields.items():
        if name not in honoured and getattr(block, name) != field.get_default(call_default_factory=True):
            yield f"{key}.{name}"

"""The `state_space` section."""

from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from shigen.settings.base import Label, Number, Positive, Section, Span
from shigen.settings.model import ModelSettings, Offer
from shigen.settings.scales import FREE, Scale

# Listed, so that an option that the VPA gains is refused here until it is honoured.
_INDEX_OPTIONS = {"measures", "ages", "time", "f_before", "sigma_group", "b", "catchability_blocks", "tune"}
_OF_THE_VPA = ("weight_factors", "maturity_shifts", "f_ratio_factors")


class SurveySettings(Section):
    indices: tuple[Label, ...] = Field(min_length=1)
    """The names of its indices, each of an age of its own and all on one scale."""
    q_groups: tuple[Span, ...] | None = None
    """Ages that share q, such as [1-2, 4-5]. When left out, its two oldest; [] for none."""
    sd_groups: tuple[Span, ...] = ()
    """Ages with an sd of their own. The rest share one."""


class StateSpaceSettings(ModelSettings):
    requires = ("catch.at_age", "biology")
    defaults_elsewhere: ClassVar = {
        "projection": {"start_from_bootstrap": True},
        "diagnostics": {"starting_values": 10},
    }

    surveys: dict[Label, SurveySettings] = Field(default_factory=dict, max_length=100)
    """Indices by age that belong together, by the survey's name."""
    f_groups: tuple[Span, ...] | None = None
    """Ages that share F, such as [5-6]. When left out, the two oldest; [] for none."""
    oldest_f_ratio: Annotated[Positive, Scale("multiple")] = 1.0
    """F of the oldest age over that of the group that it shares in."""
    f_sd_groups: tuple[Span, ...] = ()
    """Ages whose yearly change in F has an sd of its own. The rest share one."""
    catch_sd_groups: tuple[Span, ...] = ()
    """Ages whose catch has an sd of its own. The rest share one."""
    numbers_sd_groups: tuple[Span, ...] = ()
    """Ages after the first whose survival has an sd of its own. The rest share one."""
    recruitment: Literal["random_walk", "beverton_holt", "ricker", "hockey_stick"] = "random_walk"
    """What recruits follow within the fit. The curve of the future is that of `stock_recruit`."""
    mean_f_ages: Span | None = None
    """The ages of the reported mean F. When left out, all."""
    fixed: Annotated[dict[str, Number], FREE] = Field(default_factory=dict)
    """Parameters taken as known, by their names in state_space/parameters.csv: {catch_sd: 0.1}."""

    @property
    def offers(self) -> set[Offer]:
        return {"advice", "ages", "tuning", "draws", "catch_gaps"}

    def check_against(self, stock: Any) -> None:
        uses = stock.tuning_indices
        if not uses:
            raise ValueError("indices: a state-space model needs an index, or nothing tells F from numbers")
        if stock.catch.at_age and stock.catch.at_age.closed_years:
            raise ValueError(
                "catch.at_age.closed_years: the state-space model's F is a random walk, and cannot be zero"
            )
        surveyed = {name for survey in self.surveys.values() for name in survey.indices}
        for name in sorted(surveyed & stock.indices.keys() - uses.keys()):
            raise ValueError(f"indices.{name}.tune: an index that is not fitted cannot be in state_space.surveys")
        for name, use in uses.items():
            for key, field in type(use).model_fields.items():
                if key not in _INDEX_OPTIONS and getattr(use, key) != field.get_default(call_default_factory=True):
                    raise ValueError(f"indices.{name}.{key}: the state-space model has no such option; remove it")
            if use.sigma_group and name in surveyed:
                raise ValueError(f"indices.{name}.sigma_group: within a survey, its sd_groups say which share an sd")
        for key in _OF_THE_VPA:
            if key in stock.diagnostics.model_fields_set and getattr(stock.diagnostics, key):
                raise ValueError(f"diagnostics.{key}: the state-space model is not refitted with these; remove it")

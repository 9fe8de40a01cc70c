"""The `projection` section."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shigen.settings.base import Fraction, Label, NonNegative, Number, Section, Seed, Span, Whole, Year
from shigen.settings.scales import Scale
from shigen.settings.schedules import RecruitsByYear, Schedule, WeightSchedule

Beta = Annotated[Number, Field(ge=0, le=5)]
Catches = Annotated[dict[Year, NonNegative], Scale("catch")]


class FutureRecruitment(Section):
    errors: Literal["lognormal", "resample_residuals", "resample_backward", "resample_recruits"] = "lognormal"
    """How recruitment varies."""
    years: Span | None = None
    """The recruitment years to resample. When left out, the fitted years of the future's regime."""
    block_years: Annotated[Whole, Field(ge=1)] = 5
    """The length of resample_backward's blocks."""
    given: RecruitsByYear | None = None
    """Wild recruits set outright for some future years."""
    from_index: bool = False
    """The year after the last catch takes the recruitment that its recruit indices imply."""

    @model_validator(mode="after")
    def _has_no_idle_setting(self) -> Self:
        if self.errors == "lognormal" and self.years:
            raise ValueError("lognormal errors resample no years")
        return self


class CatchChangeSettings(Section):
    down: Fraction | None = None
    """The largest fall from one year to the next, such as 0.2."""
    up: Annotated[NonNegative | None, Scale("share")] = None
    """The largest rise."""
    years: Span | None = None
    """The years that it applies in. When left out, all."""

    @model_validator(mode="after")
    def _has_a_bound(self) -> Self:
        if self.down is None and self.up is None:
            raise ValueError("give down, up or both")
        return self


class Alternative(Section):
    beta: Beta | None = None
    """When left out, projection.beta."""
    beta_by_year: dict[Year, Beta] = Field(default_factory=dict)
    """β for single years."""
    catches_t: Catches = Field(default_factory=dict)
    """Catches fixed for single years."""
    catch_change: CatchChangeSettings | None = None
    """A cap on the yearly change in catch."""
    carry_over: Annotated[Number, Field(ge=0, lt=1)] = 0.0
    """The share of each year's ABC that is left and caught the next year."""
    carry_over_t: Annotated[NonNegative, Scale("part_of_catch")] = 0.0
    """Tonnes left of each year's allowance. What is left of that year's own ABC is caught the next year."""
    levels: Literal["basic", "forty_ten"] = "basic"
    """forty_ten puts the limit at 40% and the ban at 10% of unfished spawning biomass."""

    @model_validator(mode="after")
    def _has_no_idle_beta(self) -> Self:
        for year in sorted(self.beta_by_year.keys() & self.catches_t.keys()):
            raise ValueError(f"{year} has both a β and a fixed catch; give one")
        if self.carry_over and self.carry_over_t:
            raise ValueError("give carry_over or carry_over_t, not both")
        return self


class FutureBiology(Section):
    weight: Annotated[WeightSchedule | None, Scale("adopted_weight")] = None
    """A table by year and age."""
    catch_weight: Annotated[WeightSchedule | None, Scale("adopted_weight")] = None
    """When left out, it keeps its ratio to weight."""
    maturity: Annotated[Schedule | None, Scale("maturity")] = None
    """A table by year and age."""
    natural_mortality: Annotated[Schedule | None, Scale("natural_mortality")] = None
    """A table by year and age."""


class RecentYears(Section):
    current_f_years: Span | None = None
    """The years that define current F. When left out, the last three."""
    current_f: Literal["benchmark_selectivity", "mean_at_age"] | None = None
    """Current F in the projections. When left out, mean_at_age only if biology.after_last_year is set."""
    biology_years: Span | None = None
    """The years whose mean biology holds in the future, unless adopted. When left out, current_f_years."""
    weight_depends_on_abundance: Span | None = None
    """Ages whose future weight follows their numbers, in the reference points too."""
    biology: FutureBiology = FutureBiology()
    """The biology of single future years. The other years, and the reference points, keep the benchmark's."""


class Simulation(Section):
    simulations: Annotated[Whole, Field(ge=1, le=10_000_000)] = 10_000
    """For each rule."""
    seed: Seed = 1
    """Of the random numbers, which all rules share."""
    first_managed_year: Year | None = None
    """The year of the ABC. When left out, two years after the last catch."""
    target_year: Year | None = None
    """When the target should be reached. When left out, ten years after the first managed year."""
    last_year: Year | None = None
    """When left out, 30 years after the first managed year."""
    catches_t: Catches = Field(default_factory=dict)
    """Catches that every rule takes as given, such as the interim year's."""
    recruitment: FutureRecruitment = FutureRecruitment()
    """The scenario `wild`, and the wild part of `with_hatchery`."""
    scenarios: dict[Label, FutureRecruitment] = Field(default_factory=dict, max_length=20)
    """Further recruitment scenarios, by name."""
    start_from_bootstrap: bool = False
    """Start each simulation from a draw of the assessment's uncertainty. A state-space model does by default."""
    objective: Fraction = 0.5
    """The chance of being above the target in the target year that a rule must reach."""


class Rules(Section):
    beta: Beta = 0.8
    """The β of the advice."""
    betas: tuple[Beta, ...] = Field(default=(1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.0), max_length=101)
    """The others to tabulate."""
    alternatives: dict[Label, Alternative] = Field(default_factory=dict, max_length=50)
    """Rules to grade against the basic one, by name."""

    @property
    def need_unfished_biomass(self) -> bool:
        return any(rule.levels == "forty_ten" for rule in self.alternatives.values())


class ProjectionSettings(Rules, Simulation, RecentYears):
    @model_validator(mode="after")
    def _names_are_free(self) -> Self:
        taken = [name for name in self.alternatives if re.fullmatch(r"f_current|beta_[\d.]+", name)]
        taken += [name for name in self.scenarios if name in ("wild", "with_hatchery")]
        if taken:
            raise ValueError(f"the name {taken[0]} is used by shigen itself; choose another")
        return self

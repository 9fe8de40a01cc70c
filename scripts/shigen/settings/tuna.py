"""The `tuna` section: a stock whose numbers come from a model fitted elsewhere."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from shigen.core.units import NumberUnit, WeightUnit
from shigen.settings.base import File, FileName, Label, NonNegative, Number, Positive, Section, Seed, Span, Whole, Year
from shigen.settings.model import ModelSettings, Offer
from shigen.settings.scales import FREE, Scale
from shigen.settings.schedules import RecruitsByYear, ScheduleOrNumber

Season = Annotated[Whole, Field(ge=1, le=12)]


class StockSynthesis(Section):
    file: FileName
    """Report.sso, plain or gzipped, named relative to the stock's folder under resources/."""
    benchmark_years: Span | None = None
    """The years of the F behind the file's own reference points. When left out, they are read or looked for."""
    spawning_in_tonnes: bool | None = None
    """false where spawning output is eggs or young. When left out, the file's fecundity tells."""


class StartingModel(Section):
    file: FileName
    """A Report.sso, or a pattern for several, as boot/*/Report.sso."""
    weight: Annotated[Positive, FREE] = 1
    """Of each of these files, relative to the others."""


class FishTable(File):
    unit: NumberUnit
    """Of the fish."""


class WeightTable(File):
    unit: WeightUnit
    """Of one fish's weight."""


class SteepnessCurve(Section):
    steepness: Annotated[Number, Field(gt=0.2, le=1)]
    """Of Beverton and Holt's curve."""
    unfished_recruits: Annotated[Positive, Scale("recruits")]
    """R0, of both sexes together."""
    unit: NumberUnit
    """Of unfished_recruits."""
    sd: Annotated[Number, Field(ge=0, le=3)] | None = None
    """Of log recruitment around the curve. It is needed only to project from the curve."""


class ModelTables(Section):
    numbers: FishTable
    """Numbers at the start of each year: year, sex, age, numbers."""
    catch: FishTable
    """Catch in numbers: year, season, fleet, sex, age, catch."""
    catch_weight: Annotated[WeightTable, Scale("caught_weight")]
    """The weight of a caught fish: age, weight and any of year, season, fleet and sex."""
    biology: WeightTable
    """age, weight (at spawning), maturity, natural_mortality (per year) and any of year and sex."""
    seasons: Season = 1
    """Equal seasons in a year: 4 for quarters."""
    spawning_season: Season = 1
    """Fish spawn at its start."""
    recruitment_season: Season = 1
    """The youngest age appears at its start. If that is before spawning, age 0 comes of last year's spawners."""
    stock_recruit: SteepnessCurve
    """The model's own curve."""

    @model_validator(mode="after")
    def _seasons_exist(self) -> Self:
        for key in ("spawning_season", "recruitment_season"):
            if getattr(self, key) > self.seasons:
                raise ValueError(f"{key} is {getattr(self, key)}, but seasons is {self.seasons}")
        return self


class RebuildingTarget(Section):
    share_of_unfished: Annotated[Number, Field(gt=0, le=1)] | None = None
    """This fraction of unfished spawning biomass."""
    median_of_years: Span | None = None
    """The median spawning biomass of these years."""
    spawning_biomass_t: Annotated[Positive | None, Scale("limit")] = None
    """A level set outright."""
    by_year: Year | None = None
    """When it should be reached. When left out, the projection's last year."""

    @model_validator(mode="after")
    def _has_one_level(self) -> Self:
        if sum(own is not None for own in (self.share_of_unfished, self.median_of_years, self.spawning_biomass_t)) != 1:
            raise ValueError("give exactly one of share_of_unfished, median_of_years, spawning_biomass_t")
        return self


class CatchLimitSettings(Section):
    fleets: tuple[Label, ...] = Field(min_length=1)
    """The fleets that share the limit."""
    ages: Span | None = None
    """The size class, such as 0-2 for small fish. When left out, all ages."""
    catch_t: Annotated[NonNegative, Scale("fleet_catch")]
    """The most that they may catch in a year."""
    by_year_t: Annotated[dict[Year, NonNegative], Scale("fleet_catch")] = Field(default_factory=dict)
    """Other amounts for single years."""


CatchLimits = Annotated[dict[Label, CatchLimitSettings], Field(max_length=100)]


class FleetChange(Section):
    f_at_age: Annotated[ScheduleOrNumber, Scale("fleet_f")]
    """The fleet's F per year at each age, for both sexes."""
    seasons: Span | None = None
    """The seasons that share this F equally. When left out, it is divided as the fleet's own F is."""
    hold_catch: bool = False
    """Scale this F each year so that the fleet catches what it would have caught with its own."""


class FleetRecruitment(Section):
    resample_years: Span | None = None
    """Draw recruits from those of these years. When left out, they follow the model's curve."""
    sd: Annotated[Number, Field(ge=0, le=3)] | None = None
    """Of log recruitment around the curve. When left out, the model's."""
    regime: Annotated[Number, Field(ge=-5, le=5)] | None = None
    """The curve's recruits are multiplied by e to this power. When left out, the regime of the model's last year."""
    given: RecruitsByYear | None = None
    """Recruits set outright for some future years."""
    times_lowest: Annotated[dict[Year, Positive], Scale("multiple")] = Field(default_factory=dict)
    """Recruits of some future years, as multiples of the lowest in the model's history."""
    times_highest: Annotated[dict[Year, Positive], Scale("multiple")] = Field(default_factory=dict)
    """The same, as multiples of the highest."""

    @model_validator(mode="after")
    def _has_no_idle_setting(self) -> Self:
        for key in ("sd", "regime"):
            if self.resample_years and getattr(self, key) is not None:
                raise ValueError(f"resampled recruits take no {key}")
        years = [*(self.given.by_year if self.given else ()), *self.times_lowest, *self.times_highest]
        for year in sorted(year for year in years if years.count(year) > 1):
            raise ValueError(f"the recruits of {year} are set twice")
        return self


class FleetScenario(Section):
    recruitment: FleetRecruitment = FleetRecruitment()
    """Future recruitment."""
    fleets: dict[Label, FleetChange] = Field(default_factory=dict)
    """Fleets that change their F at age, by name."""
    limits: CatchLimits | None = None
    """Replaces all the projection's limits; {} lifts them."""


class FleetSimulation(Section):
    simulations: Annotated[Whole, Field(ge=1, le=1_000_000)] = 6000
    """For each scenario."""
    seed: Seed = 1
    """Of the random numbers, which all scenarios share."""
    last_year: Year | None = None
    """When left out, 20 years after the model's last."""
    f_years: Span | None = None
    """The years whose mean F and biology hold in the future. When left out, the first of the periods."""
    f_mean: Literal["arithmetic", "geometric"] = "arithmetic"
    """How F is averaged over those years."""
    limits: CatchLimits = Field(default_factory=dict)
    """Yearly catch limits, by name. No two may cover the same fleet and age."""
    small_ages: Span | None = None
    """The small fish, in the figure of a fleet that changes its F at age. When left out, the three youngest ages."""
    starts: tuple[StartingModel, ...] = Field(default=(), max_length=1000)
    """Stock Synthesis fits that share the simulations, such as bootstrap replicates. When left out, the model alone."""


class FleetProjectionSettings(FleetSimulation):
    scenarios: dict[Label, FleetScenario] = Field(min_length=1, max_length=20)
    """By name. Each is a job of its own."""

    @model_validator(mode="after")
    def _names_suit_files(self) -> Self:
        for name in self.scenarios:
            if not re.fullmatch(r"\w[\w-]*", name):
                raise ValueError(f"the name '{name}' may hold only letters, digits, _ and -; see report.labels")
        if len({name.casefold() for name in self.scenarios}) < len(self.scenarios):
            raise ValueError("two scenarios differ only in letter case, and their result files would collide")
        return self


class TunaSettings(ModelSettings):
    requires = ("tuna",)

    stock_synthesis: StockSynthesis | None = None
    """The model as Stock Synthesis reports it."""
    tables: ModelTables | None = None
    """The model as tidy tables."""
    periods: tuple[Span, ...] = Field(default=(), max_length=6)
    """The target periods, as [2012-2014, 2002-2004]. The first is current. When left out, the last three years."""
    targets: tuple[RebuildingTarget, ...] = Field(default=(), max_length=4)
    """Rebuilding targets. When left out there are none, and two levels are shown only for comparison."""
    projection: FleetProjectionSettings | None = None
    """When left out, the stock is not projected."""

    @property
    def offers(self) -> set[Offer]:
        return {"fleets"}

    def check_against(self, stock: Any) -> None:
        used = {"format", "model", "tuna", "report", "earlier", "accepted_checks", *type(stock.cover).model_fields}
        for key in sorted(stock.model_fields_set - used):
            raise ValueError(f"{key} is not used by a stock with a `tuna` section; remove one of the two")

    @property
    def scenario_names(self) -> list[str]:
        return list(self.projection.scenarios) if self.projection else []

    @property
    def simulation(self) -> FleetSimulation | None:
        shared = FleetSimulation.model_fields
        return self.projection and FleetSimulation.model_construct(**{k: getattr(self.projection, k) for k in shared})

    @model_validator(mode="after")
    def _is_one_model(self) -> Self:
        if (self.stock_synthesis is None) == (self.tables is None):
            raise ValueError("give exactly one of stock_synthesis, tables")
        if self.tables and self.projection and self.projection.starts:
            raise ValueError("projection.starts are Stock Synthesis files, so they need stock_synthesis, not tables")
        if len(set(self.periods)) < len(self.periods):
            raise ValueError("periods: the same period is given twice")
        return self

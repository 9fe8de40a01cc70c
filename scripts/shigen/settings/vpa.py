"""The `vpa` section."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from shigen.settings.base import Age, Fraction, Positive, Section, Span, Whole
from shigen.settings.model import ModelSettings, Offer
from shigen.settings.scales import FREE, Scale
from shigen.settings.schedules import RecruitsByYear, Schedule


class TerminalFSettings(Section):
    method: Literal["mean_f", "fixed_selectivity", "selectivity_update", "all_ages"]
    """How F in the last year is set. All but mean_f tune to the indices."""
    years: Span | None = None
    """The years averaged by mean_f and selectivity_update."""
    average: Literal["ratio_of_means", "scaled_by_largest", "scaled_by_oldest"] = "ratio_of_means"
    """How selectivity_update averages them."""
    selectivity: Annotated[Schedule | None, FREE] = None
    """The selectivity at age of fixed_selectivity."""
    own_mean_f: dict[Age, Span] = Field(default_factory=dict)
    """Ages that instead take their own mean F, with the years: {0: 2018-2019}."""

    @model_validator(mode="after")
    def _suits_the_method(self) -> Self:
        for key, methods in {"years": ("mean_f", "selectivity_update"), "selectivity": ("fixed_selectivity",)}.items():
            if (getattr(self, key) is None) == (self.method in methods):
                raise ValueError(f"the method {self.method} {'needs' if self.method in methods else 'takes no'} {key}")
        if self.average != "ratio_of_means" and self.method != "selectivity_update":
            raise ValueError(f"the method {self.method} takes no average")
        return self


class MeanOf(Section):
    mean_of: Span
    """The years to average."""


class RidgeSettings(Section):
    strength: Fraction | Literal["auto"]
    """λ, below 1, or auto to choose it by retrospective bias."""
    eta: Fraction | Literal["auto"] | None = None
    """The share of the penalty on eta_ages; the other estimated ages get the rest."""
    eta_ages: Span | None = None
    """The ages that η applies to."""
    toward_mean_f: Span | None = None
    """Penalise the distance of each F from its mean over these years, and not from zero."""
    toward_mean_selectivity: Span | None = None
    """Penalise the distance of F over the year's largest F from its mean over these years."""
    bias_of: Literal["spawning_biomass", "biomass", "numbers", "recruits", "f_summed_over_ages"] = "spawning_biomass"
    """Whose Mohn's ρ auto brings nearest to zero."""
    peels: Annotated[Whole, Field(ge=1, le=20)] = 5
    """The peels behind that ρ."""

    @property
    def is_automatic(self) -> bool:
        return "auto" in (self.strength, self.eta)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.strength == 1:
            raise ValueError("a strength of 1 would ignore the indices")
        if (self.eta is None) != (self.eta_ages is None):
            raise ValueError("eta and eta_ages go together")
        if self.toward_mean_f and self.toward_mean_selectivity:
            raise ValueError("give only one of toward_mean_f and toward_mean_selectivity")
        return self


class VpaSettings(ModelSettings):
    requires = ("catch.at_age", "biology", "vpa")

    catch_equation: Literal["pope", "baranov"] = "pope"
    """Used by the VPA, the reference points and the projections alike."""
    catch_time: Fraction = 0.5
    """When Pope's pulse of fishing falls, as a fraction of the year."""
    plus_group_f_ratio: Annotated[Positive, Scale("multiple")] = 1.0
    """F of the oldest age over F of the one before."""
    terminal_f: TerminalFSettings
    """F in the last year."""
    fit: Literal["least_squares", "likelihood"] = "least_squares"
    """What tuning minimises."""
    ridge: RidgeSettings | None = None
    """A penalty on the estimated Fs."""
    terminal_recruits: MeanOf | None = None
    """Replace the last recruitment after tuning."""
    given_recruits: RecruitsByYear | None = None
    """Recent recruitments taken as known, during tuning too."""

    @property
    def offers(self) -> set[Offer]:
        tuned: set[Offer] = set() if self.terminal_f.method == "mean_f" else {"tuning", "draws"}
        return {"advice", "ages", "refits", *tuned}

    def check_against(self, stock: Any) -> None:
        if "tuning" in self.offers and not stock.tuning_indices:
            raise ValueError("vpa.terminal_f.method: this method tunes to an index, and there is none")
        if stock.projection.start_from_bootstrap and "draws" not in self.offers:
            raise ValueError("projection.start_from_bootstrap: an untuned VPA has no indices to resample")
        labels = [index.q_group for index in stock.tuning_indices.values()]
        for name, index in stock.tuning_indices.items():
            if index.q_group and labels.count(index.q_group) == 1:
                raise ValueError(f"indices.{name}.q_group: no other tuning index has the label '{index.q_group}'")

    @model_validator(mode="after")
    def _has_no_idle_setting(self) -> Self:
        if self.catch_equation == "baranov" and self.catch_time != 0.5:
            raise ValueError("Baranov's equation fishes all year, so it takes no catch_time")
        if self.ridge and self.terminal_f.method == "mean_f":
            raise ValueError("the method mean_f estimates nothing, so it takes no ridge")
        if self.ridge and self.ridge.toward_mean_selectivity and self.terminal_f.method != "all_ages":
            raise ValueError("only the method all_ages estimates a selectivity for ridge.toward_mean_selectivity")
        return self

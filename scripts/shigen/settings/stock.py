"""The stock file as a whole, and the parts of it that single jobs get."""

from typing import Any, Literal, Self, TypeVar

from pydantic import Field, model_validator

from shigen.core.errors import did_you_mean
from shigen.settings.adopted import AdoptedBasis, AdoptedExpectations, AdoptedLevels, AdoptedSettings
from shigen.settings.advice import AdviceSettings, IndexRuleSettings
from shigen.settings.base import Label, Section
from shigen.settings.biology import BiologySettings
from shigen.settings.catch import CatchSettings
from shigen.settings.diagnostics import DiagnosticsSettings, Sensitivities
from shigen.settings.evaluation import EvaluationSettings
from shigen.settings.hatchery import HatcheryHistory, HatcherySettings
from shigen.settings.indices import IndexSettings, IndexSource, IndexUse
from shigen.settings.projection import ProjectionSettings, RecentYears, Rules, Simulation
from shigen.settings.reference_points import ReferencePointSettings
from shigen.settings.report import Cover, ReportSettings, Wording
from shigen.settings.scales import require_known_checks
from shigen.settings.stock_recruit import StockRecruitSettings
from shigen.settings.tuna import TUNA, TunaSettings
from shigen.settings.vpa import VpaSettings

Part = TypeVar("Part", bound=Section)
_POPULATION_MODEL_SECTIONS = (
    "vpa",
    "hatchery",
    "stock_recruit",
    "adopted",
    "reference_points",
    "projection",
    "advice",
    "diagnostics",
)


class StockFile(Cover):
    format: Literal[1]
    """The version of this layout."""
    stock_class: Literal[1, 2, 3] | None = None
    """1 has a population model, 2 catch and an index, 3 only catch. When left out, it follows from the data."""
    catch: CatchSettings = CatchSettings()
    """Landings, and catch at age or the samples behind it."""
    biology: BiologySettings | None = None
    """Weight, maturity and natural mortality at age."""
    indices: dict[Label, IndexSettings] = Field(default_factory=dict, max_length=100)
    """Abundance indices, by name."""
    vpa: VpaSettings | None = None
    """The virtual population analysis."""
    hatchery: HatcherySettings | None = None
    """Hatchery fish among the recruits."""
    stock_recruit: StockRecruitSettings = StockRecruitSettings()
    """The curve that this run fits."""
    adopted: AdoptedSettings = AdoptedSettings()
    """What the benchmark agreed. It drives status and advice."""
    reference_points: ReferencePointSettings = ReferencePointSettings()
    """How the target, limit and ban are estimated."""
    projection: ProjectionSettings = ProjectionSettings()
    """Harvest rules and recruitment scenarios."""
    advice: AdviceSettings = AdviceSettings()
    """Which rule and scenario give the ABC."""
    index_rule: IndexRuleSettings = IndexRuleSettings()
    """The rule of a stock of class 2."""
    diagnostics: DiagnosticsSettings = DiagnosticsSettings()
    """Checks on the VPA and the curve."""
    strategy_evaluation: EvaluationSettings = EvaluationSettings()
    """The optional closed-loop evaluation."""
    tuna: TunaSettings | None = None
    """A model fitted elsewhere, by sex, season and fleet. It takes the place of every section but `report`."""
    accepted_checks: dict[str, Wording] = Field(default_factory=dict)
    """Checks of scale that stop a run, by the name that their message gives, each with why the number is right."""
    report: ReportSettings = ReportSettings()
    """Languages, authors and labels."""

    @property
    def kind(self) -> int:
        """The class of the stock, as set or as its data imply. 0 is for data that are prepared and not assessed."""
        if self.tuna:
            return TUNA
        if self.stock_class:
            return self.stock_class
        has_ages = self.catch.at_age or self.catch.from_samples
        if self.model_fields_set.intersection(_POPULATION_MODEL_SECTIONS) or (has_ages and self.biology):
            return 1
        if has_ages or (self.indices and not self.model_fields_set & {"catch", "biology", "index_rule"}):
            return 0
        return 2 if self.indices else 3

    @property
    def tuned(self) -> bool:
        return self.kind == 1 and self.vpa is not None and self.vpa.terminal_f.method != "mean_f"

    @property
    def cover(self) -> Cover:
        return _part(self, Cover)

    @property
    def index_sources(self) -> dict[str, IndexSource]:
        return {name: _part(index, IndexSource) for name, index in self.indices.items()}

    @property
    def tuning_indices(self) -> dict[str, IndexUse]:
        return {name: _part(index, IndexUse) for name, index in self.indices.items() if index.tune and self.tuned}

    @property
    def needs_logarithm(self) -> dict[str, bool]:
        return dict.fromkeys(self.indices, False) | dict.fromkeys(self.tuning_indices, True)

    @property
    def ready_indices(self) -> list[str]:
        return [name for name, index in self.indices.items() if index.model is None]

    @property
    def modelled_indices(self) -> list[str]:
        return [name for name, index in self.indices.items() if index.model is not None]

    @property
    def figure_stages(self) -> list[str]:
        if self.tuna:
            return ["tuna_history", "tuna_points", "tuna_projection"]
        by_class = {1: ["stock", "diagnostics", "reference_points", "projection"], 2: ["index_rule"]}
        return ["data", *["cpue"] * bool(self.modelled_indices), *by_class.get(self.kind, [])]

    @property
    def figure_wording(self) -> dict[str, Any]:
        return {"labels": self.report.labels, "marked_as": self.marked_as}

    @property
    def described(self) -> dict[str, Any]:
        """The settings that the report's text describes."""
        sections = ("cover", "kind", "report", "vpa", "tuning_indices", "stock_recruit", "projection", "diagnostics")
        samples = self.catch.from_samples
        return {name: getattr(self, name) for name in sections} | {
            "samples": samples and {"ageing": samples.ageing, "borrowing": samples.borrowing}
        }

    @property
    def accepted_under(self) -> dict[str, dict[str, Any]]:
        """The accepted checks of each section."""
        return {
            section: {name: why for name, why in self.accepted_checks.items() if name.partition(".")[0] == section}
            for section in type(self).model_fields
        }

    @property
    def settings_given(self) -> dict[str, Any]:
        """Those that differ from their defaults, which tells a changed setting from one that a release added."""
        return self.model_dump(exclude_defaults=True, warnings=False)

    @property
    def rule_index(self) -> str:
        return self.index_rule.index or next(iter(self.indices), "")

    @property
    def hatchery_history(self) -> HatcheryHistory | None:
        return self.hatchery and _part(self.hatchery, HatcheryHistory)

    @property
    def adopted_basis(self) -> AdoptedBasis:
        return _part(self.adopted, AdoptedBasis)

    @property
    def adopted_levels(self) -> AdoptedLevels:
        return _part(self.adopted, AdoptedLevels)

    @property
    def adopted_expectations(self) -> AdoptedExpectations:
        return _part(self.adopted, AdoptedExpectations)

    @property
    def recent_years(self) -> RecentYears:
        return _part(self.projection, RecentYears)

    @property
    def simulation(self) -> Simulation:
        return _part(self.projection, Simulation)

    @property
    def rules(self) -> Rules:
        return _part(self.projection, Rules)

    @property
    def sensitivities(self) -> Sensitivities:
        return _part(self.diagnostics, Sensitivities)

    @model_validator(mode="after")
    def _sections_agree(self) -> Self:
        require_known_checks(self, self.accepted_checks)
        lowered = [name.casefold() for name in self.indices]
        if len(set(lowered)) < len(lowered):
            raise ValueError("indices: two names differ only in letter case, and their result files would collide")
        if self.tuna:
            for key in sorted(
                self.model_fields_set - {"format", "tuna", "report", "accepted_checks", *Cover.model_fields}
            ):
                raise ValueError(f"{key} is not used by a stock with a `tuna` section; remove one of the two")
        elif self.kind == 0:
            return self
        elif "catch" not in self.model_fields_set:
            raise ValueError("catch is missing")
        elif self.kind == 1:
            self._check_population_model()
        elif self.catch.landings is None:
            raise ValueError(f"catch.landings is missing, and a stock of class {self.kind} needs it")
        if self.kind == 2:
            if not self.indices or (len(self.indices) > 1 and self.index_rule.index is None):
                raise ValueError("a stock of class 2 needs one index, or index_rule.index to choose among several")
            _require_known("index_rule.index", self.rule_index, list(self.indices))
        return self

    def _check_population_model(self) -> None:
        catch = self.catch.at_age or self.catch.from_samples
        for key, section in {"catch.at_age": catch, "biology": self.biology, "vpa": self.vpa}.items():
            if section is None:
                raise ValueError(f"{key} is missing, and a stock with a population model needs it")
        weights = (self.biology.weight, self.biology.catch_weight) if self.biology else ()
        if any(weight and weight.from_samples for weight in weights) and not self.catch.from_samples:
            raise ValueError("biology: weights from_samples need catch.from_samples")
        if self.tuned and not self.tuning_indices:
            raise ValueError("vpa.terminal_f.method: this method tunes to an index, and there is none")
        for name, index in self.tuning_indices.items():
            if index.measures is None:
                raise ValueError(f"indices.{name}.measures is missing: numbers, biomass or spawning_biomass")
        if self.projection.start_from_bootstrap and not self.tuned:
            raise ValueError("projection.start_from_bootstrap: an untuned VPA has no indices to resample")
        if self.advice.rule is not None:
            _require_known("advice.rule", self.advice.rule, list(self.projection.alternatives))
        hatchery = ["with_hatchery"] if self.hatchery and self.hatchery.future_recruits else []
        _require_known("advice.recruitment", self.advice.recruitment, ["wild", *hatchery, *self.projection.scenarios])


def _part(section: Section, kind: type[Part]) -> Part:
    return kind.model_construct(**{key: getattr(section, key) for key in kind.model_fields})


def _require_known(key: str, name: str, known: list[str]) -> None:
    if name not in known:
        raise ValueError(f"{key}: '{name}' is not defined. {did_you_mean(name, known)}")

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
from shigen.settings.earlier import EarlierSettings
from shigen.settings.evaluation import EvaluationSettings
from shigen.settings.given import GivenSettings
from shigen.settings.hatchery import HatcheryHistory, HatcherySettings
from shigen.settings.indices import IndexSettings, IndexSource, IndexUse
from shigen.settings.model import ModelSettings, Offer
from shigen.settings.one_age import OneAgeSettings
from shigen.settings.opinions import opinion_file
from shigen.settings.production import ProductionSettings
from shigen.settings.projection import ProjectionSettings, RecentYears, Rules, Simulation
from shigen.settings.reference_points import ReferencePointSettings
from shigen.settings.report import Cover, ReportSettings, Wording
from shigen.settings.scales import require_known_checks
from shigen.settings.state_space import StateSpaceSettings
from shigen.settings.stock_recruit import StockRecruitSettings
from shigen.settings.tuna import TunaSettings
from shigen.settings.vpa import VpaSettings

Part = TypeVar("Part", bound=Section)
MODELS: dict[str, type[ModelSettings]] = {
    "vpa": VpaSettings,
    "state_space": StateSpaceSettings,
    "production": ProductionSettings,
    "given": GivenSettings,
    "one_age": OneAgeSettings,
    "tuna": TunaSettings,
}
"""Each has a section of its own name."""
_OF_CLASS_1 = {
    "model",
    "second_opinions",
    "hatchery",
    "stock_recruit",
    "adopted",
    "reference_points",
    "projection",
    "advice",
    "diagnostics",
}


class StockFile(Cover):
    format: Literal[1]
    """The version of this layout."""
    stock_class: Literal[1, 2, 3] | None = None
    """1 has a population model, 2 catch and an index, 3 only catch. When left out, it follows from the data."""
    model: Literal["vpa", "state_space", "production", "given", "one_age", "tuna"] | None = None
    """The population model, whose settings stand in the section of that name. When left out, the VPA."""
    second_opinions: tuple[Literal["vpa", "state_space", "production"], ...] = ()
    """Further models to fit to the same data. The report sets them beside the main one, and the advice ignores them."""
    catch: CatchSettings = CatchSettings()
    """Landings, and catch at age or the samples behind it."""
    biology: BiologySettings | None = None
    """Weight, maturity and natural mortality at age."""
    indices: dict[Label, IndexSettings] = Field(default_factory=dict, max_length=100)
    """Abundance indices, by name."""
    vpa: VpaSettings | None = None
    """The virtual population analysis."""
    state_space: StateSpaceSettings | None = None
    """The state-space catch-at-age model."""
    production: ProductionSettings | None = None
    """The production model, for a stock without ages."""
    given: GivenSettings | None = None
    """Numbers and F at age that another program estimated."""
    one_age: OneAgeSettings | None = None
    """A stock that lives one year, with its numbers from an index or a table."""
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
    earlier: EarlierSettings | None = None
    """Earlier assessments, for the report to compare with."""
    strategy_evaluation: EvaluationSettings = EvaluationSettings()
    """The optional closed-loop evaluation."""
    tuna: TunaSettings | None = None
    """A model fitted elsewhere, by sex, season and fleet. It takes the place of every section but `report`."""
    accepted_checks: dict[str, Wording] = Field(default_factory=dict)
    """Checks of scale that stop a run, by the name that their message gives, each with why the number is right."""
    report: ReportSettings = ReportSettings()
    """Languages, authors and labels."""

    @property
    def model_name(self) -> str | None:
        """None for a stock of class 2 or 3, and for data that are prepared and not assessed."""
        if self.tuna and self.model is None:
            return "tuna"
        has_ages = self.biology and (self.catch.at_age or self.catch.from_samples)
        implied = has_ages or self.model_fields_set & {*_OF_CLASS_1, *MODELS}
        return (self.model or "vpa") if self.stock_class == 1 or (implied and not self.stock_class) else None

    @property
    def model_settings(self) -> ModelSettings | None:
        return getattr(self, self.model_name) or MODELS[self.model_name]() if self.model_name else None

    @property
    def offers(self) -> set[Offer]:
        """What later stages and the report ask, in place of which model it is."""
        if self.model_settings:
            offers: set[Offer] = {"catch", "history", *self.model_settings.offers}
            return offers - {"advice"} | {"index_rule"} if self.advice.method == "index_rule" else offers
        only_indices = self.indices and not self.model_fields_set & {"catch", "biology", "index_rule"}
        if not self.stock_class and (self.catch.at_age or self.catch.from_samples or only_indices):
            return set()
        return (
            {"catch", "index_rule"} if self.stock_class == 2 or (self.indices and not self.stock_class) else {"catch"}
        )

    @property
    def takes_catch_gaps(self) -> bool:
        """By the first of its models that reads the catch at age."""
        for name in filter(None, (self.model_name, *self.second_opinions)):
            if "catch.at_age" in MODELS[name].requires:
                return "catch_gaps" in (getattr(self, name) or MODELS[name]()).offers
        return False

    @property
    def opinion_files(self) -> dict[str, dict[str, Any]]:
        return {name: opinion_file(self, name) for name in self.second_opinions}

    @property
    def cover(self) -> Cover:
        return _part(self, Cover)

    @property
    def index_sources(self) -> dict[str, IndexSource]:
        return {name: _part(index, IndexSource) for name, index in self.indices.items()}

    @property
    def index_uses(self) -> dict[str, IndexUse]:
        return {name: _part(index, IndexUse) for name, index in self.indices.items()}

    @property
    def tuning_indices(self) -> dict[str, IndexUse]:
        is_tuned = "tuning" in self.offers
        return {name: _part(index, IndexUse) for name, index in self.indices.items() if index.tune and is_tuned}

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
    def figure_wording(self) -> dict[str, Any]:
        wording = {"labels": self.report.labels, "marked_as": self.marked_as, "decision": self.decision}
        return wording | self.report.conventions

    @property
    def described(self) -> dict[str, Any]:
        """The settings that the report's text describes."""
        sections = ("cover", "report", "tuning_indices", "stock_recruit", "projection", "diagnostics")
        samples = self.catch.from_samples
        return {name: getattr(self, name) for name in sections} | {
            "samples": samples and {"ageing": samples.ageing, "borrowing": samples.borrowing},
            "offers": sorted(self.offers),
            "model": self.model_name,
            **({"strategy_evaluation": self.strategy_evaluation} if self.report.evaluation else {}),
            **({self.model_name: self.model_settings} if self.model_name else {}),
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

    @model_validator(mode="before")
    @classmethod
    def _take_the_models_defaults(cls, given: Any) -> Any:
        model = MODELS.get(str(given.get("model"))) if isinstance(given, dict) else None
        for section, defaults in model.defaults_elsewhere.items() if model else ():
            if isinstance(own := given.get(section, {}), dict):
                given = given | {section: defaults | own}
        return given

    @model_validator(mode="after")
    def _sections_agree(self) -> Self:
        require_known_checks(self, self.accepted_checks)
        lowered = [name.casefold() for name in self.indices]
        if len(set(lowered)) < len(lowered):
            raise ValueError("indices: two names differ only in letter case, and their result files would collide")
        if not {"catch", "tuna"} & self.model_fields_set and (self.model_name or self.offers):
            raise ValueError("catch is missing")
        if self.second_opinions:
            self._check_second_opinions()
        if self.model_name:
            self._check_population_model(self.model_name)
        elif self.offers and self.catch.landings is None:
            stock_class = 2 if "index_rule" in self.offers else 3
            raise ValueError(f"catch.landings is missing, and a stock of class {stock_class} needs it")
        if "index_rule" in self.offers:
            if not self.indices or (len(self.indices) > 1 and self.index_rule.index is None):
                raise ValueError("a stock of class 2 needs one index, or index_rule.index to choose among several")
            _require_known("index_rule.index", self.rule_index, list(self.indices))
        return self

    def _check_second_opinions(self) -> None:
        """Only that they have their sections. Whatever else does not suit one is reported, and stops nothing."""
        if "advice" not in self.offers or "fleets" in self.offers:
            raise ValueError("second_opinions: only a stock of class 1 that is not a tuna stock can have them")
        for name in self.second_opinions:
            if [self.model_name, *self.second_opinions].count(name) > 1:
                raise ValueError(f"second_opinions: {name} is the main model, or is named twice")
            _require_known("second_opinions", name, list(MODELS))
            self._require_sections(name, f"the second opinion {name}")

    def _require_sections(self, name: str, user: str) -> None:
        catches = {"catch.at_age": self.catch.at_age or self.catch.from_samples, "catch.landings": self.catch.landings}
        for key in MODELS[name].requires:
            if (catches[key] if key in catches else getattr(self, key)) is None:
                raise ValueError(f"{key} is missing, and {user} needs it")

    def _check_population_model(self, name: str) -> None:
        for other in sorted(self.model_fields_set & MODELS.keys() - {name, *self.second_opinions}):
            raise ValueError(f"{other} is not used, since the model is {name}; remove it, or set model: {other}")
        self._require_sections(name, "a stock with a population model")
        assert self.model_settings is not None
        self.model_settings.check_against(self)
        weights = (self.biology.weight, self.biology.catch_weight) if self.biology else ()
        if any(weight and weight.from_samples for weight in weights) and not self.catch.from_samples:
            raise ValueError("biology: weights from_samples need catch.from_samples")
        for key, index in self.tuning_indices.items():
            if index.measures is None and "ages" in self.offers:
                raise ValueError(f"indices.{key}.measures is missing: numbers, biomass or spawning_biomass")
        if self.advice.method == "index_rule":
            if "ages" not in self.offers:
                raise ValueError("advice.method: only a stock assessed by age can take index_rule; set stock_class: 2")
            if self.adopted.target_t or self.advice.model_fields_set - {"method"}:
                raise ValueError("advice.method: index_rule uses no adopted levels, and no other key of advice")
        if self.advice.rule is not None:
            _require_known("advice.rule", self.advice.rule, list(self.projection.alternatives))
        hatchery = ["with_hatchery"] if self.hatchery and self.hatchery.future_recruits else []
        _require_known("advice.recruitment", self.advice.recruitment, ["wild", *hatchery, *self.projection.scenarios])


def _part(section: Section, kind: type[Part]) -> Part:
    return kind.model_construct(**{key: getattr(section, key) for key in kind.model_fields})


def _require_known(key: str, name: str, known: list[str]) -> None:
    if name not in known:
        raise ValueError(f"{key}: '{name}' is not defined. {did_you_mean(name, known)}")

"""The `strategy_evaluation` section."""

import re
from collections.abc import Collection, Mapping
from typing import Annotated

from pydantic import Field

from shigen.core.errors import SettingError, did_you_mean
from shigen.settings.base import Label, Number, Positive, Section, Seed, Whole
from shigen.settings.indices import IndexUse
from shigen.settings.projection import Rules
from shigen.settings.scales import FREE
from shigen.settings.stock_recruit import CurveName

SIMULATIONS_IN_A_JOB = 250
INDEX_RULE = "index_rule"
_HIGHEST_BETA = 5


class TruthSettings(Section):
    natural_mortality_factor: Annotated[Positive, FREE] = 1.0
    """The true M over the assessment's."""
    curve: CurveName | None = None
    """The true stock-recruit curve, which is fitted to the true history."""
    index_b: Annotated[dict[Label, Positive], FREE] = Field(default_factory=dict)
    """The true exponent in I = q·X^b, by index. Below 1, an index falls more slowly than the stock."""
    recruitment: Label | None = None
    """The recruitment scenario that comes true. When left out, the one that the ABC assumes."""


class EvaluationSettings(Section):
    rules: tuple[Label, ...] = Field(default=(), max_length=50)
    """Evaluated beside the basic rule: beta_0.7, f_current, index_rule, or one of projection.alternatives."""
    simulations: Annotated[Whole, Field(ge=1, le=20_000)] = 1000
    """For each rule."""
    seed: Seed = 1
    """Of the random numbers, which all rules share."""
    catch_sd: Annotated[Number, Field(ge=0, le=2)] = 0.1
    """The standard deviation of the error in the log of each catch at age."""
    index_sd_factor: Annotated[Number, Field(ge=0, le=10)] = 1.0
    """The error of each index, as a multiple of its scatter so far."""
    truth: TruthSettings = TruthSettings()
    """Where the true stock differs from what the assessment assumes."""

    @property
    def chunks(self) -> range:
        return range(-(-self.simulations // SIMULATIONS_IN_A_JOB))

    def rule_names(self, projected: Rules) -> list[str]:
        """The basic rule and then the others, each once, named as the projection's results name them."""
        names = [f"beta_{projected.beta:.12g}"]
        known = ["f_current", INDEX_RULE, *projected.alternatives]
        for name in self.rules:
            beta = beta_in(name)
            if beta is None and name not in known:
                hint = did_you_mean(name, [names[0], *known])
                raise SettingError("strategy_evaluation.rules", f"'{name}' is not defined. {hint}")
            if beta is not None and beta > _HIGHEST_BETA:
                raise SettingError("strategy_evaluation.rules", f"the β of {name} is above {_HIGHEST_BETA}.")
            if name == INDEX_RULE and name in projected.alternatives:
                raise SettingError(
                    "projection.alternatives", f"the name {name} is the rule of class 2; choose another."
                )
            names.append(name if beta is None else f"beta_{beta:.12g}")
        return list(dict.fromkeys(names))

    def check_indices(self, indices: Mapping[str, IndexUse], tuning: Collection[str], rule_index: str | None) -> None:
        """`rule_index` is index_rule.index. A simulated index needs to measure something in the true stock."""
        used = dict.fromkeys(self.truth.index_b, "strategy_evaluation.truth.index_b")
        if INDEX_RULE in self.rules:
            if rule_index is None and len(indices) != 1:
                raise SettingError(
                    "strategy_evaluation.rules",
                    f"{INDEX_RULE} needs one index, or index_rule.index to choose among several.",
                )
            used[rule_index or next(iter(indices))] = "index_rule.index"
        for name, key in used.items():
            if name not in indices:
                raise SettingError(key, f"'{name}' is not defined. {did_you_mean(name, indices)}")
            if indices[name].measures is None:
                raise SettingError(
                    f"indices.{name}.measures", "it is missing, and the index cannot be simulated without."
                )
        read = [name for name, key in used.items() if key == "index_rule.index" or name in tuning]
        for name in sorted(self.truth.index_b.keys() - read):
            raise SettingError("strategy_evaluation.truth.index_b", f"neither the VPA nor a rule reads {name}.")


def beta_in(rule: str) -> float | None:
    found = re.fullmatch(r"beta_(\d+(\.\d+)?(e-\d+)?)", rule)
    return float(found[1]) if found else None

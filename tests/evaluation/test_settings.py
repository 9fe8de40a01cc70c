import pytest

from shigen.core.errors import SettingError
from shigen.settings.evaluation import EvaluationSettings
from shigen.settings.indices import IndexUse
from shigen.settings.projection import Rules

PROJECTED = Rules(beta=0.9, alternatives={"steady": {}})
INDICES = {"survey": IndexUse(measures="numbers"), "shown": IndexUse(measures="biomass"), "vague": IndexUse()}


def test_the_basic_rule_comes_first_and_each_rule_once():
    settings = EvaluationSettings(rules=("steady", "beta_1.0", "beta_0.90", "beta_1", "index_rule"))
    assert settings.rule_names(PROJECTED) == ["beta_0.9", "steady", "beta_1", "index_rule"]


@pytest.mark.parametrize(
    ("rule", "message"),
    [("stedy", "'stedy' is not defined. Did you mean 'steady'"), ("beta_80", "the β .* is above 5")],
)
def test_a_bad_rule(rule, message):
    with pytest.raises(SettingError, match=f"strategy_evaluation.rules: {message}"):
        EvaluationSettings(rules=(rule,)).rule_names(PROJECTED)


@pytest.mark.parametrize(
    ("given", "rule_index", "message"),
    [
        ({"truth": {"index_b": {"survy": 0.5}}}, None, "truth.index_b: 'survy' is not defined. Did you mean 'survey'"),
        ({"truth": {"index_b": {"shown": 0.5}}}, None, "truth.index_b: neither the VPA nor a rule reads shown"),
        ({"rules": ["index_rule"]}, None, "rules: index_rule needs one index"),
        ({"rules": ["index_rule"]}, "other", "index_rule.index: 'other' is not defined"),
        ({"rules": ["index_rule"]}, "vague", "indices.vague.measures: it is missing"),
    ],
)
def test_an_index_that_cannot_be_simulated(given, rule_index, message):
    with pytest.raises(SettingError, match=message):
        EvaluationSettings(**given).check_indices(INDICES, ["survey"], rule_index)

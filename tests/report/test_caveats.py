"""What could change the advice reaches the first page, and nothing else does."""

import pytest

from shigen.report import caveats
from shigen.report.results import Results
from shigen.results.formats import write_json, write_table


def notices(folder, cases=(), chances=None, grade="acceptable", rule="beta_0.9", year=2020):
    rows = [{"kind": kind, "scenario": case, "year": 2022, "spawning_biomass_t": size} for kind, case, size in cases]
    earlier = {"kind": "tuning", "scenario": "untuned", "year": 2021, "spawning_biomass_t": 1.0}
    names = ["diagnostics/sensitivity.csv", "diagnostics/bootstrap.json", "projection/performance.csv"]
    paths = {name: folder / name.replace("/", ".") for name in names}
    write_table(paths[names[0]], {key: [row[key] for row in (earlier, *rows)] for key in earlier})
    write_json(paths[names[1]], chances or {"p_above_target": 0.95, "p_above_fmsy": 0.02})
    write_table(paths[names[2]], {"recruitment": ["wild"], "rule": [rule], "guideline_grade": [grade]})
    facts = {
        "offers": ["ages"],
        "points": {"measure": "spawning_biomass", "target_t": 100, "limit_t": 50, "ban_t": 10, "year": year},
        "status": {"year": 2022, "level": "above_target", "fishing": "below_fmsy"},
        "advice": {"recruitment": "wild", "rule": rule},
        "setup": {"basic_rule": "beta_0.9"},
        "settings": {"cover": {}},
    }
    return [(own["code"], own["details"]) for own in caveats.of_advice(Results(names, paths.get), facts)]


def test_a_status_that_holds_draws_no_warning(tmp_path):
    assert notices(tmp_path, [("tuning", "untuned", 100.0), ("maturity", "later", 20.0)]) == []


def test_each_other_status_is_named_with_its_cases(tmp_path):
    cases = [("tuning", "untuned", 40.0), ("f_ratio", "high", 99.0), ("weight", "low", 60.0), ("weight", "high", 140.0)]
    found = {own["level"]: (own["least_t"], own["most_t"], len(own["cases"])) for _, own in notices(tmp_path, cases)}
    assert found == {"below_limit": (40, 40, 1), "below_target": (60, 99, 2)}


def test_a_verdict_that_many_draws_contradict_is_uncertain(tmp_path):
    found = notices(tmp_path, chances={"p_above_target": 0.79, "p_above_fmsy": 0.25})
    assert [(own["side"], own["share"]) for _, own in found] == [("above_target", 0.79), ("below_fmsy", 0.75)]


@pytest.mark.parametrize(("rule", "yardstick"), [("beta_0.9", "beta_0.8"), ("steady", "beta_0.9")])
def test_a_riskier_rule_names_its_yardstick(tmp_path, rule, yardstick):
    assert notices(tmp_path, grade="riskier", rule=rule) == [
        ("rule_is_riskier", {"advised": rule, "yardstick": yardstick})
    ]


def test_reference_points_expire_after_five_years(tmp_path):
    assert [notices(tmp_path, year=year) for year in (2019, 2018)] == [[], [("benchmark_expired", {"since": 2018})]]

"""Tables of the projections."""

import numpy as np

from shigen.core.stock import SCHEDULES
from shigen.report import numbers
from shigen.report.results import Frame
from shigen.report.tables.sheaf import Column, Sheaf

_SINGLE_YEARS = 12


def _rule_column(sheaf: Sheaf, rules: list[str], width: float) -> tuple[Column, list[int]]:
    advised = sheaf.results.json("advice/abc.json")["rule"]
    return sheaf.text("rule", map(sheaf.words.rule, rules), width), [rules.index(advised)]


def _scenarios(sheaf: Sheaf) -> dict[str, Frame]:
    return sheaf.results.table("projection/summary.csv").groups("recruitment")


def by_year(sheaf: Sheaf) -> None:
    setup = sheaf.results.json("projection/setup.json")
    first, target, last = setup["first_managed_year"], setup["target_year"], setup["last_year"]
    for scenario, summary in _scenarios(sheaf).items():
        years = summary.distinct("year")
        years = sorted(
            {*years[: _SINGLE_YEARS - 1], *(year for year in (first, target, target + 10, last) if year <= last)}
        )
        rules, marked = _rule_column(sheaf, summary.distinct("rule"), 2)
        for quantity in ("p_above_target", "p_above_limit", f"mean_{sheaf.facts['measure']}_t", "mean_catch_t"):
            scale = numbers.tonnes(summary[quantity]) if quantity.endswith("_t") else numbers.Scale("percent", 0.01, 0)
            if scale.unit == "thousand_t" and summary[quantity].max() < 2e5:
                scale = numbers.Scale(scale.unit, scale.factor, 1)
            columns = [
                Column(
                    str(year),
                    list(map(scale.show, summary.where(year=year)[quantity])),
                    style="marked" * (year == target),
                )
                for year in years
            ]
            unit = sheaf.words.term(scale.unit)
            sheaf.add("projection", [rules, *columns], marked, quantity=quantity, scenario=scenario, unit=unit)


def first_managed_year(sheaf: Sheaf) -> None:
    year = sheaf.results.json("projection/setup.json")["first_managed_year"]
    own = _scenarios(sheaf)[sheaf.results.json("advice/abc.json")["recruitment"]].where(year=year)
    rules, marked = _rule_column(sheaf, list(own["rule"]), 1.4)
    current = sheaf.results.json("reference_points/in_use.json")["current_f_over_fmsy"]
    columns = [
        *(sheaf.shown(key, own[key], numbers.significant) for key in ("mean_catch_t", "p05_catch_t", "p95_catch_t")),
        sheaf.shown("f_over_current", own["mean_f_over_fmsy"] / current, numbers.fixed, 2),
        sheaf.percent("exploitation_rate", own["mean_exploitation_rate"]),
    ]
    sheaf.add("first_managed_year", [rules, *columns], marked)


def target_year(sheaf: Sheaf) -> None:
    year = sheaf.results.json("projection/setup.json")["target_year"]
    for scenario, summary in _scenarios(sheaf).items():
        own = summary.where(year=year)
        rules, marked = _rule_column(sheaf, list(own["rule"]), 1.4)
        weights = [
            sheaf.shown(f"{key}_t", own[f"{key}_{sheaf.facts['measure']}_t"], numbers.significant)
            for key in ("mean", "p05", "p95")
        ]
        chances = [sheaf.percent(f"above_{level}", own[f"p_above_{level}"]) for level in ("target", "limit", "ban")]
        sheaf.add("target_year", [rules, *weights, *chances], marked, scenario=scenario)


def performance(sheaf: Sheaf) -> None:
    scenario = sheaf.results.json("advice/abc.json")["recruitment"]
    periods = sheaf.results.table("projection/performance.csv").where(recruitment=scenario).groups("period")
    long = periods["long"]
    rules, marked = _rule_column(sheaf, list(long["rule"]), 1.7)
    columns = [rules, sheaf.shown("target", long["p_above_target"], numbers.percent, width=0.8)]
    scale = numbers.tonnes(long["mean_catch_t"])
    for key, show in (
        ("p_ever_below_limit", numbers.percent),
        ("p_ever_below_ban", numbers.percent),
        ("mean_catch_t", scale.show),
        ("mean_catch_change", numbers.percent),
    ):
        columns += [
            Column(sheaf.heading(f"graded_{key}", period=name), list(map(show, own[key])), 0.9)
            for name, own in periods.items()
        ]
    columns.append(sheaf.shown("years_below_limit", long["share_of_years_below_limit"], numbers.percent, width=0.9))
    columns.append(sheaf.text("grade", map(sheaf.heading, long["grade"]), 1.5, "text indented"))
    spans = {name: numbers.span(range(own["first_year"][0], own["last_year"][0] + 1)) for name, own in periods.items()}
    sheaf.add(
        "performance", columns, marked, unit=sheaf.words.term(scale.unit), short=spans["short"], long=spans["long"]
    )


def future_biology(sheaf: Sheaf) -> None:
    """The years that have schedules of their own, and the benchmark's under them."""
    basis = sheaf.results.json("reference_points/benchmark.json")
    usual = basis["in_use"]
    for name in SCHEDULES:
        own = {year: schedules for year, schedules in basis["by_year"].items() if name in schedules}
        rows = [schedules[name] for schedules in own.values()]
        repeats_weight = name == "catch_weight" and rows == [schedules.get("weight") for schedules in own.values()]
        if repeats_weight or all(np.allclose(row, usual[name], atol=0) for row in rows):
            continue
        values = np.array([*rows, usual[name]])
        scale = numbers.body_weight(values) if "weight" in name else numbers.Scale("", 1.0, 2)
        columns = [
            Column(sheaf.words("terms.age_n", age=age), list(map(scale.show, column)))
            for age, column in zip(usual["ages"], values.T, strict=True)
        ]
        years = sheaf.text("year", [*own, sheaf.heading("other_years")], 1.4)
        sheaf.add("future_biology", [years, *columns], quantity=name, unit=scale.unit and sheaf.words.term(scale.unit))


def settings(sheaf: Sheaf) -> None:
    words, given = sheaf.words, sheaf.facts["settings"]["projection"]
    setup = sheaf.results.json("projection/setup.json")
    keys = ["simulations", "seed", "years", "first_managed_year", "start", "interim", "objective"]
    keys += ["weights"] * bool(given.get("weight_depends_on_abundance"))
    rows = [(words(f"tables.setting.{key}.name"), words(f"tables.setting.{key}.value", given=given)) for key in keys]
    for name, scenario in setup["scenarios"].items():
        own = given["scenarios"].get(name, given["recruitment"])
        rows.append(
            (
                words("tables.setting.scenario.name", name=name),
                words("tables.setting.scenario.value", given=own, **scenario),
            )
        )
    for name, own in given["alternatives"].items():
        rows.append(
            (
                words("tables.setting.rule.name", name=name),
                words("tables.setting.rule.value", given=own, **setup["rules"][name]),
            )
        )
    sheaf.pairs("projection_settings", rows)


TABLES = (by_year, first_managed_year, target_year, performance, settings, future_biology)

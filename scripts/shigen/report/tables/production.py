"""Tables of the production model."""

import numpy as np

from shigen.report import numbers
from shigen.report.tables import advice, projection
from shigen.report.tables.sheaf import Column, Sheaf

_LEVELS = ("target", "limit", "ban")


def headline(sheaf: Sheaf) -> None:
    sheaf.results.used.update(("advice/abc.json", "reference_points/in_use.json", "status/current.json"))
    keys = ["headline.msy", "production_headline.levels", "production_headline.biomass", "headline.fishing"]
    keys += ["production_headline.trend", "headline.abc", *["headline.comment"] * sheaf.words.shared["proposed"]]
    sheaf.pairs("headline", [(sheaf.words(f"tables.{key}.name"), sheaf.words(f"tables.{key}.value")) for key in keys])


def history(sheaf: Sheaf) -> None:
    summary, status = sheaf.results.table("assessment/summary.csv"), sheaf.results.table("status/history.csv")
    scale = numbers.tonnes(summary["catch_t"])
    columns = [
        sheaf.years(summary["year"]),
        *(sheaf.scaled(key, summary[f"{key}_t"], scale) for key in ("catch", "biomass")),
    ]
    columns += [sheaf.shown(end, summary[f"biomass_t_{end}"], scale.show) for end in ("lower", "upper")]
    for term, column in (("biomass_over_bmsy", "b_over_bmsy"), ("f_over_fmsy", "f_over_fmsy")):
        columns.append(sheaf.shown(term, status[column], numbers.fixed, 2))
        columns += [
            sheaf.shown(end, status[f"{column}_{end}"], numbers.fixed, 2, width=0.8) for end in ("lower", "upper")
        ]
    sheaf.add("production_results", columns)


def parameters(sheaf: Sheaf) -> None:
    words, table = sheaf.words, sheaf.results.table("production/parameters.csv")
    names = [words("terms.production_parameter", name=name) for name in table["parameter"]]
    columns = [
        sheaf.text("parameter", names, 2.6),
        sheaf.shown("estimate", table["estimate"], numbers.significant),
        *(sheaf.shown(end, table[end], numbers.significant) for end in ("lower", "upper")),
        sheaf.shown("prior_median", table["prior_median"], numbers.significant),
        sheaf.shown("prior_sd", table["prior_sd"], numbers.significant, 2),
        sheaf.text("", (sheaf.heading("is_fixed") * bool(own) for own in table["fixed"]), 0.8, "text indented"),
    ]
    sheaf.add("production_parameters", columns)


def shapes(sheaf: Sheaf) -> None:
    table, words = sheaf.results.table("production/shapes.csv"), sheaf.words
    names = [words.term(f"shape_{row['shape']}") for row in table]
    names = [
        name if np.isfinite(n) else sheaf.heading("failed_case", case=name)
        for name, n in zip(names, table["n"], strict=True)
    ]
    columns = [sheaf.text("shape", names, 1.6)]
    for name in ("n", "msy_t", "capacity_t", "bmsy_t", "fmsy"):
        heading = words("terms.production_parameter", name="shape" if name == "n" else name)
        columns.append(Column(heading, list(map(numbers.significant, table[name]))))
    columns += [sheaf.shown(key, table[key], numbers.fixed, 2) for key in ("biomass_over_bmsy", "f_over_fmsy")]
    in_use = [at for at, shape in enumerate(table["shape"]) if shape == sheaf.facts["shape"]]
    sheaf.add("production_shapes", columns, in_use)


def reference_points(sheaf: Sheaf) -> None:
    results = sheaf.results
    points, estimated = (results.json(f"reference_points/{name}.json") for name in ("in_use", "estimated"))
    sources = {"adopted": points} if points["source"] == "adopted" else {}
    keys = [f"{name}_t" for name in (*_LEVELS, "msy")]
    names = [sheaf.words.with_unit(name, "t") for name in (*_LEVELS, "msy")] + [sheaf.heading("fmsy")]
    columns = [
        sheaf.shown(source, (own[key] for key in (*keys, "fmsy")), numbers.significant)
        for source, own in (sources | {"estimated": estimated}).items()
    ]
    definitions = (estimated["definitions"][name] for name in _LEVELS)
    defined = [sheaf.words("tables.production_defined", **own) for own in definitions]
    columns.append(sheaf.text("definition", [*defined, "", ""], 2, "text indented"))
    errors = [estimated["levels"].get(name, {}).get("biomass_se_t") for name in _LEVELS]
    errors += [estimated["levels"].get("target", {}).get("catch_se_t"), None]
    columns.append(sheaf.shown("simulation_error_t", errors, numbers.significant, 2))
    sheaf.add("production_points", [sheaf.text("point", names, 2), *columns])


def projection_settings(sheaf: Sheaf) -> None:
    words, given = sheaf.words, sheaf.facts["settings"]["projection"]
    rules = sheaf.results.json("projection/setup.json")["rules"]
    keys = ("simulations", "seed", "years", "first_managed_year", "interim", "objective")
    rows = [(words(f"tables.setting.{key}.name"), words(f"tables.setting.{key}.value", given=given)) for key in keys]
    rows += [
        (words("tables.setting.rule.name", name=name), words("tables.setting.rule.value", given=own, **rules[name]))
        for name, own in given["alternatives"].items()
    ]
    sheaf.pairs("projection_settings", rows)


TABLES = (headline, advice.recent_years, history, parameters, shapes, reference_points)
PROJECTION_TABLES = (
    projection.by_year,
    projection.first_managed_year,
    projection.target_year,
    projection.performance,
    projection_settings,
)

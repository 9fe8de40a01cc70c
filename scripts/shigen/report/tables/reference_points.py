"""Tables of the recruitment curve and the reference points."""

from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.tables.sheaf import Column, Sheaf

_LEVELS = ("target", "limit", "ban")


def _parameters(sheaf: Sheaf, rows: list[dict[str, Any]]) -> list[Column]:
    gammas = [row.get("gamma", np.nan) for row in rows]
    return [
        sheaf.shown("a_per_kg", (row["a_per_kg"] for row in rows), numbers.significant),
        sheaf.shown("b", (row["b"] for row in rows), numbers.significant, width=1.1),
        *([sheaf.shown("gamma", gammas, numbers.significant, width=0.8)] if np.isfinite(gammas).any() else []),
        *(sheaf.shown(key, (row[key] for row in rows), numbers.fixed, 3, width=0.7) for key in ("sd", "rho")),
    ]


def _choice(sheaf: Sheaf, rows: list[dict[str, Any]]) -> list[Column]:
    return [
        sheaf.text("curve", (sheaf.words("terms.capital", text=sheaf.words.term(row["curve"])) for row in rows), 2.1),
        sheaf.text("loss", (sheaf.heading(f"short_{row['loss']}") for row in rows), 0.6),
        sheaf.text("autocorrelation_kind", (sheaf.heading(f"ar_{row['autocorrelation']}") for row in rows), 0.7),
    ]


def curves(sheaf: Sheaf) -> None:
    results = sheaf.results
    fits, points = results.table("stock_recruit/fits.csv"), results.table("stock_recruit/reference_points.csv")
    rows, used = list(fits), np.flatnonzero(fits["share"]).tolist()
    remarks = [
        [*["tied"] * bool(row["tied"]), *["edge"] * (isinstance(row["edge"], str) and bool(row["edge"]))]
        for row in rows
    ]
    columns = [
        *_choice(sheaf, rows),
        *_parameters(sheaf, rows),
        sheaf.shown("aicc", fits["aicc"], numbers.fixed, 1, width=0.8),
        sheaf.shown("steepness", points["steepness"], numbers.fixed, 2, width=0.6),
        sheaf.text("optimum", (sheaf.words.listed(map(sheaf.heading, own)) for own in remarks), 1.1, "text indented"),
    ]
    sheaf.add("candidates", columns, used)
    columns = [
        *_choice(sheaf, rows),
        *(
            Column(
                sheaf.heading("with_unit", quantity=sheaf.heading(key), unit=sheaf.heading("t")),
                list(map(numbers.significant, points[f"{key}_t"])),
            )
            for key in (*_LEVELS, "msy")
        ),
        sheaf.shown("spr_at_fmsy", points["spr_at_fmsy"], numbers.percent, 1),
    ]
    sheaf.add("candidate_points", columns, used, simulations=int(points["simulations"][0]))


def curve_parameters(sheaf: Sheaf) -> None:
    results, words = sheaf.results, sheaf.words
    benchmark, regimes = results.json("reference_points/benchmark.json"), results.table("stock_recruit/regimes.csv")
    adopted = benchmark["in_use"]["stock_recruit"] if "stock_recruit" in benchmark["adopted"] else []
    names = [words("terms.curve_in_use", curve=row["curve"], adopted=True) for row in adopted]
    names += [
        words("terms.curve_fitted", curve=row["curve"], regime=row["regime"] * (regimes["regime"].max() > 1))
        for row in regimes
    ]
    sheaf.add("curve_parameters", [sheaf.text("curve", names, 2.6), *_parameters(sheaf, [*adopted, *regimes])])
    intervals = results.table("stock_recruit/intervals.csv").groups("method")
    drawn = intervals["bootstrap"]
    columns = [
        sheaf.text("parameter", map(sheaf.heading, drawn["parameter"])),
        sheaf.shown("estimate", drawn["estimate"], numbers.significant),
    ]
    columns += [
        sheaf.shown(f"{method}_{end}", own[end], numbers.significant)
        for method, own in intervals.items()
        for end in ("lower", "upper")
    ]
    sheaf.add("curve_intervals", columns)


def per_recruit(sheaf: Sheaf) -> None:
    table = sheaf.results.table("reference_points/per_recruit.csv")
    columns = [
        sheaf.text("point", (sheaf.words.term(f"point_{name}") for name in table["point"])),
        *(sheaf.shown(key, table[key], numbers.fixed, 2) for key in ("mean_f", "current_f_ratio")),
        sheaf.shown("spr", table["spr"], numbers.percent, 1),
        sheaf.scaled("ypr", table["yield_per_recruit_t"], numbers.body_weight(table["yield_per_recruit_t"])),
    ]
    sheaf.add("per_recruit", columns)


def benchmark(sheaf: Sheaf) -> None:
    basis, points = (
        sheaf.results.json("reference_points/benchmark.json")["in_use"],
        sheaf.results.json("reference_points/in_use.json"),
    )
    weights = ["weight"] if basis["weight"] == basis["catch_weight"] else ["weight", "catch_weight"]
    columns = [
        sheaf.text("age", basis["ages"], 0.6),
        *(sheaf.shown(key, basis[key], numbers.fixed, 2) for key in ("natural_mortality", "maturity")),
        *(sheaf.scaled(key, basis[key], numbers.body_weight(basis["weight"])) for key in weights),
        sheaf.shown("selectivity", basis["selectivity"], numbers.fixed, 2),
        *(sheaf.shown(key, points[key].values(), numbers.fixed, 3) for key in ("fmsy", "current_f")),
    ]
    sheaf.add("benchmark", columns)


def reference_points(sheaf: Sheaf) -> None:
    results = sheaf.results
    points, estimated = results.json("reference_points/in_use.json"), results.json("reference_points/estimated.json")
    bases = {"adopted": points} if points["source"] == "adopted" else {}
    bases["estimated"] = estimated
    if results.json("reference_points/benchmark.json")["adopted"]:
        bases["reestimated"] = results.json("reference_points/reestimated.json")
    weights, measure = (*_LEVELS, "msy", "unfished"), points["measure"]
    terms = (*weights[:-1], "unfished_biomass" if measure == "biomass" else "unfished")
    items = [
        *(sheaf.words.with_unit(key, "t") for key in terms),
        sheaf.heading("spr_at_fmsy"),
        sheaf.words.with_unit("umsy", "percent"),
    ]
    columns = [sheaf.text("item", items, 2.2)]
    for name, own in bases.items():
        cells = [
            *(numbers.significant(own.get(f"{key}_t")) for key in weights),
            *(numbers.percent(own[key], 1) for key in ("spr_at_fmsy", "umsy")),
        ]
        columns.append(Column(sheaf.heading(name), cells, 1.3))
    sheaf.add("reference_points", columns)
    levels = estimated.get("levels", {})
    columns = [
        sheaf.text("level", map(sheaf.words.term, levels), 1.2),
        sheaf.text(
            "definition",
            (
                sheaf.heading(
                    f"defined_{estimated['definitions'][name]['kind']}", value=estimated["definitions"][name]["value"]
                )
                for name in levels
            ),
            1.7,
        ),
        sheaf.shown(f"{measure}_t", (estimated[f"{name}_t"] for name in levels), numbers.significant),
        sheaf.shown("simulation_error_t", (own[f"{measure}_se_t"] for own in levels.values()), numbers.significant, 2),
        sheaf.shown("catch_t", (own["catch_t"] for own in levels.values()), numbers.significant),
        sheaf.shown("spr", (own["spr"] for own in levels.values()), numbers.percent, 1, width=0.7),
        sheaf.percent("exploitation_rate", (own["exploitation_rate"] for own in levels.values()), 1),
    ]
    sheaf.add("levels", columns)


OF_CURVES = (curves, curve_parameters, per_recruit)
TABLES = (*OF_CURVES, benchmark, reference_points)

"""Tables of the recruitment curve and the reference points."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.report import numbers
from shigen.report.tables.sheaf import Column, Sheaf

_LEVELS = ("target", "limit", "ban")
# By symbol wherever a table holds calculated levels, which no meeting has proposed.
_NAMED = {level: f"symbol_{level}" for level in _LEVELS}


def _parameters(sheaf: Sheaf, rows: list[dict[str, Any]]) -> list[Column]:
    gammas = [row.get("gamma", np.nan) for row in rows]
    return [
        *(
            Column(
                sheaf.heading(key),
                [_in_full(row[key]) if row.get("given") else numbers.significant(row[key]) for row in rows],
            )
            for key in ("a_per_kg", "b")
        ),
        *([sheaf.shown("gamma", gammas, numbers.significant, width=0.8)] if np.isfinite(gammas).any() else []),
        *(
            sheaf.shown(key, (row[key] for row in rows), numbers.fixed, 3, width=0.7)
            for key in ("sd", "rho")
            if key == "sd" or any(row[key] for row in rows)
        ),
    ]


def _in_full(value: float) -> numbers.Shown:
    """What a meeting decided is not rounded again."""
    return numbers.significant(value, max(3, len(f"{value:.5e}".partition("e")[0].replace(".", "").rstrip("0"))))


def _choice(sheaf: Sheaf, rows: list[dict[str, Any]]) -> list[Column]:
    return [
        sheaf.text("curve", (sheaf.words("terms.capital", text=sheaf.words.term(row["curve"])) for row in rows), 2.1),
        sheaf.text("loss", (sheaf.heading(f"short_{row['loss']}") for row in rows), 0.8),
        sheaf.text("autocorrelation_kind", (sheaf.heading(f"ar_{row['autocorrelation']}") for row in rows), 0.8),
    ]


def _has_gaps(columns: list[Column]) -> bool:
    return any(numbers.NONE in column.cells for column in columns)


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
        *(sheaf.weights(_NAMED.get(key, key), points[f"{key}_t"]) for key in (*_LEVELS, "msy")),
        sheaf.shown("spr_at_fmsy", points["spr_at_fmsy"], numbers.percent, 1),
    ]
    sheaf.add("candidate_points", columns, used, simulations=int(points["simulations"][0]), gaps=_has_gaps(columns))


def curve_parameters(sheaf: Sheaf) -> None:
    results, words = sheaf.results, sheaf.words
    benchmark, regimes = results.json("reference_points/benchmark.json"), results.table("stock_recruit/regimes.csv")
    adopted = benchmark["in_use"]["stock_recruit"] if "stock_recruit" in benchmark["adopted"] else []
    names = [words("terms.curve_in_use", curve=row["curve"], adopted=True) for row in adopted]
    names += [
        words("terms.curve_fitted", curve=row["curve"], regime=row["regime"] * (regimes["regime"].max() > 1))
        for row in regimes
    ]
    kinds = ["given" if row["rho"] else "none" for row in adopted] + list(regimes["autocorrelation"])
    columns = [
        sheaf.text("curve", names, 2.6),
        sheaf.text(
            "loss", [numbers.NONE] * len(adopted) + [sheaf.heading(f"short_{own}") for own in regimes["loss"]], 0.8
        ),
        sheaf.text("autocorrelation_kind", (sheaf.heading(f"ar_{kind}") for kind in kinds), 0.8),
        *_parameters(sheaf, [*(row | {"given": True} for row in adopted), *regimes]),
    ]
    sheaf.add("curve_parameters", columns)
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
    rows = list(sheaf.results.table("reference_points/per_recruit.csv"))
    names, gaps = [sheaf.words.term(f"point_{row['point']}") for row in rows], any(np.isnan(row["spr"]) for row in rows)
    if "advice" in sheaf.facts["offers"]:
        points = sheaf.results.json("reference_points/in_use.json")
        at_msy = {"mean_f": np.mean([*points["fmsy"].values()]), "spr": points["spr_at_fmsy"]}
        rows.append(at_msy | {"current_f_ratio": points["current_f_over_fmsy"], "yield_per_recruit_t": np.nan})
        names.append(sheaf.heading("fmsy"))
    ratios, yields = ([row[key] for row in rows] for key in ("current_f_ratio", "yield_per_recruit_t"))
    columns = [
        sheaf.text("point", names),
        sheaf.shown("mean_f", (row["mean_f"] for row in rows), numbers.fixed, 2),
        sheaf.shown("f_over_current", (1 / own if own else None for own in ratios), numbers.fixed, 2),
        sheaf.shown("current_f_ratio", ratios, numbers.fixed, 2),
        sheaf.shown("spr", (row["spr"] for row in rows), numbers.percent, 1),
        sheaf.scaled("ypr", yields, numbers.body_weight(yields)),
    ]
    sheaf.add("per_recruit", columns, gaps=gaps)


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
        sheaf.shown("selectivity", np.divide(basis["selectivity"], max(basis["selectivity"])), numbers.fixed, 2),
        *(sheaf.shown(key, points[key].values(), numbers.fixed, 2) for key in ("fmsy", "current_f")),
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
    unit, ages = sheaf.words.term(sheaf.weight_scale.unit), list(points["fmsy"])
    items = [
        *(sheaf.words("terms.with_unit", quantity=sheaf.heading(_NAMED.get(key, key)), unit=unit) for key in terms),
        *(sheaf.heading("fmsy_at", age=age) for age in ages),
        sheaf.heading("spr_at_fmsy"),
        sheaf.words.with_unit("umsy", "percent"),
    ]
    columns = [sheaf.text("item", items, 2.6)]
    for name, own in bases.items():
        # These two follow from the adopted Fmsy, and no meeting adopted them.
        rates = [None if name == "adopted" else own[key] for key in ("spr_at_fmsy", "umsy")]
        cells = [
            *sheaf.weights("value", (own.get(f"{key}_t") for key in weights)).cells,
            *(numbers.fixed((own.get("fmsy") or {}).get(age), 2) for age in ages),
            *(numbers.percent(rate, 1) for rate in rates),
        ]
        columns.append(Column(sheaf.heading(name), cells, 1.3))
    notes = ["levels_explained", *["calculated_from_fmsy"] * ("adopted" in bases)]
    columns[0] = replace(columns[0], notes=list(map(sheaf.heading, notes)))
    sheaf.add("reference_points", columns)
    levels = estimated.get("levels", {})
    columns = [
        sheaf.text("level", (sheaf.heading(_NAMED[name]) for name in levels), 1.2),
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
        sheaf.weights(measure, (estimated[f"{name}_t"] for name in levels)),
        sheaf.weights("simulation_error", (own[f"{measure}_se_t"] for own in levels.values()), 2),
        sheaf.weights("catch", (own["catch_t"] for own in levels.values())),
        sheaf.shown("spr", (own["spr"] for own in levels.values()), numbers.percent, 1, width=0.7),
        sheaf.percent("exploitation_rate", (own["exploitation_rate"] for own in levels.values()), 1),
    ]
    sheaf.add("levels", columns)


OF_CURVES = (curves, curve_parameters, per_recruit)
TABLES = (*OF_CURVES, benchmark, reference_points)

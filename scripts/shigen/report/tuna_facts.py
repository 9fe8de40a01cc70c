"""The facts and headline numbers of a tuna stock."""

from collections.abc import Mapping
from typing import Any

from shigen.report import numbers
from shigen.report.results import Results
from shigen.report.tuna_spawners import in_tonnes


def gather(results: Results, _: Mapping[str, Any]) -> dict[str, Any]:
    model, status = results.json("tuna/model.json"), results.json("tuna/status.json")
    history = results.table("tuna/history.csv")
    scenarios = {
        name: results.json(f"scenarios/{name}/setup.json")
        | {"end": results.table(f"scenarios/{name}/summary.csv").row(-1)}
        for name in results.scenarios()
    }
    tuna = {
        **status,
        "model": model,
        "two_sexes": len(model["axes"]["sex"]) == 2,
        "seasons": len(model["axes"]["season"]),
        "last": history.row(-1),
        "highest": history.row(int(history["spawning_biomass_t"].argmax())),
        "lowest": history.row(int(history["spawning_biomass_t"].argmin())),
        "scenarios": scenarios,
        "future": next(iter(scenarios.values()), None),
    }
    unfished = model["life_cycle"]["fitted_unfished"]
    tuna["curves_differ"] = (
        bool(unfished) and abs(status["unfished_t"] / unfished - 1) > 1e-3 and not model["life_cycle"]["curve_is_fixed"]
    )
    return {"tuna": tuna, "in_tonnes": in_tonnes(results), "numbers": _headline_numbers(tuna)}


def _headline_numbers(tuna: Mapping[str, Any]) -> dict[str, str]:
    return {
        "first_year": str(tuna["model"]["axes"]["year"][0]),
        "last_year": str(tuna["year"]),
        "current_years": numbers.span(tuna["periods"][0]["years"]),
        **{key: numbers.significant(tuna[key]) for key in ("spawning_biomass_t", "unfished_t", "smsy_t", "msy_t")},
        **{key: numbers.fixed(tuna[key], 2) for key in ("f_over_fmsy", "sb_over_sbmsy")},
        "depletion_percent": numbers.percent(tuna["sb_over_unfished"], 1),
        "spr_percent": numbers.percent(tuna["spr"], 1),
    }

"""This run's estimates, as an `adopted` block."""

import re
from pathlib import Path
from typing import Any

import yaml

from shigen.audit.adopt_biomass import adopted_levels
from shigen.audit.verify import require_current
from shigen.core.errors import InputError
from shigen.core.text import decode
from shigen.plan.currency import Currency
from shigen.provenance.records import Record
from shigen.results.formats import read_json, read_table
from shigen.settings import yaml_file
from shigen.settings.stock import StockFile
from shigen.settings.stock_recruit import B_KEYS, GAMMA_KEYS

_DIGITS = 6
# A top-level key, with the indented and empty lines under it.
_BLOCK = re.compile(r"^adopted *:.*\n(?:(?:[ \t].*|[ \t]*|#.*)\n)*?(?=(?:[ \t]*\n|#.*\n)*(?:[^\s#]|\Z))", re.MULTILINE)


def adopted_block(run: Record) -> str:
    folder, currency = Path("results", run["stock"]), Currency.here()
    require_current(
        currency, run["stock"], [currency.jobs.of_record(f"{folder}/provenance/join_provenance.json")], "adopt"
    )
    if run["settings"].get("model") == "production":
        return _as_yaml(adopted_levels(run, folder))
    if not (folder / "reference_points/reestimated.json").exists():
        raise InputError(f"{folder}: only a stock of class 1 has reference points to adopt.")
    points, benchmark = (read_json(folder / f"reference_points/{name}.json") for name in ("reestimated", "benchmark"))
    levels = {key: points[key] for key in ("target_t", "limit_t", "ban_t", "msy_t")}
    if None in levels.values():
        raise InputError(
            f"{folder}: this run has no estimates to adopt: {points.get('failure', 'a level is undefined.')}"
        )
    basis = benchmark["this_run"]

    def by_age(values: Any, factor: float = 1.0) -> dict[str, Any]:
        return {
            "by_age": {int(age.rstrip("+")): value * factor for age, value in zip(basis["ages"], values, strict=True)}
        }

    curves = [
        {
            "curve": own["curve"],
            "a_per_kg": own["a_per_kg"],
            B_KEYS[own["curve"]]: own["b"],
        }
        | ({GAMMA_KEYS[own["curve"]]: own["gamma"]} if "gamma" in own else {})
        | {"sd": own["sd"], "rho": own["rho"]}
        | ({"weight": own["share"]} if own["share"] < 1 else {})
        for own in basis["stock_recruit"]
    ]
    block = {
        "year": run["settings"].get("assessment_year", run["history"]["year"][-1] + 1),
        "stock_recruit": curves if len(curves) > 1 else curves[0],
        "selectivity": by_age(basis["selectivity"]),
        "fmsy": by_age(points["fmsy"].values()),
        **{key: by_age(basis[key], 1e6) | {"unit": "g"} for key in ("weight", "catch_weight")},
        "maturity": by_age(basis["maturity"]),
        "natural_mortality": by_age(basis["natural_mortality"]),
        **levels,
        # The projections rest on these estimates only where nothing was adopted before.
        **({} if benchmark["adopted"] else _expectations(folder)),
    }
    return _as_yaml(block)


def _as_yaml(block: dict[str, Any]) -> str:
    lines = [f"  {key}: {_inline(value)}" for key, value in block.items()]
    return "\n".join(["adopted:", *lines]) + "\n"


def write_into(stock_file: Path, block: str) -> Path:
    """Replace or append the block. Returns where the old file is kept."""
    old = stock_file.read_bytes()
    text = decode(old, stock_file).rstrip("\n") + "\n"
    text = _BLOCK.sub(lambda _: block, text, count=1) if _BLOCK.search(text) else f"{text}\n{block}"
    draft = stock_file.with_name(f".{stock_file.name}.new")
    try:
        draft.write_text(text, encoding="utf-8")
        before, after = (
            yaml_file.load(path, StockFile).model_dump(exclude={"adopted"}) for path in (stock_file, draft)
        )
        if before != after:
            raise InputError("")
    except InputError:
        draft.unlink()
        raise InputError(
            f"{stock_file}: its adopted block could not be replaced safely. Paste the block in by hand."
        ) from None
    backup = next(
        path for n in range(1, 10_000) if not (path := stock_file.with_name(f"{stock_file.name}.{n}.bak")).exists()
    )
    backup.write_bytes(old)
    draft.replace(stock_file)
    return backup


def _expectations(folder: Path) -> dict[str, float]:
    advice, table = read_json(folder / "advice/abc.json"), read_table(folder / "projection/performance.csv")
    own = (
        (table["rule"] == advice["rule"])
        & (table["recruitment"] == advice["recruitment"])
        & (table["period"] == "short")
    )
    risks = {f"p_below_{level}": float(table[f"p_ever_below_{level}"][own][0]) for level in ("limit", "ban")}
    return {"p_above_target": advice["p_above_target"], **risks}


def _inline(value: Any) -> str:
    def rounded(item: Any) -> Any:
        if isinstance(item, dict):
            return {key: rounded(own) for key, own in item.items()}
        if isinstance(item, list):
            return list(map(rounded, item))
        return float(f"{item:.{_DIGITS}g}") if isinstance(item, float) else item

    return yaml.safe_dump([rounded(value)], default_flow_style=True, sort_keys=False, width=10_000).strip()[1:-1]

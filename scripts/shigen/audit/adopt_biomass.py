"""The estimates of a stock without ages, as the entries of an `adopted` block."""

from pathlib import Path
from typing import Any

from shigen.core.errors import InputError
from shigen.provenance.records import Record
from shigen.results.formats import read_json


def adopted_levels(run: Record, folder: Path) -> dict[str, Any]:
    points = read_json(folder / "reference_points/estimated.json")
    levels = {key: points[key] for key in ("fmsy", "target_t", "limit_t", "ban_t", "msy_t")}
    if None in levels.values():
        raise InputError(
            f"{folder}: this run has no estimates to adopt: {points.get('failure', 'a level is undefined.')}"
        )
    levels["fmsy"] = {"value": levels["fmsy"]}
    return {"year": run["settings"].get("assessment_year", run["history"]["year"][-1] + 1), **levels}

"""What differs between two runs, and how far the results moved."""

from pathlib import Path
from typing import Any

import numpy as np

from shigen.audit.runs import input_digests
from shigen.provenance.records import Record
from shigen.provenance.settings import changed_settings, changes
from shigen.report import numbers

_SERIES = {
    "spawning_biomass_t": "spawning_biomass",
    "biomass_t": "biomass",
    "recruits": "recruits",
    "mean_f": "mean_f",
    "catch_t": "catch",
}


def describe_difference(before: Record, after: Record) -> list[str]:
    old, new = (
        {path.replace(f"/{run['stock']}", "/<stock>", 1): digest for path, digest in input_digests(run).items()}
        for run in (before, after)
    )
    files = [
        path.replace("<stock>", after["stock"])
        + (": added" if path not in old else ": changed" if path in new else ": removed")
        for path in old | new
        if old.get(path) != new.get(path)
    ]
    old_code, new_code = ({job["step"]: job["code"] for job in run["jobs"]} for run in (before, after))
    steps = [step for step, code in old_code.items() if new_code.get(step, code) != code]
    software = [
        *changes(before["packages"], after["packages"]),
        *([f"code of: {', '.join(steps)}"] if steps else []),
    ]
    parts = {
        "Input files": files,
        "Settings": list(changed_settings(before, after)),
        "Software": software,
        "Headline numbers": [
            _moved(key, before["headline"].get(key), after["headline"].get(key))
            for key in before["headline"] | after["headline"]
        ],
    }
    shared = sorted(set(before["history"]["year"]) & set(after["history"]["year"]))
    if shared:
        at = [run["history"]["year"].index(shared[-1]) for run in (before, after)]
        keys = _shared_series(before, after)
        parts[f"In {shared[-1]}, the last year of both"] = [
            _moved(key, before["history"][key][at[0]], after["history"][key][at[1]]) for key in keys
        ]
    return [
        line for title, lines in parts.items() for line in (f"{title}:", *(f"  {own}" for own in lines or ["the same"]))
    ]


def _shared_series(*runs: Record) -> list[str]:
    """Biomass stands in where there is no spawning biomass."""
    keys = [key for key in _SERIES if all(key in run["history"] for run in runs)]
    return [key for key in keys if key != "biomass_t" or "spawning_biomass_t" not in keys]


def _moved(key: str, old: Any, new: Any) -> str:
    def show(value: Any) -> str:
        return "none" if value is None else numbers.significant(value, 4) if isinstance(value, float) else str(value)

    if old == new:
        return f"{key}: {show(old)}, the same"
    change = (
        f" ({numbers.signed_percent(new / old - 1)}%)"
        if isinstance(old, float) and isinstance(new, float) and old
        else ""
    )
    return f"{key}: {show(old)} → {show(new)}{change}"


def draw_overlay(runs: dict[str, Record], path: Path) -> None:
    from shigen.report.catalogue import Catalogue
    from shigen.report.figures import theme
    from shigen.report.figures.album import Album
    from shigen.report.results import Results

    def overlay(album: Album) -> None:
        keys = _shared_series(*runs.values())
        for panel, key in zip(album.figure("overlay", len(keys), 2 if len(keys) > 1 else 1), keys, strict=True):
            values = [np.array(run["history"][key], dtype=float) for run in runs.values()]
            scale = numbers.fish(*values, at_least=10) if key == "recruits" else numbers.tonnes(*values)
            scale = numbers.Scale("", 1.0, 2) if key == "mean_f" else scale
            for (name, run), own, colour, dashes in zip(
                runs.items(), values, (theme.ORANGE, theme.BLUE), ("--", "-"), strict=True
            ):
                panel.line(run["history"]["year"], scale(own), name, colour, linestyle=dashes)
            label = album.words.with_unit(_SERIES[key], scale.unit) if scale.unit else album.words.term(key)
            panel.finish(album.words.term("year"), label, years=True)

    mark = next(filter(None, (run["settings"].get("marked_as") for run in runs.values())), None)
    Album(Results(), Catalogue("en"), mark).draw_picture(overlay, path)

"""One index, from a logbook."""

from typing import Any

import numpy as np
from scipy.special import ndtri

from shigen.core.names import slug
from shigen.cpue.results import PartResult
from shigen.inputs.logbook import Logbook
from shigen.running.job import Job
from shigen.settings.indices import IndexSource

_POINTS_DRAWN = 1000


def preload() -> None:
    import shigen.cpue.standardise  # noqa: F401


def run(job: Job) -> None:
    name, source = job.wildcards["index"], job.setting("index_sources.{index}", IndexSource)
    logbook = Logbook(job.raw(source.file), name, source, job.warn, job.setting("year_starts_in_month"))
    result = logbook.standardise()
    index, stem = result.index, slug(name)
    job.write(f"cpue/{stem}.csv", index.to_dict("list"))
    values = logbook.without_zeros(index) if job.setting("needs_logarithm.{index}") else index["standardised"]
    columns = {"year": index["year"], "value": values} | {
        key: index[key] for key in ("nominal", "effort", "lower", "upper")
    }
    job.write(f"indices/{stem}.csv", columns)
    details = {
        "index": name,
        "model": dict(source.model),
        "parts": {key: _part(part) for key, part in result.parts.items()},
        "steps": result.steps.to_dict("list"),
        "left_out": result.left_out.to_dict("list"),
    }
    job.write(f"cpue/models/{stem}.json", details)


def _part(part: PartResult) -> dict[str, Any]:
    """A logbook may have a million residuals, so they are summarised, and sampled evenly for drawing."""
    residuals = part.residuals
    picks = np.unique(np.linspace(0, len(residuals) - 1, _POINTS_DRAWN).round().astype(int))
    by_year = residuals.groupby("year")["residual"].quantile([0.05, 0.25, 0.5, 0.75, 0.95]).unstack()
    return vars(part) | {
        "terms": part.terms.to_dict("list"),
        "candidates": part.candidates.to_dict("list"),
        "effects": {term: frame.to_dict("list") for term, frame in part.effects.items()},
        "residuals": residuals.iloc[picks].to_dict("list"),
        "residuals_by_year": {"year": by_year.index.tolist()}
        | {f"p{round(100 * q):02}": by_year[q].tolist() for q in by_year},
        "qq": {"expected": ndtri((picks + 0.5) / len(residuals)), "observed": np.sort(residuals["residual"])[picks]},
    }

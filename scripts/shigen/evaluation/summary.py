"""A rule's performance, measured as the ordinary projection measures it, and the assessment's bias."""

from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from shigen.core.arrays import Floats
from shigen.evaluation.forecast import LAG
from shigen.evaluation.loop import ESTIMATES, Paths
from shigen.projection.forward import Fishing, Year
from shigen.projection.outcomes import Outcome, Yardsticks, summarise
from shigen.projection.rules import HarvestRule


@dataclass(frozen=True)
class _RecordedYear:
    """As much of a Year as `summarise` reads."""

    year: int
    spawning_biomass: Floats
    biomass: Floats
    biomass_at_catch_weights: Floats
    catch: Floats
    numbers: Floats
    fishing: Fishing


def outcome_of(paths: Paths, years: range, last_catch: float, rule: HarvestRule, yardsticks: Yardsticks) -> Outcome:
    def recorded(at: int) -> Year:
        own = {name: values[:, at] for name, values in paths.items()}
        fishing = Fishing(own["f_over_fmsy"], rule.fmsy, unmet=own["catch_unmet"])
        totals = own["spawning_biomass_t"], own["biomass_t"], own["biomass_at_catch_weights_t"], own["catch_t"]
        return cast(Year, _RecordedYear(years[at], *totals, own["recruits"][:, None], fishing))

    return summarise(map(recorded, range(len(years))), np.full(len(paths["catch_t"]), last_catch), rule, yardsticks)


def refits(paths: Paths, years: range, period: range) -> dict[str, Any]:
    """The refits behind the ABCs of `period`. Bias is the median error of those that succeeded."""
    columns = [years.index(year) for year in period]
    failed = paths["refit_failed"][:, columns]
    counts = {"refits": int(np.isfinite(failed).sum()), "failed_refits": int(np.nansum(failed))}
    return counts | {f"bias_{name}": _spread(paths[f"error_{name}"][:, columns])["median"] for name in ESTIMATES}


def bias_by_year(paths: Paths, years: range) -> list[dict[str, Any]]:
    """A row for each assessment, named by its last catch year."""
    rows = []
    for at in np.flatnonzero(np.isfinite(paths["refit_failed"]).all(axis=0)).tolist():
        row = {"year": years[at] - LAG, "p_refit_failed": paths["refit_failed"][:, at].mean()}
        for name in ESTIMATES:
            row |= {f"{key}_{name}": own for key, own in _spread(paths[f"error_{name}"][:, at]).items()}
        rows.append(row)
    return rows


def _spread(errors: Floats) -> dict[str, float]:
    known = errors[~np.isnan(errors)]
    points = np.percentile(known, (50, 5, 95)) if len(known) else np.full(3, np.nan)
    return dict(zip(("median", "p05", "p95"), points.tolist(), strict=True))

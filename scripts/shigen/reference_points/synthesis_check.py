"""Compute a Stock Synthesis file's own reference points again, on its terms, and say why a gap remains.

Most files do not state their benchmark years, so those are looked for.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.fleet_model import FleetModel, Fleets
from shigen.reference_points.periods import Period, mean_biology

CLOSE = 1e-3
_SAME = 1e-4
"""As near as six printed digits allow."""
_LAST_ENDS = 6
"""A span that is looked for ends in one of so many last years, unless it is a single year."""


def check_points(model: FleetModel, stated: Mapping[str, Any], chosen: Ints | None = None) -> dict[str, Any] | None:
    """`stated` is what the reader gives beside the model. `chosen` are the rows of the F, if the user named them."""
    points, printed = stated["points"], stated["printed"]
    if not all(value and value > 0 for value in points.values()):
        return None
    if stated["young_maturity"] is not None:
        # Its equilibria count the recruits of the spawning season as spawners, though its years do not.
        maturity = model.maturity.copy()
        maturity[..., 0] += stated["young_maturity"]
        model = replace(model, maturity=maturity)
    spans = _spans(len(model.years))
    fished = [rows for rows in spans if model.f[rows].any()]
    given = chosen if chosen is not None else model.rows(stated["years"], "") if stated["years_stated"] else None
    if given is not None and not model.f[given].any():
        return None
    first = fished[0] if given is None else given
    choices = [model.rows(stated["biology_years"], "")] if stated["years_stated"] else [first, *spans]
    lives = _best(choices, lambda rows: _period(model, first, rows).unfished_biomass / points["unfished_t"] - 1)
    printed_f = None if printed["f"] is None else np.array(printed["f"])
    if given is not None:
        rows = given
    elif printed_f is not None:
        rows = _best(fished, lambda rows: _unlike(model.fishing.f[rows].sum(axis=0), printed_f))
    else:
        rows = _best(fished, lambda rows: _at_its_spr(_period(model, rows, lives), points)[1])
    period, basis = _period(model, rows, lives), "set" if chosen is not None else "found" if given is None else "stated"
    if chosen is None and _misfit(period, points) > _SAME:
        # Selectivity, weights and the division among fleets may each have years of their own, or be typed in.
        averaged = _from_printed(model, period, rows, printed)
        if _misfit(averaged, points) < min(CLOSE, _misfit(period, points)):
            period, basis = averaged, "printed"
    here = headline(period)
    gaps = {name: here[name] / own - 1 for name, own in points.items()}
    return {
        "version": stated["version"],
        "years": model.years[rows].tolist(),
        "years_stated": stated["years_stated"],
        "biology_years": model.years[lives].tolist(),
        "basis": basis,
        "points": points,
        "here": here,
        "gaps": gaps,
        "reason": _reason(period, points, gaps),
    }


def headline(period: Period) -> dict[str, float]:
    at_msy = period.at(period.fmsy)
    return {
        "unfished_t": period.unfished_biomass,
        "msy_t": float(at_msy["yield_t"]),
        "smsy_t": float(at_msy["spawning_biomass_t"]),
        "spr_at_msy": float(at_msy["spr"]),
    }


def _spans(years: int) -> list[Ints]:
    """The likeliest first: short, and ending with the model."""
    ends = range(years, max(years - _LAST_ENDS, 0), -1)
    spans = [np.arange(first, end) for end in ends for first in reversed(range(end))]
    return spans + [np.array([row]) for row in reversed(range(years - _LAST_ENDS))]


def _best(spans: Sequence[Ints], gap: Callable[[Ints], float]) -> Ints:
    """The first that fits, or else the nearest."""
    gaps = []
    for rows in spans:
        gaps.append(np.nan_to_num(abs(gap(rows)), nan=np.inf))
        if gaps[-1] < _SAME / 2:
            break
    return spans[int(np.argmin(gaps))]


def _period(model: FleetModel, fishing: Ints, lives: Ints) -> Period:
    """Stock Synthesis averages spawning output, not weight and maturity apart."""
    fleets = model.mean_fishing(fishing, "arithmetic", "tuna.stock_synthesis")
    output = (model.biology.weight * model.biology.maturity)[lives].mean(axis=0)
    biology = replace(mean_biology(model, lives, fleets), weight=output, maturity=np.ones_like(output))
    return Period(biology, fleets.total_f, model.cycle)


def _from_printed(model: FleetModel, period: Period, rows: Ints, printed: Mapping[str, Any]) -> Period:
    f = model.fishing.f[rows].mean(axis=0) if printed["f"] is None else np.array(printed["f"])
    fleets = Fleets(f, np.array(printed["catch_weight"]))
    biology = replace(period.biology, weight=np.array(printed["output"]), catch_weight=fleets.mean_weight)
    return Period(biology, fleets.total_f, model.cycle)


def _unlike(f: Floats, other: Floats) -> float:
    return float(np.abs(f / f.sum() - other / other.sum()).sum())


def _at_its_spr(period: Period, points: Mapping[str, float]) -> tuple[float, float]:
    """At the file's SPR, the gaps in spawners, which rest on the curve, and in yield per spawner, which does not."""
    there = period.at(period.per_recruit.multiplier_for_spr(period.f, points["spr_at_msy"]))
    per_spawner = there["yield_per_recruit_t"] / there["spawning_biomass_per_recruit_t"]
    spawners = there["spawning_biomass_t"] / points["smsy_t"]
    return float(spawners) - 1, float(per_spawner * points["smsy_t"] / points["msy_t"]) - 1


def _misfit(period: Period, points: Mapping[str, float]) -> float:
    gaps = [period.unfished_biomass / points["unfished_t"] - 1, _at_its_spr(period, points)[1]]
    return float(np.nan_to_num(np.abs(gaps), nan=np.inf).max())


def _reason(period: Period, points: Mapping[str, float], gaps: Mapping[str, float]) -> str | None:
    if all(abs(gap) <= CLOSE for gap in gaps.values()):
        return None
    spawners, per_spawner = _at_its_spr(period, points)
    if not abs(gaps["unfished_t"]) <= CLOSE:
        return "biology"
    if abs(spawners) > CLOSE:
        return "off_curve"
    return "not_the_peak" if abs(per_spawner) <= CLOSE else "fishing"

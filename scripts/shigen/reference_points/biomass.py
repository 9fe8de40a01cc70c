"""The target, limit and ban of a stock without ages, by the same long runs as those of a stock with them."""

import numpy as np

from shigen.core.errors import Notice
from shigen.models.production.dynamics import Dynamics
from shigen.reference_points.equilibrium import Equilibrium, LongRun
from shigen.reference_points.levels import Definition, Level, ReferencePoints
from shigen.reference_points.msy import YieldCurve, find_msy

_RETURN_TIMES, _RUN_YEARS = 20, (50, 500)
_UNSETTLED = 0.01


class BiomassRun(LongRun):
    """Each run starts where its F would hold the stock without process error, and meets the same random numbers."""

    def __init__(self, dynamics: Dynamics, years: int, simulations: int, seed: int) -> None:
        self.growth, self.pattern, self.years = dynamics, np.ones(1), years
        self._simulations, self._seed, self._known = simulations, seed, {}

    def _run(self, multiplier: float) -> Equilibrium:
        count, random, f = self._simulations, np.random.default_rng(self._seed), np.array(multiplier)
        biomass = earlier = np.full(count, self.growth.equilibrium(multiplier))
        for year in range(self.years):
            if year == 3 * self.years // 4:
                earlier = biomass
            biomass = self.growth.step(biomass, f, random.standard_normal(count))
        mean, level = float(biomass.mean()), max(float(biomass.mean()), 1e-300)
        error, drift_error = (float(own.std(ddof=1) / np.sqrt(count)) for own in (biomass, biomass - earlier))
        return Equilibrium(
            multiplier=multiplier,
            spawning_biomass=mean,
            biomass_at_catch_weights=mean,
            recruits=np.nan,
            catch_at_age=np.array([multiplier * mean]),
            spawning_biomass_se=error,
            catch_se=multiplier * error,
            drift=(mean - float(earlier.mean())) / level,
            drift_se=drift_error / level,
            size=mean,
            size_se=error,
        )


def estimate_biomass_points(
    dynamics: Dynamics,
    lowest_seen: float,
    definitions: dict[str, Definition],
    simulations: int,
    seed: int,
    years: int | None = None,
) -> ReferencePoints:
    # Near Bmsy a departure fades at the rate Fmsy.
    years = years or round(float(np.clip(_RETURN_TIMES / dynamics.fmsy, *_RUN_YEARS)))
    curve = find_msy(BiomassRun(dynamics, years, simulations, seed))
    levels = {name: _level(curve, own, lowest_seen) for name, own in definitions.items()}
    notices = [Notice("level_undefined", {"level": name}) for name, own in levels.items() if own.size is None]
    target = levels["target"].equilibrium
    if target and abs(target.drift) > max(_UNSETTLED, 3 * target.drift_se):
        notices.append(Notice("biomass_unsettled", {"percent": round(100 * target.drift, 1), "years": years}))
    return ReferencePoints(curve, levels, notices)


def _level(curve: YieldCurve, definition: Definition, lowest_seen: float) -> Level:
    if definition.kind != "share_of_msy":
        tonnes = {
            "share_of_unfished": definition.value * curve.unfished.size,
            "historical_minimum": lowest_seen,
            "biomass_t": definition.value,
        }[definition.kind]
        return Level(tonnes, curve.at_size(tonnes))
    point = None
    if curve.has_peak:
        point = curve.msy if definition.value == 1 else curve.past_the_peak(definition.value)
    return Level(point.size if point else None, point)

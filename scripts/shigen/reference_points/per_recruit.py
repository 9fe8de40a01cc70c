"""Yield and spawning biomass for each recruit, and the F levels defined by them."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.search import bisect, lowest
from shigen.core.stock import Biology
from shigen.recruitment.curves import Relation

HIGHEST_F = 50.0
"""Searches stop where the most fished age reaches this F."""
_LOWEST_F = 1e-9
_HIGHEST_FMAX = 10.0


@dataclass(frozen=True)
class PerRecruit:
    """Multipliers scale an F at age, and are NaN where no F reaches the level asked for.

    With a SeasonalBiology, F is by season, sex and age.
    """

    biology: Biology
    equation: CatchEquation

    def numbers(self, f: Floats) -> Floats:
        return self.biology.survivorship(f)

    def spawning_biomass(self, f: Floats) -> Floats:
        return (self.numbers(f) * self.biology.spawning_weight(f)).sum(axis=-1)

    def yield_(self, f: Floats) -> Floats:
        return self.biology.catch_at_age(self.numbers(f), f, self.equation).sum(axis=-1)

    def equilibrium_recruits(self, f: Floats, relation: Relation) -> Floats:
        """Where the stock settles without noise."""
        per_recruit = self.spawning_biomass(f)
        return relation.equilibrium(per_recruit) / np.maximum(per_recruit, 1e-300)

    def exploitation_rate(self, f: Floats) -> Floats:
        return self.yield_(f) / (self.numbers(f) * self.biology.catch_weight).sum(axis=-1)

    @property
    def unfished(self) -> Floats:
        return self.spawning_biomass(np.zeros_like(self.biology.natural_mortality))

    def spr(self, f: Floats) -> Floats:
        """Spawning biomass for each recruit, as a fraction of the unfished one."""
        return self.spawning_biomass(f) / self.unfished

    def multiplier_for_spr(self, f: Floats, spr: Floats | float) -> Floats:
        wanted = spr * self.unfished
        peak = np.where(f.max(axis=-1) > 0, f.max(axis=-1), np.nan)
        log_multiplier = bisect(
            lambda trial: wanted - self.spawning_biomass(np.exp(trial)[..., None] * f),
            np.log(_LOWEST_F / peak),
            np.log(HIGHEST_F / peak),
        )
        return np.where(np.asarray(spr) == 1, 0.0, np.exp(log_multiplier))

    def f_ratio(self, f: Floats, reference_spr: float) -> Floats:
        """F over the F of the same selectivity that gives `reference_spr`."""
        return np.where(f.max(axis=-1) > 0, 1 / self.multiplier_for_spr(f, reference_spr), 0.0)

    def multiplier_for_max_yield(self, f: Floats, relation: Relation | None = None) -> float:
        """Fmax or, with a relation, Fmsy without noise. NaN where yield keeps rising with F."""

        def loss(multiplier: Floats) -> Floats:
            trial = multiplier[..., None] * f
            return -self.yield_(trial) * (self.equilibrium_recruits(trial, relation) if relation else 1.0)

        edges = np.geomspace(1e-3, _HIGHEST_FMAX, 41) / f.max()
        best = float(lowest(loss, edges, steps=14, keep=2)[0])
        return best if best < 0.999 * edges[-1] else np.nan

    def multiplier_for_f01(self, f: Floats) -> float:
        """The first place where the slope of yield is a tenth of that at the origin."""
        nudge = 1e-6 / f.max()

        def slope(multiplier: Floats) -> Floats:
            above, below = (self.yield_((multiplier + side)[..., None] * f) for side in (nudge, -nudge))
            return (above - below) / (2 * nudge)

        wanted = 0.1 * slope(np.array(0.0))
        grid = np.append(0.0, np.geomspace(1e-3, HIGHEST_F, 60)) / f.max()
        first = max(int(np.argmax(slope(grid) < wanted)), 1)
        return float(bisect(lambda trial: wanted - slope(trial), grid[first - 1 : first], grid[first : first + 1])[0])

    def generation_time(self, ages: Floats) -> float:
        """Mean age of mature fish without fishing, with the plus group followed through all its ages."""
        m = self.biology.natural_mortality
        mature = self.numbers(np.zeros_like(m)) * self.biology.maturity
        mean_ages = np.array(ages, dtype=float)
        if self.biology.plus_group:
            mean_ages[-1] += 1 / np.expm1(m[-1])
        return float(np.average(mean_ages, weights=mature))


def reference_multipliers(
    per_recruit: PerRecruit, f: Floats, spr_percents: tuple[int, ...], recruits_per_tonne: Floats
) -> dict[str, float]:
    """The multiplier of `f` for each per-recruit reference point."""
    levels = {f"f{percent}spr": percent / 100 for percent in spr_percents}
    for name, percentile in (("flow", 10), ("fmed", 50), ("fhigh", 90)):
        levels[name] = float(1 / np.percentile(recruits_per_tonne, percentile) / per_recruit.unfished)
    by_spr = per_recruit.multiplier_for_spr(f, np.array(list(levels.values())))
    return {
        "f0.1": per_recruit.multiplier_for_f01(f),
        "fmax": per_recruit.multiplier_for_max_yield(f),
        **dict(zip(levels, by_spr.tolist(), strict=True)),
    }

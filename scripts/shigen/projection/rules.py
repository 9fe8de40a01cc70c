"""Harvest rules: what F each simulated year gets."""

from dataclasses import dataclass, field, replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.projection.forward import Fishing, Measure, Start, Year, weigh

HIGHEST_F = 5.0
"""A catch that needs more than this F at the most fished age is not met."""
_NEWTON_STEPS = 50


class ConstantF:
    def __init__(self, multiplier: float, pattern: Floats) -> None:
        self._fishing = Fishing(np.array(multiplier), pattern)

    def fishing(self, now: Year, before: Year | Start) -> Fishing:
        return self._fishing


@dataclass(frozen=True)
class CatchChange:
    """Bounds on a year's catch, as multiples of the year before's."""

    lowest: float = 0.0
    highest: float | None = None
    years: tuple[int, ...] | None = None


@dataclass(frozen=True)
class HarvestRule:
    """F = β·γ(S)·Fmsy from the first managed year, and current F before it."""

    fmsy: Floats
    current_f: Floats
    first_managed_year: int
    limit: float
    ban: float
    beta: float | None
    """None keeps current F throughout."""
    beta_by_year: dict[int, float] = field(default_factory=dict)
    catches: dict[int, float] = field(default_factory=dict)
    catch_change: CatchChange | None = None
    carry_over: float = 0.0
    carry_over_t: float = 0.0
    measure: Measure = "spawning_biomass"

    def ramp(self, size: Floats) -> Floats:
        """γ: 0 under the ban, 1 over the limit."""
        return np.clip((size - self.ban) / (self.limit - self.ban), 0.0, 1.0)

    def fishing(self, now: Year, before: Year | Start) -> Fishing:
        beta = self.beta if now.year >= self.first_managed_year else None
        if now.year in self.catches:
            return fishing_for_catch(
                now, self.current_f if beta is None else self.fmsy, np.array(self.catches[now.year])
            )
        if beta is None:
            return Fishing(np.array(1.0), self.current_f)
        size = getattr(now, self.measure)
        ramp = np.array(1.0) if size.min() >= self.limit else self.ramp(size)
        basic = Fishing(np.asarray(self.beta_by_year.get(now.year, beta) * ramp), self.fmsy)
        change = self.catch_change
        if change is not None and change.years is not None and now.year not in change.years:
            change = None
        if change is None and not (self.carry_over or self.carry_over_t):
            return basic

        own = replace(now, fishing=basic).catch
        allowed = own + (before.fishing.carried_over if isinstance(before, Year) else 0.0)
        catch = np.maximum(allowed - self.carry_over * own - self.carry_over_t, 0.0)
        # Tonnes that were carried in are caught first, and only what is left of the year's own ABC goes on.
        carried = np.maximum(own - catch, 0.0) if self.carry_over_t else self.carry_over * own
        if change is not None:
            # After a closed year there is no catch to measure a change from.
            ceiling = (
                np.inf if change.highest is None else np.where(before.catch > 0, change.highest * before.catch, np.inf)
            )
            catch = np.clip(catch, change.lowest * before.catch, ceiling)
            # What a floor has made the fleet take is not left for next year.
            carried = np.clip(allowed - catch, 0.0, carried)
        # The ban outranks a floor on the catch, and anything carried over.
        return replace(fishing_for_catch(now, self.fmsy, np.where(ramp > 0, catch, 0.0)), carried_over=carried)


def fishing_for_catch(now: Year, pattern: Floats, catch: Floats) -> Fishing:
    multiplier, unmet = multiplier_for_catch(
        now.numbers * now.biology.catch_weight, now.biology.natural_mortality, now.equation, pattern, catch
    )
    return Fishing(multiplier, pattern, unmet=unmet)


def multiplier_for_catch(
    biomass_at_age: Floats, m: Floats, equation: CatchEquation, pattern: Floats, catch: Floats
) -> tuple[Floats, Floats]:
    """The multiple of `pattern` that takes `catch`, and 1 where even the highest F falls short."""

    def taken(multiplier: Floats) -> Floats:
        return weigh(biomass_at_age, equation.caught_share(Fishing(multiplier, pattern).f, m))

    highest = HIGHEST_F / pattern.max()
    unmet = catch > taken(np.array(highest))
    multiplier = np.where(unmet, highest, 0.0)
    nudge = 1e-7 * highest
    # Catch is concave in F, so Newton's method climbs from zero straight to the root.
    for _ in range(_NEWTON_STEPS):
        so_far = taken(multiplier)
        slope = np.maximum(taken(multiplier + nudge) - so_far, 1e-300) / nudge
        step = np.where(unmet, 0.0, catch - so_far) / slope
        multiplier = multiplier + step
        if np.abs(step).max() < 1e-10 * highest:
            break
    return multiplier, unmet.astype(float)


def beta_name(beta: float) -> str:
    return f"beta_{beta:.12g}"

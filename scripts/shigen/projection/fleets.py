"""Fishing by several fleets, each at its own F, scaled down where a yearly catch limit binds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import FitError
from shigen.core.fleet_model import Fleets
from shigen.core.seasons import SeasonalBiology
from shigen.projection.forward import Fishing, Start, Year
from shigen.projection.rules import HIGHEST_F

_TOLERANCE = 1e-6
# Aiming just under a limit lets the search stop at a catch that is within it.
_AIM = 1 - 2 * _TOLERANCE
_MOST_ROUNDS = 5000
_TINY = 1e-100


@dataclass(frozen=True)
class CatchLimit:
    covers: Bools
    """By fleet and cell. No two limits cover the same one."""
    tonnes: float
    by_year: dict[int, float] = field(default_factory=dict)

    def of(self, year: int) -> float:
        return self.by_year.get(year, self.tonnes)


class Parts:
    """Fleets and cells that are scaled together: those under the same limit, a held fleet's apart from the rest."""

    def __init__(self, fleets: Fleets, limits: Sequence[CatchLimit], held: Sequence[int] = ()) -> None:
        limit, holder = np.zeros((2, *fleets.f.shape), dtype=int)
        for number, own in enumerate(limits, start=1):
            limit[own.covers] = number
        holder[list(held)] = np.arange(1, len(held) + 1)[:, None]
        kinds, part = np.unique(limit * (len(held) + 1) + holder, return_inverse=True)
        members = part.reshape(limit.shape) == np.arange(len(kinds))[:, None, None]
        self.f = (members * fleets.f).sum(axis=1)
        self.yield_by_fleet = members * fleets.yield_rate
        self.yield_rate = self.yield_by_fleet.sum(axis=1)
        self.in_limit = (kinds[:, None] // (len(held) + 1) == np.arange(1, len(limits) + 1)).astype(float)
        self.in_held = (kinds[:, None] % (len(held) + 1) == np.arange(1, len(held) + 1)).astype(float)
        self._highest = HIGHEST_F / np.maximum(fleets.f[list(held)].max(axis=1), _TINY)

    def allowed(self, unit_catch: Floats, limits: Floats, held_catch: Floats) -> Floats:
        """The multipliers that would meet the limits if the catch for a multiplier of 1 stayed as it is.

        A held fleet is served first within a limit, and the limit outranks its catch.
        """
        is_held, unlimited = self.in_held.sum(axis=1), 1 - self.in_limit.sum(axis=1)

        def scaled(asked: Floats, room: Floats) -> Floats:
            share = np.minimum(room / np.maximum((asked * unit_catch) @ self.in_limit, _TINY), 1.0)
            return asked * (share @ self.in_limit.T + unlimited)

        if not is_held.any():
            return scaled(1 - is_held, limits)
        asked = np.minimum(held_catch / np.maximum(unit_catch @ self.in_held, _TINY), self._highest)
        held = scaled(asked @ self.in_held.T, limits)
        return held + scaled(1 - is_held, np.maximum(limits - (held * unit_catch) @ self.in_limit, 0.0))


@dataclass(frozen=True)
class FleetFishing(Fishing):
    """The multiplier is by simulation and part, and the pattern by part and cell."""

    former: Floats | None = None
    """The multipliers that would hold if no fleet had changed its F at age."""
    held_catch: Floats | None = None

    @cached_property
    def f(self) -> Floats:
        return (self.pattern.T @ self.multiplier.T).T

    def applied(self, outcome: Callable[[Floats, Floats], Floats], numbers: Floats) -> Floats:
        return outcome(numbers, self.f)


class FleetPolicy:
    """Each fleet in `held` takes the catch that it would have taken, that year, with its `former` F."""

    def __init__(
        self,
        biology: SeasonalBiology,
        fleets: Fleets,
        limits: Sequence[CatchLimit] = (),
        held: Sequence[int] = (),
        former: Fleets | None = None,
    ) -> None:
        self.biology, self.limits, self.held = biology, limits, list(held)
        self.parts = Parts(fleets, limits, held)
        self._former = Parts(former, limits) if held and former else None

    def fishing(self, now: Year, before: Year | Start) -> FleetFishing:
        # The latest answer is the best start: this year's if it has been asked before, or else last year's.
        tried = (now.fishing, getattr(before, "fishing", None))
        latest = next((own for own in tried if isinstance(own, FleetFishing)), None)
        former, held_catch = None, np.zeros((len(now.numbers), 0))
        if self._former is not None:
            former = self._solve(self._former, now, held_catch, latest.former if latest else None)
            held_catch = self.catch_by_fleet(now, FleetFishing(former, self._former.f), self.held, self._former)
        multiplier = self._solve(self.parts, now, held_catch, latest.multiplier if latest else None)
        return FleetFishing(multiplier, self.parts.f, former=former, held_catch=held_catch)

    def exposure(self, now: Year) -> Floats:
        return self.biology.exposure(now.numbers, now.fishing.f, now.equation)

    def catch_by_fleet(self, now: Year, fishing: Fishing, fleets: Sequence[int], parts: Parts) -> Floats:
        """Tonnes, by simulation and fleet."""
        exposure = self.exposure(replace(now, fishing=fishing))
        return np.column_stack(
            [(exposure @ parts.yield_by_fleet[:, fleet].T * fishing.multiplier).sum(axis=1) for fleet in fleets]
        )

    def _solve(self, parts: Parts, now: Year, held_catch: Floats, start: Floats | None) -> Floats:
        """Fleets share the same fish, so each one's catch moves with the others' F. They take turns until it rests."""
        multiplier = np.ones((len(now.numbers), len(parts.f))) if start is None else start.copy()
        if not self.limits and not self.held:
            return multiplier
        limits = np.array([limit.of(now.year) for limit in self.limits])
        waiting, by_class = np.arange(len(multiplier)), np.ascontiguousarray(now.numbers.T)
        for _ in range(_MOST_ROUNDS):
            trial = multiplier[waiting]
            exposure = self.biology.exposure(by_class.T, FleetFishing(trial, parts.f).f, now.equation)
            unit_catch = exposure @ parts.yield_rate.T
            allowed = parts.allowed(unit_catch, _AIM * limits, held_catch[waiting])
            moving = (np.abs(allowed - trial) > _TOLERANCE * np.maximum(allowed, _TOLERANCE)).any(axis=1)
            moving |= ((trial * unit_catch) @ parts.in_limit > (1 - _TOLERANCE / 2) * limits).any(axis=1)
            if not moving.any():
                return multiplier
            multiplier[waiting[moving]] = allowed[moving]
            if not moving.all():
                waiting, by_class = waiting[moving], by_class.compress(moving, axis=1)
        raise FitError(f"no F was found that meets the catch limits and the held catches in {now.year}.")


def at_once(asked_under: Callable[[Fishing], Fishing], unfished: Fishing) -> Fishing:
    """For recruits of an earlier year's spawning: the fleets' F does not depend on this year's."""
    return asked_under(unfished)


def by_turns(asked_under: Callable[[Fishing], Fishing], unfished: Fishing) -> Fishing:
    """For recruits that are born, and caught, after some of the same year's fishing."""
    fishing = asked_under(unfished)
    for _ in range(_MOST_ROUNDS):
        fishing, previous = asked_under(fishing), fishing
        if np.array_equal(fishing.multiplier, previous.multiplier):
            return fishing
    raise FitError("the fleets' F and the recruits that it leaves could not be made to agree.")

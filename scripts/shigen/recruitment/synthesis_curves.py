"""Stock Synthesis's stock-recruit curves, each through unfished spawners S0 and unfished recruits R0.

A shape works in shares of those two. It gives recruits for a depletion S/S0, and the depletion at which the stock
settles under an SPR.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from shigen.core.arrays import Floats
from shigen.recruitment.curves import Relation

_TINY = 1e-300


class Shape(Protocol):
    def recruits(self, depletion: Floats) -> Floats: ...

    def settled(self, spr: Floats) -> Floats: ...


@dataclass(frozen=True)
class Constant:
    def recruits(self, depletion: Floats) -> Floats:
        return np.where(depletion > 0, 1.0, 0.0)

    def settled(self, spr: Floats) -> Floats:
        return spr


@dataclass(frozen=True)
class Shepherd:
    """With a power of 1 it is Beverton and Holt's curve."""

    steepness: float
    """From 0.2 to 1, which span all that the power allows."""
    power: float = 1.0

    @property
    def _crowding(self) -> float:
        """Recruits per spawner at the origin, over those of the unfished stock, less 1."""
        fifth = 0.2**self.power
        steepness = 0.2 + (min(self.steepness, 1 - 1e-12) - 0.2) * (1 / fifth - 1) / 4
        return float((5 * steepness - 1) / (1 - 5 * steepness * fifth))

    def recruits(self, depletion: Floats) -> Floats:
        return depletion * (1 + self._crowding) / (1 + self._crowding * depletion**self.power)

    def settled(self, spr: Floats) -> Floats:
        return np.maximum(spr + (spr - 1) / self._crowding, 0.0) ** (1 / self.power)


@dataclass(frozen=True)
class FlatTopped:
    steepness: float

    def recruits(self, depletion: Floats) -> Floats:
        return Shepherd(self.steepness).recruits(np.minimum(depletion, 1.0))

    def settled(self, spr: Floats) -> Floats:
        return np.minimum(Shepherd(self.steepness).settled(spr), spr)


@dataclass(frozen=True)
class Ricker:
    """With a power, it is the curve of survival before recruitment that is used for sharks."""

    compensation: float
    """The log of recruits per spawner at the origin, over those of the unfished stock."""
    power: float = 1.0

    def recruits(self, depletion: Floats) -> Floats:
        return depletion * np.exp(self.compensation * (1 - depletion**self.power))

    def settled(self, spr: Floats) -> Floats:
        return np.maximum(1 + np.log(np.maximum(spr, _TINY)) / self.compensation, 0.0) ** (1 / self.power)


@dataclass(frozen=True)
class RickerPower:
    """Level above S0."""

    steepness: float
    power: float

    def recruits(self, depletion: Floats) -> Floats:
        capped = np.minimum(depletion, 1.0)
        return capped * (5 * self.steepness) ** (((1 - capped) / 0.8) ** self.power)

    def settled(self, spr: Floats) -> Floats:
        loss = -np.log(np.clip(spr, _TINY, 1.0)) / np.log(5 * self.steepness)
        return np.where(spr > 1, spr, np.maximum(1 - 0.8 * loss ** (1 / self.power), 0.0))


@dataclass(frozen=True)
class HockeyStick:
    hinge: float
    floor: float
    """Recruits as S nears 0."""

    def recruits(self, depletion: Floats) -> Floats:
        return (depletion > 0) * (self.floor + (1 - self.floor) * np.minimum(depletion / self.hinge, 1.0))

    def settled(self, spr: Floats) -> Floats:
        below = spr * self.floor / np.maximum(1 - spr * (1 - self.floor) / self.hinge, 1e-12)
        return np.where(spr >= self.hinge, spr, below)


def shape_of(curve: str, parameters: tuple[float, ...], unfished: float, unfished_recruits: float) -> Shape:
    if curve == "survival":
        # Spawning output is then thousands of young, and the first parameter a share of their unfished mortality.
        return Ricker(parameters[0] * float(np.log(1e3 * unfished / unfished_recruits)), parameters[1])
    return _SHAPES[curve](*parameters)


_SHAPES: dict[str, type] = {
    "beverton_holt": Shepherd,
    "flat_topped": FlatTopped,
    "ricker": Ricker,
    "ricker_power": RickerPower,
    "shepherd": Shepherd,
    "hockey_stick": HockeyStick,
    "constant": Constant,
}


@dataclass(frozen=True, kw_only=True)
class ShapedRelation(Relation):
    """`a` is R0 and `b` is S0. The shape stands in for the form."""

    shape: Shape

    @classmethod
    def through(cls, shape: Shape, unfished: float, unfished_recruits: float) -> "ShapedRelation":
        return cls("beverton_holt", unfished_recruits, unfished, shape=shape)

    def recruits(self, spawning_biomass: Floats) -> Floats:
        return self.a * self.shape.recruits(spawning_biomass / self.b)

    def equilibrium(self, spawning_per_recruit: Floats) -> Floats:
        return self.b * self.shape.settled(spawning_per_recruit * self.a / self.b)

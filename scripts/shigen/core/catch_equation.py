"""The catch equation, in Pope's and Baranov's forms, and its inverses."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from shigen.core.arrays import Floats

NEWTON_STEPS = 60
# Newton's method squares its error, so a step this small leaves the root at rounding error.
LAST_STEP = 1e-8


@dataclass(frozen=True)
class CatchEquation:
    form: Literal["pope", "baranov"]
    time: float = 0.5
    """When Pope's single pulse of fishing falls, as a fraction of the time step."""

    def caught_share(self, f: Floats, m: Floats) -> Floats:
        """Catch over the numbers at the start of the time step."""
        if self.form == "pope":
            return -np.expm1(-f) * np.exp(-self.time * m)
        z = np.maximum(f + m, 1e-300)
        return -np.expm1(-z) * (f / z)

    def f_from_numbers(self, catch: Floats, numbers: Floats, m: Floats) -> Floats:
        """The F that takes `catch` from `numbers`; NaN where no F can."""
        with np.errstate(divide="ignore", invalid="ignore"):
            share = np.where(catch == 0, 0.0, catch / numbers)
            if self.form == "pope":
                pulse = share * np.exp(self.time * m)
                return np.where(pulse < 1, -np.log1p(-pulse), np.nan)
            share = np.where(share < 1, share, np.nan) + np.zeros_like(m)
            # The share is concave in F and this start lies below the root, so Newton climbs straight to it.
            f = -np.log1p(-share)
            for _ in range(NEWTON_STEPS):
                z = np.maximum(f + m, 1e-300)
                dying = -np.expm1(-z)
                step = (share - dying * f / z) / (dying / z * (m / z) + f / z * (1 - dying))
                step = np.where(share == 0, 0.0, step)
                f = f + step
                if not (np.abs(step) > LAST_STEP * f).any():
                    break
            return f

    def f_from_survivors(self, catch: Floats, survivors: Floats, m: Floats) -> Floats:
        """The F that takes `catch` and leaves `survivors`."""
        ratio = catch / survivors
        f = np.log1p(ratio * np.exp((self.time - 1) * m))
        if self.form == "pope":
            return f
        for _ in range(NEWTON_STEPS):
            per_f, slope = catch_per_survivor_and_f(f, m)
            step = (f * per_f - ratio) / (per_f + f * slope)
            f = f - step
            if not (np.abs(step) > LAST_STEP * f).any():
                break
        return f

    def split_survivors(self, catch: Floats, survivors: Floats, m: Floats, f_ratios: Floats) -> Floats:
        """Divide the `survivors` of several ages among them, given each age's F relative to the others'.

        Pope's form shares in proportion to catch over ratio. Baranov's holds the ratios exactly.
        """
        shares = catch / f_ratios
        if self.form == "baranov":
            start = np.sum(shares * np.exp(-m / 2), axis=-1, keepdims=True) / survivors[..., None]
            f = np.log1p(start)
            for _ in range(NEWTON_STEPS):
                per_f, slope = catch_per_survivor_and_f(f * f_ratios, m)
                left = shares / (f * per_f)
                total = left.sum(axis=-1, keepdims=True)
                # Newton on log survivors against log F, which is concave and nearly straight.
                elasticity = np.sum(left * (1 + f * f_ratios * slope / per_f), axis=-1, keepdims=True) / total
                step = np.log(total / survivors[..., None]) / elasticity
                f = f * np.exp(step)
                if not (np.abs(step) > LAST_STEP).any():
                    break
            shares = shares / catch_per_survivor_and_f(f * f_ratios, m)[0]
        return survivors[..., None] * shares / shares.sum(axis=-1, keepdims=True)


def catch_per_survivor_and_f(f: Floats, m: Floats) -> tuple[Floats, Floats]:
    """Baranov's (e^Z − 1)/Z, and its slope in F."""
    z = np.maximum(f + m, 1e-300)
    grown = np.expm1(z)
    value = grown / z
    return value, (grown + 1 - value) / z

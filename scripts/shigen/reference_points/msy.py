"""MSY, and the target, limit and ban that follow from it."""

from dataclasses import dataclass

import numpy as np

from shigen.core.errors import FitError, Notice
from shigen.reference_points.equilibrium import Equilibrium, LongRun
from shigen.reference_points.per_recruit import HIGHEST_F
from shigen.reference_points.search import peak, root

GENERATIONS = 20
_GRID_STEP = 1.5
_FIRST_F = 0.02
_HIGHEST_FMSY = 10.0
_UNSETTLED = 0.01


@dataclass(frozen=True)
class YieldCurve:
    """Catch against constant F, with its peak."""

    run: LongRun
    grid: tuple[Equilibrium, ...]
    msy: Equilibrium

    @property
    def unfished(self) -> Equilibrium:
        return self.grid[0]

    @property
    def has_peak(self) -> bool:
        """False where catch keeps rising with F, as when fish spawn before they are caught."""
        return self.msy.multiplier * self.run.pattern.max() < _HIGHEST_FMSY

    def past_the_peak(self, share_of_msy: float) -> Equilibrium | None:
        """Where catch falls to a share of MSY on the high-F side; None if it never does."""
        return self._crossing("catch", share_of_msy * self.msy.catch, self.msy)

    def at_size(self, level: float) -> Equilibrium | None:
        return self._crossing("size", level, self.unfished) if level else None

    def _crossing(self, quantity: str, level: float, origin: Equilibrium) -> Equilibrium | None:
        points = [origin, *(point for point in self.grid if point.multiplier > origin.multiplier)]
        while getattr(points[-1], quantity) >= level and points[-1].multiplier * self.run.pattern.max() < HIGHEST_F:
            points.append(self.run.at(points[-1].multiplier * _GRID_STEP))
        under = next((number for number, point in enumerate(points) if getattr(point, quantity) < level), 0)
        if under == 0:
            return None

        # The collapse is steep, and nearly straight on a log scale.
        def gap(multiplier: float) -> float:
            return float(np.log(max(getattr(self.run.at(multiplier), quantity), 1e-300) / level))

        low, high = points[under - 1].multiplier, points[under].multiplier
        return self.run.at(root(gap, low, high, 5e-7 * high))

    def drawn(self, count: int = 24) -> list[Equilibrium]:
        """Enough points to draw catch against spawning biomass: the widest gaps are halved."""
        points = sorted([*self.grid, self.msy], key=lambda point: point.multiplier)
        for _ in range(count):
            places = np.array([(p.size / self.unfished.size, p.catch / self.msy.catch) for p in points])
            widest = int(np.linalg.norm(np.diff(places, axis=0), axis=1).argmax())
            points.insert(widest + 1, self.run.at((points[widest].multiplier + points[widest + 1].multiplier) / 2))
        return points


def find_msy(run: LongRun) -> YieldCurve:
    grid = [run.at(0.0)]
    multiplier = _FIRST_F / run.pattern.max()
    while multiplier * run.pattern.max() < HIGHEST_F:
        grid.append(run.at(float(multiplier)))
        if grid[-1].catch < 1e-3 * max(point.catch for point in grid):
            break
        multiplier *= _GRID_STEP
    top = int(np.argmax([point.catch for point in grid]))
    if grid[top].catch <= 0:
        raise FitError("no F gives any catch in the long run, so there is no MSY. Check the stock-recruit curve.")
    low, high = grid[top - 1].multiplier, grid[min(top + 1, len(grid) - 1)].multiplier
    best = peak(lambda x: run.at(x).catch, low, grid[top].multiplier, high, 3e-6 * high)
    return YieldCurve(run, tuple(grid), run.at(best))


def unsettled(name: str, point: Equilibrium, years: int) -> list[Notice]:
    """A warning if spawning biomass was still moving, by more than chance, at the end of the run."""
    if abs(point.drift) <= max(_UNSETTLED, 3 * point.drift_se):
        return []
    return [Notice(f"{name}_unsettled", {"percent": round(100 * point.drift, 1), "years": years})]

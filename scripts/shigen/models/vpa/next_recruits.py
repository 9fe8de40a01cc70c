"""The recruits of the year after the last catch, from the recruit indices that reach it."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.models.vpa.fit import VpaFit
from shigen.models.vpa.model import VpaModel
from shigen.models.vpa.observations import f_share_of, foretells_recruits, measured_per_fish, q_blocks, time_of


def next_recruits(fit: VpaFit, model: VpaModel) -> tuple[float | None, float | None, dict[str, float]]:
    """Their number, the sd of its logarithm, and what each index gives alone. q and b are the fit's."""
    stock, f = fit.population.stock, fit.population.f[-1]
    year, m = stock.years[-1:] + 1, stock.next_biology.natural_mortality[0]
    alone, precisions, sds = {}, [], []
    for index, line in zip(model.indices, fit.indices, strict=False):
        if not foretells_recruits(stock, index):
            continue
        values = index.values[index.years == year]
        q = line.q[q_blocks(index, line.years) == q_blocks(index, year)]
        per_fish = measured_per_fish(stock, index, year)[0, 0] * (f[0] / f.max() if index.selectivity_weighted else 1)
        alive = np.exp(-time_of(stock, index) * m - f_share_of(stock, index) * f[0])
        alone[index.name] = float((values[0] / q[0]) ** (1 / line.b) / (per_fish * alive))
        # As the fit's own objective would weigh them.
        precisions.append(index.weight * (line.b / (line.sigma if model.fit == "likelihood" else 1.0)) ** 2)
        sds.append(line.sigma / line.b)
    if not alone:
        return None, None, {}
    shares: Floats = np.array(precisions) / sum(precisions)
    return float(np.exp(shares @ np.log(list(alone.values())))), float(np.linalg.norm(shares * sds)), alone

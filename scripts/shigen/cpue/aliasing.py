"""Which columns the data can tell apart, and which predictions are left undetermined by the rest."""

import numpy as np
from scipy.linalg import solve

from shigen.core.arrays import Bools, Floats
from shigen.cpue.matrix import Matrix

_REDUNDANT = 1e-8
UNDETERMINED = 1e-5


def independent_columns(matrix: Matrix, penalised: Bools) -> tuple[Bools, Floats]:
    """The columns to keep, and a probe: a change of coefficients that leaves every fitted value alone.

    The probe mixes all such changes, so a prediction is determined by the data only if its row times the
    probe is zero. Earlier terms keep their columns. Penalised columns are always determined.
    """
    gram = matrix.gram(np.ones(len(matrix.blocks[0].cells)))
    sizes = np.diag(gram)
    # Dropping a factor's commonest level, not a rare one, keeps rounding errors far below the threshold.
    order = np.concatenate([span.start + np.argsort(sizes[span], kind="stable") for span in matrix.spans])
    order = order[~penalised[order]]
    ordered = gram[np.ix_(order, order)]
    root = np.zeros_like(ordered)
    kept = np.zeros(matrix.width, dtype=bool)
    for j, column in enumerate(order):
        rest = ordered[j:, j] - root[j:, :j] @ root[j, :j]
        if rest[0] > _REDUNDANT * sizes[column]:
            root[j:, j] = rest / np.sqrt(rest[0])
            kept[column] = True
    probe = np.where(kept | penalised, 0.0, np.random.default_rng(0).uniform(1, 2, matrix.width))
    if kept.any():
        scale = np.sqrt(sizes[kept])
        correlation = gram[np.ix_(kept, kept)] / np.outer(scale, scale)
        probe[kept] = -solve(correlation, gram[kept] @ probe / scale, assume_a="pos") / scale
    return kept | penalised, probe

"""A symmetric banded matrix: its Cholesky factor, and its inverse within the band, at a cost linear in its size.

Row j of a band holds the entries (j, j), (j + 1, j), … of the matrix.
"""

import numpy as np
from scipy.linalg import lapack

from shigen.core.arrays import Floats, Ints

# Smaller blocks would spend their time in Python's loop.
_SMALLEST_BLOCK = 12


def cholesky(band: Floats) -> Floats | None:
    """None unless the matrix is positive definite."""
    factor, failed = lapack.dpbtrf(band.T, lower=1)
    return None if failed else factor.T


def solve(factor: Floats, right: Floats) -> Floats:
    return lapack.dpbtrs(factor.T, right, lower=1)[0]


def correlate(factor: Floats, noise: Floats) -> Floats:
    """Turns columns of standard normal noise into draws whose covariance is the matrix's inverse."""
    return lapack.dtbtrs(factor.T, noise, uplo="L", trans="T")[0]


class BandInverse:
    """Takahashi's recursion, in blocks. It gives every entry within `reach` of the diagonal."""

    def __init__(self, size: int, reach: int) -> None:
        self.block = max(reach, _SMALLEST_BLOCK)
        self._count = -(-size // self.block)
        columns = np.arange(size)[:, None]
        self._places = self.places(columns + np.arange(reach + 1), columns)
        self._blank = np.zeros((self._count, 2 * self.block, self.block))
        self._blank[:, : self.block] = np.eye(self.block)

    def places(self, rows: Ints, columns: Ints) -> Ints:
        """Where these entries lie in the result."""
        low, high = np.minimum(rows, columns), np.maximum(rows, columns)
        number, column = np.divmod(low, self.block)
        return (number * self.block + high) * self.block + column

    def __call__(self, factor: Floats) -> Floats:
        blocks = self._blank.copy()
        blocks.reshape(-1)[self._places] = factor
        diagonal, below = blocks[:, : self.block], blocks[:, self.block :]
        inverted = np.array([lapack.dtrtri(own, lower=1)[0] for own in diagonal])
        gains = -below @ inverted
        diagonal[:] = inverted.transpose(0, 2, 1) @ inverted
        for number in range(self._count - 2, -1, -1):
            below[number] = beside = diagonal[number + 1].dot(gains[number])
            diagonal[number] += gains[number].T.dot(beside)
        return blocks.ravel()

"""A model matrix that is never formed.

A million records by 350 indicator columns would take 2.8 GB. Here a factor is one code a record, and
its cross-products are weighted counts.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints


@dataclass(frozen=True)
class Block:
    """One term's columns: for each cell of its factors, `values` in that cell's rows and zero elsewhere."""

    cells: Ints
    n_cells: int
    values: Floats | None = None  # None stands for a column of ones.

    @property
    def depth(self) -> int:
        return 1 if self.values is None else self.values.shape[1]

    @property
    def width(self) -> int:
        return self.n_cells * self.depth

    def take(self, rows: Bools) -> "Block":
        if rows.all():
            return self
        values = None if self.values is None else self.values.T.compress(rows, axis=1).T
        return Block(self.cells[rows], self.n_cells, values)

    def times(self, coefficients: Floats) -> Floats:
        if self.values is None:
            return coefficients[self.cells]
        if self.n_cells == 1:
            return self.values @ coefficients
        return (self.values * coefficients.reshape(self.n_cells, -1)[self.cells]).sum(axis=1)

    def sums(self, weights: Floats | Bools) -> Floats:
        """The weighted sum of each column."""
        if self.values is None:
            return np.bincount(self.cells, weights, self.n_cells).astype(float, copy=False)
        if self.n_cells == 1:
            return weights @ self.values
        sums = [np.bincount(self.cells, weights * column, self.n_cells) for column in self.values.T]
        return np.array(sums, dtype=float).T.ravel()

    def cross(self, other: "Block", weights: Floats) -> Floats:
        joint = Block(self.cells * other.n_cells + other.cells, self.n_cells * other.n_cells, other.values)
        if self.values is None:
            return joint.sums(weights).reshape(self.width, other.width)
        if joint.n_cells == 1 and other.values is not None:
            return (self.values.T * weights) @ other.values
        layers = [joint.sums(weights * column).reshape(self.n_cells, -1) for column in self.values.T]
        return np.stack(layers, axis=1).reshape(self.width, other.width)


@dataclass(frozen=True)
class Matrix:
    blocks: tuple[Block, ...]

    @cached_property
    def spans(self) -> list[slice]:
        ends = np.cumsum([0, *(block.width for block in self.blocks)])
        return [slice(int(start), int(stop)) for start, stop in pairwise(ends)]

    @property
    def width(self) -> int:
        return self.spans[-1].stop

    def take(self, rows: Bools) -> "Matrix":
        return Matrix(tuple(block.take(rows) for block in self.blocks))

    def times(self, coefficients: Floats) -> Floats:
        total = np.zeros(len(self.blocks[0].cells))
        for block, span in zip(self.blocks, self.spans, strict=True):
            total += block.times(coefficients[span])
        return total

    def sums(self, weights: Floats) -> Floats:
        """Xᵀw."""
        return np.concatenate([block.sums(weights) for block in self.blocks])

    def gram(self, weights: Floats) -> Floats:
        """Xᵀ diag(w) X."""
        gram = np.empty((self.width, self.width))
        for i, (block, rows) in enumerate(zip(self.blocks, self.spans, strict=True)):
            for other, columns in zip(self.blocks[i:], self.spans[i:], strict=True):
                gram[rows, columns] = block.cross(other, weights)
                gram[columns, rows] = gram[rows, columns].T
        return gram

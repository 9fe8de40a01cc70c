"""One part of a model (presence, positive catches, or the whole catch): its response and its columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from math import prod

import numpy as np
from scipy.linalg import khatri_rao

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import InputError
from shigen.core.formula import Term, Variable
from shigen.cpue.bases import Basis, learn_basis
from shigen.cpue.distributions import DISTRIBUTIONS, Distribution
from shigen.cpue.matrix import Block
from shigen.cpue.model import CpueModel
from shigen.cpue.records import Records

MAX_COEFFICIENTS = 4000


def written(terms: Sequence[Term]) -> str:
    return " + ".join(term.label for term in terms)


@dataclass(frozen=True)
class Part:
    """Its arrays cover every record, since all are predicted; `rows` marks those it is fitted to."""

    name: str
    distribution: Distribution
    terms: tuple[Term, ...]
    records: Records
    rows: Bools
    y: Floats
    offset: Floats
    bases: dict[Variable, Basis]
    blocks: dict[Term, Block]

    def shape(self, term: Term) -> list[int]:
        return [len(self.records.factors[name].levels) for name in term.factors]

    def has_year(self, term: Term) -> bool:
        return self.records.year_column in term.factors

    def block_in_year(self, term: Term, year: int) -> Block:
        """A fixed term's columns as if every record were from the year with this code."""
        block = self.blocks[term]
        if not self.has_year(term):
            return block
        stride = prod(self.shape(term)[term.factors.index(self.records.year_column) + 1 :])
        return replace(block, cells=block.cells + stride * (year - self.records.year.codes))

    def cell_name(self, term: Term, cell: int) -> str:
        codes = np.unravel_index(cell, self.shape(term))
        return ":".join(self.records.factors[n].levels[c] for n, c in zip(term.factors, codes, strict=True))

    def penalised(self, term: Term) -> Bools:
        width = self.blocks[term].width
        count = width if term.random else sum(self.bases[variable].penalised for variable in term.numeric)
        return np.arange(width) >= width - count


def build_parts(records: Records, model: CpueModel) -> list[Part]:
    parts = []
    caught, rate = records.catch > 0, records.catch / records.effort
    for name, formula in model.formulas.items():
        distribution = DISTRIBUTIONS["binomial" if name == "presence" else model.family.removeprefix("delta_")]
        rows = caught if name == "positive" else np.ones_like(caught)
        y, offset = rate, np.zeros(len(rate))
        if name == "presence":
            y = caught.astype(float)
        elif not distribution.has_scale:
            y, offset = records.catch, np.log(records.effort)
        variables = dict.fromkeys(variable for term in formula.terms for variable in term.numeric)
        bases = {variable: learn_basis(variable, points(records, variable)[rows]) for variable in variables}
        blocks = {term: build_block(records, bases, term) for term in formula.terms}
        widths = {term.label: block.width for term, block in blocks.items()}
        if sum(widths.values()) > MAX_COEFFICIENTS:
            widest = max(widths, key=widths.__getitem__)
            raise InputError(
                f"the formula needs {sum(widths.values())} coefficients, {widths[widest]} of them for "
                f"{widest}, and the limit is {MAX_COEFFICIENTS}. Merge levels, or use s() for a number"
            )
        parts.append(Part(name, distribution, formula.terms, records, rows, y, offset, bases, blocks))
    return parts


def points(records: Records, variable: Variable) -> Floats:
    return np.column_stack([records.numbers[name] for name in variable.columns])


def build_block(records: Records, bases: dict[Variable, Basis], term: Term) -> Block:
    cells, count = np.zeros(len(records.lines), dtype=np.int64), 1
    for factor in (records.factors[name] for name in term.factors):
        cells, count = cells * len(factor.levels) + factor.codes, count * len(factor.levels)
    if term.random:  # Never predicted, so combinations that do not occur need no column.
        seen, cells = np.unique(cells, return_inverse=True)
        return Block(cells, len(seen))
    values = [bases[variable].evaluate(points(records, variable)).T for variable in term.numeric]
    return Block(cells, count, reduce(khatri_rao, values).T if values else None)

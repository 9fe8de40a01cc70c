"""What each index value measures in the stock, as a sum over cells of the year-by-age tables."""

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.stock import Stock
from shigen.core.survival import age_one_year


class Measures:
    """Tables start at `first_row`. The year after the catch has the survivors and the last year's F."""

    def __init__(
        self, stock: Stock, years: Ints, per_fish: Floats, m_before: Floats, f_before: Floats, selective: Bools
    ) -> None:
        """`per_fish` is what one fish of each age adds to each observation, at those shares of the year's M and F."""
        rows = np.minimum(years, stock.last_year) - stock.years[0]
        self.first_row, width = int(rows.min()), len(stock.ages)
        counted = (per_fish > 0) & stock.present[rows]
        later = years > stock.last_year
        # One term for each age that an observation counts, and for each age that those fish had in its row.
        observation, age = np.nonzero(counted & ~later[:, None])
        end = stock.oldest[-1] + 1
        becomes = age_one_year(np.eye(end), np.zeros(end), stock.biology.plus_group) > 0
        terms = np.hstack([(observation, age, age), np.nonzero((counted & later[:, None])[:, None, :end] & becomes)])
        self._observation, source, age = terms[:, np.argsort(terms[0], kind="stable")]

        self._rows, self._selective = rows - self.first_row, selective
        self._source, self._cell = (self._rows[self._observation] * width + own for own in (source, age))
        self._starts = np.searchsorted(self._observation, np.arange(len(years)))
        self._aged, self._time = later[self._observation].astype(float), f_before[self._observation]
        self._selected = selective[self._observation]
        m = stock.biology.natural_mortality[self.first_row :].ravel()
        own_m = stock.schedule_in("natural_mortality", years)[self._observation, age]
        natural = self._aged * m[self._source] + m_before[self._observation] * own_m
        self._per_fish = per_fish[self._observation, age] * np.exp(-natural)
        self._any_aged, self._any_time, self._any_selective = later.any(), f_before.any(), selective.any()
        self.size = len(self._observation)

        self.counts_last_recruits = bool((self._source == len(m) - width).any())
        fished = stock.catch[self.first_row :].ravel()[self._cell] > 0
        self.unfished = selective & ~np.logical_or.reduceat(fished, self._starts)
        """Observations that are weighted by a selectivity of zero."""

    def log_measured(self, numbers: Floats, f: Floats) -> Floats:
        """ln X of each observation."""
        return np.log(np.add.reduceat(self._terms(numbers, f), self._starts, axis=-1))

    def log_measured_and_slopes(
        self, numbers: Floats, f: Floats, numbers_slope: Floats, f_slope: Floats, column: Ints
    ) -> tuple[Floats, Floats]:
        """ln X by member, and its slopes by member, terminal age and observation.

        Each cell of the two slope tables is a derivative by the log F of its own terminal `column`.
        """
        terms = self._terms(numbers, f)
        measured = np.add.reduceat(terms, self._starts, axis=-1)
        shape = (len(numbers), int(column.max()) + 1, len(self._starts))

        def gathered(changes: Floats, cells: Ints, observation: Ints) -> Floats:
            place = (np.arange(shape[0])[:, None] * shape[1] + column.ravel()[cells]) * shape[2] + observation
            return np.bincount(place.ravel(), changes.ravel(), np.prod(shape)).astype(float, copy=False).reshape(shape)

        change = _at(numbers_slope, self._source) / _at(numbers, self._source)
        if self._any_aged:
            change -= self._aged * _at(f_slope, self._source)
        slopes = gathered(terms * change, self._source, self._observation)
        if self._any_time or self._any_selective:
            change = -self._time * _at(f_slope, self._cell)
            if self._any_selective:
                log_f_slope = f_slope / np.where(f > 0, f, 1.0)
                change += self._selected * _at(log_f_slope, self._cell)
                largest = f.argmax(axis=-1)[:, self._rows] + self._rows * f.shape[-1]
                scale = np.take_along_axis(log_f_slope.reshape(shape[0], -1), largest, axis=-1)
                slopes -= gathered(measured * self._selective * scale, largest, np.arange(shape[2]))
            slopes += gathered(terms * change, self._cell, self._observation)
        return np.log(measured), slopes / measured[:, None, :]

    def _terms(self, numbers: Floats, f: Floats) -> Floats:
        terms = _at(numbers, self._source) * self._per_fish
        if self._any_aged or self._any_time:
            terms *= np.exp(-self._time * _at(f, self._cell) - self._aged * _at(f, self._source))
        if self._any_selective:
            selectivity = f / np.maximum(f.max(axis=-1, keepdims=True), 1e-300)
            terms *= np.where(self._selected, _at(selectivity, self._cell), 1.0)
        return terms


def _at(table: Floats, cells: Ints) -> Floats:
    return table.reshape(*table.shape[:-2], table.shape[-2] * table.shape[-1]).take(cells, axis=-1)

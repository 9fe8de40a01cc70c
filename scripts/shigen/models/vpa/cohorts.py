"""Numbers and F in every year, worked back from F in the last."""

from copy import copy
from typing import Self

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import InputError
from shigen.core.stock import Stock
from shigen.models.vpa.plus_group import two_oldest_ages


class Cohorts:
    def __init__(self, stock: Stock, equation: CatchEquation, f_ratio: float) -> None:
        if stock.oldest.min() < 1:
            raise InputError("the VPA needs catches of at least two ages in every year.")
        self.stock = stock
        self.equation = equation
        self.f_ratio = f_ratio
        self.catch, self.sizing_catch = stock.catch, _with_stand_ins(stock, stock.catch)
        changes = np.diff(stock.oldest, prepend=-1) != 0
        # For each year, the first of the run of years that have its oldest age.
        self._run_start = np.maximum.accumulate(np.where(changes, np.arange(len(changes)), 0)).tolist()

    def with_catch(self, catch: Floats) -> Self:
        """The same stock with a catch table for each member of the last batch axis."""
        other = copy(self)
        other.catch, other.sizing_catch = catch, _with_stand_ins(self.stock, catch)
        return other

    def back_calculate(self, terminal_f: Floats, first_row: int = 0) -> tuple[Floats, Floats]:
        """Numbers and F by year and age from `first_row` on, for each F at age in `terminal_f`.

        Cells beyond a year's plus group hold no fish and repeat its F.
        """
        stock = self.stock
        shape = (*terminal_f.shape[:-1], len(stock.years) - first_row, len(stock.ages))
        numbers, f = np.zeros(shape), np.empty(shape)
        end = stock.oldest[-1] + 1
        share = self.equation.caught_share(terminal_f, stock.biology.natural_mortality[-1, :end])
        numbers[..., -1, :end] = self.sizing_catch[..., -1, :end] / share
        f[..., -1, :end] = np.where(self.catch[..., -1, :end] > 0, terminal_f, 0.0)
        step_back = self._step_back if stock.biology.plus_group else self._step_back_without_plus_group
        known = len(stock.years) - 1
        while known > first_row:
            start = max(self._run_start[known], first_row)
            # Loop over ages or over years, whichever are fewer.
            if stock.biology.plus_group and known - start >= stock.oldest[known]:
                run = (..., slice(start - first_row, known - first_row + 1), slice(stock.oldest[known] + 1))
                self._fill_run(slice(start, known), numbers[run], f[run])
                known = start
            else:
                known -= 1
                at, end = known - first_row, stock.oldest[known] + 1
                numbers[..., at, :end], f[..., at, :end] = step_back(known, numbers[..., at + 1, :])
        oldest = stock.oldest[first_row:]
        for at in np.flatnonzero(oldest < len(stock.ages) - 1).tolist():
            f[..., at, oldest[at] + 1 :] = f[..., at, oldest[at], None]
        return numbers, f

    def terminal_columns(self) -> Ints | None:
        """For each cell, the one age whose F in the last year decides it.

        None if a cell depends on several, as when the plus group has lately risen by two ages at once.
        """
        oldest, columns = self.stock.oldest, np.arange(len(self.stock.ages))
        rows = [np.minimum(columns, oldest[-1])]
        for top in oldest[-2::-1]:
            if (rows[-1][top + 1 :] != rows[-1][-1]).any():
                return None
            rows.append(rows[-1][np.minimum(columns + 1, columns[-1])])
        return np.array(rows[::-1])

    def _fill_run(self, rows: slice, numbers: Floats, f: Floats) -> None:
        """Fill years that keep one plus group. The two tables end with the year after them, which is known."""
        oldest = numbers.shape[-1] - 1
        pair = slice(oldest - 1, oldest + 1)
        catch, m = self.catch[..., rows, :], self.stock.biology.natural_mortality[rows]
        numbers[..., :-1, pair], f[..., :-1, pair] = two_oldest_ages(
            self.equation,
            catch[..., pair],
            self.sizing_catch[..., rows, pair],
            m[:, pair],
            self.f_ratio,
            numbers[..., -1, oldest],
        )
        for age in range(oldest - 2, -1, -1):
            survivors = numbers[..., 1:, age + 1]
            f[..., :-1, age] = own = self.equation.f_from_survivors(catch[..., age], survivors, m[:, age])
            numbers[..., :-1, age] = survivors * np.exp(own + m[:, age])

    def _step_back(self, row: int, next_numbers: Floats) -> tuple[Floats, Floats]:
        oldest, next_oldest = self.stock.oldest[row : row + 2]
        m = self.stock.biology.natural_mortality[row, : oldest + 1]
        survivors = np.empty((*next_numbers.shape[:-1], oldest + 1))
        if next_oldest > oldest:
            survivors[..., :oldest] = next_numbers[..., 1 : oldest + 1]
            survivors[..., oldest] = next_numbers[..., oldest + 1 :].sum(axis=-1)
        else:
            merging = slice(next_oldest - 1, oldest + 1)
            ratios = np.ones(oldest - next_oldest + 2)
            ratios[-1] = self.f_ratio
            survivors[..., : next_oldest - 1] = next_numbers[..., 1:next_oldest]
            survivors[..., merging] = self.equation.split_survivors(
                self.sizing_catch[..., row, merging], next_numbers[..., next_oldest], m[merging], ratios
            )
        f = self.equation.f_from_survivors(self.catch[..., row, : oldest + 1], survivors, m)
        return survivors * np.exp(f + m), f

    def _step_back_without_plus_group(self, row: int, next_numbers: Floats) -> tuple[Floats, Floats]:
        catch, sizing = self.catch[..., row, :], self.sizing_catch[..., row, :]
        m = self.stock.biology.natural_mortality[row]
        numbers, f = np.empty_like(next_numbers), np.empty_like(next_numbers)
        f[..., :-1] = self.equation.f_from_survivors(sizing[..., :-1], next_numbers[..., 1:], m[:-1])
        f[..., -1] = self.f_ratio * f[..., -2]
        numbers[..., -1] = sizing[..., -1] / self.equation.caught_share(f[..., -1], m[-1])
        f *= catch > 0
        numbers[..., :-1] = next_numbers[..., 1:] * np.exp(f[..., :-1] + m[:-1])
        return numbers, f


def cells_sized_by_catch(stock: Stock) -> Bools:
    """Where catch, not next year's survivors, sets the size of a cohort."""
    columns = np.arange(len(stock.ages))
    next_oldest = np.append(stock.oldest[1:], 0)[:, None]
    return stock.present & (columns >= next_oldest - 1) & (next_oldest <= stock.oldest[:, None])


def _with_stand_ins(stock: Stock, catch: Floats) -> Floats:
    """A zero catch cannot size a cohort, so half the smallest catch seen at that age stands in."""
    needed = cells_sized_by_catch(stock) & (catch == 0)
    if not needed.any():
        return catch
    smallest = np.where(catch > 0, catch, np.inf).min(axis=-2, keepdims=True)
    never_caught = np.nonzero(needed & np.isinf(smallest))[-1]
    if len(never_caught):
        raise InputError(
            f"the catch at age {stock.ages[never_caught[0]]} is zero in every year, so the VPA cannot "
            "size that age. Leave it out of the catch table, or pool it with its neighbour."
        )
    return np.where(needed, smallest / 2, catch)

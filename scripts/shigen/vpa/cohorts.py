"""Numbers and F in every year, worked back from F in the last."""

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import InputError
from shigen.core.stock import Stock


class Cohorts:
    def __init__(self, stock: Stock, equation: CatchEquation, f_ratio: float) -> None:
        self.stock = stock
        self.equation = equation
        self.f_ratio = f_ratio
        self.sizing_catch = _with_stand_ins(stock)

    def back_calculate(self, terminal_f: Floats, first_row: int = 0) -> tuple[Floats, Floats]:
        """Numbers and F by year and age from `first_row` on, for each F at age in `terminal_f`.

        Cells beyond a year's plus group hold no fish and repeat its F.
        """
        stock = self.stock
        shape = (len(stock.years) - first_row, *terminal_f.shape[:-1], len(stock.ages))
        numbers, f = np.zeros(shape), np.empty(shape)
        ages = slice(stock.oldest[-1] + 1)
        share = self.equation.caught_share(terminal_f, stock.biology.natural_mortality[-1, ages])
        numbers[-1, ..., ages] = self.sizing_catch[-1, ages] / share
        f[-1, ..., ages] = np.where(stock.catch[-1, ages] > 0, terminal_f, 0.0)
        step_back = self._step_back if stock.biology.plus_group else self._step_back_without_plus_group
        for at in range(shape[0] - 1, -1, -1):
            row = first_row + at
            end = stock.oldest[row] + 1
            if at < shape[0] - 1:
                numbers[at, ..., :end], f[at, ..., :end] = step_back(row, numbers[at + 1])
            if end < len(stock.ages):
                f[at, ..., end:] = f[at, ..., end - 1 : end]
        return np.moveaxis(numbers, 0, -2), np.moveaxis(f, 0, -2)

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
                self.sizing_catch[row, merging], next_numbers[..., next_oldest], m[merging], ratios
            )
        f = self.equation.f_from_survivors(self.stock.catch[row, : oldest + 1], survivors, m)
        return survivors * np.exp(f + m), f

    def _step_back_without_plus_group(self, row: int, next_numbers: Floats) -> tuple[Floats, Floats]:
        catch, sizing = self.stock.catch[row], self.sizing_catch[row]
        m = self.stock.biology.natural_mortality[row]
        numbers, f = np.empty_like(next_numbers), np.empty_like(next_numbers)
        f[..., :-1] = self.equation.f_from_survivors(catch[:-1], next_numbers[..., 1:], m[:-1])
        numbers[..., :-1] = next_numbers[..., 1:] * np.exp(f[..., :-1] + m[:-1])
        younger_f = f[..., -2]
        if catch[-2] == 0:
            younger_f = self.equation.f_from_survivors(sizing[-2], next_numbers[..., -1], m[-2])
        numbers[..., -1] = sizing[-1] / self.equation.caught_share(self.f_ratio * younger_f, m[-1])
        f[..., -1] = self.f_ratio * younger_f if catch[-1] > 0 else 0.0
        return numbers, f


def cells_sized_by_catch(stock: Stock) -> Bools:
    """Where catch, not next year's survivors, sets the size of a cohort."""
    columns = np.arange(len(stock.ages))
    next_oldest = np.append(stock.oldest[1:], 0)[:, None]
    return stock.present & (columns >= next_oldest - 1) & (next_oldest <= stock.oldest[:, None])


def _with_stand_ins(stock: Stock) -> Floats:
    """A zero catch cannot size a cohort, so half the smallest catch seen at that age stands in."""
    needed = cells_sized_by_catch(stock) & (stock.catch == 0)
    smallest = np.where(stock.catch > 0, stock.catch, np.inf).min(axis=0)
    never_caught = needed.any(axis=0) & np.isinf(smallest)
    if never_caught.any():
        raise InputError(
            f"the catch at age {stock.ages[never_caught][0]} is zero in every year, so the VPA cannot "
            "size that age. Leave it out of the catch table, or pool it with its neighbour."
        )
    return np.where(needed, smallest / 2, stock.catch)

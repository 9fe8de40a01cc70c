"""Catch at age and indices, drawn from the true stock. Real years are drawn too, as they had errors of their own."""

from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import FitError
from shigen.core.population import Population
from shigen.evaluation.past import Past
from shigen.evaluation.streams import normal_errors
from shigen.models.vpa.model import Index
from shigen.models.vpa.observations import Observations, usable_years

_LONGEST_DELAY = 1


@dataclass(frozen=True)
class TrueIndex:
    """ln I = ln q + b·ln X + Normal(0, sd²)."""

    index: Index
    log_q: Floats
    """By catchability block."""
    b: float
    sd: float

    @classmethod
    def fitted_to(cls, history: Population, index: Index) -> "TrueIndex":
        index = within(history, index)
        observations = Observations(history.stock, (index,))
        measured = _log_measured(observations, history.numbers, history.f)
        line = observations.regress(measured, observations.log_values, np.ones(len(measured)))
        if line.b[0] <= 0:
            raise FitError(f"the index {index.name} falls as the true stock rises (b = {line.b[0]:.2f}). Fix its b.")
        return cls(index, line.log_q, float(line.b[0]), float(np.sqrt(sum(line.residuals**2) / observations.spare[0])))


@dataclass(frozen=True)
class Errors:
    catch_sd: float
    """Of the log of each catch at age."""
    index_sd_factor: float
    """Times each index's own scatter around the true history."""


def within(history: Population, index: Index) -> Index:
    """Only the values that the stock's years can explain."""
    usable = usable_years(history.stock, index)
    return replace(index, years=index.years[usable], values=index.values[usable]) if usable.any() else index


def continued(index: Index, last_real_year: int, data_year: int) -> Index:
    """The index as a later assessment has it, with ones for its new values.

    It keeps its delay and its last catchability. One that had already ended stays ended.
    """
    last = int(index.years[-1])
    if last < last_real_year - _LONGEST_DELAY:
        return index
    added = tuple(range(last + 1, last + 1 + data_year - last_real_year))
    blocks = tuple(
        (*(year for year in block if year <= last), *(added if last in block else ())) for block in index.blocks
    )
    years = np.array([*index.years, *added])
    return replace(index, years=years, values=np.append(index.values, np.ones(len(added))), blocks=blocks)


class Observer:
    """A value keeps its error from one assessment to the next."""

    def __init__(self, past: Past, errors: Errors, seed: int, simulations: Ints) -> None:
        self.past, self._errors, self._seed, self._simulations = past, errors, seed, simulations
        noise = normal_errors(seed, simulations, "catch", past.stock.catch.shape)
        self._catch_errors = np.exp(errors.catch_sd * noise - errors.catch_sd**2 / 2)
        self._index_noise: dict[str, Floats] = {}

    def catch(self, data_year: int) -> Floats:
        rows = self.past.rows_to(data_year)
        return self.past.catch[:, rows] * self._catch_errors[:, rows]

    def catch_weight(self, data_year: int) -> Floats:
        return (self.catch(data_year) * self.past.catch_weight[:, self.past.rows_to(data_year)]).sum(axis=-1)

    def index(self, true: TrueIndex, data_year: int) -> tuple[Ints, Floats]:
        """Its years, and its values by simulation and year."""
        past, name = self.past, true.index.name
        if name not in self._index_noise:
            shape = (len(past.stock.years) + 1,)
            self._index_noise[name] = normal_errors(self._seed, self._simulations, f"index {name}", shape)
        rows = past.rows_to(past.last_year)
        index = continued(true.index, past.last_real_year, data_year)
        observations = Observations(past.stock.select_years(rows), (index,))
        measured = _log_measured(observations, past.numbers[:, rows], past.f[:, rows])
        error = self._errors.index_sd_factor * true.sd * self._index_noise[name][:, index.years - past.stock.years[0]]
        return index.years, np.exp(true.log_q[observations.block] + true.b * measured + error)


def _log_measured(observations: Observations, numbers: Floats, f: Floats) -> Floats:
    rows = (..., slice(observations.measures.first_row, None), slice(None))
    # An index weighted by selectivity measures nothing in a closed year.
    with np.errstate(divide="ignore"):
        return observations.measures.log_measured(numbers[rows], f[rows])

"""A model as the engine sees it: states by year, parameters, and a product of small normal densities."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from shigen.core.arrays import Floats, Ints
from shigen.laplace.maths import Value

Role = Literal["mean", "curvature", "sd", "correlation"]
"""What a parameter sets. On a bound, all but a mean leave a simpler model that still makes sense, whose intervals
take the parameter as known."""
Values = Sequence[Value]
Formula = Callable[[Values, Values, Values], Value]
"""Of a row's states, parameters and constants. A density gives its error and the logarithm of its sd; a quantity to
report gives one value. Derivatives are cached by the function, so it should not be made anew for each fit."""


@dataclass(frozen=True)
class Terms:
    """One formula on many rows. A row's states should lie in neighbouring years, as they set the width of the band."""

    formula: Formula
    states: Ints
    parameters: Ints
    constants: Floats
    series: tuple[str, ...] = ()
    """The name of the series that each row observes. Empty for a process or a prior."""

    def at(self, states: Floats, parameters: Floats) -> Value:
        columns = (states.ravel()[self.states.T], parameters[self.parameters.T], self.constants.T)
        return self.formula(*map(list, columns))


def terms(
    formula: Formula,
    states: Sequence[ArrayLike] = (),
    parameters: Sequence[ArrayLike] = (),
    constants: Sequence[ArrayLike] = (),
    series: ArrayLike | None = None,
) -> Terms:
    """From columns, which are broadcast together and flattened. States and parameters are given by position."""
    shape = np.broadcast_shapes(*(np.shape(column) for column in (*states, *parameters, *constants)))

    def table(columns: Sequence[ArrayLike], kind: type) -> np.ndarray:
        filled: np.ndarray = np.empty((*shape, len(columns)), kind)
        for number, column in enumerate(columns):
            filled[..., number] = column
        return filled.reshape(int(np.prod(shape)), len(columns))

    names = () if series is None else tuple(np.broadcast_to(series, shape).ravel().tolist())
    return Terms(formula, table(states, np.int64), table(parameters, np.int64), table(constants, np.float64), names)


@dataclass(frozen=True)
class Parameter:
    """On a scale where 1 is a large step, as a logarithm's is. Equal bounds fix it."""

    name: str
    start: float
    lower: float = -np.inf
    upper: float = np.inf
    kind: Role = "mean"

    @property
    def fixed(self) -> bool:
        return self.lower == self.upper


@dataclass(frozen=True)
class Start:
    parameters: Floats
    states: Floats


@dataclass(frozen=True)
class Problem:
    densities: tuple[Terms, ...]
    parameters: tuple[Parameter, ...]
    states: Floats
    """A first guess, with a row for each year. A state's position is its place in this table when flattened."""

    @property
    def bounds(self) -> tuple[Floats, Floats]:
        return np.array([own.lower for own in self.parameters]), np.array([own.upper for own in self.parameters])

    @property
    def start(self) -> Start:
        return Start(np.clip([own.start for own in self.parameters], *self.bounds), self.states)

    def scattered_start(self, rng: np.random.Generator) -> Start:
        """Most parameters come within a factor of three of their usual start."""
        shifted = self.start.parameters + rng.normal(0, 0.6, len(self.parameters))
        return Start(np.clip(shifted, *self.bounds), self.states)

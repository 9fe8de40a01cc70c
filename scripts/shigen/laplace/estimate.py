"""A positive quantity with its 95% interval."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from shigen.core.arrays import Floats

Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Estimate:
    value: Floats
    log_se: Floats
    """The standard error of the logarithm. NaN where the fit has no intervals."""

    @property
    def lower(self) -> Floats:
        return self.value * np.exp(-Z_95 * self.log_se)

    @property
    def upper(self) -> Floats:
        with np.errstate(over="ignore"):
            return self.value * np.exp(Z_95 * self.log_se)

    @property
    def span(self) -> Floats:
        """The upper end over the lower."""
        with np.errstate(over="ignore"):
            return np.exp(2 * Z_95 * self.log_se)

    def __getitem__(self, key: Any) -> Self:
        return type(self)(self.value[key], self.log_se[key])

    def reshape(self, *shape: int) -> Self:
        return type(self)(self.value.reshape(shape), self.log_se.reshape(shape))

    def only(self, exists: Any) -> Self:
        """Exactly zero elsewhere."""
        return type(self)(np.where(exists, self.value, 0.0), np.where(exists, self.log_se, 0.0))

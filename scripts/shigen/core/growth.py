"""Length and weight from a growth curve."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats


@dataclass(frozen=True)
class Growth:
    """Von Bertalanffy length, and weight = a·length^b."""

    l_inf: float
    k: float
    t0: float
    a: float
    b: float

    def length(self, age: Floats) -> Floats:
        return self.l_inf * -np.expm1(-self.k * (age - self.t0))

    def weight(self, age: Floats) -> Floats:
        return self.a * self.length(age) ** self.b

    def plus_group_weight(self, ages: Floats, total_mortality: float) -> float:
        """Mean weight over `ages`, whose numbers fall at `total_mortality`."""
        return float(np.average(self.weight(ages), weights=np.exp(-total_mortality * (ages - ages[0]))))

"""What the ageing methods have in common."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pandas as pd

from shigen.core.arrays import Bools, Floats, Ints


@dataclass(frozen=True)
class AgeGroups:
    """Group 0 holds every age below recruitment, and the last group every age from the plus group on."""

    recruitment: int
    plus_group: int

    def __len__(self) -> int:
        return self.plus_group - self.recruitment + 2

    def group_of(self, ages: pd.Series | Ints) -> Ints:
        return np.clip(np.asarray(ages, dtype=np.int64) - self.recruitment + 1, 0, len(self) - 1)


class Ager(Protocol):
    @property
    def oldest_age(self) -> int:
        """The oldest age that the method can give."""

    def shares(self, year: int, cells: pd.DataFrame) -> tuple[Floats, Bools]:
        """For cells that stand for landings of `year`: their shares by age group, and which borrowed."""

"""Where the state-space model keeps each state and parameter."""

from collections.abc import Mapping, Sequence

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import SettingError, did_you_mean
from shigen.core.stock import Biology, Stock
from shigen.laplace.problem import Parameter, Role
from shigen.models.state_space.model import Groups, group_ages

SD_RANGE = (0.01, 5.0)
CORRELATION = "f_correlation"
LARGEST_CORRELATION = 0.999


class Layout:
    """A year's states are ln N at each age, and then ln F for each group of the ages that are ever caught."""

    def __init__(self, stock: Stock, f_groups: Groups | None, oldest_f_ratio: float) -> None:
        self.stock = stock
        self.fished = np.asarray(stock.catch.any(axis=0))
        self.f_labels = group_ages(stock.ages[self.fished].tolist(), f_groups, "state_space.f_groups", False)
        groups = list(dict.fromkeys(self.f_labels.values()))
        self.width = len(stock.ages) + len(groups)
        first = self.width * np.arange(len(stock.years))[:, None]
        self.n = first + np.arange(len(stock.ages))
        self.f_states = first + np.arange(len(stock.ages), self.width)
        self.group = np.array([groups.index(self.f_labels.get(age, groups[0])) for age in stock.ages.tolist()])
        self.f = self.f_states[:, self.group]
        """By year and age. An age that is never caught points at the first group."""
        self.f_scale = self.fished.astype(float)
        """Each age's F over its group's."""
        if oldest_f_ratio != 1:
            shared = self.fished[-2:].all() and self.group[-1] == self.group[-2]
            if not (0 < oldest_f_ratio < np.inf and shared and stock.present.all()):
                raise SettingError(
                    "state_space.oldest_f_ratio",
                    "it must be above zero, and needs the two oldest ages in one group of F, and in every year.",
                )
            self.f_scale[-1] = oldest_f_ratio

    def cells(self, rows: Ints, columns: Ints, weights: Floats | float, with_f: bool = True) -> tuple[list, list]:
        """The states and constants of a set of cells in each row. `columns` is one set, or a set for each row."""
        key = (rows[:, None], columns)
        n, m = self.n[key], self.stock.biology.natural_mortality[key]
        constants = (np.broadcast_to(own, n.shape) for own in (weights, m, self.f_scale[columns]))
        return [*n.T, *(self.f[key].T if with_f else ())], [column for own in constants for column in own.T]

    def states(self, numbers: Floats, f: Floats) -> Floats:
        members = (self.group[:, None] == np.arange(self.f_states.shape[1])) & self.fished[:, None]
        return np.hstack([np.log(numbers), np.log(f) @ members / members.sum(axis=0)])

    def numbers_and_f(self, states: Floats) -> tuple[Floats, Floats]:
        """With any batch axes. Beyond a year's plus group, numbers are zero and F repeats."""
        columns = np.minimum(np.arange(len(self.group)), self.stock.oldest[:, None])
        flat = states.reshape(*states.shape[:-2], -1)
        f = np.exp(flat[..., np.take_along_axis(self.f, columns, axis=1)]) * self.f_scale[columns]
        return np.exp(flat[..., self.n]) * self.stock.present, f


def before_f(weights: Floats, m: Floats, m_share: float, f_share: float) -> Floats:
    """The formulas take one share of Z. With that of F, these weights make up the difference in M."""
    return weights * np.exp((f_share - m_share) * m)


def mature_weights(biology: Biology) -> Floats:
    """For formulas whose time is the share of F before spawning."""
    mature = biology.weight * biology.maturity
    return before_f(mature, biology.natural_mortality, biology.spawning_time, biology.spawning_f_share)


class Parameters:
    """Collects parameters by name, as the equations ask for them."""

    def __init__(self, fixed: Mapping[str, float]) -> None:
        self._fixed = fixed
        self.all: list[Parameter] = []
        self.place: dict[str, int] = {}

    def fixed_at(self, name: str) -> float | None:
        return next((self._fixed[key] for key in _names_of(name) if key in self._fixed), None)

    def add(self, name: str, start: float, bounds: Sequence[float] = (-np.inf, np.inf), kind: Role = "mean") -> int:
        if name not in self.place:
            if (value := self.fixed_at(name)) is not None:
                start = _transformed(name, value)
                bounds = (start, start)
            self.place[name] = len(self.all)
            self.all.append(Parameter(name, start, bounds[0], bounds[1], kind))
        return self.place[name]

    def sd(self, name: str, start: float) -> int:
        return self.add(name, np.log(start), np.log(SD_RANGE).tolist(), "sd")

    def sds(self, name: str, ages: Sequence[int], groups: Groups, setting: str, start: float) -> dict[int, int]:
        """Each age's sd. With one group it has the plain name."""
        labels = group_ages(ages, groups, setting, True)
        several = len(set(labels.values())) > 1
        return {age: self.sd(f"{name}.{label}" if several else name, start) for age, label in labels.items()}

    def correlation(self) -> int:
        limit = float(np.arctanh(LARGEST_CORRELATION))
        return self.add(CORRELATION, 0.7, (-limit, limit), "correlation")

    def known_names(self) -> list[str]:
        """Under which something can be fixed. A curve's own parameters are on an inner scale, so they cannot."""
        return list(
            dict.fromkeys(key for name in self.place for key in _names_of(name) if not name.startswith("curve"))
        )

    def check_fixed(self) -> None:
        known = self.known_names()
        for name in self._fixed:
            if name not in known:
                raise SettingError(
                    f"state_space.fixed.{name}", f"there is no such parameter. {did_you_mean(name, known)}"
                )


def _names_of(name: str) -> list[str]:
    """'a.b.c', 'a.b' and 'a'."""
    parts = name.split(".")
    return [".".join(parts[:count]) for count in range(len(parts), 0, -1)]


def _transformed(name: str, value: float) -> float:
    if name == CORRELATION:
        if not abs(value) < 1:
            raise SettingError(f"state_space.fixed.{name}", "it must lie between -1 and 1.")
        return float(np.arctanh(value))
    if not 0 < value < np.inf:
        raise SettingError(f"state_space.fixed.{name}", "it must be above zero.")
    return float(np.log(value))

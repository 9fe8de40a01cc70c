"""The densities of a state-space model's indices, and which of them share a q, an sd or an exponent."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.spans import describe
from shigen.laplace.problem import Terms, terms
from shigen.models.state_space import formulas
from shigen.models.state_space.layout import Layout, Parameters, before_f
from shigen.models.state_space.model import StateSpaceModel, group_ages
from shigen.models.vpa.model import Index
from shigen.models.vpa.observations import f_share_of, measured_per_fish, q_blocks, time_of

B_RANGE = (0.05, 20.0)
_FIRST_SD = 0.35


class IndexTerms:
    def __init__(self, layout: Layout, model: StateSpaceModel, parameters: Parameters, guess: Floats) -> None:
        self._layout, self._parameters, self._guess = layout, parameters, guess
        self.centres: dict[int, tuple[float, int]] = {}
        """For a q whose b is estimated: the ln X at which it is taken, so that the two are less tied, and that b."""
        shared = self._shared(model)
        self.densities = [self._density(index, *shared[index.name]) for index in model.indices]

    def _shared(self, model: StateSpaceModel) -> dict[str, tuple[str, int]]:
        """For each index, the label of its q and the place of its sd."""
        shared: dict[str, tuple[str, int]] = {}
        indices = {index.name: index for index in model.indices}
        for survey in model.surveys:
            names = {min(indices[name].ages or ()): name for name in survey.indices}
            ages, setting = sorted(names), f"state_space.surveys.{survey.name}"
            labels = group_ages(ages, survey.q_groups, f"{setting}.q_groups", False)
            name = f"index_sd.{survey.name}"
            sds = self._parameters.sds(name, ages, survey.sd_groups, f"{setting}.sd_groups", _FIRST_SD)
            shared |= {names[age]: (f"{survey.name}.{labels[age]}", sds[age]) for age in ages}
        for name, index in indices.items():
            if name not in shared:
                shared[name] = (name, self._parameters.sd(f"index_sd.{index.sigma_group or name}", _FIRST_SD))
        return shared

    def _density(self, index: Index, label: str, sd: int) -> Terms:
        stock, parameters = self._layout.stock, self._parameters
        rows, time = index.years - stock.years[0], f_share_of(stock, index)
        weights = measured_per_fish(stock, index, index.years) * stock.present[rows]
        weights = before_f(weights, stock.biology.natural_mortality[rows], time_of(stock, index), time)
        columns = np.flatnonzero(weights.any(axis=0))
        states, cells = self._layout.cells(rows, columns, weights[:, columns], time > 0)
        measured = terms(formulas.log_alive, states, [], [time, *cells]).at(self._guess, np.empty(0))
        observed, blocks = np.log(index.values), q_blocks(index, index.years)

        b = [parameters.add(f"b.{label}", 0.0, np.log(B_RANGE).tolist())] if index.b is None else []
        power = (parameters.fixed_at(f"b.{label}") or 1.0) if index.b is None else index.b
        q, centre = np.zeros(len(rows), np.int64), np.zeros(len(rows))
        for block in np.unique(blocks):
            own = blocks == block
            name = f"q.{label}" + (f".{describe(index.blocks[block]).replace(' ', '')}" if index.blocks else "")
            middle = float(measured[own].mean()) if b and parameters.fixed_at(name) is None else 0.0
            q[own] = place = parameters.add(name, float(np.mean(observed[own] - power * (measured[own] - middle))))
            if b:
                centre[own] = self.centres.setdefault(place, (middle, b[0]))[0]
        return terms(
            formulas.index, states, [q, sd, *b], [observed, centre, power, time, *cells], f"index.{index.name}"
        )

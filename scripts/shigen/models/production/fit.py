"""Fit the production model, and read its results."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import FitError, Notice
from shigen.laplace.estimate import Estimate
from shigen.laplace.fit import LaplaceFit, fit_laplace
from shigen.models.index_values import FEWEST_VALUES, before_peel
from shigen.models.production.data import prepare
from shigen.models.production.dynamics import FASTEST, Dynamics
from shigen.models.production.equations import SCALARS, SERIES, Equations, log_msy
from shigen.models.production.model import BY_INDEX, BiomassIndex, Prior, ProductionData, ProductionModel
from shigen.models.refits import WIDEST_SCALE

_FURTHER_STARTS = 12
_ADVICE = "Try a fixed shape, a fixed catch sd, or a prior on r or on the first year's depletion."


@dataclass(frozen=True)
class ProductionDraws:
    """Joint draws from the uncertainty of the estimates, along the first axis."""

    dynamics: Dynamics
    biomass: Floats
    """By draw and year."""
    f: Floats


@dataclass(frozen=True)
class ProductionFit:
    headline: ClassVar[str] = "biomass_over_bmsy"

    data: ProductionData
    """As used: every year, and no index value that was left out."""
    model: ProductionModel
    equations: Equations
    laplace: LaplaceFit
    data_notices: tuple[Notice, ...]

    @property
    def years(self) -> Ints:
        return self.data.years

    @property
    def index_names(self) -> list[str]:
        return [index.name for index in self.data.indices]

    @property
    def priors(self) -> dict[str, Prior]:
        """Those in force, under the names of `parameters`."""
        return self.equations.priors

    @cached_property
    def parameters(self) -> dict[str, Estimate]:
        """Every quantity that can have a prior, with bmsy, fmsy and bmsy_over_capacity. MSY ignores process error."""
        ratios = list(self.equations.ratios)
        groups = ((SCALARS, self.equations.products(SCALARS)), (ratios, self.equations.quotients(ratios)))
        estimates = ((names, self.laplace.estimate(own)) for names, own in groups)
        return {name: estimate[row] for names, estimate in estimates for row, name in enumerate(names)}

    @cached_property
    def series(self) -> dict[str, Estimate]:
        """By year: biomass (at its start), f, the fitted catch, biomass_over_bmsy and f_over_fmsy."""
        table = self.laplace.estimate(self.equations.products(SERIES, slice(None))).reshape(len(SERIES), -1)
        fished = self.data.catch != 0
        return {name: table[row].only(fished | name.startswith("biomass")) for row, name in enumerate(SERIES)}

    @property
    def dynamics(self) -> Dynamics:
        return self._dynamics(self.laplace.parameters)

    @property
    def process_errors(self) -> Floats:
        """What the model leaves unexplained of the change in ln B during each year but the last."""
        return self.equations.biomass.at(self.laplace.states, self.laplace.parameters)[0]

    @property
    def notices(self) -> list[Notice]:
        notices = [*self.data_notices, *self.laplace.notices]
        if (span := float(self.parameters["capacity"].span)) > WIDEST_SCALE:
            notices.append(Notice("capacity_poorly_identified", {"times": float(f"{span:.2g}")}))
        r, f = float(self.dynamics.r), float(self.series["f"].value.max())
        if max(r, f) > FASTEST:
            notices.append(Notice("production_too_fast", {"r": float(f"{r:.2g}"), "f": float(f"{f:.2g}")}))
        return notices

    def draw(self, count: int, rng: np.random.Generator) -> ProductionDraws:
        """σB stays at its estimate: its likelihood is flat below and steep above, so normal draws of it run wild."""
        parameters, states = self.laplace.draw(count, rng)
        dynamics = replace(self._dynamics(parameters.T), biomass_sd=np.full(count, self.dynamics.biomass_sd))
        return ProductionDraws(dynamics, np.exp(states[..., 0]), np.exp(states[..., 1]) * (self.data.catch != 0))

    def peeled(self, peel: int) -> "ProductionFit":
        data = self.data
        last_catch = data.years[~np.isnan(data.catch)][-1]
        catch = np.where(data.years > last_catch - peel, np.nan, data.catch)
        kept = ((index, before_peel(index.years, int(data.years[-1]), peel)) for index in data.indices)
        indices = [replace(own, years=own.years[rows], values=own.values[rows]) for own, rows in kept]
        indices = [index for index in indices if len(index.years) >= FEWEST_VALUES]
        return self._refit(replace(data, years=data.years[:-peel], catch=catch[:-peel]), indices)

    def without(self, name: str) -> "ProductionFit":
        return self._refit(self.data, [index for index in self.data.indices if index.name != name])

    def with_laplace(self, laplace: LaplaceFit) -> Self:
        return replace(self, laplace=laplace)

    def _refit(self, data: ProductionData, indices: list[BiomassIndex]) -> "ProductionFit":
        if not indices:
            raise FitError("no index has enough values left.")
        dropped = set(self.index_names) - {index.name for index in indices}
        gone = {f"{kind}.{name}" for kind in BY_INDEX for name in dropped}
        priors = {name: prior for name, prior in self.model.priors.items() if name not in gone}
        fixed = {name: value for name, value in self.model.fixed.items() if name not in gone}
        return fit_production(replace(data, indices=tuple(indices)), ProductionModel(priors, fixed))

    def _dynamics(self, parameters: Floats) -> Dynamics:
        return Dynamics(np.exp(log_msy(list(parameters), self.equations.by_r)), *np.exp(parameters[1:4]))


def fit_production(data: ProductionData, model: ProductionModel | None = None) -> ProductionFit:
    """The best of three starts, from a lightly to a heavily fished stock; or of more, if none of them converges."""
    model = model or ProductionModel()
    data, notices = prepare(data)
    equations = Equations(data, model)
    problem = equations.problem
    try:
        laplace = fit_laplace(problem, equations.starts)
    except FitError:
        rng = np.random.default_rng(0)
        laplace = fit_laplace(problem, [problem.scattered_start(rng) for _ in range(_FURTHER_STARTS)], _ADVICE)
    return ProductionFit(data, model, equations, laplace, tuple(notices))

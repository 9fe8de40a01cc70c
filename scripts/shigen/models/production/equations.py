"""The production model's densities and reported quantities, for the Laplace engine.

A year's states are ln B and ln F. The first parameter is ln m, or ln r where r is fixed; a constant of 1 says which.
"""

import numpy as np

from shigen.core.arrays import Floats
from shigen.laplace.maths import Value, exp
from shigen.laplace.problem import Parameter, Problem, Start, Terms, Values, terms
from shigen.models.production.dynamics import growth_rate, log_bmsy_share, log_r_over_yield
from shigen.models.production.model import Prior, ProductionData, ProductionModel

CURVE = (0, 1, 2)
SD_RANGE = (1e-4, 5.0)
_AS_GOOD_AS_FIXED = 1e-3
"""The sd of the prior that holds a fixed ratio, first depletion or first F."""
_GUESSES = ((0.2, 2.0), (0.05, 2.0), (0.5, 1.0))
"""The starts: F at the largest catch, and the shape."""

_POWERS = {
    # The powers of B, F, m, K, n and Bmsy/K in each quantity.
    "msy": (0, 0, 1, 0, 0, 0),
    "capacity": (0, 0, 0, 1, 0, 0),
    "shape": (0, 0, 0, 0, 1, 0),
    "r": (0, 0, 1, -1, 1, -1),
    "bmsy": (0, 0, 0, 1, 0, 1),
    "fmsy": (0, 0, 1, -1, 0, -1),
    "bmsy_over_capacity": (0, 0, 0, 0, 0, 1),
    "first_depletion": (1, 0, 0, -1, 0, 0),
    "first_f": (0, 1, 0, 0, 0, 0),
    "biomass": (1, 0, 0, 0, 0, 0),
    "f": (0, 1, 0, 0, 0, 0),
    "catch": (1, 1, 0, 0, 0, 0),
    "biomass_over_bmsy": (1, 0, 0, -1, 0, -1),
    "f_over_fmsy": (0, 1, -1, 1, 0, 1),
}
SCALARS, SERIES = tuple(_POWERS)[:9], tuple(_POWERS)[9:]


def log_msy(p: Values, by_r: Value) -> Value:
    return p[0] + by_r * (p[1] - log_r_over_yield(p[2]))


def _biomass(u: Values, p: Values, c: Values) -> Value:
    (before, log_f, after), (by_r, fished) = u, c
    log_r = p[0] + (1 - by_r) * (log_r_over_yield(p[2]) - p[1])
    return after - before - growth_rate(before - p[1], log_r, p[2]) + fished * exp(log_f) + exp(2 * p[3]) / 2, p[3]


def _walk(u: Values, p: Values, c: Values) -> Value:
    return u[1] - u[0], p[0]


def _catch(u: Values, p: Values, c: Values) -> Value:
    return c[0] - u[0] - u[1], p[0]


def _index(u: Values, p: Values, c: Values) -> Value:
    return c[0] - p[0] - u[0], p[1]


def _product(u: Values, p: Values, c: Values) -> Value:
    factors = (*u, log_msy(p, c[0]), p[1], p[2], log_bmsy_share(p[2]))
    return sum(power * factor for power, factor in zip(c[1:7], factors, strict=True))


def _ratio(u: Values, p: Values, c: Values) -> Value:
    return p[0] - c[0] * p[1]


def _product_prior(u: Values, p: Values, c: Values) -> Value:
    return _product(u, p, c) - c[-2], c[-1]


def _ratio_prior(u: Values, p: Values, c: Values) -> Value:
    return _ratio(u, p, c) - c[-2], c[-1]


class Equations:
    def __init__(self, data: ProductionData, model: ProductionModel) -> None:
        self.data = data
        indices = [index.name for index in data.indices]
        self.priors, self.fixed = model.resolve(indices)
        self.by_r = "r" in self.fixed
        self.names = ["r" if self.by_r else "msy", "capacity", "shape", "biomass_sd", "f_sd", "catch_sd"]
        self.names += [f"{kind}.{index}" for kind in ("q", "index_sd") for index in indices]
        place = {name: number for number, name in enumerate(self.names)}
        # A plain parameter is a ratio whose denominator has the power 0.
        self.ratios = {name: (place[name], 0, 0) for name in self.names[len(CURVE) :]}
        self.ratios["catch_sd_ratio"] = (place["catch_sd"], place["f_sd"], 1)
        for name in indices:
            self.ratios[f"index_sd_ratio.{name}"] = (place[f"index_sd.{name}"], place["biomass_sd"], 1)

        self._b = b = 2 * np.arange(len(data.years))
        f, seen = b + 1, data.catch > 0
        self.biomass = terms(_biomass, [b[:-1], f[:-1], b[1:]], [*CURVE, 3], [self.by_r, data.catch[:-1] != 0])
        densities = [self.biomass, terms(_walk, [f[:-1], f[1:]], [place["f_sd"]])]
        densities.append(terms(_catch, [b[seen], f[seen]], [place["catch_sd"]], [np.log(data.catch[seen])], "catch"))
        for index in data.indices:
            own = [place[f"q.{index.name}"], place[f"index_sd.{index.name}"]]
            rows = index.years - data.years[0]
            densities.append(terms(_index, [b[rows]], own, [np.log(index.values)], f"index.{index.name}"))
        self.starts = [self._start(*guess) for guess in _GUESSES]
        parameters = tuple(map(self._parameter, self.names, self.starts[0].parameters))
        self.problem = Problem((*densities, *self._priors()), parameters, self.starts[0].states)

    def products(self, names: Values, rows: Value = 0, *more: Floats) -> Terms:
        """The logarithms of these quantities in these years; or their priors, given `more` constants."""
        powers = np.array([_POWERS[name] for name in names]).reshape(-1, 6).T[:, :, None]
        states = [self._b[rows], self._b[rows] + 1]
        constants = [self.by_r, *powers, *(own[:, None] for own in more)]
        return terms(_product_prior if more else _product, states, CURVE, constants)

    def quotients(self, names: Values, *more: Floats) -> Terms:
        """The same for the sds, their ratios and q."""
        above, below, power = np.array([self.ratios[name] for name in names]).reshape(-1, 3).T
        return terms(_ratio_prior if more else _ratio, [], [above, below], [power, *more])

    def _priors(self) -> list[Terms]:
        held = {name: Prior(value, _AS_GOOD_AS_FIXED) for name, value in self.fixed.items() if name not in self.names}
        priors = self.priors | held

        def constants(names: list[str]) -> Floats:
            return np.log([[priors[name].median for name in names], [priors[name].sd for name in names]])

        products, quotients = ([name for name in priors if name in kind] for kind in (_POWERS, self.ratios))
        return [self.products(products, 0, *constants(products)), self.quotients(quotients, *constants(quotients))]

    def _start(self, largest_f: float, shape: float) -> Start:
        """Biomass follows the indices, at the level that makes the largest catch this F."""
        data, given = self.data, {name: prior.median for name, prior in self.priors.items() if prior.sd < 1.5}
        given |= self.fixed
        seen = data.catch > 0
        log_catch = np.interp(data.years, data.years[seen], np.log(data.catch[seen]))
        trends = [np.interp(data.years, own.years, np.log(own.values)) for own in data.indices]
        trend = np.mean(trends, axis=0)
        capacity = given.get("capacity", np.exp(log_catch - trend + trend.max()).max() / largest_f)
        log_biomass = trend - trend.max() + np.log(capacity)
        start = {"msy": np.exp(log_catch).mean(), "capacity": capacity, "shape": shape}
        for index in data.indices:
            start[f"q.{index.name}"] = np.exp(np.mean(np.log(index.values) - log_biomass[index.years - data.years[0]]))
        start |= {name: 0.2 if name.startswith(("f_", "index_")) else 0.1 for name in self.names if _is_sd(name)}
        start |= given
        parameters = np.log([start[name] for name in self.names])
        return Start(parameters, np.column_stack([log_biomass, log_catch - log_biomass]))

    def _parameter(self, name: str, start: float) -> Parameter:
        largest = np.nanmax(self.data.catch)
        ranges = {"msy": (largest / 1e3, largest * 1e3), "capacity": (largest / 10, largest * 1e5), "shape": (0.02, 20)}
        is_sd = _is_sd(name)
        if name in self.fixed:
            lower = upper = start
        else:
            lower, upper = np.log(SD_RANGE if is_sd else ranges[name]) if is_sd or name in ranges else (-np.inf, np.inf)
        return Parameter(name, start, lower, upper, "sd" if is_sd else "mean")


def _is_sd(name: str) -> bool:
    return name.partition(".")[0].endswith("_sd")

"""The quantities that a fitted state-space model reports, with their intervals."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats
from shigen.laplace.estimate import Z_95, Estimate
from shigen.laplace.fit import LaplaceFit
from shigen.laplace.problem import Formula, terms
from shigen.models.state_space import formulas
from shigen.models.state_space.equations import Equations
from shigen.models.state_space.layout import CORRELATION, mature_weights
from shigen.recruitment.curves import Relation


@dataclass(frozen=True)
class Correlation:
    value: float
    lower: float
    upper: float


def series(equations: Equations, fit: LaplaceFit) -> dict[str, Estimate]:
    layout, stock = equations.layout, equations.stock
    biology, present = stock.biology, stock.present
    rows, columns = np.arange(len(stock.years)), np.arange(len(stock.ages))

    def total(formula: Formula, weights: Floats, first: list, with_f: bool) -> Estimate:
        states, constants = layout.cells(rows, columns, weights * present, with_f)
        return fit.estimate(terms(formula, states, [], [*first, *constants])).only((weights * present).any(axis=1))

    averaged = present & np.isin(columns, equations.mean_f_columns)
    # Where the plus group was younger than all these ages, its F was theirs.
    averaged[rows, stock.oldest] |= ~averaged.any(axis=1)
    shares = averaged * layout.f_scale / averaged.sum(axis=1, keepdims=True)
    mean_f = terms(formulas.log_alive, list(layout.f.T), [], [0.0, *layout.cells(rows, columns, shares)[1]])
    time = biology.spawning_f_share
    return {
        "biomass": total(formulas.log_alive, biology.weight, [0.0], False),
        "spawning_biomass": total(formulas.log_alive, mature_weights(biology), [time], time > 0),
        "recruits": fit.estimate(terms(formulas.log_state, [layout.n[:, 0]])),
        "mean_f": fit.estimate(mean_f).only(shares.any(axis=1)),
        "catch": total(formulas.log_caught, biology.catch_weight, [], True),
        "exploitation_rate": total(formulas.log_exploitation_rate, biology.catch_weight, [], True),
    }


def at_age(equations: Equations, fit: LaplaceFit) -> dict[str, Estimate]:
    layout, stock = equations.layout, equations.stock
    rows, columns = (own.ravel() for own in np.indices(stock.catch.shape))
    states, constants = layout.cells(rows, columns[:, None], 1.0)
    numbers = fit.estimate(terms(formulas.log_state, [layout.n])).reshape(*stock.catch.shape)
    f = fit.estimate(terms(formulas.log_state, [layout.f])).reshape(*stock.catch.shape).only(layout.fished)
    catch = fit.estimate(terms(formulas.log_caught, states, [], constants)).reshape(*stock.catch.shape)
    return {
        "numbers": numbers.only(stock.present),
        "f": Estimate(stock.extend_plus_group(f.value * layout.f_scale), stock.extend_plus_group(f.log_se)),
        "catch": catch.only(stock.present & layout.fished),
    }


def parameters(equations: Equations, fit: LaplaceFit) -> dict[str, Estimate]:
    places = {name: place for name, place in equations.parameters.place.items() if name != CORRELATION}
    places = {name: place for name, place in places.items() if not name.startswith("curve")}
    centre, b = zip(*(equations.indices.centres.get(place, (0.0, 0)) for place in places.values()), strict=True)
    table = fit.estimate(terms(formulas.log_parameter, [], [list(places.values()), b], [centre]))
    return {name: table[row] for row, name in enumerate(places)}


def f_correlation(equations: Equations, fit: LaplaceFit) -> Correlation | None:
    if (place := equations.parameters.place.get(CORRELATION)) is None:
        return None
    reach = Z_95 * np.sqrt(fit.covariance[place, place])
    return Correlation(*np.tanh(fit.parameters[place] + np.array([0.0, -reach, reach])).tolist())


def relation(equations: Equations, fit: LaplaceFit) -> Relation | None:
    form, typical = equations.model.recruitment, equations.typical_spawners
    if form == "random_walk":
        return None
    names = ("curve_level", "curve_b", "recruitment_sd")
    level, log_b, log_sd = (fit.parameters[equations.parameters.place[name]] for name in names)
    a = np.exp(level - formulas.log_shape(form, 0.0, log_b)) / typical
    b = np.exp(log_b) * (typical if form == "hockey_stick" else 1 / typical)
    return Relation(form, float(a), float(b), float(np.exp(log_sd)))

"""One VPA fitted to many catch tables and sets of index values, as a closed-loop simulation needs."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import ShigenError
from shigen.core.population import Population
from shigen.models.vpa.fit import Vpa, fit_vpa
from shigen.models.vpa.observations import usable_years


def fit_batch(vpa: Vpa, catch: Floats, values: list[Floats], start: Floats | None = None) -> tuple[Population, Floats]:
    """The population and the parameters of each member; NaN throughout where a single fit would be refused.

    `vpa` gives the years, biology and model, and is best built from one of the members. `catch` is by member,
    year and age, and `values` holds a member-by-year table for each of the model's indices. `start` is one set
    of parameters, or one for each member, in which NaN means none.
    """
    stock, model = vpa.stock, vpa.model
    numbers, f = np.full(catch.shape, np.nan), np.full(catch.shape, np.nan)
    parameters = np.full((len(catch), len(vpa.estimated_ages)), np.nan)
    valid = (catch >= 0).all(axis=(-2, -1))
    if vpa.tuning is not None:
        usable = [own[:, usable_years(stock, index)] for index, own in zip(model.indices, values, strict=True)]
        observed = np.concatenate(usable, axis=-1)
        valid &= (observed > 0).all(axis=-1)
    # The F of a given recruitment holds for one catch table only, so those are fitted one by one.
    candidates = np.flatnonzero(valid & (not model.given_recruits))
    together = candidates[_accepts_zeros(vpa, catch[candidates])]
    if len(together):
        if vpa.tuning is not None:
            starts = parameters if start is None else np.broadcast_to(start, parameters.shape)
            found = vpa.refit(starts[together], log_values=np.log(observed[together]), catch=catch[together])
            parameters[together] = found.sound_parameters
        population = vpa.population(parameters[together], catch[together])
        numbers[together], f[together] = population.numbers, population.f

    for member in np.flatnonzero(valid & bool(model.given_recruits)):
        indices = tuple(replace(i, values=own[member]) for i, own in zip(model.indices, values, strict=True))
        try:
            fit = fit_vpa(replace(stock, catch=catch[member]), replace(model, indices=indices))
        except ShigenError:
            continue
        numbers[member], f[member], parameters[member] = fit.population.numbers, fit.population.f, fit.parameters

    population = Population(replace(stock, catch=catch), numbers, f)
    failed = ~population.is_finite
    numbers[failed] = f[failed] = parameters[failed] = np.nan
    return population, parameters


def _accepts_zeros(vpa: Vpa, catch: Floats) -> Bools:
    """Setting up a VPA checks where its catch is zero, so one table answers for all that have the same zeros."""
    verdicts = {(vpa.stock.catch == 0).tobytes(): True}

    def accepts(table: Floats) -> bool:
        zeros = (table == 0).tobytes()
        if zeros not in verdicts:
            try:
                Vpa(replace(vpa.stock, catch=table), vpa.model)
                verdicts[zeros] = True
            except ShigenError:
                verdicts[zeros] = False
        return verdicts[zeros]

    return np.array([accepts(table) for table in catch], dtype=bool)

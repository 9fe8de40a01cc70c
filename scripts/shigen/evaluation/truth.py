"""The true stock. Whatever it assumes, its past is the one that the real data give under those assumptions."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.population import Population
from shigen.core.stock import Biology, Stock
from shigen.models.vpa.fit import fit_vpa, refuse_negative_b
from shigen.models.vpa.model import Index, VpaModel
from shigen.projection.forward import Dynamics
from shigen.projection.recruitment import RecruitmentScenario
from shigen.projection.weights import fit_weight_response
from shigen.recruitment.hatchery import split_recruits
from shigen.recruitment.likelihood import Pairs


@dataclass(frozen=True)
class Truth:
    history: Population
    wild_share: float
    """Of the last year's recruits."""
    dynamics: Dynamics
    recruitment: RecruitmentScenario
    current_f: Floats
    spr_at_fmsy: float


def with_mortality(biology: Biology, factor: float) -> Biology:
    return replace(biology, natural_mortality=factor * biology.natural_mortality)


def with_exponent(index: Index, index_b: Mapping[str, float]) -> Index:
    return replace(index, b=index_b.get(index.name, index.b))


def true_history(stock: Stock, model: VpaModel, mortality_factor: float, index_b: Mapping[str, float]) -> Population:
    """The VPA of the real data, under the true M and the true exponents of the indices."""
    indices = tuple(with_exponent(index, index_b) for index in model.indices)
    stock = stock.with_changed(lambda m: m * mortality_factor, "natural_mortality")
    fit = fit_vpa(stock, replace(model, indices=indices))
    refuse_negative_b(fit)
    return fit.population


def true_dynamics(assumed: Dynamics, history: Population, mortality_factor: float) -> Dynamics:
    response = assumed.weight_response
    if response is not None:
        ages = tuple(history.stock.ages[response.columns].tolist())
        response = fit_weight_response(history, ages, "projection.weight_depends_on_abundance")
    by_year = {
        year: {name: values * (mortality_factor if name == "natural_mortality" else 1) for name, values in own.items()}
        for year, own in assumed.by_year.items()
    }
    biology = with_mortality(assumed.biology, mortality_factor)
    return replace(assumed, biology=biology, weight_response=response, by_year=by_year)


def true_pairs(history: Population, contribution: Floats, years: Ints) -> Pairs:
    """The wild recruits of `years`, and their parents. `contribution` is the hatchery's share in every year."""
    recruits = split_recruits(history, contribution, np.full(len(contribution), np.nan))
    rows = years - history.stock.years[0]
    return Pairs(years, recruits.parent_biomass[rows], recruits.wild[rows])

"""The simulated stocks, as each model takes them."""

from shigen.models.production.model import BiomassIndex, ProductionData
from shigen.models.state_space.model import StateSpaceModel, Survey


def production_input(stock):
    return ProductionData(
        stock.years, stock.catch, tuple(BiomassIndex(name, *own) for name, own in stock.indices.items())
    )


def state_space_input(stock, **settings):
    survey = Survey("survey", tuple(index.name for index in stock.survey))
    return stock.truth.stock, StateSpaceModel((*stock.survey, stock.spawners), (survey,), **settings)

"""From the stock file's settings to the state-space model."""

from shigen.core.errors import SettingError
from shigen.core.stock import Stock
from shigen.models.state_space.fit import StateSpaceFit, fit_state_space
from shigen.models.state_space.model import StateSpaceModel, Survey
from shigen.models.vpa.model import Index
from shigen.settings.state_space import StateSpaceSettings


def fit_as_set(stock: Stock, settings: StateSpaceSettings, indices: tuple[Index, ...]) -> StateSpaceFit:
    # Later stages take the assessment to span the catch table.
    for row in (0, -1):
        if not stock.catch[row].any():
            raise SettingError("catch.at_age", f"{stock.years[row]} has no catch. Start and end with years that do.")
    given = dict(settings)
    given["surveys"] = tuple(Survey(name, **dict(survey)) for name, survey in settings.surveys.items())
    return fit_state_space(stock, StateSpaceModel(indices, **given))

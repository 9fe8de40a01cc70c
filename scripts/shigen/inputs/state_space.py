"""From the stock file's settings to the state-space model."""

from shigen.models.state_space.model import StateSpaceModel, Survey
from shigen.models.vpa.model import Index
from shigen.settings.state_space import StateSpaceSettings


def model_of(settings: StateSpaceSettings, indices: tuple[Index, ...]) -> StateSpaceModel:
    surveys = tuple(Survey(name, **dict(survey)) for name, survey in settings.surveys.items())
    return StateSpaceModel(indices, **dict(settings) | {"surveys": surveys})

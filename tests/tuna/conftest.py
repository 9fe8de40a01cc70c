import pytest

from tests.tuna.by_hand import LIFE_CYCLES


@pytest.fixture(scope="session")
def models(tmp_path_factory):
    return {name: truth.read(tmp_path_factory.mktemp(name)) for name, truth in LIFE_CYCLES.items()}


@pytest.fixture(params=LIFE_CYCLES)
def stock(request, models):
    """The truth, and the package's model of its tables."""
    return LIFE_CYCLES[request.param], models[request.param]

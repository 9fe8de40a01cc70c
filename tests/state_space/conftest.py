import pytest

from tests.scales.projects import ProjectJob, copy_shipped


@pytest.fixture
def job(tmp_path, monkeypatch):
    """The shipped example, with few simulations."""
    monkeypatch.chdir(copy_shipped("simulated_state_space", tmp_path))
    return ProjectJob().change(
        reference_points={"simulations": 30, "years": 30},
        projection={"simulations": 400, "betas": [], "last_year": 2020},
        diagnostics={"bootstrap_draws": 400},
    )

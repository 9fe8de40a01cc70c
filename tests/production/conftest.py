import pytest

from tests.scales.projects import ProjectJob, copy_shipped

TO_STATUS = ("fit_production", "estimate_biomass_points", "choose_biomass_points", "assess_biomass_status")


class ProductionJob(ProjectJob):
    def to_status(self):
        self.notices = []
        self.run("read_landings")
        for index in self.settings.indices:
            self.run("read_index", index=index)
        return self.run(*TO_STATUS)

    def advise(self):
        return self.to_status().run("project_biomass", "advise_on_biomass").json("advice/abc.json")


@pytest.fixture
def job(tmp_path, monkeypatch):
    """The shipped example, with few simulations."""
    monkeypatch.chdir(copy_shipped("biomass_simulated", tmp_path))
    return ProductionJob().change(
        reference_points={"simulations": 100, "years": 40},
        projection={"simulations": 400, "betas": [0.0], "last_year": 2032},
        diagnostics={"peels": 2, "starting_values": 2},
    )

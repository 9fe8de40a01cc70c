"""Raw files to spawning biomass on other seeds than the shipped one, through the real readers and settings."""

import shutil
from contextlib import chdir
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from shigen.plan.check import Check
from shigen.plan.project import Project
from shigen.simulated.tables import simulate

ROOT = Path(__file__).parents[2]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2, 22))
def test_spawning_biomass_and_the_index_track_the_truth(tmp_path, seed):
    tables = simulate(seed)
    for name, table in tables.items():
        (tmp_path / "resources/simulated" / name).parent.mkdir(parents=True, exist_ok=True)
        table.to_csv(tmp_path / "resources/simulated" / name, index=False)
    (tmp_path / "config/stocks").mkdir(parents=True)
    shutil.copy(ROOT / "config/stocks/simulated.yaml", tmp_path / "config/stocks")
    with chdir(tmp_path):
        project = Project()
        # Choosing among all subsets would take most of the time, and the shipped seed tests that.
        project.change("simulated", {"indices.logbook.model.selection": "none"})
        vpa = Check(project, "simulated", "fit").model
    truth, logbook = tables["truth.csv"], tables["logbook.csv"].groupby("year")[["catch", "effort"]].sum()
    error = pd.Series(vpa.fit().population.spawning_biomass / truth["spawning_biomass_t"].to_numpy() - 1)
    assert error.abs().median() < 0.1
    true_index = truth["logbook_index"].to_numpy()
    assert np.log(vpa.model.indices[0].values / true_index).std() < 0.1
    assert np.log((logbook["catch"] / logbook["effort"]).to_numpy() / true_index).std() > 0.25

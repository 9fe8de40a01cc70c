"""Real stocks, against the results of the tools that they come from."""

import json

import numpy as np
import pytest

from shigen.exchange.frasyr_result import read_blocks
from shigen.exchange.importing import import_stock
from shigen.results.formats import read_table
from shigen.tables.age_table import age_table
from shigen.tables.grid import read_grid
from tests.exchange.example import fit, read_back
from tests.scales.projects import ProjectJob

PUFFER_RESULT = "tiger_puffer/Vpa_No_Age0_Index.csv"


def test_tiger_puffer_matches_frasyr_once_its_two_settings_are_added(outside_data, project):
    import_stock(outside_data / "tiger_puffer", project, "puffer", "fish", "kg")
    path = project / "config/stocks/puffer.yaml"
    added = "  terminal_f:\n    average: scaled_by_largest\n    own_mean_f: {0: 2018-2019}\n"
    path.write_text(path.read_text(encoding="utf-8").replace("  terminal_f:\n", added), encoding="utf-8")
    expected = age_table(read_blocks(read_grid(outside_data / PUFFER_RESULT))["numbers"]).values
    np.testing.assert_allclose(fit(project, "puffer").numbers, expected, rtol=1e-5)


def test_tiger_puffers_result_file_holds_the_same_stock(outside_data, project):
    import_stock(outside_data / "tiger_puffer", project, "inputs", "fish", "kg")
    notes = import_stock(outside_data / PUFFER_RESULT, project, "result", "fish", "kg")
    (_, inputs, _), (settings, result, _) = read_back(project, "inputs"), read_back(project, "result")
    assert (result.catch.tolist(), result.biology.weight.tolist()) == (
        inputs.catch.tolist(),
        inputs.biology.weight.tolist(),
    )
    assert (settings.vpa.catch_equation, settings.vpa.plus_group_f_ratio, result.biology.plus_group) == (
        "pope",
        1,
        True,
    )
    assert any("80.5 t of spawners at the start of 2020" in note for note in notes)
    assert not [note for note in notes if "plus_group" in note or "catch_equation" in note]


def test_north_sea_cod_is_on_the_scale_of_sam(outside_data, project):
    import_stock(outside_data / "north_sea_cod", project, "cod", "thousand", "kg")
    sam = read_table(outside_data / "north_sea_cod/expected_sam_summary.csv")["ssb"][:-1]
    ratio = fit(project, "cod").spawning_biomass / sam
    # Another model, so only the scale can agree.
    assert 0.8 < np.median(ratio) < 1.25
    assert ((ratio > 0.5) & (ratio < 2)).all()


def test_tiger_puffers_result_is_taken_as_it_is(outside_data, project, monkeypatch):
    import_stock(outside_data / PUFFER_RESULT, project, "puffer", "fish", "kg", model="given")
    expected = age_table(read_blocks(read_grid(outside_data / PUFFER_RESULT))["numbers"]).values
    monkeypatch.chdir(project)
    assert ProjectJob().check().population.numbers.tolist() == expected.tolist()


@pytest.mark.slow
def test_north_sea_cod_as_a_state_space_model_is_sams(outside_data, project, monkeypatch):
    import_stock(outside_data / "north_sea_cod", project, "cod", "thousand", "kg", model="state_space")
    expected = json.loads((outside_data.parent / "reference/state_space.json").read_text())[0]
    monkeypatch.chdir(project)
    job = ProjectJob().run("read_catch", "read_biology")
    for index in job.settings.indices:
        job.run("read_index", index=index)
    summary, fit = job.run("fit_state_space").table("state_space/summary.csv"), job.json("state_space/fit.json")
    assert fit["negative_log_likelihood"] == pytest.approx(expected["negative_log_likelihood"], abs=1e-3)
    np.testing.assert_allclose(summary["spawning_biomass_t"], expected["spawning_biomass_t"], rtol=1e-3)
    np.testing.assert_allclose(summary["recruits"] / 1000, expected["recruits_thousand"], rtol=1e-3)

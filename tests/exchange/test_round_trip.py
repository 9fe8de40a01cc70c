"""A stock that is exported and imported again is the same stock, or the difference is told."""

import shutil
from contextlib import chdir
from pathlib import Path

import numpy as np
import pytest

from shigen.exchange.exporting import export_frasyr
from shigen.exchange.frasyr_layout import SETTING
from shigen.exchange.importing import import_stock
from tests.exchange.test_cases import CASES, checked
from tests.scales.projects import ProjectJob


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(CASES / "frasyr/export-drops-catch-time", tmp_path / "first"))
    return ProjectJob()


def export(job):
    job.run("read_index", index="survey").run("read_catch", "read_biology", "fit_vpa")
    return export_frasyr(job.folder, Path("out.csv"))


def again(**options):
    notes = import_stock(Path("out.csv"), Path("../again"), "s", **options)
    with chdir("../again"):
        return ProjectJob().check(), "\n".join(notes)


def test_every_setting_comes_back(job):
    job.change(biology={"f_before_spawning": 0.1}, projection={"current_f_years": {"last": 2}})
    assert export(job) == []
    first, (second, notes) = job.check(), again()
    data = {"name": True, "catch": True, "biology": {"weight", "catch_weight", "maturity", "natural_mortality"}}
    data["indices"] = {"survey": {"file"}}
    assert second.settings.model_dump(exclude=data) == first.settings.model_dump(exclude=data)
    np.testing.assert_allclose(second.population.spawning_biomass, first.population.spawning_biomass, rtol=1e-6)
    assert "Check" not in notes
    assert "Not restored" not in notes


def test_the_catch_time_shows_in_the_numbers_alone(job):
    export(job)
    lines = Path("out.csv").read_text().splitlines(keepends=True)
    Path("out.csv").write_text("".join(line for line in lines if SETTING not in line))
    found, _ = again()
    assert found.settings.vpa.catch_time == 0.25
    assert job.check().population.spawning_biomass[1994 - found.stock.years[0]] == pytest.approx(5997.1, abs=0.05)


def test_later_biology_comes_back(job):
    path = job.raw("weight.csv")
    heading, *rows = path.read_text().splitlines()
    year, *weights = rows[-1].split(",")
    later = ",".join([str(int(year) + 1), *(str(2 * float(own)) for own in weights)])
    path.write_text("\n".join([heading, *rows, later, ""]))
    export(job.change(biology={"after_last_year": {"mean_of": [int(year) - 1, int(year)]}}))
    given = again()[0].stock.next_year.given
    assert list(given) == ["weight"]
    np.testing.assert_allclose(given["weight"], job.check().stock.next_year.given["weight"])


def test_a_setting_that_needs_its_file_is_announced(job):
    job.raw("maturity_by_age.csv").write_text("age,m\n" + "".join(f"{age},1\n" for age in range(1, 8)))
    [note] = export(job.change(adopted={"maturity": {"file": "maturity_by_age.csv"}}))
    assert note.endswith("cannot restore them: adopted.maturity.")
    found, notes = again()
    assert "set them again: adopted.maturity." in notes
    assert found.settings.adopted.stock_recruit[0].a_per_kg == 6


def test_given_takes_the_estimates_as_they_are(job):
    export(job)
    found, notes = again(model="given")
    np.testing.assert_allclose(found.population.numbers, job.check().population.numbers, rtol=1e-13)
    assert found.settings.given.catch_time == 0.25
    assert "vpa.terminal_f" in notes


def test_given_takes_tables_as_r_writes_them(lowestoft_folder, project):
    fitted = checked(lowestoft_folder, project / "vpa")[0].population
    for name, values in {"ntable.csv": fitted.numbers / 1000, "faytable.csv": fitted.f}.items():
        rows = (",".join([f'"{2001 + at}"', *map(repr, row)]) for at, row in enumerate(values.tolist()))
        (lowestoft_folder / name).write_text("\n".join(['"","1","2","3"', *rows, ""]))
    given = checked(lowestoft_folder, project / "given", model="given")[0].population
    np.testing.assert_allclose(given.spawning_biomass, fitted.spawning_biomass, rtol=1e-12)


@pytest.mark.slow
def test_a_state_space_stock_comes_back_with_its_gap(outside_data, tmp_path, monkeypatch):
    source = shutil.copytree(outside_data / "north_sea_cod", tmp_path / "source")
    lines = (source / "cn.dat").read_text().splitlines()
    (source / "cn.dat").write_text("\n".join([*lines[:20], "-1 " * 6, *lines[21:], ""]))
    import_stock(source, tmp_path / "first", "s", "thousand", "kg", model="state_space")
    monkeypatch.chdir(tmp_path / "first")
    job = ProjectJob().run("read_catch", "read_biology")
    for index in job.settings.indices:
        job.run("read_index", index=index)
    export_frasyr(job.run("fit_state_space").folder, Path("out.csv"))
    found, notes = again()
    expected = job.table("assessment/summary.csv")["spawning_biomass_t"]
    np.testing.assert_allclose(found.population.spawning_biomass, expected, rtol=1e-4)
    assert "gaps in 1978" in notes

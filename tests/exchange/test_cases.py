"""Folders as people keep them, imported without an edit."""

import shutil
from contextlib import chdir
from pathlib import Path

import numpy as np
import pytest

from shigen.cli.main import main
from shigen.core.errors import InputError
from shigen.exchange.importing import import_stock
from shigen.plan.check import Check
from shigen.plan.project import Project
from tests.exchange.example import CATCH, FRASYR, LOWESTOFT, RESULT, write_folder
from tests.tables.saving import save_xlsx

CASES = Path(__file__).parents[1] / "data/cases"


def checked(source, project, **options):
    """The stock as `shigen check` finds it, which must have a fit, and the import's notes."""
    notes = import_stock(source, project, "s", "thousand", "kg", **options)
    with chdir(project):
        found = Check(Project(), "s", "read")
    assert found.problems == []
    assert (found.population.spawning_biomass > 0).all()
    return found, "\n".join(notes)


def case(name):
    return CASES / "lowestoft" / name / "in"


def edited(tmp_path, files, name, old, new):
    assert old in files[name]
    return write_folder(tmp_path / "source", files | {name: files[name].replace(old, new)})


def test_the_landed_fraction_is_not_landings(project):
    found, notes = checked(case("lf-as-landings"), project)
    assert found.settings.catch.landings is None
    assert "Not imported: lf.dat." in notes


def test_discard_weights_are_not_catch_weights_and_every_unused_file_is_named(tmp_path, project):
    others = {"dw.dat": LOWESTOFT["west.txt"].replace("1 4", "1 3"), "run.R": "x <- 1\n", "survey.pdf": "%PDF\n"}
    found, notes = checked(write_folder(tmp_path / "source", LOWESTOFT | others), project)
    assert found.settings.biology.catch_weight is None
    assert "Not imported: dw.dat, run.R, survey.pdf." in notes


def test_landings_under_another_suffix(project):
    checked(case("caton-low-ignored"), project)
    assert np.loadtxt(project / "resources/s/landings.csv", delimiter=",", skiprows=1)[:, 1].tolist() == [500] * 8


def test_a_column_past_the_declared_ages(project):
    found, notes = checked(case("survey-extra-column"), project)
    assert {name: own.values[0] for name, own in found.indices.items()} == {"S_age1": 50, "S_age2": 30}
    assert "survey.dat, line 7-14: the numbers past the declared ages are left out" in notes


def test_a_column_of_years_is_not_effort(tmp_path, project):
    lines = LOWESTOFT["fleet.txt"].splitlines()
    dated = "\n".join([*lines[:6], *(f"{2001 + at} {line}" for at, line in enumerate(lines[6:]))]) + "\n"
    with pytest.raises(InputError, match="start with the year"):
        checked(write_folder(tmp_path / "source", LOWESTOFT | {"fleet.txt": dated}), project)


@pytest.mark.parametrize(
    ("name", "old", "new", "note"),
    [
        ("fleet.txt", "101", "102", "holds 1 surveys, but its code is 102"),
        ("natmor.txt", "0.25\n", "0.25\n0.25\n", "natmor.txt, line 7: these repeat the others"),
        ("caton.txt", "186", "186 x\n7", "caton.txt is not used"),
        ("caton.txt", "186", "-1", "only those of 2003-2005 are kept"),
        ("fprop.txt", "3\n0.25", "2\n0.9 0.1 0.4", "Check biology.f_before_spawning: 0.3 "),
    ],
)
def test_harmless_faults_are_told(tmp_path, project, name, old, new, note):
    assert note in checked(edited(tmp_path, LOWESTOFT, name, old, new), project)[1]


def test_a_zero_weight_that_nothing_rests_on(project):
    found, _ = checked(case("zero-weight-unused"), project)
    assert found.stock.biology.weight[0].tolist() == pytest.approx([0, 3e-4, 6e-4, 1e-3])
    assert found.notices == []


def test_a_zero_weight_that_counts_takes_the_mean(tmp_path, project):
    found, notes = checked(edited(tmp_path, FRASYR, "waa.csv", "3,2.5,2.5,2.5", "3,0,2,3"), project)
    assert found.stock.biology.weight[0, 2] == pytest.approx(2.5e-3)
    assert "Check biology.weight: waa.csv has no weight at age 3 in 2001" in notes


def test_a_vpa_starts_after_a_missing_year(project):
    found, notes = checked(case("missing-catch-year"), project)
    assert found.stock.years.tolist() == list(range(2003, 2009))
    assert "Check catch.at_age.years: 2003-2008 (catch is missing in 2002" in notes


def test_a_late_gap_names_the_model_that_spans_it(tmp_path, project):
    with pytest.raises(InputError, match=r"missing in 2004.*--model state_space"):
        checked(edited(tmp_path, LOWESTOFT, "canum.txt", "100 85 33", "-1 -1 -1"), project)


def test_a_state_space_model_spans_a_missing_year_with_every_age(tmp_path, project):
    source = edited(tmp_path, LOWESTOFT, "canum.txt", "80.5 70 35", "-1 -1 -1")
    import_stock(source, project, "s", "thousand", "kg", model="state_space")
    with chdir(project):
        found = Check(Project(), "s", "read")
    assert found.stock.years.tolist() == list(range(2001, 2006))
    assert found.settings.state_space.surveys["Spring_trawl"].indices == tuple(f"Spring_trawl_age{a}" for a in "123")
    assert "catch_gaps" in {notice.code for notice in found.notices}


def test_sparse_ages_are_pooled(project):
    found, notes = checked(case("no-age-pooling"), project)
    assert (found.stock.ages.tolist(), found.stock.catch[-1].tolist()) == ([1, 2, 3], [121e3, 0, 144e3])
    assert "Check catch.at_age.plus_group_from: 3" in notes


def test_an_age_that_is_never_caught_is_left_out(tmp_path, project):
    source = shutil.copytree(case("lf-as-landings"), tmp_path / "source")
    lines = (source / "cn.dat").read_text().splitlines()
    (source / "cn.dat").write_text("\n".join([*lines[:5], *(f"0{line[3:]}" for line in lines[5:]), ""]))
    found, notes = checked(source, project)
    assert found.stock.ages.tolist() == [2, 3, 4]
    assert "No fish of age 1 were caught" in notes


@pytest.mark.parametrize("none", ["0", "NA"])
def test_an_index_only_year_keeps_its_biology(tmp_path, project, none):
    def longer(name, *values):
        return "".join(f"{line},{own}\n" for line, own in zip(FRASYR[name].splitlines(), [2006, *values], strict=True))

    files = {"caa.csv": longer("caa.csv", *[none] * 3), "waa.csv": longer("waa.csv", 0.5, 1.5, 3)}
    found, notes = checked(write_folder(tmp_path / "source", FRASYR | files), project)
    assert (found.stock.catch / 1000).tolist() == CATCH
    assert found.stock.next_year.given["weight"].tolist() == pytest.approx([0.5e-3, 1.5e-3, 3e-3])
    assert "Check catch.at_age.years: 2001-2005 (2006 has no catch" in notes


def test_m_as_an_option_and_a_source_beside_the_user(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(CASES / "frasyr/import-without-m")
    command = ["import", "files", "-d", str(tmp_path), "--name", "s", "--number-unit", "million", "--weight-unit", "g"]
    assert main(command) == 1
    assert "--natural-mortality 0.4" in capsys.readouterr().err
    assert main([*command, "--natural-mortality", "0.4"]) == 0
    with chdir(tmp_path):
        assert (Check(Project(), "s", "read").stock.biology.natural_mortality == 0.4).all()


def test_m_by_age_replaces_the_file(frasyr_folder, project):
    found, notes = checked(frasyr_folder, project, natural_mortality=[0.5, 0.4, 0.3])
    assert found.stock.biology.natural_mortality[0].tolist() == [0.5, 0.4, 0.3]
    assert "Not imported: M.csv." in notes


def test_every_obstacle_is_told_at_once(tmp_path, project):
    files = {
        "caa.csv": FRASYR["caa.csv"].replace("80.5", "-3"),
        "maa.csv": FRASYR["maa.csv"].replace("0.5", "50"),
        "index.csv": FRASYR["index.csv"].replace("3.5", "x"),
        "notes.docx": "",
    }
    with pytest.raises(InputError) as refusal:
        import_stock(write_folder(tmp_path / "source", files), project, "a/b", "fish", natural_mortality=[0.1, 0.2])
    lines = str(refusal.value).splitlines()
    causes = ["cannot name", "no file of weight", "'x'", "weight unit", "2 values", "negative", "is 50", "notes.docx"]
    assert [cause in line for cause, line in zip(causes, lines, strict=True)] == [True] * 8


def test_rival_files(tmp_path, project):
    rivals = {"canum_A.txt": LOWESTOFT["canum.txt"].replace("90", "9")}
    found, notes = checked(write_folder(tmp_path / "fleets", LOWESTOFT | rivals), project / "a")
    assert found.stock.catch[0, 0] == 90e3
    assert "taken from canum.txt and not from canum_A.txt" in notes
    files = {f"{stock}_{name}": text for stock in "xy" for name, text in FRASYR.items()}
    source = write_folder(tmp_path / "two", {name: text for name, text in files.items() if name != "y_index.csv"})
    found, notes = checked(source, project / "b", files={"catch": source / "y_caa.csv"})
    assert not found.settings.indices
    assert "data in y_caa.csv, y_waa.csv, y_maa.csv, y_M.csv." in notes


def test_tuning_maturity_goes_to_an_index_of_spawners(tmp_path, project):
    files = {
        "maa.tune.csv": FRASYR["maa.csv"].replace("0.5", "1"),
        "index.csv": FRASYR["index.csv"].replace("age2", "SSB"),
    }
    found, _ = checked(write_folder(tmp_path / "source", FRASYR | files), project)
    assert found.stock.biology.maturity[0].tolist() == [0, 0.5, 1]
    assert found.settings.indices["SSB"].maturity.file == "tuning_maturity_at_age.csv"


def test_a_sheet_among_several(tmp_path, project):
    def rows(text):
        return [[float(c) if c[:1].isdigit() else c for c in line.split(",")] for line in text.splitlines()]

    save_xlsx(path := tmp_path / "vpa.xlsx", {"old": rows(RESULT.replace("80.5", "8")), "new": rows(RESULT)})
    assert (checked(path, project, sheet="new")[0].stock.catch / 1000).tolist() == CATCH

"""CPUE and catch at age are each built from a stock file that holds nothing else, and any target shows its warnings."""

import shutil

import pytest
from pypdf import PdfReader

from shigen import api
from tests.workflow.projects import ROOT, Project


def case(name, folder):
    return Project(shutil.copytree(ROOT / "tests/data/cases/workflow" / name, folder / name))


@pytest.mark.parametrize(
    ("name", "result", "figures"),
    [("cpue-alone", "cpue/log.csv", ["cpue", "data"]), ("catch-at-age-alone", "catch/catch_at_age.csv", ["data"])],
)
def test_a_stage_is_built_alone_with_its_figures(tmp_path, name, result, figures):
    project = case(name, tmp_path)
    assert api.check(project.folder) == []
    screen = project.shigen("run").stdout
    assert "Only the data were prepared" in screen and len(project.table("s", result))
    for stage in figures:
        assert f"Figures: results/s/figures/{stage}.en.pdf" in screen
        assert PdfReader(project.folder / f"results/s/figures/{stage}.en.pdf").pages
    assert api.verify(project.folder) == []


def test_a_single_target_prints_the_warnings_behind_it(tmp_path):
    project = case("length-of-385-cm", tmp_path)
    for _ in ("built", "up to date"):
        screen = project.shigen("run", "results/s/catch/catch_at_age.csv").stdout
        assert [line for line in screen.splitlines() if "Warning: " in line and "385" in line]

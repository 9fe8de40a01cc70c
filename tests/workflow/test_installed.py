"""As a new user has it: installed from a wheel, in a fresh folder outside the checkout."""

import subprocess
import sys

import pytest

from tests.workflow.projects import ROOT, Project, text_of

pytestmark = pytest.mark.xdist_group("wheel")
# The stocks run as written, with only fewer simulations.
QUICK = """
reference_points: {simulations: 200}
diagnostics: {bootstrap_draws: 20, starting_values: 4, stock_recruit_draws: 5}
"""


def make_quick(project, stock):
    fewer = "projection:\n  simulations: 200\n  betas: [0.8]\n"
    project.edit(f"config/stocks/{stock}.yaml", "projection:\n", QUICK + fewer)


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    pip = [sys.executable, "-m", "pip", "--quiet"]
    subprocess.run([*pip, "wheel", "--no-deps", "--no-build-isolation", "-w", folder, ROOT], check=True)
    subprocess.run([*pip, "install", "--no-deps", "--target", folder / "site", *folder.glob("*.whl")], check=True)
    return {"PYTHONPATH": str(folder / "site")}


def test_init_check_and_run(installed, tmp_path):
    project = Project(tmp_path)
    project.shigen("init", **installed)
    assert "exists already" in project.shigen("init", check=False, **installed).stdout
    assert "example: ready to run" in project.shigen("check", **installed).stdout
    assert "render_report" in project.shigen("run", "--dry-run", **installed).stdout
    make_quick(project, "example")
    screen = project.shigen("run", **installed).stdout
    assert all(
        part in screen for part in ("jobs done", "Status in 2021", "ABC for 2023", "Report: reports/example.en.pdf")
    )
    [log] = sorted(tmp_path.glob(".snakemake/log/*"))[-1:]
    assert str(ROOT / "workflow") not in log.read_text(encoding="utf-8")
    assert "ABC" in project.pdf("example").pages[0].extract_text()
    again = project.shigen("run", **installed).stdout
    assert "up to date" in again and "ABC for 2023" in again
    project.shigen("export", "example", "out.csv", **installed)
    assert "# numbers at age" in (tmp_path / "out.csv").read_text()


@pytest.mark.parametrize(("source", "unit"), [("tiger_puffer", "fish"), ("north_sea_cod", "thousand")])
def test_other_tools_files_go_from_import_to_pdf(installed, outside_data, tmp_path, source, unit):
    project = Project(tmp_path)
    project.shigen(
        "import", outside_data / source, "--name", source, "--number-unit", unit, "--weight-unit", "kg", **installed
    )
    make_quick(project, source)
    project.shigen("run", **installed)
    assert "acceptable biological catch" in text_of(project.pdf(source))

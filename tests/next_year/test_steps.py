import csv
import shutil
from contextlib import chdir
from pathlib import Path

import pytest

from shigen.audit.stepwise.sides import open_side
from shigen.audit.stepwise.walk import explain_steps, steps
from shigen.core.errors import InputError
from tests.scales.projects import ProjectJob, copy_shipped

pytestmark = pytest.mark.slow


def project(folder, *edits, **sections):
    """The red seabream, with made-up edits of its files: a name, the old text and the new."""
    with chdir(copy_shipped("red_seabream", folder)):
        job = ProjectJob().change(projection={"simulations": 50, "betas": [], "last_year": 2035}).change(**sections)
        for name, old, new in edits:
            text = job.raw(name).read_text()
            assert old in text
            job.raw(name).write_text(text.replace(old, new) if old else text + new)
    return folder


def advised(folder):
    with chdir(folder):
        advice = ProjectJob().advise()
        shutil.rmtree("results")
    return pytest.approx((advice["status"]["spawning_biomass_t"], advice["abc_t"]), rel=1e-12)


def walk(a, b, tmp_path):
    rows = steps(open_side(a, None, tmp_path / "x"), open_side(b, None, tmp_path / "y"), tmp_path)
    return {row["change"]: (row["spawning_biomass_t"], row["abc_t"]) for row in rows}


REVISED = ("catch_at_age_thousands.csv", "2020,2863,3955", "2020,2863,4955")
NEW_CATCH = ("catch_at_age_thousands.csv", "", "2022,3300,3900,1700,450,230,120,240\n")
NEW_INDEX = ("set_net_cpue.csv", "", "2022,2300,70000,30.4,12.5,1.1,1.2\n")


def test_each_step_is_the_assessment_of_a_project_with_the_changes_so_far(tmp_path):
    edits = (REVISED, NEW_CATCH, NEW_INDEX)
    stages = [project(tmp_path / str(count), *edits[:count]) for count in range(4)]
    stages.append(project(tmp_path / "b", *edits, projection={"beta": 0.7}, diagnostics={"peels": 3}))
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.*")}
    list(explain_steps(stages[0], stages[-1], None, tmp_path / "steps.csv"))
    written = {tmp_path / "steps.csv", tmp_path / "steps.png"}
    assert {path: path.read_bytes() for path in set(tmp_path.rglob("*.*")) - written} == before
    heading, *rows = csv.reader((tmp_path / "steps.csv").read_text(encoding="utf-8").splitlines())
    assert heading == ["change", "spawning_biomass_t", "abc_t"]
    assert [row[0] for row in rows] == [
        "start: A",
        "revised: catch (catch_at_age_thousands.csv)",
        "new: catch, 2022",
        "new: indices.set_net, 2022",
        "setting: projection.beta 0.8 → 0.7",
    ]
    assert [(float(row[1]), float(row[2])) for row in rows] == list(map(advised, stages))


def test_changes_that_cannot_stand_alone_go_together(tmp_path):
    b = project(
        tmp_path / "b",
        ("adopted_f_at_age.csv", "1,0.97,0.14", "1,0.97,0.12"),
        vpa={"terminal_f": {"method": "fixed_selectivity", "selectivity": {"value": 1}}},
        biology={"natural_mortality": 0.2},
    )
    found = walk(project(tmp_path / "a"), b, tmp_path)
    _, mortality, adopted, method = list(found)[:4]
    assert mortality.startswith("setting: biology.natural_mortality")
    assert adopted == "revised: adopted_f_at_age.csv"
    assert all(f"vpa.terminal_f.{key}" in method for key in ("method", "years", "selectivity"))
    assert list(found.values())[-1] == advised(b)


def test_an_archive_of_the_same_files_has_no_step(tmp_path):
    a = project(tmp_path / "a")
    assert list(walk(Path(shutil.make_archive(tmp_path / "crate", "zip", a)), a, tmp_path)) == ["start: A"]


def test_a_report_cannot_be_run_again(tmp_path):
    with pytest.raises(InputError, match="needs a project folder or an archive"):
        open_side(tmp_path / "old.pdf", None, tmp_path)

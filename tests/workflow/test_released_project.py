"""A project that the release of format 1 finished opens whole, and runs again to the same results."""

import io
import json
import tarfile

import pandas as pd
import pytest

from shigen import api
from tests.workflow.projects import ROOT, Project, text_of

# Their content is wording, layout or digests, which a release may change.
NOT_NUMBERS = ("provenance", "provenance.json", "figures", "report")


def unpack(folder):
    with tarfile.open(ROOT / "tests/data/format_1_project.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # Python 3.11.2 has none.
        archive.extractall(folder)
    return Project(folder)


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    return unpack(tmp_path_factory.mktemp("released"))


@pytest.fixture(scope="module")
def rerun(tmp_path_factory):
    project = unpack(tmp_path_factory.mktemp("rerun"))
    project.shigen("run")
    return project


def test_verify_finds_the_files_intact_and_the_software_changed(released):
    for target in ("toy", "index_only", "reports/toy.en.pdf"):
        lines = released.shigen("verify", target, check=False).stdout.splitlines()
        assert lines[0].startswith(f"{target}: ")
        of_software = ("shigen's code has changed", "package ", "not run, or not finished", "not checked: its pages")
        assert lines[1:] and all(line.strip().startswith(of_software) for line in lines[1:]), lines


def test_why_and_the_api_read_it(released):
    assert "resources/toy/catch.csv" in released.shigen("why", "results/toy/advice/abc.json").stdout
    assert "resources/toy/landings.csv" in released.shigen("why", "Fig. 3-1", "--stock", "toy").stdout
    assert api.check(released.folder) == []
    with pytest.warns(match="shigen's code has changed"):
        assert api.read_result("toy", "advice/abc.json", released.folder)["abc_t"] == pytest.approx(3020, abs=5)
        stored = api.read_result("toy", "vpa/summary.csv", released.folder)["spawning_biomass_t"].tolist()
    fitted = api.fit_vpa("toy", project=released.folder).summary["spawning_biomass_t"].tolist()
    assert fitted == pytest.approx(stored, rel=1e-6)


def test_diff_finds_only_the_software_changed(released, rerun, tmp_path):
    lines = rerun.shigen("diff", released.folder, ".", "--stock", "toy", "--figure", tmp_path / "diff.png").stdout
    assert "Input files:\n  the same\nSettings:\n  the same\n" in lines
    assert "abc_t: 3,0" in lines


def assert_holds(new, old, place):
    """All that `old` has. A release may add keys."""
    if isinstance(old, dict):
        for key, value in old.items():
            assert_holds(new[key], value, f"{place}.{key}")
    elif isinstance(old, list):
        assert len(new) == len(old), place
        for own, value in zip(new, old, strict=True):
            assert_holds(own, value, place)
    else:
        assert new == (pytest.approx(old, rel=1e-5, abs=1e-7) if isinstance(old, float) else old), place


def test_it_runs_again_to_the_same_files_columns_and_numbers(released, rerun):
    before, after = released.made(), rerun.made()
    assert before.keys() <= after.keys()
    for name, content in before.items():
        if name.startswith("reports/") or name.split("/")[2] in NOT_NUMBERS:
            continue
        if name.endswith(".json"):
            assert_holds(json.loads(after[name]), json.loads(content), name)
        else:
            old, new = (pd.read_csv(io.BytesIO(own[name])) for own in (before, after))
            pd.testing.assert_frame_equal(new[old.columns], old, rtol=1e-5, atol=1e-7, obj=name)
    assert rerun.shigen("verify").returncode == 0


def test_its_text_and_template_still_reach_the_report(released, rerun):
    for project in (released, rerun):
        text = text_of(project.pdf("toy"))
        assert "The ABC is 3,020 t; see Fig." in text and "Management measures" in text and "Overridden for" in text

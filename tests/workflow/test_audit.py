"""verify, why, diff and adopt, and the Python API, on a real run."""

import json
from contextlib import chdir
from pathlib import Path

import pytest
from PIL import Image

from shigen import api
from shigen.audit.why import lineage_of

STOCK_FILE = "config/stocks/toy.yaml"


def test_verify_accepts_a_project_and_its_report(toy):
    assert toy.shigen("verify").stdout.splitlines() == ["catch_only: matches its record", "toy: matches its record"]
    assert "matches this project" in toy.shigen("verify", "reports/toy.en.pdf").stdout


def test_verify_names_what_differs(scratch):
    scratch.edit("resources/toy/catch.csv", "1953,", "1953,1")
    scratch.edit(STOCK_FILE, "beta: 0.8", "beta: 0.7")
    scratch.edit("results/toy/status/history.csv", "1950,", "1950,1")
    scratch.edit("scripts/shigen/models/vpa/diagnostics/hindcast.py", '"""', '"""Edited. ')
    (scratch.folder / "resources/toy/text/comments.en.md").write_text("New.")
    expected = {
        f"{STOCK_FILE}: changed",
        "resources/toy/catch.csv: changed",
        "setting projection.beta: 0.8 → 0.7",
        "resources/toy/text/comments.en.md: new",
        "results/toy/status/history.csv: changed",
        "shigen's code has changed for: hindcast_indices",
    }
    for target in ("toy", "reports/toy.en.pdf"):
        done = scratch.shigen("verify", target, check=False)
        assert done.returncode == 1
        assert {line.strip() for line in done.stdout.splitlines()[1:]} == expected
    assert "out of date" in scratch.shigen("archive", "toy", check=False).stdout


def test_verify_notices_an_edited_report(scratch):
    report = scratch.folder / "reports/toy.en.pdf"
    report.write_bytes(report.read_bytes() + b"% edited\n")
    assert "reports/toy.en.pdf: changed" in scratch.shigen("verify", "toy", check=False).stdout


def test_why_traces_down_to_the_raw_files(toy):
    lineage = toy.shigen("why", "results/toy/vpa/summary.csv").stdout
    assert all(f"resources/toy/{name}.csv" in lineage for name in ("catch", "maturity", "survey", "logbook"))
    assert "from A simulated port" in lineage and "years: 1966-1968" in lineage and "landings" not in lineage
    lineage = toy.shigen("why", "Fig. 3-1", "--stock", "toy").stdout
    assert (
        lineage.startswith("Fig. 3-1 Catch by year")
        and "resources/toy/landings.csv" in lineage
        and "catch.csv" not in lineage
    )
    assert "fit_vpa" in toy.shigen("why", "table.results", "--stock", "toy").stdout
    assert "no result, figure or table 'Fig. 99'" in toy.shigen("why", "Fig. 99", "--stock", "toy", check=False).stdout


def test_why_gives_every_number_that_a_text_may_quote(toy):
    lineage = toy.shigen("why", "abc_t", "--stock", "toy").stdout.splitlines()
    value = json.loads((toy.folder / "results/toy/advice/abc.json").read_text())["abc_t"]
    assert lineage[:2] == [f"abc_t = {value}", "  results/toy/advice/abc.json"] and "← advise" in lineage[2]
    assert any("beta: 0.8" in line for line in lineage) and any("resources/toy/catch.csv" in line for line in lineage)
    with chdir(toy.folder):
        for name, printed in json.loads(Path("results/toy/report/contents.en.json").read_text())["numbers"].items():
            traced = float(lineage_of(name, "toy")[0].partition(" = ")[2])
            assert traced == pytest.approx(float(printed.replace(",", "")), rel=0.006, abs=0.5 * ("percent" in name))


def test_adopt_holds_the_estimates_and_diff_shows_what_moved(toy, scratch):
    def advice(project):
        return json.loads((project.folder / "results/toy/advice/abc.json").read_text())

    assert "Written into" in scratch.shigen("adopt", "toy", "--write").stdout
    scratch.build("results/toy/advice/review.json")
    assert advice(scratch)["reference_points"] == "adopted"
    assert advice(scratch)["abc_t"] == pytest.approx(advice(toy)["abc_t"], rel=1e-4)
    review = json.loads((scratch.folder / "results/toy/advice/review.json").read_text())
    assert [trigger["fired"] for trigger in review["triggers"][1:]] == [False] * 3

    scratch.edit(STOCK_FILE, "beta: 0.8", "beta: 0.4")
    scratch.edit("resources/toy/landings.csv", "1950,", "1950,1")
    scratch.build("results/toy/provenance.json")
    lines = scratch.shigen("diff", toy.folder / "reports/toy.en.pdf", ".", "--stock", "toy").stdout
    assert "resources/toy/landings.csv: changed" in lines and "catch.csv" not in lines
    assert "projection.beta: 0.8 → 0.4" in lines
    assert f"(−{100 * (1 - advice(scratch)['abc_t'] / advice(toy)['abc_t']):.1f}%)" in lines
    assert Image.open(scratch.folder / "diff.png").width > 1000


def test_api_agrees_with_the_workflow(toy):
    assert api.check(toy.folder) == api.verify(toy.folder) == []
    stored = api.read_result("toy", "vpa/summary.csv", toy.folder)["spawning_biomass_t"].tolist()
    assert api.fit_vpa("toy", project=toy.folder).summary["spawning_biomass_t"].tolist() == pytest.approx(
        stored, rel=1e-6
    )
    higher_m = api.fit_vpa("toy", {"biology.natural_mortality": 0.4}, toy.folder)
    assert (higher_m.summary["spawning_biomass_t"] > stored).all() and list(higher_m.f_at_age)[-1] == "6+"
    with pytest.raises(api.ShigenError, match="Did you mean 'catch_equation'"):
        api.fit_vpa("toy", {"vpa.catch_equasion": "pope"}, toy.folder)

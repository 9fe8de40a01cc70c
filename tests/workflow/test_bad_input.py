"""Bad input stops the run with one message, and costs no earlier result."""

import json
import re

import pytest

from tests.workflow.projects import ROOT, Project, copy_from_checkout

STOCK_FILE, CATCH = "config/stocks/toy.yaml", "resources/toy/catch.csv"


def the_one_error(done):
    assert done.returncode != 0 and "Traceback" not in done.stdout
    [message] = re.findall(r"(?m)^Error: (.*)", done.stdout)
    return message


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (
            STOCK_FILE,
            "catch.csv",
            "cach.csv",
            r"toy.yaml: catch.at_age.file: .*cach.csv does not exist. Did you mean 'catch.csv'",
        ),
        (
            STOCK_FILE,
            "catch_equation",
            "catch_equasion",
            r"toy.yaml, line 19: vpa.catch_equasion: unknown .* 'catch_equation'",
        ),
        (CATCH, "1953,", "1953,-", r"resources/toy/catch.csv, row 5, column '2': .*negative"),
        (CATCH, "1969,", "1971,", r"resources/toy/catch.csv: there is a gap in the years: 1969-1970"),
        (STOCK_FILE, "1966-1968", "1976-1978", r"toy.yaml: vpa.terminal_f.years: 1976-1978 lies outside"),
    ],
)
def test_the_run_stops_before_any_job(scratch, file, old, new, expected):
    before = scratch.made()
    scratch.edit(file, old, new)
    assert re.search(expected, the_one_error(scratch.snakemake(check=False)))
    after = scratch.made()
    assert {name: after[name] for name in before} == before
    assert after.keys() - before.keys() == {f"reports/toy.en.{kind}.OUT-OF-DATE.txt" for kind in ("pdf", "xlsx")}


def test_a_job_that_fails_shows_its_cause_and_keeps_the_report(scratch):
    good = (scratch.folder / "reports/toy.en.pdf").read_bytes()
    scratch.edit("resources/toy/logbook.csv", "1950,north,", "1950,north,many")
    done = scratch.shigen("run", check=False)
    assert re.match(r"resources/toy/logbook.csv, row 2, column 'catch': 'many.* is not a number", the_one_error(done))
    assert "Error in rule" not in done.stdout
    assert (scratch.folder / "reports/toy.en.pdf").read_bytes() == good


def test_with_keep_going_a_bad_stock_stops_no_other(scratch):
    scratch.edit(STOCK_FILE, "vpa:", "vap:")
    scratch.edit("config/stocks/catch_only.yaml", "[en, ja]}", "[en]}\nname: Built anyway")
    assert "Did you mean 'vpa'" in the_one_error(scratch.snakemake("--keep-going", check=False))
    assert "Built anyway" in scratch.pdf("catch_only").pages[0].extract_text()


def test_check_reports_every_problem_at_once(scratch):
    screen = scratch.shigen("check").stdout
    assert (
        "toy: ready to run" in screen and "Read resources/toy/catch.csv, A1:F21: years 1950-1969; ages 2-6+" in screen
    )
    [table] = json.loads((scratch.folder / "results/toy/provenance/read_catch.json").read_text())["tables"]
    assert (table["range"], table["rows"]) == ("A1:F21", 20)
    scratch.edit(CATCH, "1953,", "1953,-")
    scratch.edit("resources/toy/survey.csv", "1955,", "1955,x")
    scratch.edit("resources/toy/logbook.csv", "1950,north,", "1950,north,-")
    (scratch.folder / "resources/toy/landings.csv").unlink()
    done = scratch.shigen("check", check=False)
    assert done.returncode == 1 and "toy: 4 problems" in done.stdout and "catch_only: ready to run" in done.stdout


def test_the_misprint_of_1973_is_caught(tmp_path):
    project = Project(tmp_path)
    copy_from_checkout(tmp_path, "config/stocks/jack_mackerel.yaml", "resources/jack_mackerel")
    assert "Warning" not in project.shigen("check").stdout
    project.edit("resources/jack_mackerel/catch_at_age_millions.csv", "1973,286,510", "1973,286,310")
    assert "misses the landings in 1973, by up to 17%" in project.shigen("check").stdout
    project.build("results/jack_mackerel/catch/sum_of_products.csv")
    assert project.table("jack_mackerel", "catch/sum_of_products.csv").query("not within")["year"].tolist() == [1973]


def test_stock_files_of_format_1_keep_running(tmp_path):
    """tests/data/stocks holds the two published stocks' files with only their first keys."""
    project = Project(tmp_path)
    copy_from_checkout(tmp_path, "resources/jack_mackerel", "resources/red_seabream")
    (tmp_path / "config").mkdir()
    (tmp_path / "config/stocks").symlink_to(ROOT / "tests/data/stocks")
    assert project.shigen("check").stdout.count("ready to run") == 2
    assert {("red_seabream", "render_report.ja"), ("jack_mackerel", "render_report.en")} <= project.would_rerun()

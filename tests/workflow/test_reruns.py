"""Exactly what depends on a change reruns, and no change leaves a stale result."""

import os
import shutil
import zipfile
from importlib.metadata import version

import numpy as np
import pytest

from tests.workflow.projects import Project
from tests.workflow.toy import write_toy

STOCK_FILE = "config/stocks/toy.yaml"
LOGBOOK_JOB, SURVEY_JOB = "standardise_cpue.~7b~~7b~~20~x~20~~7d~~7d~", "read_index.~24~x_1~24~"
DOCUMENTS = {"compose_report.en", "render_report.en", "write_workbook.en"}
REPORT = DOCUMENTS | {"join_provenance"}
FORECASTS = {"forecast_from_peels", "draw_figures.forecasts.en"}
PROJECTION = REPORT | FORECASTS | {"project_stock", "advise", "draw_figures.projection.en"}
CHECKLIST = REPORT | {"check_diagnostics", "advise", "draw_figures.diagnostics.en"}
POINTS = (
    PROJECTION
    | CHECKLIST
    | {"estimate_msy", "reestimate_msy", "compare_curves", "choose_reference_points", "assess_status"}
    | {"summarise_bootstrap", "find_beta", "trace_rule", "draw_figures.reference_points.en"}
)
CURVE = POINTS | {"fit_stock_recruit", "examine_stock_recruit", "set_benchmark", "compute_per_recruit"}
CURVE |= {"draw_figures.stock.en"}
VPA = CURVE | {"fit_vpa", "split_recruits", "peel_years", "vary_assumptions", "examine_residuals", "vary_starts"}
VPA |= {"leave_out", "profile_likelihood", "hindcast_indices", "draw_bootstrap.0"}


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (STOCK_FILE, "beta: 0.8", "beta: 0.7", PROJECTION | {"trace_rule"}),
        (STOCK_FILE, "peels: 2", "peels: 3", CHECKLIST | FORECASTS | {"peel_years", "hindcast_indices"}),
        (STOCK_FILE, "years: 60", "years: 70", POINTS),
        (STOCK_FILE, "curve: hockey_stick", "curve: ricker", CURVE),
        (STOCK_FILE, "ages: 3-6", "ages: 4-6", VPA),
        # The stock file is attached to the PDF, so even a default written out changes that.
        (STOCK_FILE, "vpa:", "vpa:\n  fit: least_squares", REPORT),
        (
            "resources/toy/logbook.csv",
            "north",
            "south",
            VPA | {LOGBOOK_JOB, "draw_figures.data.en", "draw_figures.cpue.en"},
        ),
        ("resources/toy/survey.csv", "1950,", "1950,1", VPA | {SURVEY_JOB, "draw_figures.data.en"}),
        (
            "resources/toy/landings.csv",
            "1950,",
            "1950,1",
            REPORT | {"read_landings", "check_catch", "advise", "draw_figures.data.en"},
        ),
        ("resources/toy/text/ecology.en.md", "Range", "Distribution", REPORT),
        ("scripts/shigen/models/vpa/diagnostics/hindcast.py", '"""', '"""Edited. ', CHECKLIST | {"hindcast_indices"}),
        (
            "scripts/shigen/report/figures/kobe.py",
            '"""',
            '"""Edited. ',
            DOCUMENTS | {"draw_figures.reference_points.en"},
        ),
    ],
)
def test_a_change_reruns_exactly_what_depends_on_it(scratch, file, old, new, expected):
    scratch.edit(file, old, new)
    assert scratch.would_rerun() == {("toy", job) for job in expected}


def test_a_second_run_does_nothing(toy):
    assert "Nothing to be done" in toy.snakemake().stdout


def test_japanese_wording_leaves_english_alone(scratch):
    scratch.edit("scripts/shigen/report/locales/ja/text.yaml", "資源評価", "資源の評価")
    assert scratch.would_rerun() == {("catch_only", job.replace(".en", ".ja")) for job in DOCUMENTS}


def test_a_touched_file_reruns_nothing_whatever_its_size(scratch):
    # Snakemake compares the contents of small files only.
    landings = scratch.folder / "resources/catch_only/landings.csv"
    landings.write_text(landings.read_text() + f"# {'a long note ' * 80}\n" * 3000)
    targets = "results/catch_only/catch/landings.csv", "reports/toy.en.pdf"
    scratch.build(*targets)
    for path in (*scratch.folder.glob("resources/**/*.*"), *scratch.folder.glob("config/stocks/*")):
        path.touch()
    assert landings.stat().st_size > 2e6
    assert scratch.would_rerun(*targets) == set()


def landings_after(project):
    project.build("results/toy/catch/landings.csv")
    return project.table("toy", "catch/landings.csv")["landings_t"].to_numpy()


def test_an_edited_module_leaves_no_stale_result(scratch):
    before = scratch.table("toy", "catch/landings.csv")["landings_t"].to_numpy()
    scratch.edit("scripts/shigen/core/units.py", '"t": 1.0', '"t": 2.0')
    assert landings_after(scratch) == pytest.approx(2 * before)


def test_a_changed_input_with_an_old_date_leaves_no_stale_result(scratch):
    path = scratch.folder / "resources/toy/landings.csv"
    first = path.read_text().splitlines()[1].split(",")[1]
    scratch.edit(path, first, "1234.5")
    os.utime(path, (1e9, 1e9))
    assert landings_after(scratch)[0] == 1234.5


def test_a_changed_setting_leaves_no_stale_result(scratch):
    before = scratch.table("toy", "catch/landings.csv")["landings_t"].to_numpy()
    scratch.edit(STOCK_FILE, 'column: total, parts: ["=1+1", "<b>"]', 'column: "=1+1"')
    assert landings_after(scratch) == pytest.approx(0.6 * before)


def test_neither_snakemakes_memory_nor_any_date_counts(scratch):
    shutil.rmtree(scratch.folder / ".snakemake")
    for number, path in enumerate(sorted(scratch.folder.glob("results/**/*.*"))):
        os.utime(path, (4e9 - 1000 * number,) * 2)
    assert scratch.would_rerun() == set()
    scratch.edit(STOCK_FILE, "marked_as: simulated", "marked_as: illustration")
    scratch.build("results/toy/figures/data.en.pdf")


def test_a_job_whose_inputs_are_as_they_were_keeps_its_results(scratch):
    def computed(*flags):
        for log in scratch.folder.glob("results/toy/logs/*"):
            log.unlink()
        scratch.snakemake(*flags, "--", "results/toy/advice/abc.json")
        return {log.stem for log in scratch.folder.glob("results/toy/logs/*") if "are kept" not in log.read_text()}

    before = scratch.table("toy", "projection/summary.csv")
    catch = scratch.folder / "resources/toy/catch.csv"
    catch.write_bytes(catch.read_bytes().replace(b"\n", b"\r\n"))
    # The last two read the warnings in the records before them.
    assert computed() == {"read_catch", "check_diagnostics", "advise"}
    assert computed("--forcerun", "project_stock") == {"project_stock"}
    assert scratch.table("toy", "projection/summary.csv").equals(before)


def test_a_report_whose_content_is_kept_is_still_stamped_for_todays_code(scratch):
    target = "reports/catch_only.en.pdf"
    scratch.edit("scripts/shigen/report/figures/data.py", '"""', '"""Edited. ')
    scratch.build(target)
    assert "matches this project" in scratch.shigen("verify", target).stdout


def test_an_edited_or_deleted_result_is_made_again(scratch):
    before = scratch.made()
    scratch.edit("results/catch_only/catch/landings.csv", "1950,", "1950,9")
    (scratch.folder / "results/catch_only/report/contents.en.json").unlink()
    scratch.snakemake()
    assert scratch.made() == before


def test_a_result_edited_under_its_old_date_is_made_again(scratch):
    path = scratch.folder / "results/toy/vpa/summary.csv"
    made, content = path.stat().st_mtime, path.read_bytes()
    scratch.edit(path, "1950,", "1950,9")
    os.utime(path, (made, made))
    scratch.build("results/toy/status/current.json")
    assert path.read_bytes() == content


def test_another_stock_recovers_its_truth_on_its_own_estimates(toy, tmp_path):
    estimated = toy.table("toy", "vpa/summary.csv")["spawning_biomass_t"]
    assert np.abs(estimated / write_toy(tmp_path) - 1).max() < 0.1
    assert '"reference_points": "estimated"' in (toy.folder / "results/toy/advice/abc.json").read_text()


def test_a_killed_run_keeps_the_last_report_and_finishes_when_started_again(scratch):
    target = "reports/catch_only.en.pdf"
    good = (scratch.folder / target).read_bytes()
    scratch.edit("config/stocks/catch_only.yaml", "format: 1", "format: 1\nname: Renamed")
    assert scratch.kill_during("catch_only/render_report.en", target)
    assert (scratch.folder / target).read_bytes() == good
    assert (note := scratch.folder / f"{target}.OUT-OF-DATE.txt").exists()
    assert "out of date" in scratch.shigen("archive", "catch_only", check=False).stdout
    assert scratch.shigen("verify", "catch_only", check=False).returncode == 1
    scratch.build(target)
    assert not note.exists()
    assert "Renamed" in scratch.pdf("catch_only").pages[0].extract_text()


def test_an_archive_rebuilds_byte_for_byte_elsewhere(toy, tmp_path):
    """In a folder named with a space and Japanese, in the C locale, on one core, unforked, uncached, killed once."""
    toy.shigen("archive", "toy", "--output", tmp_path / "toy.zip")
    folder = tmp_path / "資源 評価"
    with zipfile.ZipFile(tmp_path / "toy.zip") as crate:
        crate.extractall(folder)
    rebuilt = Project(folder, home=folder)
    assert "ComputationalWorkflow" in (folder / "ro-crate-metadata.json").read_text(encoding="utf-8")
    assert rebuilt.shigen("verify").stdout == "toy: matches its record\n"
    assert "resources/toy/catch.csv" in rebuilt.shigen("why", "Fig. 4-2").stdout
    pins = (folder / "requirements.txt").read_text().splitlines()
    assert {f"{name}=={version(name)}" for name in ("numpy", "snakemake", "fonttools")} <= set(pins)
    assert not [pin for pin in pins if pin.startswith("pytest")]
    for made in ("results", "reports"):
        shutil.rmtree(folder / made)
    assert rebuilt.kill_during("toy/fit_vpa")
    locale = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "TZ": "Asia/Tokyo"}
    (temporary := tmp_path / "temporary").mkdir()
    rebuilt.shigen(
        "run", "--cores", "1", SHIGEN_FORK="0", TMPDIR=str(temporary), XDG_CACHE_HOME=str(tmp_path), **locale
    )
    assert [path for path in temporary.rglob("*") if path.is_file()] == []
    original = {name: content for name, content in toy.made().items() if "catch_only" not in name}
    again = rebuilt.made()
    assert again.keys() == original.keys()
    assert [name for name in original if again[name] != original[name]] == []

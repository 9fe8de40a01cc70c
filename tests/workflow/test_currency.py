"""What is missing, left over or out of date never passes for a result."""

import json
import shutil
import signal
import subprocess
import time

import pytest
from PIL import Image
from pypdf import PdfWriter

from shigen import api
from shigen.cli.main import main
from shigen.provenance import digests
from tests.workflow.test_bad_input import the_one_error
from tests.workflow.tiny import LANDINGS, PDF, STOCK_FILE


@pytest.fixture
def shigen(tiny, capsys, monkeypatch):
    """In this process, which reads the rules only once."""
    monkeypatch.chdir(tiny.folder)

    def command(*arguments):
        code = main(list(map(str, arguments)))
        return code, "".join(capsys.readouterr())

    return command


@pytest.mark.parametrize("name", [PDF, "results/s/provenance/render_report.en.json", "results/s/figures/data.en.pdf"])
def test_a_missing_file_fails_verify_and_archive(tiny, shigen, name):
    (tiny.folder / name).unlink()
    for command in ("verify", "archive"):
        code, said = shigen(command)
        assert code == 1 and (f"{name}: missing" in said or "not finished: render_report.en" in said)


@pytest.mark.parametrize(
    "flags",
    [("--touch",), ("--allowed-rules", "render_report"), ("--no-hooks", "--allowed-rules", "render_report")],
)
def test_no_flag_lets_an_old_result_into_a_report(tiny, flags):
    good = (tiny.folder / PDF).read_bytes()
    tiny.edit(STOCK_FILE, "beta: 1.0", "beta: 0.9")
    assert "out of date" in the_one_error(tiny.snakemake(*flags, "--", PDF, check=False))
    assert (tiny.folder / PDF).read_bytes() == good and (tiny.folder / f"{PDF}.OUT-OF-DATE.txt").exists()
    assert "s: setting index_rule.beta: 1.0 → 0.9" in api.verify(tiny.folder)


@pytest.mark.parametrize("target", ["vpa/summary.csv", "catch/catch_at_age.csv"])
def test_a_result_that_the_stock_does_not_have_is_refused_in_one_line(tiny, target):
    assert "asked for" in the_one_error(tiny.shigen("run", f"results/s/{target}", check=False))


def test_whoever_reads_an_old_result_is_told(tiny, shigen):
    tiny.edit(LANDINGS, "2018,320", "2018,420")
    assert f"Warning: results/s/advice/abc.json is out of date ({LANDINGS}: changed)" in shigen("why", "abc_t")[1]
    assert "out of date" in shigen("diff", ".", PDF)[1] and "out of date" in shigen("adopt")[1]
    assert "Warning" not in shigen("why", "indices/survey.csv")[1]
    with pytest.warns(match="abc.json is out of date"):
        api.read_result("s", "advice/abc.json")
    assert f"reason: {LANDINGS}: changed" in tiny.snakemake("--dry-run").stdout


def test_a_report_is_checked_page_by_page_without_any_result(tiny, shigen):
    shutil.copy(PDF, "sent.pdf")
    shortened = PdfWriter(clone_from=PDF)
    shortened.remove_page(1)
    shortened.write(PDF)
    assert shigen("verify", PDF) == (
        1,
        f"{PDF}: differs from this project\n  {PDF}: the file was changed after shigen wrote it\n",
    )
    for folder in ("results", "reports"):
        shutil.rmtree(folder)
    code, said = shigen("verify", "sent.pdf")
    assert code == 0 and "not checked: results" in said
    assert shigen("verify") == (1, "s: differs from its record\n  results/s: this stock has not been run\n")


def test_a_new_version_of_a_package_or_a_template_shows(tiny, shigen, monkeypatch):
    def versions(name):
        return "0.1" if name == "matplotlib" else installed(name)

    installed, source_digest = digests.metadata.version, digests._name_and_digest
    caches = digests.version_of, digests.code_version
    try:
        with monkeypatch.context() as patch:
            patch.setattr(digests.metadata, "version", versions)
            for own in caches:
                own.cache_clear()
            assert all("→ 0.1" in shigen("verify", target)[1] for target in ("s", PDF))
            with pytest.warns(match="package matplotlib"):
                api.read_result("s", "provenance.json")
        monkeypatch.setattr(digests, "_name_and_digest", lambda path: source_digest(path) * (path.suffix != ".html"))
        for own in caches:
            own.cache_clear()
        assert "code has changed for: compose_report" in shigen("verify")[1] and shigen("verify", PDF)[0] == 1
    finally:
        for own in caches:
            own.cache_clear()


def test_leftovers_are_named_and_a_run_clears_only_its_own(tiny, shigen):
    tiny.edit(STOCK_FILE, "survey: {file: survey.csv}", "other: {file: survey.csv, column: survey}")
    for name in ("s.ja.pdf", "gone.en.pdf", "minutes.pdf"):
        shutil.copy(PDF, f"reports/{name}")
    (tiny.folder / "results/s/notes.txt").write_text("Mine.")
    assert "Out of date, and marked so: reports/s.ja.pdf, reports/gone.en.pdf" in tiny.snakemake().stdout
    assert not list(tiny.folder.glob("results/s/*/*survey*"))
    code, said = shigen("verify")
    assert code == 1 and "today's jobs: results/s/notes.txt, reports/s.ja.pdf\n" in said
    assert "config/stocks/gone.yaml: missing" in said and "reports/minutes.pdf: not checked" in said


def test_a_stock_whose_run_fails_is_not_left_out(tiny, shigen):
    (tiny.folder / "resources/s/sources.yaml").write_text("landings.csv: [")
    assert "sources.yaml" in the_one_error(tiny.snakemake(check=False))
    assert shigen("verify")[0] == 1 and (tiny.folder / f"{PDF}.OUT-OF-DATE.txt").exists()


def test_unused_pictures_and_editors_leftovers_change_nothing(tiny, shigen):
    for name in ("config/templates/title.html~", "resources/s/text/~$mmary.en.md", "resources/s/text/#a.md"):
        (tiny.folder / name).parent.mkdir(exist_ok=True)
        (tiny.folder / name).write_bytes(b"\xff\x00")
    Image.new("RGB", (4, 4)).save("resources/s/unused.png")
    assert shigen("verify")[0] == 0


def test_an_order_too_long_for_a_command_line_runs(tiny):
    names = [f"{'写真' * 30}{number}.png" for number in range(400)]
    for name in names:
        Image.new("RGB", (4, 4)).save(tiny.folder / "resources/s" / name)
    (tiny.folder / "resources/s/text").mkdir()
    (tiny.folder / "resources/s/text/ecology.en.md").write_text("\n\n".join(f"![]({name})" for name in names))
    tiny.build("results/s/provenance.json")
    assert len(json.loads((tiny.folder / "results/s/provenance.json").read_bytes())["author_files"]) == 401


def test_a_template_from_outside_and_a_huge_input_are_refused_unread(tiny, shigen, tmp_path):
    (tmp_path / "private.txt").write_text("Private.")
    (tiny.folder / "config/templates").mkdir()
    (link := tiny.folder / "config/templates/closing.html").symlink_to(tmp_path / "private.txt")
    assert "link to a file outside the project" in the_one_error(tiny.snakemake(check=False))
    link.unlink()
    with (tiny.folder / LANDINGS).open("ab") as file:
        file.truncate(40 * 2**30)
    assert "larger than the limit" in shigen("verify")[1]
    (tiny.folder / LANDINGS).unlink()


def test_changed_line_ends_are_one_difference(tiny, shigen):
    for path in tiny.folder.glob("[cr]*/**/*.*"):
        if path.suffix in (".csv", ".json", ".yaml", ".html"):
            path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    code, said = shigen("verify")
    assert code == 1 and len(said.splitlines()) == 2 and ".gitattributes" in said
    assert shigen("init", "new")[0] == 0 and "* -text" in (tiny.folder / "new/.gitattributes").read_text()


def test_a_second_run_is_refused_and_an_edit_in_mid_run_is_noticed(tiny):
    tiny.edit(STOCK_FILE, "beta: 1.0", "beta: 0.9")
    (log := tiny.folder / "results/s/logs/compose_report.en.log").unlink()
    with subprocess.Popen(tiny.command(), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as first:
        while not log.exists():
            assert first.poll() is None
            time.sleep(0.02)
        first.send_signal(signal.SIGSTOP)
        try:
            second = tiny.shigen("run", check=False)
            tiny.edit(LANDINGS, "2018,320", "2018,420")
        finally:
            first.send_signal(signal.SIGCONT)
        said = first.communicate()[0]
    assert "another run is working" in the_one_error(second)
    assert first.returncode == 1 and f"{LANDINGS}: changed" in said and "ABC for" not in said
    assert (tiny.folder / f"{PDF}.OUT-OF-DATE.txt").exists()

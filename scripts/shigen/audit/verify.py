"""Does the project in the current folder still match the record of a run?"""

from collections.abc import Iterator
from pathlib import Path

from shigen.audit.runs import input_digests
from shigen.audit.settings import changed_settings
from shigen.core.errors import InputError
from shigen.plan.project import AUDITED_FILES, Project, own_files
from shigen.provenance.digests import code_version, file_digest, step_modules
from shigen.provenance.records import Record, read_record


def differences(run: Record, report: Path | None = None) -> list[str]:
    """Against a `report`, results that the project does not have are no difference: it may not have been run."""
    stock, supplied = run["stock"], input_digests(run)
    found = [*_changed_files(supplied), *_changed_project(run, supplied)]
    made = {path: digest for job in run["jobs"] for path, digest in job["outputs"].items()}
    if report is None and not Path("results", stock, "provenance/join_provenance.json").exists():
        found.append(f"results/{stock}: a later run did not finish")
    elif report is None:
        for record in _presentation_records(run):
            made |= record["outputs"]
            used = {path: digest for path, digest in record["inputs"].items() if path not in made | supplied}
            found += [f"{record['job']} is out of date: {line}" for line in _changed_files(used)][:1]
    else:
        made = {path: digest for path, digest in made.items() if Path(path).exists()}
        built = {
            file_digest(path) for language in ("en", "ja") if (path := Path(f"reports/{stock}.{language}.pdf")).exists()
        }
        if built and not found and file_digest(report) not in built:
            found.append(f"{report}: its record matches, but the file is not the one in reports/")
    return list(dict.fromkeys([*found, *_changed_files(made), *_changed_code(run)]))


def _changed_files(digests: dict[str, str]) -> Iterator[str]:
    for path, digest in digests.items():
        if not Path(path).is_file():
            yield f"{path}: missing"
        elif file_digest(Path(path)) != digest:
            yield f"{path}: changed"


def _changed_project(run: Record, supplied: dict[str, str]) -> Iterator[str]:
    """Settings that differ, and files that a new run would read and the old one did not."""
    try:
        project = Project()
        settings = project.settings(run["stock"], [])
        yield from (f"setting {line}" for line in changed_settings(run["settings"], settings))
        named = project.files(run["stock"], settings) | own_files(run["stock"], AUDITED_FILES)
    except InputError:
        return  # The stock file's digest, or a missing file, has shown the difference already.
    yield from (f"{path}: new" for paths in named.values() for path in paths if path not in supplied)


def _presentation_records(run: Record) -> Iterator[Record]:
    """The figures and documents are made after the joined record, and have only their own."""
    folder = Path("results", run["stock"], "provenance")
    yield read_record(folder / "join_provenance.json")
    for language in run["settings"]["report"]["languages"]:
        composed = folder / f"compose_report.{language}.json"
        drawn = (
            [Path(path) for path in read_record(composed)["inputs"] if "/draw_figures." in path]
            if composed.exists()
            else []
        )
        final = [folder / f"{step}.{language}.json" for step in ("render_report", "write_workbook")]
        yield from (read_record(path) for path in (*drawn, composed, *final) if path.exists())


def _changed_code(run: Record) -> Iterator[str]:
    steps = []
    for job in run["jobs"]:
        code, packages = code_version(step_modules(job["step"]))
        if code != job["code"]:
            steps.append(job["step"])
        for name, version in job["packages"].items():
            if packages.get(name, version) != version:
                yield f"package {name}: {version} → {packages[name]}"
    if steps:
        yield f"shigen's code has changed for: {', '.join(dict.fromkeys(steps))}"

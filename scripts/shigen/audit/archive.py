"""An RO-Crate that holds a stock's inputs, results and reports, and the code to make them again."""

import tempfile
from pathlib import Path

from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

from shigen.audit.runs import input_digests
from shigen.audit.verify import differences
from shigen.core.errors import InputError
from shigen.plan.home import HOME, SNAKEFILE
from shigen.provenance.digests import PACKAGE, file_digest
from shigen.provenance.records import Record

_README = """\
# {name}

The inputs, results and reports of one stock assessment, with the version of shigen that made them.
To make the reports again, with Python {python} and Pango installed:

    python -m venv .venv
    .venv/bin/pip install -r requirements.txt
    .venv/bin/snakemake --cores 8

`results/{stock}/provenance.json` has the SHA-256 of every input and result.
"""


def write_archive(run: Record, target: Path) -> None:
    stock, found = run["stock"], differences(run)
    if found:
        raise InputError(f"results/{stock}: the run is out of date ({found[0]}). Run the workflow again, then archive.")
    if target.exists():
        raise InputError(f"{target}: the file exists already. Remove it, or name another.")
    name = next(iter(run["settings"].get("name", {}).values()), stock)
    crate = ROCrate(gen_preview=False)
    crate.name = f"Stock assessment: {name}"
    crate.description = f"Inputs, results and reports of {name}, with the shigen workflow that makes them."
    if mark := run["settings"].get("marked_as"):
        crate.description += f" Marked as: {mark}."
    crate.license = "The workflow is under the MIT licence. Each data file keeps the terms of its source."

    def add(source: Path, place: str, **properties: str) -> ContextEntity:
        return crate.add_file(
            source, place, properties={"name": source.name, "sha256": file_digest(source), **properties}
        )

    described = {own["path"]: own for own in run["raw_files"]}
    inputs = []
    for path in input_digests(run):
        wordings = {
            key: described.get(path, {}).get(own)
            for key, own in (("description", "description"), ("creditText", "source"))
        }
        inputs.append(add(Path(path), path, **{key: next(iter(own.values())) for key, own in wordings.items() if own}))
    results = [f"results/{stock}/provenance.json", *(path for job in run["jobs"] for path in job["outputs"])]
    results += [
        f"reports/{stock}.{language}.{kind}"
        for language in run["settings"]["report"]["languages"]
        for kind in ("pdf", "xlsx")
    ]
    outputs = [add(Path(path), path) for path in results if Path(path).exists()]
    workflow = crate.add_workflow(SNAKEFILE, "Snakefile", main=True, lang="snakemake", gen_cwl=False)
    for source in (
        *_files(HOME / "workflow"),
        *(HOME / name for name in ("environment.yml", "requirements.txt", "LICENSE")),
    ):
        add(source, source.relative_to(HOME).as_posix())
    for source in _files(PACKAGE):
        if not source.is_relative_to(PACKAGE / "bundled"):
            add(source, f"scripts/shigen/{source.relative_to(PACKAGE).as_posix()}")
    action = {
        "@type": "CreateAction",
        "name": f"Run of shigen {run['shigen']}",
        "instrument": workflow,
        "object": inputs,
        "result": outputs,
    }
    crate.root_dataset["mentions"] = crate.add(ContextEntity(crate, "#run", action))

    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        readme = Path(scratch, "README.md")
        readme.write_text(_README.format(name=name, stock=stock, python=run["python"]), encoding="utf-8")
        add(readme, "README.md")
        Path(crate.write_zip(Path(scratch, "crate.zip"))).replace(target)


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)

"""An RO-Crate that holds a stock's inputs, results and reports, and the code to make them again."""

import tempfile
from pathlib import Path

from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

from shigen.audit.runs import input_digests
from shigen.audit.verify import require_current
from shigen.audit.versions import installed_requirements
from shigen.core.errors import InputError
from shigen.plan.currency import Currency
from shigen.plan.home import HOME, SNAKEFILE
from shigen.plan.own_files import GIT_ATTRIBUTES
from shigen.provenance.digests import PACKAGE, file_digest
from shigen.provenance.records import Record

_README = """\
# {name}

The inputs, results and reports of one stock assessment, with the version of shigen that made them.
With Python {python} and Pango installed, these commands check it, trace a number, and make it all again:

    python -m venv .venv
    .venv/bin/pip install -r requirements.txt
    PYTHONPATH=scripts .venv/bin/python -m shigen verify
    PYTHONPATH=scripts .venv/bin/python -m shigen why catch_t
    .venv/bin/snakemake --cores 8 --forceall

`requirements.txt` has the versions that ran.
`results/{stock}/provenance.json` has the SHA-256 of every input and result.
"""


def write_archive(run: Record, target: Path) -> None:
    stock, currency = run["stock"], Currency.here()
    jobs = currency.expected(stock)
    require_current(currency, stock, jobs, "archive")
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
    outputs = [add(Path(path), path) for job in jobs for path in job.outputs]
    workflow = crate.add_workflow(SNAKEFILE, "Snakefile", main=True, lang="snakemake", gen_cwl=False)
    for source in (
        *_files(HOME / "workflow"),
        *(HOME / name for name in ("environment.yml", "LICENSE")),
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
        written = {
            "README.md": _README.format(name=name, stock=stock, python=run["python"]),
            "requirements.txt": installed_requirements(),
            ".gitattributes": GIT_ATTRIBUTES,
        }
        for place, text in written.items():
            Path(scratch, place).write_text(text, encoding="utf-8")
            add(Path(scratch, place), place)
        Path(crate.write_zip(Path(scratch, "crate.zip"))).replace(target)


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)

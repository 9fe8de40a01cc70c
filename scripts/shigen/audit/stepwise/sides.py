"""The two ends: a project or an archive, with its settings, files and recorded numbers."""

import zipfile
from contextlib import chdir
from dataclasses import dataclass
from pathlib import Path

from shigen.audit.runs import input_digests
from shigen.audit.stepwise.bench import NUMBERS, Numbers, Setup
from shigen.core.errors import InputError
from shigen.plan.project import STOCKS, Project
from shigen.provenance.digests import digest_if_any
from shigen.provenance.records import read_record


@dataclass(frozen=True)
class Side:
    source: Path
    stock: str
    setup: Setup
    recorded: Numbers | None
    """Of its last run, if that was made from these very files."""


def open_side(source: Path, stock: str | None, scratch: Path) -> Side:
    folder = _unpacked(source, scratch) if source.suffix.lower() == ".zip" else source
    if not (folder / STOCKS).is_dir():
        raise InputError(f"{source}: --steps runs the assessment again, so it needs a project folder or an archive.")
    try:
        with chdir(folder):
            project = Project()
            if stock is None and len(project.selected) > 1:
                raise InputError(f"there are several stocks; name one of {', '.join(project.selected)} with --stock.")
            name = stock or project.selected[0]
            given = project.stock(name).model_dump(mode="json", exclude_unset=True, warnings=False)
            named = project.files(name, {key: own for key, own in given.items() if key != "earlier"})
            files = {own: [Path(path).absolute() for path in paths] for own, paths in named.items()}
            given.pop("earlier", None)
            return Side(source, name, Setup(given, files), _recorded(name))
    except InputError as error:
        raise InputError("\n".join(f"in {source}, {line}" for line in str(error).splitlines())) from None


def _recorded(stock: str) -> Numbers | None:
    path = Path("results", stock, "provenance.json")
    if not path.exists():
        return None
    run = read_record(path)
    texts = run["author_files"]
    if any(digest_if_any(Path(own)) != digest for own, digest in input_digests(run).items() if own not in texts):
        return None
    return {name: run["headline"].get(name) for name in NUMBERS}


def _unpacked(source: Path, folder: Path) -> Path:
    """Only its data. The code in an archive is never run."""
    try:
        with zipfile.ZipFile(source) as archive:
            names = archive.namelist()
            wanted = [n for n in names if n.startswith(("config/", "resources/")) or n.endswith("/provenance.json")]
            archive.extractall(folder, wanted)
    except zipfile.BadZipFile:
        raise InputError(f"{source}: this archive is damaged, or is no zip file.") from None
    return folder

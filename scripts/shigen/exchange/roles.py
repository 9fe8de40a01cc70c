"""Which file of a folder holds which table."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from shigen.core.errors import InputError, did_you_mean
from shigen.tables import cells

NEEDED = ("catch", "weight", "maturity", "natural_mortality")
Names = Mapping[str, tuple[str, ...]]
"""For each role, the usual names of its file."""


def files_in(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    # Excel leaves a lock file, ~$name, beside a workbook that is open.
    found = (path for path in folder.iterdir() if path.is_file() and not path.name.startswith((".", "~$")))
    return sorted(path for path in found if path.suffix.lower() in suffixes)


def role_by_name(path: Path, names: Names) -> str | None:
    """The first role that has one of its names among the words of the file's name."""
    words = "_".join(["", *re.findall(r"[a-z]+", cells.key(path.stem)), ""])
    return next((role for role, usual in names.items() if any(f"_{name}_" in words for name in usual)), None)


def assign(
    paths: list[Path], role_of: Callable[[Path], str | None], named: Mapping[str, Path], names: Names, where: Path
) -> tuple[dict[str, Path], list[str]]:
    """The file of each role, and a note of those left over. `named` files take precedence."""
    for role in named.keys() - names.keys():
        raise InputError(f"'{role}' is not a kind of input file here. {did_you_mean(role, names)}")
    roles, taken, unused = dict(named), {path.resolve() for path in named.values()}, []
    for path in (path for path in paths if path.resolve() not in taken):
        found = role_of(path)
        if found is None or found in named:
            unused.append(path.name)
        elif roles.setdefault(found, path) != path:
            raise InputError(
                f"{where}: {roles[found].name} and {path.name} may both hold the {found.replace('_', ' ')}. "
                "Move one of them away."
            )
    if lacking := [role for role in NEEDED if role not in roles]:
        wanted = "; ".join(f"{role.replace('_', ' ')} ({' or '.join(names[role])})" for role in lacking)
        raise InputError(f"{where}: there is no file of {wanted}. A file's name must hold one of those words.")
    return roles, [f"Not imported: {', '.join(unused)}."] if unused else []

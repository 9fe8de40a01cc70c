"""Which file of a folder holds which table."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from shigen.core.errors import did_you_mean
from shigen.exchange.imported import Request
from shigen.exchange.problems import Problems
from shigen.tables import cells

Names = Mapping[str, tuple[str, ...]]
"""For each role, the usual names of its file."""
Preference = Callable[[str, Path, dict[str, Path]], bool]
"""Whether a file suits a role better than its rivals, given the files that have been chosen."""


def files_in(folder: Path) -> list[Path]:
    # Excel leaves a lock file, ~$name, beside a workbook that is open.
    return sorted(path for path in folder.iterdir() if path.is_file() and not path.name.startswith((".", "~$")))


def role_by_name(path: Path, names: Names) -> str | None:
    """The first role that has one of its names among the words of the file's name."""
    words = "_".join(["", *re.findall(r"[a-z]+", cells.key(path.stem)), ""])
    return next((role for role, usual in names.items() if any(f"_{name}_" in words for name in usual)), None)


def assign(
    found: Mapping[Path, str | None],
    names: Names,
    preferences: Mapping[str, Preference],
    where: Path,
    request: Request,
    problems: Problems,
) -> tuple[dict[str, Path], list[str]]:
    """The file of each role, and notes. Among rivals each preference, by its reason, narrows the choice in turn."""
    for role in request.files.keys() - names.keys():
        problems.add(f"'{role}' is not a kind of input file here. {did_you_mean(role, names)}")
    roles = {role: path for role, path in request.files.items() if role in names}
    taken, notes, lacking, undecided = {path.resolve() for path in roles.values()}, [], [], []
    for role in sorted(names, key=lambda role: role != "catch"):
        if role in roles or role in request.unwanted:
            continue
        what = role.replace("_", " ")
        rivals = left = [path for path, own in found.items() if own == role and path.resolve() not in taken]
        for reason, suits in preferences.items():
            if len(left) > 1:
                left = [path for path in left if suits(role, path, roles)] or left
                if len(left) == 1:
                    others = ", ".join(path.name for path in rivals if path not in left)
                    notes.append(
                        f"The {what} is taken from {left[0].name} and not from {others}, since {reason}. "
                        f"`--file {role}=FILE` takes another."
                    )
        if len(left) > 1:
            *first, last = (path.name for path in left)
            undecided += left
            problems.add(
                f"{where}: {', '.join(first)} and {last} may {'both' if len(left) == 2 else 'all'} hold the {what}. "
                f"Choose one with `--file {role}={last}`."
            )
        elif left:
            roles[role] = left[0]
        elif role in request.needed:
            lacking.append(role)
    if lacking:
        wanted = "; ".join(f"{role.replace('_', ' ')} ({' or '.join(names[role])})" for role in lacking)
        problems.add(
            f"{where}: there is no file of {wanted}. A file's name must hold one of those words, or be given as in "
            f"`--file {lacking[0]}=FILE`."
            + " M can be given itself, as in `--natural-mortality 0.4`."
            * ("natural_mortality" in lacking)
        )
    used = {path.resolve() for path in (*roles.values(), *undecided, where)}
    problems.unused += [path.name for path in found if path.resolve() not in used]
    return roles, notes

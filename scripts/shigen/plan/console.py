"""What a run says on the screen."""

import json
import os
import sys
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import NoReturn, ParamSpec, TypeVar

from shigen.core.errors import ShigenError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
_LAST_LINES = 25
_WANTED_REPORTS = Path(".snakemake/shigen/reports")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def stop(problems: Iterable[str]) -> NoReturn:
    """End the run before any job has started. Snakemake would wrap an exception, even SystemExit, in a traceback."""
    say("\n".join(f"Error: {line}" for problem in problems for line in problem.splitlines()))
    sys.stdout.flush()
    os._exit(1)


def stop_on_bad_input(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @wraps(function)
    def guarded(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        try:
            return function(*args, **kwargs)
        except ShigenError as error:
            stop([str(error)])

    return guarded


def failures_since(started: float) -> list[str]:
    """What the jobs that failed in this run wrote to their logs."""
    found = []
    for log in sorted(Path("results").glob("*/logs/*.log")):
        lines = log.read_text(encoding="utf-8", errors="replace").splitlines() if log.stat().st_mtime >= started else []
        if lines and not lines[-1].startswith("Done: "):
            first = next((at for at, line in enumerate(lines) if line.startswith("Error: ")), None)
            unexpected = [
                f"Error: a job failed unexpectedly; this is a fault in shigen. From {log}:",
                *lines[-_LAST_LINES:],
            ]
            found.append("\n".join(unexpected if first is None else lines[first:]))
    return list(dict.fromkeys(found))


def forget_reports() -> None:
    _WANTED_REPORTS.write_text("", encoding="utf-8")


def note_reports(paths: Iterable[str]) -> None:
    """Remember which reports this run is for, so that its summary quotes no other."""
    with _WANTED_REPORTS.open("a", encoding="utf-8") as file:
        file.writelines(
            f"{path}\n" for path in map(str, paths) if path.startswith("reports/") and path.endswith(".pdf")
        )


def last_summary() -> str:
    """Each stock's status, ABC, warnings and reports."""
    by_stock: dict[str, list[str]] = {}
    for path in sorted(set(_WANTED_REPORTS.read_text(encoding="utf-8").splitlines())):
        by_stock.setdefault(Path(path).name.rsplit(".", 2)[0], []).append(path)
    lines = []
    for stock, reports in by_stock.items():
        contents = Path(f"results/{stock}/report/contents{Path(reports[0]).suffixes[-2]}.json")
        headline = json.loads(contents.read_text(encoding="utf-8"))["console"] if contents.exists() else []
        lines += ["", stock, *(f"  {line}" for line in headline), *(f"  Report: {path}" for path in reports)]
    return "\n".join(lines)

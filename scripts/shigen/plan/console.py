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


def summary(stocks: Iterable[str], since: float = 0.0) -> str:
    """Each stock's status, ABC, warnings and reports, for the stocks with a report made after `since`."""
    lines = []
    for stock in stocks:
        reports = [path for language in ("en", "ja") if (path := Path(f"reports/{stock}.{language}.pdf")).exists()]
        made = [path for path in reports if path.stat().st_mtime >= since]
        contents = (
            Path(f"results/{stock}/report/contents{max(made, key=os.path.getmtime).suffixes[-2]}.json")
            if made
            else None
        )
        if contents is not None and contents.exists():
            headline = json.loads(contents.read_text(encoding="utf-8"))["console"]
            lines += ["", stock, *(f"  {line}" for line in headline), *(f"  Report: {path}" for path in made)]
    return "\n".join(lines)

"""Run Snakemake on the project in the current folder, with a quiet screen."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Sequence

from shigen.plan import console
from shigen.plan.home import SNAKEFILE

_PROGRESS = re.compile(r"(\d+) of (\d+) steps")
_FINISHED = re.compile(r"Finished jobid: \d+ \(Rule: (\w+)\)")
_CHOOSES_CORES = ("--cores", "-c", "--jobs", "-j", "--profile", "--workflow-profile", "--executor")


def launch(flags: Sequence[str]) -> tuple[int, bool]:
    """The exit code, and whether the flags asked for a build and not for a listing such as --dry-run."""
    cores = [] if any(flag.startswith(_CHOOSES_CORES) for flag in flags) else ["--cores", "all"]
    # The default scheduler weighs every waiting job each time one ends, and has nothing to gain here.
    scheduler = [] if any("profile" in flag for flag in flags if flag.startswith("--")) else ["--scheduler", "greedy"]
    command = [sys.executable, "-m", "snakemake", *cores, *scheduler, "--snakefile", str(SNAKEFILE), *flags]
    environment = os.environ | {"SHIGEN_LAUNCHER": "1", "PYTHONUTF8": "1"}
    started, lines, rule, shown = time.time() - 1, [], "", -1
    with subprocess.Popen(
        command, env=environment, stderr=subprocess.PIPE, encoding="utf-8", errors="replace"
    ) as process:
        for line in process.stderr or ():
            lines.append(line.rstrip("\n"))
            if finished := _FINISHED.match(line):
                rule = finished[1]
            elif progress := _PROGRESS.match(line):
                shown = _show_progress(int(progress[1]), int(progress[2]), rule, shown)
    if shown >= 0 and sys.stderr.isatty():
        console.say("")
    built = shown >= 0 or any(line.startswith("Nothing to be done") for line in lines)
    if process.returncode:
        console.say(
            "\n".join(
                console.failures_since(started) or [line for line in lines if line.startswith("Error: ")] or lines
            )
        )
    elif shown < 0:
        console.say("Everything is up to date." if built else "\n".join(lines))
    return process.returncode, built


def _show_progress(done: int, total: int, rule: str, shown: int) -> int:
    """One line that redraws on a terminal, and a line for each tenth elsewhere."""
    if sys.stderr.isatty():
        bar = "#" * (30 * done // total)
        print(f"\r\033[K[{bar:<30}] {done} of {total} jobs  {rule}", end="", file=sys.stderr, flush=True)
    elif 10 * done // total > shown:
        console.say(f"{done} of {total} jobs done")
    return 10 * done // total

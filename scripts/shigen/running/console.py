"""What a run says on the screen: its progress and its errors, in place of Snakemake's account of every job."""

import logging
import os
import re
import shutil
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NoReturn

from shigen.plan.orders import NOT_THIS_RULE

JOB_FAILED = "The job failed. Its log is"
_LAST_LINES = 25
_DISK_FULL = "Error: the disk is full. Free some space and run again; finished results are kept."
_LOCKED = (
    "Error: another run is working in this project. Wait for it to end. If there is none, run `shigen run --unlock`."
)
# Snakemake's remarks on a failed job, whose own message is shown.
_ABOUT_FAILURES = re.compile(
    r"CalledProcessError|Exiting because a job|Shutting down|At least one job did not|Restored previous|Cannot restore"
    f"|{JOB_FAILED}"
)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def stop(problems: Iterable[str]) -> NoReturn:
    """End the run while no job is running. Snakemake would wrap an exception, even SystemExit, in a traceback."""
    say("\n".join(f"Error: {line}" for problem in problems for line in problem.splitlines()))
    sys.stdout.flush()
    os._exit(1)


class Screen(logging.Filter):
    """A filter on what Snakemake prints. Its log file still gets everything."""

    def __init__(
        self,
        is_building: Callable[[], bool],
        reason_for: Callable[[str, dict[str, str]], str],
        on_nothing_to_do: Callable[[], None],
    ) -> None:
        super().__init__()
        self._is_building, self._reason_for, self._on_nothing_to_do = is_building, reason_for, on_nothing_to_do
        self._rule, self._tenths, self._said = "", -1, set[str]()
        self._line_is_open = False

    def filter(self, record: logging.LogRecord) -> bool:
        event, message = str(getattr(record, "event", "")), str(record.msg)
        if event == "job_info" and getattr(record, "output", None):
            # Snakemake is only told that the job must run.
            record.reason = (
                self._reason_for(vars(record)["rule_name"], dict(vars(record)["wildcards"])) or vars(record)["reason"]
            )
        if event == "workflow_started" or message.startswith("Assuming unrestricted shared filesystem"):
            logging.raiseExceptions = False  # A log file on a full disk would add a traceback to every line.
            return False
        if not self._is_building():
            return True
        if event == "job_info":
            self._rule = vars(record)["rule_name"]
        elif event == "progress":
            self._show_progress(vars(record)["done"], vars(record)["total"])
        elif event == "job_error":
            self._say_once(_failure(vars(record)["log"]))
        elif message.startswith("Nothing to be done"):
            say("Nothing to be done. Everything is up to date.")
            self._on_nothing_to_do()
        elif "No space left on device" in message:
            self._say_once(_DISK_FULL)
        elif NOT_THIS_RULE in message:
            self._say_once("Error: a target was asked for that its stock file does not call for.")
        elif "Directory cannot be locked" in message:
            self._say_once(_LOCKED)
        elif record.levelno >= logging.WARNING and not _ABOUT_FAILURES.search(message):
            self.end_line()
            return True
        return False

    def end_line(self) -> None:
        if self._line_is_open:
            say("")
        self._line_is_open = False

    def _say_once(self, message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            self.end_line()
            say(message)

    def _show_progress(self, done: int, total: int) -> None:
        """One line that redraws on a terminal, and a line for each tenth elsewhere."""
        if sys.stderr.isatty():
            bar = "#" * (30 * done // total)
            print(f"\r\033[K[{bar:<30}] {done} of {total} jobs  {self._rule}", end="", file=sys.stderr, flush=True)
            self._line_is_open = True
        elif 10 * done // total > self._tenths:
            say(f"{done} of {total} jobs done")
        self._tenths = 10 * done // total


def _failure(logs: list[str]) -> str:
    log = Path(logs[0].removesuffix(" (check log file(s) for error details)"))
    lines = log.read_text(encoding="utf-8", errors="replace").splitlines() if log.is_file() else []
    if shutil.disk_usage(".").free < 2**16 or any("No space left on device" in line for line in lines):
        return _DISK_FULL
    if not lines or lines[-1] == "KeyboardInterrupt":
        return "Error: a job was stopped before it had finished."
    first = next((at for at, line in enumerate(lines) if line.startswith("Error: ")), None)
    unexpected = [f"Error: a job failed unexpectedly; this is a fault in shigen. From {log}:", *lines[-_LAST_LINES:]]
    return "\n".join(unexpected if first is None else lines[first:])

"""Temporary projects, and clocks."""

import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parents[1]


def copy_stocks(folder: Path, *stocks: str) -> Path:
    (folder / "config/stocks").mkdir(parents=True)
    for stock in stocks:
        shutil.copy(ROOT / f"config/stocks/{stock}.yaml", folder / "config/stocks")
        shutil.copytree(ROOT / "resources" / stock, folder / "resources" / stock)
    return folder


def snakemake(folder: Path, *arguments: str, cores: int = 8) -> tuple[float, float]:
    """Seconds on the wall clock, and the GB of the largest process."""
    command = [
        sys.executable,
        "-m",
        "snakemake",
        "-s",
        ROOT / "Snakefile",
        "-d",
        folder,
        "--cores",
        str(cores),
        *arguments,
    ]
    started = time.perf_counter()
    with (folder / "screen.log").open("w") as screen:
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=screen, stderr=screen).pid, 0)
    if status:
        sys.exit((folder / "screen.log").read_text()[-3000:])
    return time.perf_counter() - started, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)


def median_seconds(work: Callable[[], object], repeats: int = 7) -> float:
    def once() -> float:
        started = time.perf_counter()
        work()
        return time.perf_counter() - started

    return statistics.median(once() for _ in range(repeats))


def edit(path: Path, old: str, new: str) -> None:
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def print_table(headings: list[str], rows: list[list[str]]) -> None:
    print(
        "\n".join("| " + " | ".join(row) + " |" for row in (headings, ["---"] * len(headings), *rows)),
        end="\n\n",
        flush=True,
    )

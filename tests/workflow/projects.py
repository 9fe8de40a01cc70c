"""Projects in temporary folders, and the commands that run them."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from pypdf import PdfReader

ROOT = Path(__file__).parents[2]
WORKFLOW = ("Snakefile", "workflow", "scripts", "environment.yml", "LICENSE")
STOCKS = sorted(path.stem for path in (ROOT / "config/stocks").glob("*.yaml"))
PDFS = [
    ("red_seabream", "en"),
    ("red_seabream", "ja"),
    ("jack_mackerel", "en"),
    ("red_seabream_index_only", "en"),
    ("bluefin_like", "ja"),
]
SHIPPED_TARGETS = [
    *(f"results/{stock}/report/contents.{language}.json" for stock in STOCKS for language in ("en", "ja")),
    *(f"reports/{stock}.{language}.pdf" for stock, language in PDFS),
    "reports/red_seabream.en.xlsx",
]


def copy_from_checkout(folder, *names):
    folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy2)(ROOT / name, folder / name)


@dataclass(frozen=True)
class Project:
    folder: Path
    home: Path = ROOT
    """Where the Snakefile and the library are."""

    def command(self, *arguments):
        snakefile = ["--snakefile", str(self.home / "Snakefile"), "--directory", str(self.folder)]
        return [sys.executable, "-m", "snakemake", *snakefile, "--cores", "2", *arguments]

    def snakemake(self, *arguments, check=True, **environment):
        return _run(self.command(*arguments), self.folder.parent, check, environment)

    def build(self, *targets):
        return self.snakemake("--", *targets)

    def shigen(self, *arguments, check=True, **environment):
        environment = {"PYTHONPATH": str(self.home / "scripts")} | environment
        return _run([sys.executable, "-m", "shigen", *map(str, arguments)], self.folder, check, environment)

    def kill_during(self, job, *targets, how=signal.SIGKILL, after=0.1):
        """Whether the run was still going when `job`, written stock/name, had been running for `after` seconds."""
        log = self.folder / f"results/{job.replace('/', '/logs/')}.log"
        log.unlink(missing_ok=True)
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        run = subprocess.Popen(self.command("--", *targets), start_new_session=True, **quiet)
        while run.poll() is None and not log.exists():
            time.sleep(0.02)
        time.sleep(after)
        if run.poll() is None:
            os.killpg(run.pid, how)
        return run.wait() != 0

    def would_rerun(self, *targets):
        """The jobs of a dry run, by the names of their logs: (stock, job)."""
        return set(re.findall(r"log: results/(.+)/logs/(.+)\.log", self.snakemake("--dry-run", "--", *targets).stdout))

    def copy(self, folder):
        """With every date kept, as the original's own run left them."""
        shutil.copytree(self.folder, folder, symlinks=True)
        return Project(folder, folder if self.home == self.folder else self.home)

    def edit(self, name, old, new):
        path = self.folder / name
        text = path.read_text(encoding="utf-8")
        assert old in text, f"{old!r} is not in {name}"
        path.write_text(text.replace(old, new, 1), encoding="utf-8")

    def table(self, stock, name):
        return pd.read_csv(self.folder / "results" / stock / name)

    def pdf(self, stock, language="en"):
        return PdfReader(self.folder / f"reports/{stock}.{language}.pdf")

    def made(self):
        """The bytes of every result and report."""
        paths = (path for top in ("results", "reports") for path in (self.folder / top).rglob("*") if path.is_file())
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths if path.suffix != ".log"}


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in pdf.pages).split())


def _run(command, folder, check, environment):
    done = subprocess.run(
        command,
        cwd=folder,
        env=os.environ | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    assert not check or done.returncode == 0, done.stdout[-6000:]
    return done

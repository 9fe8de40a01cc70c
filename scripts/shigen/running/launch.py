"""Run Snakemake on the project in the current folder."""

import subprocess
import sys
from collections.abc import Sequence

from shigen.plan.home import SNAKEFILE

_CHOOSES_CORES = ("--cores", "-c", "--jobs", "-j", "--profile", "--workflow-profile", "--executor")


def launch(flags: Sequence[str]) -> int:
    cores = [] if any(flag.startswith(_CHOOSES_CORES) for flag in flags) else ["--cores", "all"]
    command = [sys.executable, "-X", "utf8", "-m", "snakemake", *cores, "--snakefile", str(SNAKEFILE)]
    # On Ctrl-C, leaving this block waits for Snakemake to stop its jobs.
    with subprocess.Popen([*command, *flags]) as process:
        try:
            return process.wait()
        except KeyboardInterrupt:
            process.wait()
            raise

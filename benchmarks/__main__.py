"""shigen's stages and whole runs on jack mackerel, and its other fits, beside frasyr, SAM and SPiCT if installed."""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import tempfile
from contextlib import chdir
from functools import cache
from pathlib import Path

from benchmarks.common import ROOT, copy_stocks, edit, print_table, snakemake
from benchmarks.models import beside_peers
from benchmarks.stages import stage_seconds

STAGES = {
    "vpa": "One tuned VPA: Baranov, 11 indices, likelihood",
    "bootstrap": "1,000 bootstrap refits of it",
    "curves": "12 stock-recruit fits",
    "projection": "Projection, 10,000 × 32 years, a rule",
    "msy": "MSY, limit and ban, 1,000 × 60 years",
}
PDF, HTML = "reports/jack_mackerel.en.pdf", "reports/jack_mackerel.en.html"
ROUNDS = 5


def jack_mackerel_runs(folder: Path, fits: list[float]) -> dict[str, tuple[float, float]]:
    """frasyr's VPA is the unit. Its `fits` are timed between these runs, since a machine's speed drifts."""
    first, project = (copy_stocks(folder / name, "jack_mackerel") for name in ("first", "project"))
    times = {
        "Jack mackerel, inputs to `projection/summary.csv`": snakemake(
            first, "results/jack_mackerel/projection/summary.csv"
        ),
        "Inputs to its English PDF, with all diagnostics": snakemake(project, PDF),
    }
    fits += frasyr_seconds(project, "vpa").values()
    times["A run with nothing to do"] = snakemake(project, PDF)
    edit(project / "resources/jack_mackerel/text/fishery.en.md", "about", "some")
    times["From a changed paragraph to the new PDF"] = snakemake(project, PDF)
    edit(project / "config/stocks/jack_mackerel.yaml", "beta: 0.9", "beta: 0.8")
    times["From a changed β to the new PDF"] = snakemake(project, PDF)
    snakemake(project, HTML)
    edit(project / "resources/jack_mackerel/text/fishery.en.md", "some", "about")
    times["From a changed paragraph to the new HTML"] = snakemake(project, HTML)
    return times


def whole_runs(folder: Path, fits: list[float]) -> dict[str, tuple[float, float]]:
    rounds = [jack_mackerel_runs(folder / str(number), fits) for number in range(ROUNDS)]
    times = {work: sorted(own[work] for own in rounds)[ROUNDS // 2] for work in rounds[0]}
    shipped = sorted(path.stem for path in ROOT.glob("config/stocks/*.yaml"))
    for cores in (8, 2):
        everything = copy_stocks(folder / f"all{cores}", *shipped)
        times[f"All {len(shipped)} shipped stocks, both languages, `--cores {cores}`"] = snakemake(
            everything, cores=cores
        )
    return times


@cache
def has_frasyr() -> bool:
    command = ["Rscript", "-e", "library(frasyr)"]
    return bool(shutil.which("Rscript")) and not subprocess.run(command, capture_output=True).returncode


def frasyr_seconds(project: Path, *work: str) -> dict[str, float]:
    if not has_frasyr():
        return {}
    command = ["Rscript", ROOT / "benchmarks/frasyr.R", project / "results/jack_mackerel", *work]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    return {name: float(value) for name, value in map(str.split, lines)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skip-frasyr-msy", action="store_true", help="which alone takes several minutes")
    with_msy = not parser.parse_args().skip_frasyr_msy
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    fits: list[float] = []
    with tempfile.TemporaryDirectory() as name:
        runs = whole_runs(Path(name), fits)
        with chdir(Path(name, "0/project")):
            ours = stage_seconds()
        theirs = frasyr_seconds(Path(name, "0/project"), *["msy"] * with_msy)
    if theirs:
        print(f"The two VPAs differ by at most {theirs['largest_f_difference']:.1g} in F.")
        print(f"frasyr's fits took {min(fits):.1f} to {max(fits):.1f} s.\n")
        # frasyr refits each draw from the start, and a thousand of them would take hours.
        theirs |= {"vpa": (unit := statistics.median(fits)), "bootstrap": 1000 * unit}
    else:
        print("frasyr is not installed, so shigen is timed alone.\n")

    def beside(stage: str) -> list[str]:
        return [f"{theirs[stage]:,.1f} s", f"{theirs[stage] / ours[stage]:,.0f}"] if stage in theirs else ["–", "–"]

    rows = [[work, f"{1000 * ours[stage]:,.0f} ms", *beside(stage)] for stage, work in STAGES.items()]
    print_table(["Work, in process", "shigen", "frasyr", "Times faster"], rows)
    rows = [
        [work, f"{seconds:.1f} s", f"{seconds / theirs['vpa']:.2f}" if theirs else "–", f"{memory:.2f} GB"]
        for work, (seconds, memory) in runs.items()
    ]
    print_table(["Whole process", "Time", "In frasyr VPA fits", "Largest job"], rows)
    beside_peers()


if __name__ == "__main__":
    main()

"""Time and peak memory of 1,000 closed-loop simulations of 30 years: python -m benchmarks.closed_loop."""

import argparse
import json
import resource
import tempfile
from pathlib import Path

from benchmarks.common import copy_stocks, edit, snakemake

STOCK = "jack_mackerel"


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--simulations", type=int, default=1000)
    parser.add_argument("--cores", type=int, default=2)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        project = copy_stocks(Path(temporary), STOCK)
        stock_file, overview = project / f"config/stocks/{STOCK}.yaml", f"results/{STOCK}/evaluation/overview.json"
        edit(stock_file, "last_year: 2051", "last_year: 2050")
        edit(stock_file, "\nreport:", f"\nstrategy_evaluation: {{simulations: {given.simulations}}}\n\nreport:")
        seconds, peak = snakemake(project, overview, cores=given.cores)
        (counts,) = json.loads((project / overview).read_text(encoding="utf-8"))["rules"].values()
    print(
        f"{counts['refits']:,} refits ({counts['failed_refits']:,} failed), from the input files, on {given.cores} "
        f"core(s): {seconds:.0f} s, {cpu_seconds():.0f} s of CPU, largest process {peak:.2f} GB"
    )


if __name__ == "__main__":
    main()

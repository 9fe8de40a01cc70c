"""CPU time of the production and state-space fits, set-up included: python -m benchmarks.models

Cod and albacore are timed, beside SAM and SPiCT if those are installed, where
SHIGEN_OUTSIDE_DATA names the folder that holds them.
"""

import os
import resource
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.common import ROOT, print_table
from shigen.laplace.derivatives import library, row_function
from shigen.models.production.fit import fit_production
from shigen.models.refits import retrospective
from shigen.models.state_space.fit import fit_state_space
from shigen.simulated.aged_stock import simulate_aged_stock
from shigen.simulated.biomass_stock import simulate_biomass_stock
from tests.models.outside import cod, production_data
from tests.models.simulated import production_input, state_space_input

OUTSIDE = {
    "cod": ("North Sea cod, with intervals", "SAM"),
    "peels": ("Its five peels", "SAM"),
    "albacore": ("Albacore, with intervals", "SPiCT"),
}


def cpu_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The median. Derivatives are made anew each time, as in a fresh job."""

    def once() -> float:
        row_function.cache_clear()
        started = time.process_time()
        work()
        return time.process_time() - started

    return statistics.median(once() for _ in range(repeats))


def production(data: object) -> object:
    fit = fit_production(data)
    return fit.series, fit.parameters


def state_space(stock: object, model: object) -> object:
    fit = fit_state_space(stock, model)
    return fit.series, fit.at_age, fit.parameters


def outside_seconds(folder: Path) -> dict[str, float]:
    stock, model = cod(folder)
    fit = fit_state_space(stock, model)
    return {
        "cod": cpu_seconds(partial(state_space, stock, model)),
        "peels": cpu_seconds(lambda: retrospective(fit).mohns_rho(), 3),
        "albacore": cpu_seconds(partial(production, production_data(folder, "albacore.csv"))),
    }


def peer_seconds(folder: Path) -> dict[str, float]:
    """Of the peers that are installed."""
    if not shutil.which("Rscript"):
        return {}
    command = ["Rscript", ROOT / "benchmarks/models.R", folder]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    return {line.split()[1]: float(line.split()[2]) for line in lines if line.startswith("seconds ")}


def beside_peers() -> None:
    if not (folder := os.environ.get("SHIGEN_OUTSIDE_DATA")):
        print("SHIGEN_OUTSIDE_DATA is not set, so cod and albacore are not timed.\n")
        return
    ours, theirs = outside_seconds(Path(folder)), peer_seconds(Path(folder))
    rows = [
        [work, f"{ours[key]:.2f} s", peer]
        + ([f"{theirs[key]:.2f} s", f"{theirs[key] / ours[key]:.1f}"] if key in theirs else ["not installed", "–"])
        for key, (work, peer) in OUTSIDE.items()
    ]
    print_table(["CPU time, in process", "shigen", "Peer", "Its time", "Times faster"], rows)


def main() -> None:
    times = {"Importing CasADi": cpu_seconds(library, 1)}
    beside_peers()
    for years in (40, 160, 640):
        data = production_input(simulate_biomass_stock(1, years))
        times[f"Production, {years} simulated years"] = cpu_seconds(partial(production, data))
    for years in (40, 160, 640):
        inputs = state_space_input(simulate_aged_stock(1, years))
        times[f"State-space, {years} simulated years"] = cpu_seconds(partial(state_space, *inputs))
    print_table(["Work, in process", "CPU time"], [[work, f"{seconds:.2f} s"] for work, seconds in times.items()])
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)
    print(f"Peak memory {peak:.2f} GB")


if __name__ == "__main__":
    main()

"""Time and peak memory of quarterly projections of 20 fleets under catch limits: python benchmarks/seasonal.py."""

import argparse
import resource
import sys
import time
from pathlib import Path

from shigen.core.fleet_model import BARANOV
from shigen.inputs.tuna.settings import future_years, period_rows, projection_of
from shigen.reference_points.per_recruit import PerRecruit
from shigen.settings import yaml_file
from shigen.settings.stock import StockFile
from shigen.simulated.tuna import SHIPPED_SEED, simulate
from shigen.simulated.tuna_stocks import BLUEFIN

STOCK_FILE = Path(__file__).parents[1] / "config/stocks/bluefin_like.yaml"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--simulations", type=int, default=6000)
    simulations = parser.parse_args().simulations
    tuna, model = yaml_file.load(STOCK_FILE, StockFile).tuna, simulate(BLUEFIN, SHIPPED_SEED)
    assert tuna is not None and tuna.projection is not None
    shared, current = tuna.projection, period_rows(model, tuna.periods)[0]
    years = future_years(model, shared, ())
    fleets, seasons, _, ages = model.f.shape[1:]
    print(f"{simulations:,} simulations × {len(years)} years × {seasons} seasons × {fleets} fleets × {ages} ages")
    for name, scenario in shared.scenarios.items():
        start = time.process_time()
        projection = projection_of(model, current, years, shared, name, scenario, Path, lambda _: None)
        biology, limits = projection.policy.biology, projection.policy.limits
        forms = {"spr": biology, "spr_even": biology.with_even_mortality()}
        intensity = {key: PerRecruit(own, BARANOV).spr for key, own in forms.items()}
        outcome = projection.run(simulations, shared.seed, [model.spawning_biomass.mean()], intensity)
        seconds = time.process_time() - start
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        fullest = (outcome.by_limit["highest_catch_t"] / [limit.tonnes for limit in limits]).max()
        print(f"{name:>16} {seconds:5.1f} s of CPU {peak / 1e9:5.2f} GB peak, highest catch {fullest:.7f} of its limit")


if __name__ == "__main__":
    main()

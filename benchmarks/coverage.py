"""Bias of the production and state-space models on simulated stocks, and how often their 95% intervals hold the
truth: python -m benchmarks.coverage"""

import argparse
from collections import Counter
from collections.abc import Callable
from functools import partial

import numpy as np

from benchmarks.common import print_table
from shigen.core.errors import FitError
from shigen.laplace.estimate import Estimate
from shigen.models.production.fit import fit_production
from shigen.models.production.model import Prior, ProductionModel
from shigen.models.state_space.fit import fit_state_space
from shigen.simulated.aged_stock import simulate_aged_stock
from shigen.simulated.biomass_stock import CAPACITY, MSY, simulate_biomass_stock
from tests.models.simulated import production_input, state_space_input

Trial = tuple[list, dict[str, tuple[Estimate, np.ndarray | float]]]
"""A fit's notices, and each quantity's estimate and truth."""


def production(seed: int, model: ProductionModel | None = None) -> Trial:
    stock = simulate_biomass_stock(seed)
    fit = fit_production(production_input(stock), model)
    return fit.notices, {
        "B": (fit.series["biomass"], stock.biomass),
        "B/Bmsy": (fit.series["biomass_over_bmsy"], stock.biomass / stock.bmsy),
        "F/Fmsy": (fit.series["f_over_fmsy"], stock.f / stock.fmsy),
        "MSY": (fit.parameters["msy"], MSY),
        "K": (fit.parameters["capacity"], CAPACITY),
    }


def state_space(seed: int) -> Trial:
    stock = simulate_aged_stock(seed)
    fit = fit_state_space(*state_space_input(stock))
    names = {"Spawning biomass": "spawning_biomass", "Biomass": "biomass", "Recruits": "recruits", "Mean F": "mean_f"}
    return fit.notices, {label: (fit.series[name], getattr(stock.truth, name)) for label, name in names.items()}


def report(title: str, trial: Callable[[int], Trial], stocks: int) -> None:
    """A fit with a warning counts like any other, and one without intervals as a miss."""
    results, codes = [], Counter()
    for seed in range(stocks):
        try:
            notices, result = trial(seed)
        except FitError:
            codes["failed"] += 1
            continue
        results.append(result)
        codes.update(notice.code for notice in notices)
    print(f"{title}: {len(results)} of {stocks} simulated stocks fitted. Warnings: {dict(codes) or 'none'}\n")
    rows = []
    for name in results[0]:
        pairs = [result[name] for result in results]
        errors = np.array([np.atleast_1d(own.value / truth - 1)[-1] for own, truth in pairs])
        held = np.array([np.atleast_1d((own.lower <= truth) & (truth <= own.upper)) for own, truth in pairs])
        overall = f"{held.mean():.0%}" if held.shape[1] > 1 else "–"
        sizes = [f"{np.median(errors):+.1%}", f"{np.median(np.abs(errors)):.1%}"]
        rows.append([name, *sizes, f"{held[:, -1].mean():.0%}", overall])
    print_table(["Last year", "Median error", "Median absolute error", "Held", "Held, all years"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stocks", type=int, default=400)
    stocks = parser.parse_args().stocks
    report("Production, defaults", production, stocks)
    informed = ProductionModel({"biomass_sd": Prior(0.1, 0.5)})
    report("Production, with a prior on σB of median 0.1 and sd 0.5", partial(production, model=informed), stocks)
    report("State-space, defaults", state_space, stocks)


if __name__ == "__main__":
    main()

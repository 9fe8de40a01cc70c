"""The check that catch at age, times weight, returns the landings."""

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.core.stock import Stock

_WRONG_UNITS = 5.0


def check_against_landings(
    stock: Stock, years: Ints, landings: Floats, tolerance: float
) -> tuple[dict[str, np.ndarray], list[Notice]]:
    shared, rows, own = np.intersect1d(stock.years, years, return_indices=True)
    products, landed = (stock.catch * stock.biology.catch_weight).sum(axis=1)[rows], landings[own]
    ratio = np.where((products == 0) & (landed == 0), 1.0, products / np.where(landed > 0, landed, np.nan))
    within = np.abs(ratio - 1) <= tolerance
    notices = []
    if len(shared) < len(stock.years):
        notices.append(Notice("landings_missing", {"years": describe(np.setdiff1d(stock.years, years))}))
    known = ratio[ratio > 0]
    if len(known) and abs(np.log(np.median(known))) > np.log(_WRONG_UNITS):
        notices.append(Notice("landings_units", {"times": f"{np.median(known):.3g}"}))
    elif not within.all():
        worst = round(100 * float(np.nanmax(np.append(np.abs(ratio - 1), 0))))
        notices.append(Notice("landings_mismatch", {"years": describe(shared[~within]), "percent": worst}))
    return {
        "year": shared,
        "landings_t": landed,
        "sum_of_products_t": products,
        "ratio": ratio,
        "within": within,
    }, notices

"""Every table that a stock's results allow."""

from collections.abc import Mapping
from typing import Any

from shigen.report.catalogue import Catalogue
from shigen.report.results import Results
from shigen.report.tables import advice, audit, cpue, data, diagnostics, projection, reference_points, stock, tuna
from shigen.report.tables.sheaf import Sheaf
from shigen.settings.tuna import TUNA


def build_tables(results: Results, words: Catalogue, facts: Mapping[str, Any]) -> list[dict[str, Any]]:
    by_class = {
        1: (*stock.TABLES, *diagnostics.TABLES, *reference_points.TABLES, *projection.TABLES, *advice.TABLES),
        2: advice.INDEX_RULE_TABLES,
        3: (),
        TUNA: tuna.TABLES,
    }
    sheaf = Sheaf(results, words, facts)
    for build in (*data.TABLES, *cpue.TABLES, *by_class[facts["kind"]], *audit.TABLES):
        results.used.clear()
        build(sheaf)
    return sheaf.tables

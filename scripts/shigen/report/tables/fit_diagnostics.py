"""Tables of the diagnostics of a fit by the Laplace approximation."""

from typing import Any

from shigen.report import numbers
from shigen.report.tables.checklist import add_checklist, check_entry
from shigen.report.tables.sheaf import Sheaf

_OF_SERIES = ("residual_bias", "autocorrelation", "normality")


def checklist(sheaf: Sheaf) -> None:
    words = sheaf.words

    def worded(check: dict[str, Any], part: str) -> str:
        name = check["name"]
        if name in _OF_SERIES:
            check = check | {"culprits": [words("terms.fit_series", series=own) for own in check["culprits"]]}
        return words(check_entry(words, name, part, of_fit=True), **check)

    add_checklist(sheaf, worded)


def residual_tests(sheaf: Sheaf) -> None:
    tests = sheaf.results.table("diagnostics/residual_tests.csv")
    columns = [
        sheaf.text("data", (sheaf.words("terms.fit_series", series=name) for name in tests["series"]), 2),
        sheaf.shown("count", tests["count"], numbers.whole, width=0.7),
        sheaf.shown("mean_residual", tests["mean"], numbers.fixed, 2),
        sheaf.shown("autocorrelation", tests["autocorrelation"], numbers.fixed, 2),
        *(sheaf.shown(key, tests[key], numbers.fixed, 3) for key in ("p_bias", "p_autocorrelation", "p_normality")),
    ]
    sheaf.add("residual_tests", columns)


def mohns_rho(sheaf: Sheaf) -> None:
    rho = sheaf.results.json("diagnostics/mohns_rho.json")
    columns = [
        sheaf.text("quantity", map(sheaf.words.term, rho), 2),
        sheaf.shown("mohns_rho", rho.values(), numbers.fixed, 3),
    ]
    sheaf.add("mohns_rho", columns)


def failures(sheaf: Sheaf) -> None:
    rows = [
        (sheaf.words(f"terms.without_{key}", **{key: row[key]}), row["failure"])
        for name, key in (("retrospective", "peel"), ("leave_out_index", "index"))
        for row in sheaf.results.table(f"diagnostics/{name}_summary.csv")
        if isinstance(row["failure"], str) and row["failure"]
    ]
    columns = [sheaf.text("case", (case for case, _ in rows), 2), sheaf.text("finding", (why for _, why in rows), 5)]
    sheaf.add("failed_refits", columns)


TABLES = (checklist, residual_tests, mohns_rho, failures)

"""One set of facts and headline numbers, from which text, captions and the author's Markdown all draw."""

from collections.abc import Mapping, Sequence
from typing import Any

from shigen.provenance.records import notices_in
from shigen.report import numbers
from shigen.report.results import Results

_DOCUMENTS = {
    "provenance": "provenance.json",
    "life_history": "biology/life_history.json",
    "benchmark": "reference_points/benchmark.json",
    "points": "reference_points/in_use.json",
    "estimated": "reference_points/estimated.json",
    "reestimated": "reference_points/reestimated.json",
    "status": "status/current.json",
    "setup": "projection/setup.json",
    "advice": "advice/abc.json",
    "review": "advice/review.json",
    "mohns_rho": "diagnostics/mohns_rho.json",
    "bootstrap": "diagnostics/bootstrap.json",
    "checklist": "diagnostics/checklist.json",
}
# Without reference points these jobs find nothing.
_OF_ADVICE = {"estimate_msy", "choose_reference_points", "assess_status", "project_stock", "advise"}
# These describe the data or the method. They stand in the provenance appendix and not in the summary.
REMARKS = frozenset(
    [
        "below_recruitment_dropped",
        "biology_years_unused",
        "cpue_no_zero_catch",
        "cpue_term_redundant",
        "curve_tied",
        "fish_not_aged",
        "landings_rows_summed",
        "samples_pooled",
        "samples_shared",
    ]
)


def _is_remark(notice: Mapping[str, Any]) -> bool:
    """No estimate rests on normal residuals, so that check too stays off the first page."""
    return notice["code"] in REMARKS or (notice["code"], notice["details"]) == (
        "diagnostic_warns",
        {"check": "normality"},
    )


def gather(results: Results, settings: Mapping[str, Any], parts: Sequence[Any]) -> dict[str, Any]:
    """`numbers` is what an author may write between double braces. Weights there are tonnes, to three figures."""
    facts: dict[str, Any] = {name: results.json_if_any(path) for name, path in _DOCUMENTS.items()}
    catch, notices, offers = results.catch_by_year(), notices_in(facts["provenance"]["jobs"]), settings["offers"]
    facts |= {
        "settings": settings,
        "offers": offers,
        # Templates that override those of format 1 may still ask for these two.
        "kind": 4 if "fleets" in offers else 1 if "advice" in offers else 2 if "index_rule" in offers else 3,
        "tuna": None,
        "catch": catch,
        "highest_catch": catch.row(int(catch["landings_t"].argmax())),
        "lowest_catch": catch.row(int(catch["landings_t"].argmin())),
        "index_names": list(results.under("indices")),
        "cpue_models": {name: results.json(path) for name, path in results.under("cpue/models").items()},
        "steps": {job["step"] for job in facts["provenance"]["jobs"]} - (set() if "advice" in offers else _OF_ADVICE),
        "warnings": [notice for notice in notices if not _is_remark(notice)],
        "remarks": [notice for notice in notices if _is_remark(notice)],
    }
    quoted = {"first_catch_year": str(catch["year"][0]), "last_catch_year": str(catch["year"][-1])}
    quoted["catch_t"] = numbers.significant(catch["landings_t"][-1])
    if (advice := facts["advice"]) and advice["abc_t"] is not None:
        quoted |= {"abc_year": str(advice["year"]), "abc_t": numbers.significant(advice["abc_t"])}
        quoted["beta"] = f"{advice['beta']:g}"
    for part in parts:
        facts |= part.facts(results, facts) if part.facts else {}
        quoted |= facts.pop("numbers", {})
        facts["verdicts"] = part.verdicts or facts["verdicts"]
    return facts | {
        "numbers": {name: numbers.Quoted(name, text) for name, text in quoted.items()},
        "parts": [part.template for part in parts],
    }

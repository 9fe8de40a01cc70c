"""Are the results and reports in the current folder those of its settings and data? `plan/currency.py` decides."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from shigen.audit.runs import input_digests, open_run
from shigen.core.errors import InputError, ShigenError, did_you_mean, explain
from shigen.plan.currency import Currency
from shigen.plan.jobs import PlannedJob, with_all_before
from shigen.plan.leftovers import leftover_results
from shigen.plan.own_files import is_editors_leftover
from shigen.plan.reasons import SETTINGS, Reason, against_disk, against_order, as_lines, own_reasons
from shigen.provenance.records import Record, read_record
from shigen.provenance.reports import INDEX, REPORTS, note_beside, reports_by_stock, stamped_order
from shigen.provenance.settings import changed_settings
from shigen.running.overview import is_overview_stale

_LEFTOVER = "left over, and made by none of today's jobs:"


@dataclass(frozen=True)
class Verdict:
    differences: list[str]
    unchecked: list[str] = field(default_factory=list)


def stocks_to_verify(currency: Currency) -> list[str]:
    """Every stock that has a file, results or a report."""
    with_results = {path.name for path in Path("results").glob("[!.]*") if path.is_dir()}
    return sorted({*currency.jobs.project.known, *with_results, *reports_by_stock()})


def verify_stock(currency: Currency, stock: str) -> Verdict:
    project, reports = currency.jobs.project, [path.as_posix() for path in reports_by_stock().get(stock, ())]
    if stock not in (known := stocks_to_verify(currency)):
        raise InputError(f"results/{stock}: there is no such stock. {did_you_mean(stock, known)}")
    if stock not in project.known:
        made = [*filter(lambda path: Path(path).exists(), [f"results/{stock}/"]), *reports]
        return Verdict([f"config/stocks/{stock}.yaml: missing", *as_lines((_LEFTOVER, path) for path in made)])
    if not reports and not Path("results", stock).exists():
        if stock in project.selected:
            return Verdict([f"results/{stock}: this stock has not been run"])
        return Verdict([], ["config/config.yaml leaves this stock out, and it has no results"])
    try:
        jobs = currency.expected(stock)
    except ShigenError as error:
        return Verdict(explain(error, stock).splitlines())
    made = [path for job in jobs for path in job.outputs]
    leftovers = [*leftover_results(stock, jobs), *(path for path in reports if path not in made)]
    found = differences(currency, jobs)
    if not found:
        notes = (note_beside(Path(path)) for path in reports if path in made)
        leftovers += [note.as_posix() for note in notes if note.exists()]
    return Verdict([*found, *as_lines((_LEFTOVER, path) for path in leftovers)])


def differences(currency: Currency, jobs: list[PlannedJob]) -> list[str]:
    """Empty only if all these jobs are current."""
    jobs = with_all_before(jobs)
    if all(map(currency.is_current, jobs)):
        return []
    reasons = [reason for job in jobs for reason in own_reasons(currency, job)]
    with suppress(InputError, KeyError, TypeError, AttributeError):
        reasons = _naming_settings(reasons, read_record(Path("results", jobs[0].stock, "provenance.json")), currency)
    return as_lines(reasons) or ["out of date"]


def require_current(currency: Currency, stock: str, jobs: list[PlannedJob], then: str) -> None:
    if found := differences(currency, jobs):
        is_evaluation = all(map(currency.is_current, currency.jobs.of_target("all", stock)))
        what, command = ("evaluation", "shigen run evaluate") if is_evaluation else ("run", "shigen run")
        raise InputError(f"results/{stock}: the {what} is out of date ({found[0]}). Do `{command}`, then {then}.")


def doubt_about(stock: str, result: str) -> str | None:
    """A warning for those who read a result of the project in the current folder. None if it is current."""
    path = result if result.startswith("reports/") else f"results/{stock}/{result}"
    try:
        currency = Currency.here()
        makers = [job for job in currency.expected(stock) if path in job.outputs]
        found = differences(currency, makers) if makers else ["none of today's jobs makes it"]
    except ShigenError as error:
        found = explain(error, stock).splitlines()
    return f"{path} is out of date ({found[0].rstrip('.')}). `shigen verify` says more." if found else None


def verify_report(currency: Currency, report: Path) -> Verdict:
    """Results that the project does not have are no difference: it may not have been run."""
    run, order = open_run(report), stamped_order(report.read_bytes())
    reasons = list(against_disk(input_digests(run), currency))
    try:
        jobs = with_all_before(currency.jobs.of_target("all", run["stock"]))
    except ShigenError as error:
        return Verdict([*as_lines(reasons), *explain(error, run["stock"]).splitlines()])
    recorded = {record["job"]: record for record in run["jobs"]}
    results = {path: digest for record in run["jobs"] for path, digest in record["outputs"].items()}
    present = {path: digest for path, digest in results.items() if currency.digest(path)}
    reasons += against_disk(present, currency)
    unchecked = ["results that this project does not have, or has not made yet"] * (len(present) < len(results))
    if order is None and any("seal" in record for record in run["jobs"]):
        reasons.append((f"{report}: the file was changed after shigen wrote it", ""))
    elif order is None:
        unchecked.append("its pages, since the release that made it put no stamp in a PDF")
    if order not in {job.digest for job in jobs}:
        reasons += _against_orders(run, recorded, jobs)
        if not reasons:
            reasons.append(("it was laid out by other code or packages, or in a language no longer asked for", ""))
    return Verdict(as_lines(_naming_settings(reasons, run, currency)), unchecked)


def verify_overview(currency: Currency) -> list[str]:
    return [f"{INDEX}: it does not show the stocks as they are now. Any run renews it"] * is_overview_stale(currency)


def unchecked_reports() -> list[str]:
    known = {path for own in reports_by_stock().values() for path in own}
    others = (path for path in sorted(REPORTS.glob("*.[pP][dD][fF]")) if path not in known)
    return [path.as_posix() for path in others if not is_editors_leftover(path)]


def _against_orders(run: Record, recorded: dict[str, Record], jobs: list[PlannedJob]) -> Iterator[Reason]:
    for job in jobs:
        if job.name in recorded:
            yield from against_order(recorded[job.name], job)
        elif job.step == "join_provenance":
            as_record = job.own_order | {"inputs": input_digests(run), "packages": run["packages"]}
            yield from against_order(as_record, job)


def _naming_settings(reasons: list[Reason], run: Record, currency: Currency) -> list[Reason]:
    """The settings that differ, by the stock file's own keys, in place of the jobs that they reach."""
    project, stock = currency.jobs.project, run["stock"]
    now = {
        "stock_file": {"sha256": currency.digest(run["stock_file"]["path"])},
        "settings": project.settings(stock, []),
        "settings_given": project.settings(stock, ["settings_given"]),
    }
    named = [(f"setting {line}", "") for line in changed_settings(run, now)]
    others = [reason for reason in reasons if reason[0] != SETTINGS]
    return [*named, *others] if named or others else reasons

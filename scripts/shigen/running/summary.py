"""How a run ends: each stock's status, advice and warnings, and what is still out of date."""

import json
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from shigen.core.errors import ShigenError
from shigen.plan.currency import Currency
from shigen.plan.jobs import PlannedJob, with_all_before
from shigen.plan.leftovers import clear_leftovers
from shigen.plan.reasons import as_lines, own_reasons
from shigen.provenance.records import notices_in
from shigen.provenance.reports import mark, reports_by_stock
from shigen.running import console
from shigen.running.overview import renew_overview


def conclude(currency: Currency, by_stock: Mapping[str, list[PlannedJob]], touched: Iterable[str]) -> None:
    """`by_stock` holds the jobs behind the run's targets. The run succeeds only if all of them are current."""
    if stale := [job for jobs in by_stock.values() for job in jobs if not currency.is_current(job)]:
        say_what_is_out_of_date(currency, touched)
        causes = "; ".join(as_lines(reason for job in stale for reason in own_reasons(currency, job)))
        cause = causes or "a flag left out jobs that they need"
        console.stop([f"the results of {stale[0].stock} are out of date as the run ends ({cause}). Run again."])
    for stock, jobs in sorted(by_stock.items()):
        lines = [*dict.fromkeys(_summary_of(sorted(jobs, key=lambda job: job.name), currency))]
        with suppress(ShigenError):
            if set(currency.jobs.of_target("all", stock)) <= set(jobs):
                clear_leftovers(stock, [*jobs, *(expected := currency.expected(stock))])
                if not all(map(currency.is_current, expected)):
                    lines.append(f"Out of date: results/{stock}/evaluation/. `shigen run evaluate` renews it.")
        if lines:
            print("\n".join(["", stock, *(f"  {line}" for line in lines)]), flush=True)
    say_what_is_out_of_date(
        currency, touched, {path for jobs in by_stock.values() for job in jobs for path in job.outputs}
    )


def say_what_is_out_of_date(currency: Currency, stocks: Iterable[str], made: Collection[str] = ()) -> None:
    renew_overview(currency, list(stocks))
    if reports := [path.as_posix() for path in mark_reports(currency, stocks, made) if path.suffix != ".xlsx"]:
        console.say(as_lines(("Out of date, and marked so:", path) for path in reports)[0])


def mark_reports(currency: Currency, stocks: Iterable[str], made: Collection[str] = ()) -> list[Path]:
    """Returns those that are out of date. `made` are current: a target may name a format that the stock does not."""
    on_disk = reports_by_stock()
    current = {
        path: path.as_posix() in made or currency.is_current_file(own, path.as_posix())
        for own in stocks
        for path in on_disk.get(own, ())
    }
    for path, is_current in current.items():
        mark(path, is_current)
    return [path for path, is_current in current.items() if not is_current]


def _summary_of(jobs: Sequence[PlannedJob], currency: Currency) -> Iterator[str]:
    """`jobs` are one stock's, and current."""
    composed = min((job for job in jobs if job.step == "compose_report"), key=lambda job: job.name, default=None)
    if composed:
        contents = next(path for path in composed.outputs if "/contents." in path)
        yield from json.loads(Path(contents).read_bytes())["console"]
    told = set(with_all_before(job for job in jobs if composed and job.step == "join_provenance"))
    if notices := notices_in(filter(None, (currency.record(job) for job in jobs if job not in told))):
        from shigen.report.catalogue import Catalogue
        from shigen.report.facts import REMARKS

        yield from (f"Warning: {Catalogue('en').notice(own)}" for own in notices if own["code"] not in REMARKS)
    shown = {"Report": "reports/"} if composed else {"Figures": f"results/{jobs[0].stock}/"}
    for word, folder in shown.items():
        paths = sorted(path for job in jobs for path in job.outputs if path.startswith(folder))
        yield from (f"{word}: {path}" for path in paths if path.endswith((".pdf", ".html", ".docx")))
    stock = currency.jobs.project.stock(jobs[0].stock)
    if not stock.report.evaluation and any(job.step == "summarise_evaluation" for job in jobs):
        yield "To have the evaluation in the report, set report.evaluation: true and run again."
    if not stock.offers:
        yield f"Only the data were prepared, in results/{jobs[0].stock}/. An assessment needs catch, biology and vpa."

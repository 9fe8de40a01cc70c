"""What a finished run says of each stock: its status and advice, the warnings behind its targets, and its reports."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from shigen.plan.currency import Currency
from shigen.plan.jobs import PlannedJob, with_all_before
from shigen.provenance.records import notices_in


def summary_of(jobs: Sequence[PlannedJob], currency: Currency) -> Iterator[str]:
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
        yield from (f"{word}: {path}" for path in paths if path.endswith(".pdf"))
    if not currency.jobs.project.stock(jobs[0].stock).offers:
        yield f"Only the data were prepared, in results/{jobs[0].stock}/. An assessment needs catch, biology and vpa."

"""Draw the rules behind the shipped stocks into docs/architecture.md. `make docs` runs it from the checkout."""

import re
from pathlib import Path

from shigen.plan.currency import EVALUATION, Currency
from shigen.plan.jobs import with_all_before
from shigen.provenance.digests import step_module

PAGE = Path("docs/architecture.md")
_GRAPH = re.compile(r"(?s)```mermaid\n.*?```")


def with_todays_graph(page: str) -> str:
    jobs = Currency.here().jobs
    last = [job for stock in jobs.project.known for name in ("all", EVALUATION) for job in jobs.of_target(name, stock)]
    edges = {(earlier.step, job.step) for job in with_all_before(last) for earlier in job.after}
    stage_of = {name: step_module(name).split(".")[2] for name in jobs.rules if any(name in edge for edge in edges)}
    lines = ["flowchart TD"]
    for stage in dict.fromkeys(stage_of.values()):
        rules = " & ".join(name for name, own in stage_of.items() if own == stage)
        lines += [f'  subgraph {stage}_rules ["{stage}.smk"]', f"    {rules}", "  end"]
    for name, stage in stage_of.items():
        # Every stage ends in the report, and those arrows would hide the others.
        before = [own for own in stage_of if (own, name) in edges and (stage != "report" or stage_of[own] == stage)]
        lines += [f"  {' & '.join(before)} --> {name}"] if before else []
    return _GRAPH.sub(lambda _: "\n".join(["```mermaid", *lines, "```"]), page)


if __name__ == "__main__":
    PAGE.write_text(with_todays_graph(PAGE.read_text(encoding="utf-8")), encoding="utf-8")

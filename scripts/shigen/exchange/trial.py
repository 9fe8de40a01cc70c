"""Proposed stock files tried on the imported data, so that the one written is one that runs."""

from collections.abc import Iterable
from contextlib import chdir
from pathlib import Path

from shigen.core.errors import InputError
from shigen.exchange.imported import Settings
from shigen.exchange.stock_file import stock_file_text
from shigen.models.vpa.fit import Vpa
from shigen.plan.check import Check
from shigen.plan.project import STOCKS, Project


def first_that_runs(proposed: Iterable[Settings], draft: Path, name: str) -> tuple[Settings, list[str]]:
    """`draft` is a project with the stock's data. If none runs, the first, with notes of what stops it."""
    failed: list[tuple[Settings, list[str]]] = []
    with chdir(draft):
        STOCKS.mkdir(parents=True)
        for settings in proposed:
            if any(settings == own for own, _ in failed):
                continue
            (STOCKS / f"{name}.yaml").write_text(stock_file_text(settings, ""), encoding="utf-8")
            found = Check(Project(), name, "fit")
            if not failed and getattr(found, "stock", None) is None:
                raise InputError("\n".join([*found.problems, "Nothing was imported."]))
            if isinstance(found.model, Vpa):
                with found.attempt():
                    found.model.fit()
            elif found.population is None and not found.problems:
                found.problems.append("Its model has no fit with these settings; `shigen run` says why.")
            if not found.problems:
                return settings, [f"The usual settings were not taken. With them: {own}" for own in _first(failed)]
            failed.append((settings, found.problems))
    return failed[0][0], [f"The stock does not run yet. {own}" for own in _first(failed)]


def _first(failed: list[tuple[Settings, list[str]]]) -> list[str]:
    return [problem.partition(".yaml: ")[2] or problem for _, problems in failed[:1] for problem in problems]

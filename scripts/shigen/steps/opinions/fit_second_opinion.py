"""Another model's view of the same data, taken as far as its status. Its failure stops nothing."""

from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pydantic import ValidationError

from shigen.core.errors import InputError, Notice, ShigenError
from shigen.results.assessment import SUMMARY
from shigen.running.job import Job
from shigen.settings.stock import StockFile
from shigen.steps.opinions.aside import Aside

_HISTORY = ("year", "biomass_t", "spawning_biomass_t", "exploitation_rate")


def run(job: Job) -> None:
    model = job.wildcards["model"]
    opinion: dict[str, Any] = {"model": model, "history": None, "status": None, "failure": None, "warnings": []}
    with TemporaryDirectory() as folder:
        aside = None
        try:
            aside = Aside(job, _stock_file(job, model), Path(folder))
            import_module(f"shigen.steps.opinions.of_{model}").assess(aside)
        # NumPy reports a fit that breaks down by these two.
        except (ShigenError, ArithmeticError, ValueError) as error:
            opinion["failure"] = str(error)
        if aside is not None:
            opinion |= _findings(aside)
    job.warn([] if opinion["status"] else [Notice("second_opinion_failed", {"model": model})])
    job.write(f"second_opinions/{model}.json", opinion)


def _stock_file(job: Job, model: str) -> StockFile:
    try:
        return StockFile.model_validate(job.setting("opinion_files.{model}"), strict=False)
    except ValidationError as invalid:
        raise InputError(invalid.errors()[0]["msg"].removeprefix("Value error, ")) from None


def _findings(aside: Aside) -> dict[str, Any]:
    """As far as it came: a fit without reference points still has a history."""
    found: dict[str, Any] = {"warnings": list(map(vars, aside.notices))}
    if aside.made(SUMMARY.name):
        found["history"] = {name: own for name, own in aside.table(SUMMARY.name).items() if name in _HISTORY}
    if aside.made("status/current.json"):
        found["status"] = aside.json("status/current.json")
        found["history"] |= aside.table("status/history.csv")
        if found["status"] is None:
            found["failure"] = aside.json("reference_points/estimated.json").get("failure")
    return found

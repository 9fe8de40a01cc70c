"""A model fitted elsewhere, with the F by fleet and season that its catches imply."""

from shigen.inputs.tuna.model import read_model
from shigen.running.job import Job
from shigen.settings.tuna import ModelTables, StockSynthesis
from shigen.steps.tuna.load import save_model


def run(job: Job) -> None:
    report = job.setting("tuna.stock_synthesis", StockSynthesis | None)
    tables = job.setting("tuna.tables", ModelTables | None)
    save_model(job, *read_model(report, tables, job.raw, job.warn))

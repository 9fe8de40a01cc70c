"""The VPA, set up as the stock file asks."""

from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.names import slug
from shigen.core.stock import Stock
from shigen.inputs.vpa import index_of, model_of, with_own_maturity
from shigen.models.vpa.fit import Vpa
from shigen.models.vpa.model import Index, VpaModel
from shigen.running.job import Job
from shigen.settings.indices import IndexUse
from shigen.settings.vpa import VpaSettings
from shigen.steps.load.stock import load_stock


def load_model(job: Job, stock: Stock) -> VpaModel:
    uses = job.setting("tuning_indices", dict[str, IndexUse])
    indices = tuple(load_index(job, stock, name, use) for name, use in uses.items())
    model = model_of(job.setting("vpa", VpaSettings), indices, stock.ages[: stock.oldest[-1] + 1], job.raw)
    if job.has("vpa/ridge.json"):
        chosen = job.json("vpa/ridge.json")
        model = replace(model, ridge=replace(model.ridge, strength=chosen["strength"], eta=chosen["eta"]))
    return model


def load_vpa(job: Job) -> Vpa:
    stock = load_stock(job)
    return Vpa(stock, load_model(job, stock))


def load_parameters(job: Job) -> Floats:
    return np.array(job.json("vpa/fit.json")["log_f"])


def load_bootstrap_parameters(job: Job) -> tuple[Ints, Floats]:
    """The numbers and parameters of the draws that succeeded."""
    tables = [job.table(name) for name in job.inputs_under("diagnostics/bootstrap_draws/")]
    rows = np.concatenate([np.column_stack(list(table.values())) for table in tables])
    sound = ~np.isnan(rows).any(axis=1)
    return rows[sound, 0].astype(int), rows[sound, 1:]


def load_index(job: Job, stock: Stock, name: str, use: IndexUse) -> Index:
    return with_own_maturity(index_of(name, use, *load_index_values(job, name)), use, stock, job.raw)


def load_index_values(job: Job, name: str) -> tuple[Ints, Floats]:
    table = job.table(f"indices/{slug(name)}.csv")
    known = ~np.isnan(table["value"])
    return table["year"][known], table["value"][known].astype(float)

"""The state-space model, fitted as the stock file asks. Each job fits it again, which is quicker than storing it."""

from shigen.inputs.state_space import fit_as_set
from shigen.inputs.vpa import index_of
from shigen.laplace.derivatives import library
from shigen.models.state_space.fit import StateSpaceFit
from shigen.running.job import Job
from shigen.settings.indices import IndexUse
from shigen.settings.state_space import StateSpaceSettings
from shigen.steps.load.stock import load_stock
from shigen.steps.vpa.load import load_index_values


def preload() -> None:
    library()


def load_settings(job: Job) -> StateSpaceSettings:
    return job.setting("state_space", StateSpaceSettings | None) or StateSpaceSettings()


def load_fit(job: Job) -> StateSpaceFit:
    uses = job.setting("tuning_indices", dict[str, IndexUse])
    indices = tuple(index_of(name, use, *load_index_values(job, name)) for name, use in uses.items())
    return fit_as_set(load_stock(job), load_settings(job), indices)

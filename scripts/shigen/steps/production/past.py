"""What the fit left in its result files, for the steps that need not repeat it."""

import numpy as np

from shigen.core.history import History
from shigen.inputs.production import history_of
from shigen.models.production.dynamics import Dynamics
from shigen.results.assessment import SUMMARY
from shigen.results.production import FIT
from shigen.running.job import Job


def load_dynamics(job: Job) -> Dynamics:
    return Dynamics(**{name: np.array(value, dtype=float) for name, value in job.read(FIT)["dynamics"].items()})


def load_history(job: Job) -> History:
    summary = job.read(SUMMARY)
    return history_of(summary["year"], summary["catch_t"], summary["biomass_t"], load_dynamics(job))

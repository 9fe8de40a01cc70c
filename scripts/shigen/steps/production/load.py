"""The production model as the stock file asks for it. A fit takes less time than a job's start, so none is stored."""

import numpy as np

from shigen.core.names import slug
from shigen.inputs.production import data_of, model_of
from shigen.models.production.fit import ProductionFit, fit_production
from shigen.models.production.model import ProductionData
from shigen.running.job import Job
from shigen.settings.production import ProductionSettings


def load_data(job: Job) -> ProductionData:
    landings, indices = job.table("catch/landings.csv"), {}
    for name in job.setting("tuning_indices"):
        table = job.table(f"indices/{slug(name)}.csv")
        known = ~np.isnan(table["value"])
        indices[name] = table["year"][known], table["value"][known].astype(float)
    return data_of(landings["year"], landings["landings_t"], indices)


def load_settings(job: Job) -> ProductionSettings:
    return job.setting("production", ProductionSettings | None) or ProductionSettings()


def load_fit(job: Job) -> ProductionFit:
    return fit_production(load_data(job), model_of(load_settings(job)))

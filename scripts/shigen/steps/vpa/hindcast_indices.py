"""The skill of one-step forecasts of each index."""

from shigen.models.vpa.diagnostics.hindcast import forecasts, mase
from shigen.models.vpa.diagnostics.retrospective import retrospective
from shigen.running.job import Job
from shigen.steps.vpa.load import load_parameters, load_vpa


def run(job: Job) -> None:
    vpa = load_vpa(job)
    assert vpa.tuning is not None
    peels = retrospective(vpa.population(load_parameters(job)), vpa.model, job.setting("diagnostics.peels")).peels
    made = forecasts(vpa.tuning.observations, peels)
    job.write(
        "diagnostics/hindcast.csv",
        list(map(vars, made)),
        ["index", "year", "observed", "predicted", "naive"],
    )
    by_index = {index.name: [one for one in made if one.index == index.name] for index in vpa.model.indices}
    rows = [{"index": name, "forecasts": len(own), "mase": mase(own)} for name, own in by_index.items()]
    job.write("diagnostics/mase.csv", rows)

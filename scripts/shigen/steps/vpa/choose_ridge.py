"""λ and η with the least retrospective bias."""

from shigen.models.vpa.diagnostics.ridge import choose_ridge
from shigen.running.job import Job
from shigen.settings.vpa import VpaSettings
from shigen.steps.load.stock import load_stock
from shigen.steps.vpa.load import load_model
from shigen.steps.vpa.scales import guard_before_fitting


def run(job: Job) -> None:
    guard_before_fitting(job)
    stock, settings = load_stock(job), job.setting("vpa", VpaSettings).ridge
    ridge, trials = choose_ridge(
        stock,
        load_model(job, stock),
        settings.strength == "auto",
        settings.eta == "auto",
        settings.bias_of,
        settings.peels,
    )
    rho = next(trial.rho for trial in trials if trial.ridge == ridge)
    chosen = {"strength": ridge.strength, "eta": ridge.eta, "mohns_rho": rho, "bias_of": settings.bias_of}
    job.write("vpa/ridge.json", chosen)
    rows = [{"strength": trial.ridge.strength, "eta": trial.ridge.eta, "mohns_rho": trial.rho} for trial in trials]
    job.write("diagnostics/ridge.csv", rows)

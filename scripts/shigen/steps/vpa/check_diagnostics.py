"""The checklist at the head of the diagnostics."""

from shigen.core.errors import Notice
from shigen.diagnostics import checklist
from shigen.diagnostics.checklist import Check
from shigen.provenance.records import notices_in
from shigen.running.job import Job


def run(job: Job) -> None:
    rho = job.json("diagnostics/mohns_rho.json").get("spawning_biomass")
    varied = job.table("diagnostics/sensitivity_summary.csv")
    # Other tunings are there for comparison, and another maturity changes what spawning biomass means.
    assumed = (varied["kind"] != "tuning") & (varied["kind"] != "maturity")
    cases = [
        f"{kind} {value}" for kind, value in zip(varied["kind"][assumed], varied["scenario"][assumed], strict=True)
    ]
    checks = [
        checklist.retrospective(rho, len(job.table("diagnostics/retrospective_failures.csv")["peel"])),
        checklist.changes("sensitivity", cases, varied["change"][assumed].astype(float)),
    ]
    if job.has("diagnostics/residuals.csv"):
        vague = [own["details"]["ages"] for own in notices_in(job.lineage()) if own["code"] == "vague_f"]
        checks = [Check("convergence", not vague, culprits=vague), *checks, *_of_tuning(job)]
    job.warn(Notice("diagnostic_warns", {"check": check.name}) for check in checks if not check.passed)
    job.write("diagnostics/checklist.json", list(map(vars, checks)))


def _of_tuning(job: Job) -> list[Check]:
    residuals, starts, profiles, skill, indices, values = (
        job.table(f"diagnostics/{name}.csv")
        for name in (
            "residuals",
            "starting_values",
            "profile_intervals",
            "mase",
            "leave_out_index_summary",
            "leave_out_observation",
        )
    )
    bootstrap = job.json("diagnostics/bootstrap.json")
    observations = [f"{index} {year}" for index, year in zip(values["index"], values["year"], strict=True)]
    without_index = [checklist.changes("leave_out_index", list(indices["scenario"]), indices["change"])]
    return [
        checklist.residuals("autocorrelation", list(residuals["index"]), residuals["p_autocorrelation"]),
        checklist.residuals("normality", list(residuals["index"]), residuals["p_normality"]),
        checklist.starting_values(starts["rise"], starts["change"]),
        *(without_index if len(indices["scenario"]) else []),
        checklist.changes("leave_out_observation", observations, values["change"]),
        checklist.profiles(list(profiles["age"]), profiles["lower"], profiles["upper"]),
        checklist.hindcast(list(skill["index"]), skill["mase"]),
        checklist.bootstrap(bootstrap["cv_spawning_biomass"], len(bootstrap["failed_draws"]), bootstrap["draws"]),
    ]

"""Whether each second opinion finds the status that the main model does."""

from shigen.core.errors import Notice
from shigen.running.job import Job


def run(job: Job) -> None:
    main, verdicts = job.json("status/current.json"), []
    for model in job.setting("second_opinions"):
        status = main and job.json(f"second_opinions/{model}.json")["status"]
        differs = status and [key for key in ("level", "fishing") if status[key] != main[key]]
        verdicts.append({"model": model, "agrees": None if status is None else not differs, "differs_on": differs})
        job.warn([Notice("second_opinion_disagrees", {"model": model})] if differs else [])
    job.write("status/second_opinions.json", verdicts)

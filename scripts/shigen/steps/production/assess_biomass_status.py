"""Each year's biomass and F against the reference points."""

from shigen.advice.status import band, trend
from shigen.results.assessment import SUMMARY
from shigen.results.formats import Columns
from shigen.results.production import BIOMASS_POINTS, SERIES
from shigen.running.job import Job


def run(job: Job) -> None:
    points, years = job.read(BIOMASS_POINTS), job.read(SUMMARY)["year"]
    series = {name: values[: len(years)] for name, values in job.table(SERIES).items()}
    history: Columns = {"year": years}
    for name, column, relative, level in (
        ("b_over_bmsy", "biomass_t", "biomass_over_bmsy", points["target_t"]),
        ("f_over_fmsy", "f", "f_over_fmsy", points["fmsy"]),
    ):
        history[name] = series[column] / level
        # An estimated level errs together with the stock, and an adopted one is a plain number.
        spread = column if points["source"] == "adopted" else relative
        for end in ("lower", "upper"):
            history[f"{name}_{end}"] = history[name] * series[f"{spread}_{end}"] / (series[spread] + 1e-300)
    # Also under the name that every other stock's history has for it.
    job.write("status/history.csv", history | {"sb_over_sbmsy": history["b_over_bmsy"]})
    biomass = series["biomass_t"]
    current = {name: values[-1] for name, values in history.items()} | {
        "biomass_t": biomass[-1],
        "level": band(biomass[-1], points["target_t"], points["limit_t"], points["ban_t"]),
        "fishing": "above_fmsy" if history["f_over_fmsy"][-1] > 1 else "below_fmsy",
        "trend": trend(biomass),
    }
    job.write("status/current.json", current)

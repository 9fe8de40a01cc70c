"""The status by each model."""

from shigen.report import numbers, opinion_facts
from shigen.report.tables.sheaf import Sheaf


def status_by_model(sheaf: Sheaf) -> None:
    opinions, words = opinion_facts.load(sheaf.results), sheaf.words
    if not opinions:
        return
    names = [sheaf.heading("main_model"), *(words.term(f"model_{own['model']}") for own in opinions)]
    states = [sheaf.results.json("status/current.json") or {}, *(own["status"] or {} for own in opinions)]
    sizes = [own.get("b_over_bmsy", own.get("sb_over_sbmsy")) for own in states]
    columns = [
        sheaf.text("opinion_model", (words("terms.capital", text=name) for name in names), 1.8),
        sheaf.shown("year", (own.get("year") for own in states), numbers.whole, width=0.6),
        sheaf.shown("over_target", sizes, numbers.fixed, 2),
        sheaf.shown("f_over_fmsy", (own.get("f_over_fmsy") for own in states), numbers.fixed, 2, width=0.8),
        sheaf.text(
            "opinion_status", (sheaf.heading("status_found", found=own) for own in states), 2.8, "text indented"
        ),
    ]
    sheaf.add("second_opinions", columns, [at for at, own in enumerate(opinions, 1) if not own["agrees"]])


TABLES = (status_by_model,)

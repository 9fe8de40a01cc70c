"""Tables of each CPUE standardisation."""

from shigen.report import numbers
from shigen.report.results import Frame
from shigen.report.tables.sheaf import Sheaf

_BEST_MODELS = 8


def models(sheaf: Sheaf) -> None:
    words = sheaf.words
    for name, path in sheaf.results.under("cpue/models").items():
        model = sheaf.results.json(path)
        compared = [
            (key, row) for key, part in model["parts"].items() for row in list(Frame(part["candidates"]))[:_BEST_MODELS]
        ]
        columns = [
            sheaf.text("part", (words.term(f"part_{key}") for key, _ in compared), 1.3),
            sheaf.text("formula", (row["formula"] for _, row in compared), 4),
            *(
                sheaf.shown(key, (row[key] for _, row in compared), numbers.fixed, 1, width=0.9)
                for key in ("df", "aic", "bic", "delta")
            ),
        ]
        chosen = [at for at, (_, row) in enumerate(compared) if row["chosen"]]
        sheaf.add("cpue_models", columns, chosen, index=name, most=_BEST_MODELS, selection=model["model"]["selection"])


def indices(sheaf: Sheaf) -> None:
    for name, path in sheaf.results.under("cpue").items():
        table = sheaf.results.table(path)
        counts = [sheaf.shown(key, table[key], numbers.fixed) for key in ("records", "positive_records")]
        values = [
            sheaf.shown(key, table[key], numbers.fixed, 2) for key in ("nominal", "standardised", "lower", "upper")
        ]
        sheaf.add("cpue_index", [sheaf.years(table["year"]), *counts, *values], index=name)


TABLES = (models, indices)

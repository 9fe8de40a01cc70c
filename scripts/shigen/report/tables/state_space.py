"""The estimates of a state-space model, with their intervals."""

from shigen.report import numbers
from shigen.report.tables.sheaf import Column, Sheaf


def parameters(sheaf: Sheaf) -> None:
    table = sheaf.results.table("state_space/parameters.csv")
    columns = [
        sheaf.text("fitted_parameter", table["parameter"], 2.2),
        sheaf.text(
            "meaning", (sheaf.heading(f"meaning_of.{name.partition('.')[0]}") for name in table["parameter"]), 2.6
        ),
        sheaf.shown("fitted_value", table["estimate"], numbers.significant),
        *(sheaf.shown(f"{end}_95", table[end], numbers.significant) for end in ("lower", "upper")),
    ]
    sheaf.add("state_space_parameters", columns)


def intervals(sheaf: Sheaf) -> None:
    table = sheaf.results.table("state_space/summary.csv")

    def with_ends(name: str, first: Column, scale: numbers.Scale) -> list[Column]:
        return [first, *(sheaf.shown(f"{end}_95", table[f"{name}_{end}"], scale.show) for end in ("lower", "upper"))]

    weight, count = numbers.tonnes(table["spawning_biomass_t"]), numbers.recruits(table["recruits"])
    plain = numbers.Scale("", 1.0, 2)
    columns = [
        sheaf.years(table["year"]),
        *with_ends("spawning_biomass_t", sheaf.scaled("spawning_biomass", table["spawning_biomass_t"], weight), weight),
        *with_ends("recruits", sheaf.scaled("recruits", table["recruits"], count), count),
        *with_ends("mean_f", sheaf.shown("mean_f", table["mean_f"], plain.show), plain),
    ]
    sheaf.add("state_space_intervals", columns)


TABLES = (parameters, intervals)

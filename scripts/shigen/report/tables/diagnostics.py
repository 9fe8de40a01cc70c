"""Tables of the VPA's diagnostics."""

from shigen.report import numbers
from shigen.report.tables.checklist import add_checklist
from shigen.report.tables.sheaf import Sheaf


def checklist(sheaf: Sheaf) -> None:
    add_checklist(sheaf, lambda check, part: sheaf.words(f"checks.{check['name']}.{part}", **check))


def index_parameters(sheaf: Sheaf) -> None:
    results, words = sheaf.results, sheaf.words
    fits = results.table("vpa/index_fits.csv").groups("index")
    if not fits:
        return
    blocks = [(name, block) for name, own in fits.items() for block in own.groups("block").values()]
    uses = sheaf.facts["settings"]["tuning_indices"]
    columns = [
        sheaf.text("index", (words.label(name) for name, _ in blocks), 2),
        sheaf.text("measures", (sheaf.heading("measured", use=uses[name]) for name, _ in blocks), 2),
        sheaf.text("years", (numbers.span(range(block["year"][0], block["year"][-1] + 1)) for _, block in blocks)),
        sheaf.shown("q", (block["q"][0] for _, block in blocks), numbers.significant),
        *(
            sheaf.shown(key, (block[key][0] for _, block in blocks), numbers.fixed, 2, width=0.6)
            for key in ("b", "sigma")
        ),
        sheaf.shown("index_weight", (uses[name]["weight"] for name, _ in blocks), numbers.significant, 2, width=0.7),
    ]
    sheaf.add("index_parameters", columns)
    tests, skill = results.table("diagnostics/residuals.csv"), results.table("diagnostics/mase.csv")
    left_out = {row["scenario"]: row["change"] for row in results.table("diagnostics/leave_out_index_summary.csv")}
    columns = [
        sheaf.text("index", map(words.label, tests["index"]), 2),
        sheaf.shown("count", tests["count"], numbers.whole, width=0.7),
        sheaf.shown("autocorrelation", tests["autocorrelation"], numbers.fixed, 2),
        *(sheaf.shown(key, tests[key], numbers.fixed, 3) for key in ("p_autocorrelation", "p_normality")),
        sheaf.shown("mase", skill["mase"], numbers.fixed, 2, width=0.7),
        *(
            [sheaf.shown("change_without", map(left_out.get, tests["index"]), numbers.signed_percent)]
            if left_out
            else []
        ),
    ]
    sheaf.add("index_diagnostics", columns)


def mohns_rho(sheaf: Sheaf) -> None:
    rho = sheaf.results.json("diagnostics/mohns_rho.json")
    columns = [
        sheaf.text("quantity", map(sheaf.heading, rho), 2),
        sheaf.shown("mohns_rho", rho.values(), numbers.fixed, 3),
    ]
    sheaf.add("mohns_rho", columns)


def sensitivity(sheaf: Sheaf) -> None:
    table, words = sheaf.results.table("diagnostics/sensitivity_summary.csv"), sheaf.words
    failed = [isinstance(failure, str) and bool(failure) for failure in table["failure"]]
    names = [words(f"terms.vary_{row['kind']}", value=row["scenario"]) for row in table]
    scale = numbers.tonnes(table["biomass_t"])
    columns = [
        sheaf.text(
            "case",
            (sheaf.heading("failed_case", case=name) if bad else name for name, bad in zip(names, failed, strict=True)),
            2.4,
        ),
        *(sheaf.scaled(key, table[f"{key}_t"], scale) for key in ("biomass", "spawning_biomass")),
        sheaf.scaled("recruits", table["recruits"], numbers.fish(table["recruits"], at_least=1000)),
        sheaf.shown("mean_f", table["mean_f"], numbers.fixed, 2, width=0.7),
        sheaf.shown("change", table["change"], numbers.signed_percent),
    ]
    sheaf.add("sensitivity", columns)


TABLES = (checklist, index_parameters, mohns_rho, sensitivity)

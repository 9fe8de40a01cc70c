"""How time and memory grow with simulations, years, stocks and raw records."""

import shutil
import tempfile
import tracemalloc
from contextlib import chdir
from pathlib import Path

from benchmarks import catch, cpue
from benchmarks.common import copy_stocks, print_table, snakemake
from benchmarks.stages import projection_seconds

RAW_STOCK = """\
format: 1
marked_as: simulated
catch:
  from_samples:
    ages: 1-10
    landings: {file: landings.csv, unit: t}
    ageing: [{method: yearly_key}]
    lengths: {file: lengths.csv, rows: fish, unit: cm, class_width_cm: 1,
              length_weight: {a: 0.015, b: 3, length_unit: cm, weight_unit: g}}
    aged_fish: {file: aged.csv, rows: fish, unit: cm}
biology: {weight: {from_samples: true}, maturity: 1, natural_mortality: 0.3}
indices:
  logbook:
    file: logbook.csv
    model: {family: delta_lognormal, catch: catch, effort: hauls, formula: year + month + area + vessel}
vpa: {terminal_f: {method: mean_f, years: 2000}}
"""


def projections(folder: Path) -> list[list[str]]:
    snakemake(copy_stocks(folder, "jack_mackerel"), "results/jack_mackerel/projection/summary.csv")
    rows = []
    with chdir(folder):
        for simulations, years in ((10_000, 30), (100_000, 30), (10_000, 300)):
            seconds = projection_seconds(simulations, years, repeats=3)
            tracemalloc.start()
            projection_seconds(simulations, years, repeats=1)
            memory = tracemalloc.get_traced_memory()[1] / 1e9
            tracemalloc.stop()
            rows.append(
                [f"A rule, {simulations:,} simulations × {years} years", f"{seconds:.3f} s", f"{memory:.2f} GB"]
            )
    return rows


def many_stocks(folder: Path, stocks: int) -> Path:
    copy_stocks(folder, "jack_mackerel")
    for number in range(1, stocks):
        shutil.copy(folder / "config/stocks/jack_mackerel.yaml", folder / f"config/stocks/copy{number}.yaml")
        shutil.copytree(folder / "resources/jack_mackerel", folder / f"resources/copy{number}")
    return folder


def building(folder: Path, stocks: int) -> list[str]:
    seconds, memory = snakemake(many_stocks(folder, stocks))
    return [f"Building {stocks} stocks like jack mackerel, both languages", f"{seconds:.1f} s", f"{memory:.2f} GB"]


def planning(folder: Path, stocks: int) -> list[str]:
    seconds, memory = snakemake(many_stocks(folder, stocks), "--dry-run", "--quiet")
    return [f"Planning the jobs of {stocks} stocks like jack mackerel", f"{seconds:.1f} s", f"{memory:.2f} GB"]


def raw_records(folder: Path, count: int) -> list[list[str]]:
    data, resources = catch.simulated_data(count), folder / "resources/raw"
    resources.mkdir(parents=True)
    tables = {
        "landings": data.landings,
        "lengths": data.lengths.table,
        "aged": data.aged_fish,
        "logbook": cpue.simulate(count)[0].round(2),
    }
    for name, table in tables.items():
        table.to_csv(resources / f"{name}.csv", index=False)
    (folder / "config/stocks").mkdir(parents=True)
    (folder / "config/stocks/raw.yaml").write_text(RAW_STOCK)
    targets = {
        "measured fish to catch at age": "catch/catch_at_age.csv",
        "logbook rows to an index": "cpue/logbook.csv",
    }
    times = {work: snakemake(folder, f"results/raw/{target}") for work, target in targets.items()}
    return [[f"{count:,} {work}", f"{seconds:.1f} s", f"{memory:.2f} GB"] for work, (seconds, memory) in times.items()]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        rows = projections(Path(name, "projection"))
        rows += [building(Path(name, f"built{count}"), count) for count in (2, 20)]
        rows += [planning(Path(name, f"stocks{count}"), count) for count in (20, 200)]
        rows += [row for count in (100_000, 1_000_000) for row in raw_records(Path(name, f"raw{count}"), count)]
    print_table(["Work", "Time", "Memory"], rows)

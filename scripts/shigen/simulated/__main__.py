"""Write the raw files of a simulated stock."""

import argparse
from pathlib import Path

from shigen.simulated.tables import SHIPPED_SEED, simulate, write_tables


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m shigen.simulated", description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write; files of the same names are replaced")
    parser.add_argument("--seed", type=int, default=SHIPPED_SEED, help="default: %(default)s, as shipped")
    arguments = parser.parse_args()
    if arguments.seed < 0:
        parser.error("the seed must be 0 or more")
    try:
        write_tables(simulate(arguments.seed), arguments.folder)
    except OSError as error:
        parser.error(f"cannot write to {error.filename}: {error.strerror}")
    print(f"Wrote the simulated stock of seed {arguments.seed} to {arguments.folder}")


if __name__ == "__main__":
    main()

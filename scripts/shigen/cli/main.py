"""The command line: its arguments, and how it ends."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import get_args

from shigen import __version__
from shigen.cli import commands
from shigen.core.errors import ShigenError
from shigen.core.units import NumberUnit, WeightUnit


def main(given: Sequence[str] | None = None) -> int:
    if given is None and sys.getfilesystemencoding() != "utf-8" and os.name == "posix":
        # The files of a project are named in UTF-8, whatever the locale says.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-m", "shigen", *sys.argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    parser = _parser()
    arguments, flags = parser.parse_known_args(given)
    if flags and arguments.command is not commands.run:
        parser.error(f"unrecognized arguments: {' '.join(flags)}")
    arguments.flags = flags
    try:
        # An import's source may be named from where the user stands.
        if arguments.command is not commands.import_:
            os.chdir(arguments.directory)
        return int(arguments.command(arguments))
    except ShigenError as error:
        print("\n".join(f"Error: {line}" for line in str(error).splitlines()), file=sys.stderr)
    except BrokenPipeError:
        return 0
    except OSError as error:
        print(f"Error: {error.filename or 'a file'}: {error.strerror or error}.", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 1


def _numbers(given: str) -> tuple[float, ...]:
    try:
        return tuple(map(float, given.split(",")))
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{given}' is neither a number nor numbers between commas") from None


def _named_file(given: str) -> tuple[str, Path]:
    table, _, name = given.partition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"'{given}' is not of the form TABLE=FILE, such as catch=caa2.csv")
    return table, Path(name)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="shigen", description="Fish stock assessment, from catch data to PDF.")
    parser.add_argument("--version", action="version", version=f"shigen {__version__}")
    choices = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(command: Callable[[argparse.Namespace], int], summary: str) -> argparse.ArgumentParser:
        own = choices.add_parser(command.__name__.rstrip("_"), help=summary, description=summary, allow_abbrev=False)
        own.add_argument("-d", "--directory", type=Path, default=Path(), help="work in this project folder")
        own.set_defaults(command=command)
        return own

    own = add(commands.init, "Make a project from a commented example.")
    own.add_argument("folder", nargs="?", type=Path, default=Path())
    own.add_argument("--example", default="example", help="a shipped stock to copy, such as jack_mackerel or simulated")

    add(commands.check, "Report every problem in the settings and data.").add_argument("stocks", nargs="*")
    add(commands.run, "Build the reports. Other flags and targets go to Snakemake.")

    own = add(commands.import_, "Make a stock from frasyr's files or from Lowestoft files.")
    own.add_argument("source", type=Path, help="a folder of input files, or frasyr's combined result file")
    own.add_argument("--name", required=True, help="the new stock's name")
    own.add_argument("--number-unit", choices=get_args(NumberUnit), help="of the catch at age")
    own.add_argument("--weight-unit", choices=get_args(WeightUnit), help="of one fish's weight")
    own.add_argument("--index", type=Path, help="a file of indices, which frasyr's result file does not hold")
    own.add_argument("--natural-mortality", type=_numbers, default=(), metavar="M", help="0.4, or 0.5,0.4,… by age")
    own.add_argument("--sheet", help="the sheet to read, in a workbook that has several")
    own.add_argument(
        "--file", type=_named_file, action="append", default=[], metavar="TABLE=FILE", help="such as catch=caa2.csv"
    )
    own.add_argument("--model", choices=("vpa", "state_space", "given"), help="the population model (vpa)")

    own = add(commands.export, "Write a stock's results in frasyr's combined layout.")
    own.add_argument("stock")
    own.add_argument("file", type=Path)

    own = add(commands.adopt, "Write this run's estimates as an `adopted` block.")
    own.add_argument("stock", nargs="?")
    own.add_argument("--write", action="store_true", help="put it into the stock file, and keep a copy of the old one")

    own = add(commands.verify, "Hash the project again, and name what differs from its record or from a report.")
    own.add_argument("targets", nargs="*", metavar="STOCK_OR_PDF")

    own = add(commands.why, "Trace a number, result, figure or table down to the raw files.")
    own.add_argument("target", nargs="+", help="such as abc_t, advice/abc.json, Fig. 4-2 or Table 3-1")
    own.add_argument("--stock")

    own = add(commands.diff, "Compare two runs. Each is a project folder, an archive, a stock's results or a report.")
    own.add_argument("before", type=Path)
    own.add_argument("after", type=Path)
    own.add_argument("--stock")
    own.add_argument("--figure", type=Path, default=Path("diff.png"), help="the overlay: .png, .pdf or .svg (diff.png)")
    own.add_argument("--steps", type=Path, metavar="CSV", help="make the changes one at a time, and write each effect")

    own = add(commands.archive, "Write an RO-Crate from which the report can be made again.")
    own.add_argument("stock", nargs="?")
    own.add_argument("-o", "--output", type=Path, help="<stock>.crate.zip by default")

    own = add(commands.schema, "Print the JSON Schema of the stock file.")
    own.add_argument("--markdown", action="store_true", help="print the settings reference instead")
    return parser

"""What each command does. Each imports only what it needs, so that all start quickly."""

from argparse import Namespace
from pathlib import Path


def init(arguments: Namespace) -> int:
    from shigen.cli.init import make_project

    stock_file = make_project(arguments.folder, arguments.example)
    change = "" if arguments.folder == Path() else f"cd {arguments.folder}, then "
    print(f"Wrote {stock_file} and its data. Next: {change}shigen run")
    return 0


def check(arguments: Namespace) -> int:
    from shigen.plan.check import Check
    from shigen.plan.project import Project
    from shigen.report.catalogue import Catalogue

    project, words, failed = Project({"stocks": arguments.stocks} if arguments.stocks else None), Catalogue("en"), False
    for stock in project.selected:
        findings = Check(project, stock, "read")
        failed |= bool(findings.problems)
        count = len(findings.problems)
        print(f"{stock}: {f'{count} problem' + 's' * (count > 1) if count else 'ready to run'}")
        for line in (
            *(f"Error: {own}" for own in findings.problems),
            *(f"Warning: {words.notice(vars(own))}" for own in findings.notices),
        ):
            print(f"  {line}")
    return int(failed)


def run(arguments: Namespace) -> int:
    from shigen.plan import console
    from shigen.plan.launch import launch

    code, built = launch(arguments.flags)
    if built and not code:
        print(console.last_summary())
    return code


def import_(arguments: Namespace) -> int:
    from shigen.exchange.importing import import_stock

    units, files = (arguments.number_unit, arguments.weight_unit), arguments.index and {"index": arguments.index}
    for note in import_stock(arguments.source, Path(), arguments.name, *units, files=files):
        print(note)
    return 0


def export(arguments: Namespace) -> int:
    from shigen.exchange.exporting import export_frasyr

    export_frasyr(Path("results", arguments.stock), arguments.file)
    print(f"Wrote {arguments.file}")
    return 0


def adopt(arguments: Namespace) -> int:
    from shigen.audit.adopt import adopted_block, write_into
    from shigen.audit.runs import open_run

    finished = open_run(Path(), arguments.stock)
    block, stock_file = adopted_block(finished), Path(finished["stock_file"]["path"])
    print(block, end="")
    if arguments.write:
        print(f"# Written into {stock_file}. The old file is kept as {write_into(stock_file, block)}.")
    return 0


def verify(arguments: Namespace) -> int:
    from shigen.audit.runs import finished_stocks, open_run
    from shigen.audit.verify import differences

    failed = False
    for target in arguments.targets or finished_stocks():
        report = Path(target) if target.lower().endswith(".pdf") else None
        found = differences(open_run(report) if report else open_run(Path(), target), report)
        failed |= bool(found)
        print(f"{target}: {'differs from' if found else 'matches'} {'this project' if report else 'its record'}")
        for line in found:
            print(f"  {line}")
    return int(failed)


def why(arguments: Namespace) -> int:
    from shigen.audit.why import lineage_of

    print("\n".join(lineage_of(" ".join(arguments.target), arguments.stock)))
    return 0


def diff(arguments: Namespace) -> int:
    from shigen.audit.diff import describe_difference, draw_overlay
    from shigen.audit.runs import open_run

    before, after = (open_run(source, arguments.stock) for source in (arguments.before, arguments.after))
    print("\n".join(describe_difference(before, after)))
    draw_overlay(
        {f"A: {str(arguments.before)[-45:]}": before, f"B: {str(arguments.after)[-45:]}": after}, arguments.figure
    )
    print(f"Wrote {arguments.figure}")
    return 0


def archive(arguments: Namespace) -> int:
    from shigen.audit.archive import write_archive
    from shigen.audit.runs import open_run

    finished = open_run(Path(), arguments.stock)
    target = arguments.output or Path(f"{finished['stock']}.crate.zip")
    write_archive(finished, target)
    print(f"Wrote {target}")
    return 0


def schema(arguments: Namespace) -> int:
    from shigen.settings.reference import reference_text, schema_text

    print(reference_text() if arguments.markdown else schema_text(), end="")
    return 0

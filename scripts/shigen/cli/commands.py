"""What each command does. Each imports only what it needs, so that all start quickly."""

from argparse import Namespace
from contextlib import chdir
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
    from shigen.tables.accounts import describe, keeping_accounts, merged

    project, words, failed = Project({"stocks": arguments.stocks} if arguments.stocks else None), Catalogue("en"), False
    for stock in project.selected:
        with keeping_accounts() as accounts:
            findings = Check(project, stock, "read")
        failed |= bool(findings.problems)
        count = len(findings.problems)
        print(f"{stock}: {f'{count} problem' + 's' * (count > 1) if count else 'ready to run'}")
        # A table that was refused has no total.
        tables = map(describe, merged(own for own in accounts if own["totals"] or not count))
        for line in (
            *(line if at else f"Read {line}" for lines in tables for at, line in enumerate(lines)),
            *(f"Error: {own}" for own in findings.problems),
            *(f"Warning: {words.notice(vars(own))}" for own in findings.notices),
        ):
            print(f"  {line}")
    return int(failed)


def run(arguments: Namespace) -> int:
    from shigen.running.launch import launch

    return launch(arguments.flags)


def import_(arguments: Namespace) -> int:
    from shigen.exchange.importing import import_stock

    def found(path: Path, *folders: Path) -> Path:
        return next((own / path for own in (*folders, arguments.directory, Path()) if (own / path).exists()), path)

    source = found(arguments.source)
    files = {role: found(path, source if source.is_dir() else source.parent) for role, path in arguments.file}
    notes = import_stock(
        source,
        arguments.directory,
        arguments.name,
        arguments.number_unit,
        arguments.weight_unit,
        files=files | ({"index": found(arguments.index)} if arguments.index else {}),
        sheet=arguments.sheet,
        natural_mortality=arguments.natural_mortality,
        model=arguments.model,
    )
    print("\n".join(notes))
    return 0


def export(arguments: Namespace) -> int:
    from shigen.exchange.exporting import export_frasyr

    notes = export_frasyr(Path("results", arguments.stock), arguments.file)
    print("\n".join([f"Wrote {arguments.file}", *notes]))
    _warn_unless_current(Path(), arguments.stock, "assessment/summary.csv")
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
    from shigen.audit.verify import stocks_to_verify, unchecked_reports, verify_overview, verify_report, verify_stock
    from shigen.plan.currency import Currency

    currency, failed = Currency.here(), False
    for target in arguments.targets or stocks_to_verify(currency):
        is_report = target.lower().endswith(".pdf")
        verdict = verify_report(currency, Path(target)) if is_report else verify_stock(currency, target)
        failed |= bool(verdict.differences)
        if verdict.differences or is_report or not verdict.unchecked:
            found = "differs from" if verdict.differences else "matches"
            print(f"{target}: {found} {'this project' if is_report else 'its record'}")
        else:
            print(f"{target}:")
        for line in (*verdict.differences, *(f"not checked: {own}" for own in verdict.unchecked)):
            print(f"  {line}")
    for line in [] if arguments.targets or failed else verify_overview(currency):
        print(line)
        failed = True
    for path in [] if arguments.targets else unchecked_reports():
        print(f"{path}: not checked, since no stock's report has this name. `shigen verify {path}` checks it")
    return int(failed)


def why(arguments: Namespace) -> int:
    from shigen.audit.why import lineage_of

    print("\n".join(lineage_of(" ".join(arguments.target), arguments.stock)))
    return 0


def diff(arguments: Namespace) -> int:
    if not arguments.steps:
        _compare(arguments)
        return 0
    from shigen.audit.runs import has_run
    from shigen.audit.stepwise.walk import explain_steps

    # The steps run the assessment for themselves, so they need no results.
    if all(has_run(source, arguments.stock) for source in (arguments.before, arguments.after)):
        _compare(arguments)
    for line in explain_steps(arguments.before, arguments.after, arguments.stock, arguments.steps):
        print(line, flush=True)
    return 0


def _compare(arguments: Namespace) -> None:
    from shigen.audit.diff import describe_difference, draw_overlay
    from shigen.audit.runs import open_run

    before, after = (open_run(source, arguments.stock) for source in (arguments.before, arguments.after))
    print("\n".join(describe_difference(before, after)))
    draw_overlay(
        {f"A: {str(arguments.before)[-45:]}": before, f"B: {str(arguments.after)[-45:]}": after}, arguments.figure
    )
    print(f"Wrote {arguments.figure}")
    for source, finished in ((arguments.before, before), (arguments.after, after)):
        if (source / "config/stocks").is_dir():
            _warn_unless_current(source, finished["stock"], "provenance.json")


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


def _warn_unless_current(project: Path, stock: str, result: str) -> None:
    from shigen.audit.verify import doubt_about

    with chdir(project):
        if doubt := doubt_about(stock, result):
            print(f"Warning: {'' if project == Path() else f'in {project}, '}{doubt}")

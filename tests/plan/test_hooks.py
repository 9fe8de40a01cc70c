"""Each private part of Snakemake, WeasyPrint, pydyf and ziamath that we use. A failure names the one that moved."""

import inspect
import io
import logging
import tempfile
import threading
import tomllib
from contextlib import nullcontext
from pathlib import Path

import pydyf
import pytest
import weasyprint
from pypdf import PdfReader
from snakemake.api import SnakemakeApi
from snakemake.exceptions import WorkflowError
from snakemake.settings.types import DAGSettings, OutputSettings, ResourceSettings

from shigen.plan.home import HOME
from shigen.plan.rules import load_rules
from shigen.report import equations, layout, line_breaks, pdf
from shigen.running.hooks import Snakemake

SNAKEFILE = """
rule first:
    output: "{name}.a"
    params: order="described"
    shell: "echo {params.order} > {output}"
rule second:
    input: "described"
    output: "{name}.b"
    shell: "cp {input} {output}"
"""


@pytest.fixture
def dry_run(tmp_path, monkeypatch):
    """Runs a small workflow dry, calls `ask` while Snakemake plans, and returns the hooks and what was logged."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "Snakefile").write_text(SNAKEFILE)
    for name in ("x.a", "x.b"):
        (tmp_path / name).write_text("")

    def run(ask, **settings):
        seen = []

        class Watch(logging.Filter):
            def filter(self, record):
                seen.append(record)
                if str(getattr(record, "event", "")) == "job_info":
                    record.to_run = hooks.to_run()

        with SnakemakeApi(OutputSettings(dryrun=True)) as api:
            own = api.workflow(ResourceSettings(cores=1), snakefile=tmp_path / "Snakefile")
            hooks = Snakemake(own._workflow)
            hooks.filter_screen(Watch())
            hooks.answer_for("first", lambda _: ask(hooks) or [], lambda _: "answered")
            hooks.answer_for("second", lambda wildcards: [f"{wildcards.name}.a"], None)
            own.dag(DAGSettings(targets=frozenset(["x.b"]), **settings)).execute_workflow(executor="dryrun")
        return hooks, seen

    return run


def test_inputs_and_params_can_be_replaced(dry_run):
    hooks, seen = dry_run(lambda hooks: hooks.force("x.a"))
    first = next(record for record in seen if str(getattr(record, "event", "")) == "job_info")
    assert (first.rule_name, dict(first.wildcards), first.shellcmd) == ("first", {"name": "x"}, "echo answered > x.a")
    assert first.reason
    assert first.to_run == sorted(hooks.planned()) == [(own, {"name": "x"}) for own in ("first", "second")]


def test_what_the_flags_force_can_be_read(dry_run):
    found = []
    dry_run(lambda hooks: found.append(hooks.forced()), forcerun=frozenset(["second", "x.a"]))
    assert found[0] == {"second", "x.a"}


def test_its_own_triggers_and_its_cache_can_be_turned_off(dry_run, tmp_path):
    hooks, seen = dry_run(lambda hooks: hooks.leave_reruns_to_us())
    assert not hooks._workflow.rerun_triggers and not list(tmp_path.glob(".snakemake/iocache/*"))
    assert any(str(record.msg).startswith("Nothing to be done") for record in seen)
    assert hooks._workflow.persistence._serialize_param == hooks._workflow.persistence._serialize_param_builtin


@pytest.mark.parametrize(("status", "made"), [(0, "ours"), (None, "described\n"), (1, None)])
def test_a_job_can_be_run_in_the_place_of_its_command(tmp_path, monkeypatch, status, made):
    def run(*given):
        seen.append(given)
        (tmp_path / "x.a").write_text("ours")
        return status

    monkeypatch.chdir(tmp_path)
    (tmp_path / "Snakefile").write_text(SNAKEFILE)
    seen = []
    with SnakemakeApi(OutputSettings()) as api, pytest.raises(WorkflowError) if status else nullcontext():
        own = api.workflow(ResourceSettings(cores=1), snakefile=tmp_path / "Snakefile")
        (hooks := Snakemake(own._workflow)).name_logs()
        hooks.run_before_shell("first", run)
        own.dag(DAGSettings(targets=frozenset(["x.a"]))).execute_workflow()
    assert seen == [("first", "described", Path("x.a.log"), {"SHIGEN_THREADS": "1", "TMPDIR": tempfile.gettempdir()})]
    assert [path.read_text() for path in tmp_path.glob("x.a")] == [made] * bool(made)


def test_the_default_scheduler_can_be_replaced(dry_run):
    hooks = dry_run(lambda hooks: hooks.force("x.a"))[0]
    scheduler = hooks._workflow.scheduler
    assert "run_selector(self._job_selector)" in inspect.getsource(scheduler.job_selector)
    hooks.choose_jobs_greedily()
    assert scheduler._job_selector == scheduler._greedy_scheduler.select_jobs


def test_the_schedulers_timers_wake_it_and_hold_up_no_exit(dry_run):
    hooks = dry_run(lambda hooks: hooks.force("x.a"))[0]
    scheduler, before = hooks._workflow.scheduler, set(threading.enumerate())
    assert "self._schedule_reevalutation(" in inspect.getsource(scheduler.schedule)
    hooks.end_promptly()
    scheduler._schedule_reevalutation(600)
    [timer] = set(threading.enumerate()) - before
    timer.cancel()
    assert timer.daemon and timer.function == scheduler._open_jobs.release


def test_the_kind_of_run_can_be_told(dry_run):
    hooks = dry_run(lambda _: None)[0]
    kinds = hooks.is_building, hooks.only_touches, hooks.only_submits, hooks.keeps_going, hooks.is_asked_for_detail
    assert kinds == (False,) * 5 and hooks.is_dry and hooks.is_local and hooks.deployment == set()
    assert hooks._workflow.execution_settings.keep_going is False


def test_a_rule_without_a_log_can_be_given_one(dry_run):
    hooks = dry_run(lambda _: None)[0]
    hooks.name_logs()
    assert list(hooks._workflow.get_rule("first").log) == ["{name}.a.log"]


def test_outputs_can_be_kept_while_their_job_runs(dry_run):
    hooks = dry_run(lambda _: None)[0]
    hooks.keep_outputs("first")
    assert [path.flags for path in hooks._workflow.get_rule("first").output] == [{"update": True}]


def test_the_rules_can_be_read_outside_a_run():
    rule = load_rules()["read_index"]
    assert rule.outputs[-1] == "results/{stock}/provenance/read_index.{index}.json"
    assert rule.record.match("results/a/provenance/read_index.b.json").groupdict() == {"stock": "a", "index": "b"}


def test_weasyprint_takes_its_default_styles_from_the_method_that_is_replaced(monkeypatch):
    assert "forms" in inspect.signature(weasyprint.HTML._ua_stylesheets).parameters
    assert layout._NOTE_RULE.search(weasyprint.html.UA) and "\n::marker" in weasyprint.html.UA
    monkeypatch.setattr(layout, "styles_without_notes", lambda: weasyprint.CSS(string="@page { size: 123px }"))
    assert pdf.lay_out("<p>Text</p>").pages[0].width == 123


FONT = "<style>@font-face { font-family: a; src: url(font:serif) } html { font-family: a }</style>"


def test_weasyprint_justifies_by_the_function_that_is_replaced(monkeypatch):
    spread, widths = line_breaks._spread, []
    monkeypatch.setattr(line_breaks, "_spread", lambda *given: widths.append(spread(*given)) or widths[-1])
    document = pdf.lay_out(f'<html lang="ja">{FONT}<p style="text-align: justify; width: 300px">{"i " * 60}')
    text = next(box for box in document.pages[0]._page_box.descendants() if hasattr(box, "text"))
    assert widths and text.style["letter_spacing"] > 0 and text.width == pytest.approx(300)


def test_pydyf_lists_its_pages_once_for_each_count():
    layout.load_weasyprint()
    first, second = pydyf.PDF(), pydyf.PDF()
    second.add_object(pydyf.Dictionary())
    for own in (first, second, first):
        own.add_page(page := pydyf.Dictionary())
        assert own.page_references is own.page_references and own.page_references[-1] == page.reference


def test_text_can_be_replaced_after_layout():
    document = pdf.lay_out(f'{FONT}<style>a::after {{ content: "0" }}</style><nav id="a"><a href="#a"></a></nav>')
    layout.number_contents(document, {"a": 123})
    assert PdfReader(io.BytesIO(document.write_pdf())).pages[0].extract_text() == "123"


def test_a_font_can_be_given_the_glyphs_of_another_document():
    first, second = (pdf.lay_out(FONT + text) for text in ("a", "z"))
    second.write_pdf()
    layout.embed_too(first, [layout.glyphs_of(second)])
    [font] = PdfReader(io.BytesIO(first.write_pdf())).pages[0]["/Resources"]["/Font"].values()
    assert all(own in font["/ToUnicode"].get_data() for own in (b"<0061>", b"<007a>"))
    assert layout.pango_version() > 10000


def test_a_link_to_another_part_stays_and_headings_are_told_apart():
    document = pdf.lay_out('<a href="#far">a</a><table><tr><th>b</th></tr><tr><td>c</td></tr></table>')
    reader = PdfReader(io.BytesIO(pdf._written(document, 77, ["far"]).pdf))
    assert reader.pages[0]["/Annots"][0].get_object()["/Dest"] == "far"
    tags = [reader.get_object(number) for number in reader.xref_objStm]
    [heading], [cell] = ([own for own in tags if own.get("/S") == kind] for kind in ("/TH", "/TD"))
    assert heading["/ID"].startswith("77-") and cell["/A"]["/Headers"] == [heading["/ID"]]


def test_ziamath_sets_the_same_equations_without_measuring_rows_twice(monkeypatch):
    row, latex = equations._load_ziamath().nodes.mrow.Mrow, list(equations.EQUATIONS.values())[::3]
    quick, [measure], nested = list(map(equations._typeset, latex)), row._get_height_nostretch.__defaults__, []
    monkeypatch.setattr(
        row,
        "_get_height_nostretch",
        lambda *own, **given: nested.append("nostretch" in given) or measure(*own, **given),
    )
    assert list(map(equations._typeset, latex)) == quick and any(nested)


def test_each_has_an_upper_bound():
    needs = tomllib.loads((HOME / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    assert (
        sum(need.startswith(("snakemake", "matplotlib", "weasyprint", "ziamath")) and "<" in need for need in needs)
        == 4
    )

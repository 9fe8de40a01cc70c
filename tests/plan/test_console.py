"""What a run shows in place of Snakemake's own messages."""

import logging

from shigen.running.console import Screen


def shown(capsys, *records):
    screen = Screen(lambda: True, lambda *_: "", lambda: None)
    passed = [own["msg"] for own in records if screen.filter(logging.makeLogRecord({"levelno": logging.ERROR} | own))]
    return passed, capsys.readouterr().err.splitlines()


def test_a_full_disk_is_one_line_wherever_it_strikes(capsys, tmp_path):
    (log := tmp_path / "job.log").write_text("Error: results/s/a.csv: No space left on device.\n")
    crash = {"msg": "Traceback (most recent call last):\nOSError: [Errno 28] No space left on device"}
    passed, [line] = shown(capsys, crash, {"msg": "Error in rule", "event": "job_error", "log": [str(log)]})
    assert not passed and "the disk is full" in line


def test_an_error_that_shigen_does_not_know_is_left_to_snakemake(capsys):
    assert shown(capsys, {"msg": "MissingRuleException: No rule to produce x"}) == (
        ["MissingRuleException: No rule to produce x"],
        [],
    )

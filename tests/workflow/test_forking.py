"""A forked job behaves as one in its own interpreter. test_reruns.py compares their results byte for byte."""

import json
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from shigen.running import forking
from shigen.running.forking import ForkServers
from tests.workflow.projects import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="jobs are forked only on Linux")

PROBE = """
import os, time
from shigen.core.errors import InputError

seen = []

def run(job):
    seen.append(job.stock)
    print(os.getpid(), os.getppid(), len(seen), os.environ["PROBE"], flush=True)
    if job.stock == "bad":
        raise InputError("catch.csv: no such year.")
    if job.stock == "fault":
        1 / 0
    if job.stock == "slow":
        time.sleep(600)
"""


@pytest.fixture
def servers(tmp_path, monkeypatch):
    (tmp_path / "probe.py").write_text(PROBE)
    # This import does not end while the folder holds `wait`.
    (tmp_path / "late.py").write_text(f"{PROBE}\nopen('begun', 'w')\nwhile os.path.exists('wait'): time.sleep(0.02)")
    (tmp_path / "wait").touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(tmp_path), str(ROOT / "scripts")]))
    monkeypatch.setenv("SHIGEN_FORCED", '["probe", "late"]')
    for name, step in {"_FIGURES": "probe", "_COMPOSING": "probe", "_LAYOUT": "late"}.items():
        monkeypatch.setattr(forking, name, step)
    # A shell starts a background command with Ctrl-C ignored, and the servers would inherit that.
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    own = ForkServers()
    signal.signal(signal.SIGINT, earlier)
    own.serve([["probe"], ["late"]])
    yield own
    (tmp_path / "wait").unlink(missing_ok=True)
    own.stop()


def run(servers, stock, step="probe"):
    """The exit status and the log."""
    order = {"step": step, "module": step, "stock": stock, "code": ""} | {
        key: {} for key in ("wildcards", "files", "settings", "packages")
    }
    order |= {"after": {}, "outputs": [f"results/{stock}/provenance/probe.json"]}
    return servers.run(step, json.dumps(order), log := Path(f"{stock}.log"), {"PROBE": stock}), log.read_text()


def start(servers, stock, step="probe"):
    return ThreadPoolExecutor().submit(run, servers, stock, step)


def wait_for(condition):
    for _ in range(6000):
        if found := condition():
            return found
        time.sleep(0.02)
    raise TimeoutError


def process_of(stock):
    return int(wait_for(lambda: Path(f"{stock}.log").exists() and Path(f"{stock}.log").read_text()).split()[0])


def has_ended(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().split()[2] == "Z"
    except OSError:
        return True


def test_each_job_has_its_own_environment_and_memory(servers):
    for stock in ("cod", "hake"):
        status, log = run(servers, stock)
        assert log.split()[1:4] == [str(servers.process.pid), "1", stock]
        assert status == 0 and Path(f"results/{stock}/provenance/probe.json").is_file()


@pytest.mark.parametrize(("stock", "message"), [("bad", "catch.csv: no such year."), ("fault", "ZeroDivisionError")])
def test_a_failure_reaches_the_log_and_the_exit_status(servers, stock, message):
    status, log = run(servers, stock)
    assert message in log and status == 1 and not Path("results").exists()


def test_a_slow_import_begins_on_its_cue_and_holds_up_only_its_own_steps(servers):
    assert run(servers, "cod")[0] == 0 and wait_for(Path("begun").exists)
    late = start(servers, "hake", "late")
    assert run(servers, "ling")[0] == 0 and not late.done()
    Path("wait").unlink()
    status, log = late.result(120)
    assert status == 0 and int(log.split()[1]) not in (servers.process.pid, os.getpid())


def test_a_killed_job_fails_and_says_so(servers):
    job = start(servers, "slow")
    os.kill(process_of("slow"), signal.SIGKILL)
    assert job.result(120)[0] == 1 and "was killed" in job.result()[1]


def test_an_interrupted_job_unwinds(servers):
    job = start(servers, "slow")
    os.kill(process_of("slow"), signal.SIGINT)
    assert job.result(120)[0] == 1 and job.result()[1].endswith("KeyboardInterrupt\n")


def test_a_job_and_the_servers_end_when_snakemake_is_killed(servers):
    Path("wait").unlink()
    # This copy of the test stands for Snakemake.
    if (snakemake := os.fork()) == 0:
        run(servers, "slow")
        os._exit(0)
    job = process_of("slow")
    os.kill(snakemake, signal.SIGKILL)
    os.waitpid(snakemake, 0)
    servers.stop()
    assert wait_for(lambda: has_ended(job)) and servers.process.returncode == 0


def test_a_job_is_left_to_its_command_when_its_server_has_died_and_others_live(servers):
    Path("wait").unlink()
    os.kill(server := int(run(servers, "cod", "late")[1].split()[1]), signal.SIGKILL)
    wait_for(lambda: has_ended(server))
    assert run(servers, "hake", "late") == (None, "") and run(servers, "ling")[0] == 0


def test_no_job_is_left_to_its_command_once_the_run_is_interrupted(servers):
    servers.process.terminate()
    servers.process.wait()
    assert run(servers, "cod") == (1, "")


def test_a_run_with_nothing_to_do_leaves_no_server():
    for end in (ForkServers.stop, lambda servers: servers._first_line.close()):
        end(servers := ForkServers())
        assert servers.process.wait(timeout=120) is not None

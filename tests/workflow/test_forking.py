"""A forked job behaves as one in its own interpreter. test_reruns.py compares their results byte for byte."""

import json
import os
import signal
import subprocess
import sys

import pytest

from shigen.running import fork_client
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
def server(tmp_path, monkeypatch):
    (tmp_path / "probe.py").write_text(PROBE)
    # This import never ends while the test's folder holds `wait`.
    (tmp_path / "late.py").write_text(
        f"import os, time\nwhile os.path.exists({str(tmp_path / 'wait')!r}): time.sleep(0.05)\n{PROBE}"
    )
    (tmp_path / "wait").touch()
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(tmp_path), str(ROOT / "scripts")]))
    monkeypatch.setenv("SHIGEN_FORK_SERVERS", "restored afterwards")
    (servers := ForkServers()).serve([["probe"], ["late"]])
    yield servers
    (tmp_path / "wait").unlink(missing_ok=True)
    servers.stop()


def start(folder, stock, step="probe"):
    order = {"step": step, "module": step, "stock": stock, "code": ""} | {
        key: {} for key in ("wildcards", "files", "settings", "packages")
    }
    order |= {"after": {}, "outputs": [f"results/{stock}/provenance/probe.json"]}
    (folder / "order.json").write_text(json.dumps(order))
    with (folder / "order.json").open() as given:
        return subprocess.Popen(
            [sys.executable, "-S", fork_client.__file__, step],
            cwd=folder,
            env=os.environ | {"PROBE": stock, "SHIGEN_FORCED": '["probe"]'},
            stdin=given,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )


def test_each_job_has_its_own_folder_environment_and_memory(server, tmp_path):
    for stock in ("cod", "hake"):
        job = start(tmp_path, stock)
        assert job.communicate()[0].split()[1:4] == [str(server.process.pid), "1", stock]
        assert job.returncode == 0 and (tmp_path / f"results/{stock}/provenance/probe.json").is_file()


def test_a_slow_import_holds_up_only_its_own_steps(server, tmp_path):
    late = start(tmp_path, "hake", "late")
    assert start(tmp_path, "cod").communicate(timeout=120)[0] and late.poll() is None
    (tmp_path / "wait").unlink()
    parent = int(late.communicate(timeout=120)[0].split()[1])
    assert late.returncode == 0 and parent not in (server.process.pid, os.getpid())


def test_a_job_runs_alone_when_its_server_has_died_and_others_live(server, tmp_path):
    (tmp_path / "wait").unlink()
    os.kill(int(start(tmp_path, "cod", "late").communicate(timeout=120)[0].split()[1]), signal.SIGKILL)
    job = start(tmp_path, "hake", "late")
    assert job.communicate(timeout=120)[0].split()[0] == str(job.pid) and job.returncode == 0


@pytest.mark.parametrize(("stock", "message"), [("bad", "catch.csv: no such year."), ("fault", "ZeroDivisionError")])
def test_a_failure_reaches_the_log_and_the_exit_status(server, tmp_path, stock, message):
    job = start(tmp_path, stock)
    assert message in job.communicate()[1] and job.returncode == 1
    assert not (tmp_path / "results").exists()


def test_a_job_ends_when_snakemake_kills_its_command(server, tmp_path):
    job = start(tmp_path, "slow")
    job.stdout.readline()
    job.kill()
    # The pipes close only when the forked process has ended too.
    assert job.communicate(timeout=120) == ("", "")


def test_a_killed_job_fails_and_says_so(server, tmp_path):
    job = start(tmp_path, "slow")
    os.kill(int(job.stdout.readline().split()[0]), signal.SIGKILL)
    assert "was killed" in job.communicate()[1] and job.returncode == 1


def test_the_server_ends_with_the_run_and_a_job_then_runs_alone(server, tmp_path):
    (tmp_path / "wait").unlink()
    server.stop()
    job = start(tmp_path, "cod")
    assert job.communicate()[0].split()[:2] == [str(job.pid), str(os.getpid())] and job.returncode == 0


def test_a_run_with_nothing_to_do_leaves_no_server():
    for end in (ForkServers.stop, lambda servers: servers._line.close()):
        end(servers := ForkServers())
        assert servers.process.wait(timeout=120) is not None

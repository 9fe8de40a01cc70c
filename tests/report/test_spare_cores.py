"""In an interpreter of its own, since pytest's has threads."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs Linux and a second core"
)

SCRIPT = """
import os, signal, sys, time
from pathlib import Path
from shigen.report.spare_cores import meanwhile

job, fate = os.getpid(), sys.argv[1]

def work(task):
    with open(f"{task}.done", "a") as file:
        print(os.getpid() == job, file=file)
    if os.getpid() != job and fate == "error":
        1 / 0
    if os.getpid() != job and fate == "killed":
        os.kill(os.getpid(), signal.SIGKILL)
    while fate == "orphaned" and os.getppid() == job:
        time.sleep(0.01)

with meanwhile(work, range(20), 2):
    while not Path("0.done").exists():
        time.sleep(0.01)
    if fate == "orphaned":
        os._exit(0)
print("ended")
"""


def run(folder, fate):
    done = subprocess.run([sys.executable, "-c", SCRIPT, fate], cwd=folder, capture_output=True, text=True, timeout=120)
    return done.stdout + done.stderr, {int(path.stem): path.read_text().split() for path in folder.glob("*.done")}


@pytest.mark.parametrize("fate", ["well", "error", "killed"])
def test_each_task_is_taken_once_whatever_befalls_the_other_process(tmp_path, fate):
    said, by_job = run(tmp_path, fate)
    assert said == "ended\n" and by_job[0] == ["False"]
    assert sorted(by_job) == list(range(20)) and all(len(own) == 1 for own in by_job.values())


def test_no_task_is_begun_once_the_job_has_been_stopped(tmp_path):
    assert run(tmp_path, "orphaned") == ("", {0: ["False"]})

"""Do work ahead of need on a job's other cores."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import TypeVar

Task = TypeVar("Task")
_MOST_TASKS = 256


@contextmanager
def meanwhile(work: Callable[[Task], object], tasks: Sequence[Task], cores: int) -> Iterator[None]:
    """Forked processes take the tasks in turn, and this one joins them when the block ends.

    `work` must leave its result in a file. A task may be left undone, so the caller does whatever is still missing,
    and meets any error itself. Enter before a library has started threads: they do not survive a fork.
    """
    if sys.platform != "linux" or not tasks:
        yield
        return
    queue, filling = os.pipe()
    os.write(filling, bytes(range(min(len(tasks), _MOST_TASKS))))
    os.close(filling)
    job, forked = os.getpid(), []
    try:
        with suppress(OSError):
            for _ in range(min(cores - 1, len(os.sched_getaffinity(0)) - 1, len(tasks))):
                if (process := os.fork()) == 0:
                    try:
                        while os.getppid() == job and (taken := os.read(queue, 1)):
                            work(tasks[taken[0]])
                    finally:
                        os._exit(0)
                forked.append(process)
        yield
        while forked and (taken := os.read(queue, 1)):
            work(tasks[taken[0]])
    finally:
        os.read(queue, _MOST_TASKS)
        os.close(queue)
        for process in forked:
            os.waitpid(process, 0)

"""Work in forks of this process, which inherit its libraries and so start at once."""

import gc
import os
import resource
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

# What `in_parallel` is doing. Its workers inherit this, since compiled code cannot be pickled.
_task: dict[str, Any] = {}


def in_parallel(
    function: Callable[[Item], Answer], items: Sequence[Item], workers: int
) -> list[Answer]:
    if workers == 1:
        return [function(item) for item in items]
    _task.update(function=function, items=items)
    with ProcessPoolExecutor(workers, get_context("fork")) as pool:
        return list(pool.map(_perform, range(len(items))))


def _perform(index: int) -> Any:
    return _task["function"](_task["items"][index])


def forked(work: Callable[[Path], Iterator[Answer]]) -> tuple[list[Answer], str | None]:
    """What `work` yields in a fork, which gets a scratch folder, and why it died if it did."""

    def child() -> None:
        ours.close()  # or the fork would outlive a caller that is killed
        gc.freeze()  # a collection would copy every page of the libraries
        for stream in (1, 2):  # a broken solver is noisy
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        try:
            for item in work(Path(folder)):
                theirs.send(item)
            theirs.send(None)
        except Exception as error:
            theirs.send(f"{type(error).__name__}: {error}"[:200])

    context = get_context("fork")
    ours, theirs = context.Pipe()
    answers = []
    with TemporaryDirectory() as folder, ours:
        process = context.Process(target=child)
        process.start()
        theirs.close()
        try:
            while not isinstance(item := ours.recv(), str | None):
                answers.append(item)
            return answers, item
        except (EOFError, ConnectionError):
            process.join()
            if process.exitcode == -signal.SIGPROF:
                return answers, "out of time"
            return answers, f"died with status {process.exitcode}"
        finally:
            process.kill()
            process.join()


def limit_time(seconds: float) -> None:
    """Of processor time. With no handler, the signal ends even a loop in compiled code."""
    signal.setitimer(signal.ITIMER_PROF, seconds)


def limit_memory(more: int) -> None:
    """To `more` bytes beyond what this process holds."""
    with suppress(OSError, ValueError):  # only Linux tells, and a lower limit may be in force
        held = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (held + more, held + more))

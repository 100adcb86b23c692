"""Making the calls: in this process while they are few, and on every core once they prove many."""

import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import NamedTuple

from xlplate.errors import CommandError, Refusal
from xlplate.functions import FUNCTIONS, Argument, Cell, CellError
from xlplate.hosts.batch.calls import Calls

TRIAL_SECONDS = 0.3
WORTH_SHARING_SECONDS = 3.0
"""Starting a process takes about one."""
_CHUNK_SECONDS = 0.1
_MOST_PROCESSES = 61
"""All that Windows allows in one pool."""

Progress = Callable[[int, int], None]


class Outcome(NamedTuple):
    value: Cell
    reason: str | None = None
    warnings: tuple[str, ...] = ()
    called: bool = True
    """False for a row that could not be read, and so gets no formula."""

    @property
    def status(self) -> str | None:
        return self.reason or ("ok" if self.called else None)


def _solve(name: str, rows: list[list[Argument] | Outcome]) -> list[Outcome]:
    outcomes = []
    for row in rows:
        try:
            if not isinstance(row, Outcome):
                result = FUNCTIONS[name].solve(row)
                assert not isinstance(result.value, tuple)
                row = Outcome(result.value, None, result.warnings)
            outcomes.append(row)
        except Refusal as refusal:
            outcomes.append(Outcome(CellError(refusal.code), str(refusal)))
    return outcomes


def _rows(calls: Calls) -> Iterator[list[Argument] | Outcome]:
    for index in range(len(calls.table.rows)):
        try:
            yield Outcome(None, called=False) if index in calls.headings else calls.arguments(index)
        except Refusal as refusal:
            yield Outcome(CellError(refusal.code), str(refusal), called=False)


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle, and a worker ends with its parent however that ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def _shared(
    name: str, rows: Iterator[list[Argument] | Outcome], size: int, jobs: int
) -> Iterator[list[Outcome]]:
    # Spawned on every system, since a fork is unsafe beside threads and Windows has none.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    waiting: deque[Future[list[Outcome]]] = deque()
    try:
        while (chunk := list(islice(rows, size))) or waiting:
            if chunk:
                waiting.append(pool.submit(_solve, name, chunk))
            if not chunk or len(waiting) > 4 * jobs:
                yield waiting.popleft().result()
    except BrokenProcessPool as error:
        raise CommandError("a worker process stopped, perhaps for lack of memory; try --jobs 1") from error
    finally:
        pool.shutdown(wait=not waiting, cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def solve_all(calls: Calls, jobs: int | None, progress: Progress) -> list[Outcome]:
    name, total, rows = calls.function.name, len(calls.table.rows), _rows(calls)
    jobs = min(jobs or _cores(), _MOST_PROCESSES)
    outcomes = _solve(name, [next(rows)])  # The first call loads the solver, so it is not timed.
    start = time.monotonic()
    for row in rows:
        outcomes += _solve(name, [row])
        progress(len(outcomes), total)
        spent = time.monotonic() - start
        each = spent / (len(outcomes) - 1)
        if jobs > 1 and spent >= TRIAL_SECONDS and each * (total - len(outcomes)) >= WORTH_SHARING_SECONDS:
            for chunk in _shared(name, rows, min(1000, 1 + int(_CHUNK_SECONDS / max(each, 1e-6))), jobs):
                outcomes += chunk
                progress(len(outcomes), total)
    return outcomes

"""Independent tasks on a pool of threads, with progress and prompt cancelling."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, nullcontext
from contextvars import copy_context
from dataclasses import dataclass
from functools import cache
from typing import Any, Callable, Protocol, TypeVar

from .linalg.blas import one_blas_thread
from .messages import SILENT, Cancelled, Feedback, advance

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_WORKERS = 8  # beyond this the interpreter lock eats the gain, and memory still grows
GRACE = 0.4  # seconds that a cancelled run waits for its tasks; after that they end on their own

_worker = threading.local()


class Executor(Protocol):
    """Where tiles and batches of realisations are computed: on `THREADS`, or on a `Cluster`."""

    def run(
        self, read: Callable[[Item], Any], task: Callable[[Any], Result], items: Sequence[Item], feedback: Feedback
    ) -> Iterator[Result]:
        """`task(read(item))` for every item, in order. `read` always runs on this machine, so it may use its files."""

    def close(self) -> None: ...


class Threads:
    """The default `Executor`."""

    def run(
        self, read: Callable[[Item], Any], task: Callable[[Any], Result], items: Sequence[Item], feedback: Feedback
    ) -> Iterator[Result]:
        return run_tasks(lambda item: task(read(item)), items, feedback)

    def close(self) -> None:
        """Each run has its own pool, so nothing is held."""


THREADS = Threads()


@dataclass
class Meter:
    """Runs one task, and knows the share of it that is `done`. The step it is at fills `width` from `start`."""

    stop: threading.Event
    done: float = 0.0
    start: float = 0.0
    width: float = 1.0

    def run(self, task: Callable[[Item], Result], item: Item) -> Result:
        _worker.meter = self
        try:
            return task(item)
        finally:
            _worker.meter, self.done = None, 1.0


def worker_count() -> int:
    """Threads to use: one for each processor that this process may run on."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(available or 1, MOST_WORKERS)


def checkpoint(fraction: float = 0.0) -> None:
    """Inside a task: give up if its run has been cancelled. Long loops call this, and may say how far they are."""
    meter = getattr(_worker, "meter", None)
    if meter is not None:
        if meter.stop.is_set():
            raise Cancelled
        meter.done = max(meter.done, meter.start + fraction * meter.width)


@contextmanager
def portion(start: float, end: float) -> Iterator[None]:
    """Inside a task: a checkpoint, and a block that fills this part of the progress. Such blocks may be nested."""
    meter = getattr(_worker, "meter", None) or Meter(threading.Event())
    outer = meter.start, meter.width
    meter.start, meter.width = meter.start + start * meter.width, (end - start) * meter.width
    try:
        checkpoint()
        yield
    finally:
        meter.start, meter.width = outer


def paced(items: Sequence[Item]) -> Iterator[Item]:
    """Inside a task: the items, each an equal `portion`."""
    for number, item in enumerate(items):
        with portion(number / len(items), (number + 1) / len(items)):
            yield item


def run_tasks(task: Callable[[Item], Result], items: Sequence[Item], feedback: Feedback = SILENT) -> Iterator[Result]:
    """`task(item)` for every item, in order. Only a few results are ever held at once."""
    if getattr(_worker, "meter", None):  # inside another task, whose pool already fills the processors
        yield from map(task, paced(items))
        return
    _keep_work_arrays()
    with one_blas_thread() if len(items) > 1 else nullcontext():
        yield from _on_pool(task, items, feedback)


def _on_pool(task: Callable[[Item], Result], items: Sequence[Item], feedback: Feedback) -> Iterator[Result]:
    stop, workers = threading.Event(), worker_count()
    pool = ThreadPoolExecutor(workers)
    pending: deque[tuple[Future[Result], Meter]] = deque()
    try:
        for done in range(len(items)):
            for item in items[done + len(pending) : done + 2 * workers]:
                meter = Meter(stop)
                pending.append((pool.submit(copy_context().run, meter.run, task, item), meter))
            finished = False
            while not finished:
                advance(feedback, (done + sum(meter.done for _, meter in pending)) / len(items))
                finished = bool(wait([pending[0][0]], timeout=0.1).done)
            yield pending.popleft()[0].result()
        advance(feedback, 1.0)
    finally:
        stop.set()
        pool.shutdown(wait=False, cancel_futures=True)
        wait([future for future, _ in pending if not future.cancelled()], timeout=GRACE)


@cache
def _keep_work_arrays() -> None:
    """Until it has freed a block this large, glibc hands each work array back to the system, which triples its cost."""
    bytes(30_000_000)


def run_task(task: Callable[[], Result], feedback: Feedback = SILENT) -> Result:
    """One long task, which its checkpoints can then cancel."""
    (result,) = run_tasks(lambda _: task(), [None], feedback)
    return result

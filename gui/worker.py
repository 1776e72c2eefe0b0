"""Work for a window, off the thread that draws it."""

from __future__ import annotations

import threading
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.messages import Cancelled, Recorder, SoilGeostatError


class Ticket(Recorder):
    """The feedback of one piece of work."""

    def __init__(self) -> None:
        super().__init__()
        self.stop, self.fraction = threading.Event(), 0.0

    def progress(self, fraction: float) -> None:
        self.fraction = max(self.fraction, fraction)

    def cancelled(self) -> bool:
        return self.stop.is_set()


class Worker(QObject):
    """Runs one piece of work at a time. Of those that come meanwhile, only the last is kept.

    The window's thread fetches the results, so the work never touches a window, which may be gone by then.
    """

    finished = pyqtSignal(object, object)  # the result, and its ticket
    failed = pyqtSignal(str)
    progressed = pyqtSignal(int)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: tuple[Future[Any], Ticket] | None = None
        self._waiting: Callable[[Ticket], Any] | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(10)
        self._timer.timeout.connect(self._look)

    @property
    def busy(self) -> bool:
        return self._running is not None

    def start(self, work: Callable[[Ticket], Any]) -> None:
        if self._running:
            self._waiting = work
            return
        ticket, pool = Ticket(), ThreadPoolExecutor(1)
        self._running = pool.submit(work, ticket), ticket
        pool.shutdown(wait=False)
        self._timer.start()

    def cancel(self) -> None:
        """The work ends on its own at its next checkpoint, and nothing is heard of it."""
        if self._running:
            self._running[1].stop.set()
        self._running = self._waiting = None
        self._timer.stop()

    def _look(self) -> None:
        if self._running is None:
            return
        future, ticket = self._running
        if not future.done():
            self.progressed.emit(round(100 * ticket.fraction))
            return
        waiting, error = self._waiting, future.exception()
        self.cancel()
        if waiting:
            self.start(waiting)
        if error is None:
            self.finished.emit(future.result(), ticket)
        elif isinstance(error, SoilGeostatError) and not isinstance(error, Cancelled):
            self.failed.emit(str(error))
        else:
            self.failed.emit(f"{type(error).__name__}: {error}")

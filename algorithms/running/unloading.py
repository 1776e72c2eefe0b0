"""What unloading the plugin leaves behind.

QGIS then deletes the provider, but dialogs, models and tasks keep their copies of its algorithms, which point to it.
"""

from __future__ import annotations

import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsProcessingProvider
from qgis.PyQt import sip

LONGEST_WAIT = 10.0  # seconds for cancelled runs to end

_changed = threading.Condition()
_algorithms: weakref.WeakSet[Any] = weakref.WeakSet()
_runs: list[tuple[int, QgsProcessingFeedback]] = []  # each with its thread


def remember(algorithm: Any) -> None:
    with _changed:
        _algorithms.add(algorithm)


@contextmanager
def cancelled_by_unloading(feedback: QgsProcessingFeedback) -> Iterator[None]:
    """The block of one run."""
    run = threading.get_ident(), feedback
    with _changed:
        _runs.append(run)
    try:
        yield
    finally:
        with _changed:
            _runs.remove(run)
            _changed.notify_all()


def retire_algorithms(stand_in: QgsProcessingProvider) -> None:
    """Give all copies a provider that lives as long as they do, and end their runs while the code is still loaded."""
    with _changed:
        for algorithm in _algorithms:
            if not sip.isdeleted(algorithm) and algorithm.provider() is not None:
                algorithm.stand_in = stand_in
                algorithm.setProvider(stand_in)
        for _, feedback in list(_runs):
            feedback.cancel()
        # A batch runs on this very thread, and can only end after this call.
        _changed.wait_for(lambda: all(thread == threading.get_ident() for thread, _ in _runs), LONGEST_WAIT)

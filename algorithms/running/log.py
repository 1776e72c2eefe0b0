"""The bridge from the core's feedback to that of QGIS."""

from __future__ import annotations

import threading
from pathlib import Path

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication

from ...core.messages import Recorder, Stage


class QgisLog(Recorder):
    """Feedback that goes to QGIS, and is kept for the report. Each message is passed on once."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self._feedback = feedback
        self._thread = threading.get_ident()
        self._in_terminal = Path(QCoreApplication.applicationFilePath()).name.startswith("qgis_process")
        self._sent = [0, 0]
        self._fraction = 0.0

    def info(self, message: str) -> None:
        if message not in self.notes:
            super().info(message)
        self._flush()

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            super().warn(message)
        self._flush()

    def progress(self, fraction: float) -> None:
        self._fraction = max(self._fraction, fraction)
        self._flush()

    def creep(self, share: float) -> Stage:
        """A stage that takes a small share of the bar from where it is now, for reading or writing."""
        return Stage(self, self._fraction, max(self._fraction, min(self._fraction + share, 0.995)))

    def cancelled(self) -> bool:
        if self._in_terminal and threading.get_ident() == self._thread:
            QCoreApplication.processEvents()  # qgis_process looks for Ctrl+C only when the progress moves
        return self._feedback.isCanceled()

    def _flush(self) -> None:
        """Only the algorithm's own thread may talk to QGIS. What the workers said goes with its next call."""
        if threading.get_ident() != self._thread:
            return
        kinds = ((self.notes, self._feedback.pushInfo), (self.warnings, self._feedback.pushWarning))
        for kind, (messages, push) in enumerate(kinds):
            for message in messages[self._sent[kind] :]:
                self._sent[kind] += 1
                push(message)
        self._feedback.setProgress(100 * self._fraction)

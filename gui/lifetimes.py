"""What must live longer than QGIS lets it.

A dialog that is closed during its run must outlive that run, or the run loses its context and QGIS crashes.
In the background, such a dialog is held only by its own task, and Python may collect the two. On the main thread, as in
a batch, QGIS 3 deletes it at once. Any model may have our algorithms in it, so all dialogs of Processing are kept.
"""

from __future__ import annotations

from functools import partial
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import QApplication

RETRY = 1000  # milliseconds


def keep_alive(thing: QObject) -> None:
    """Until Qt deletes it, also if the plugin is unloaded before that. It must have been made in Python."""
    if not sip.isdeleted(thing) and sip.ispycreated(thing):
        sip.transferto(thing, qgis.utils.iface)


def keep_threads() -> None:
    """Qt ends a thread after 30 idle seconds. A CRS that a run made on it then loses its definition, in all of QGIS."""
    QThreadPool.globalInstance().setExpiryTimeout(-1)
    if hasattr(QgsApplication.taskManager(), "threadPool"):  # since QGIS 3.34
        QgsApplication.taskManager().threadPool().setExpiryTimeout(-1)


class TaskKeeper(QObject):
    """Keeps the tasks that start during its own life."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        QgsApplication.taskManager().taskAdded.connect(self._added)

    def _added(self, number: int) -> None:
        task = QgsApplication.taskManager().task(number)
        if isinstance(task, QgsProcessingAlgRunnerTask):
            QTimer.singleShot(0, partial(keep_alive, task))  # after the dialog has taken it for its own
        elif task is not None and task.inherits("QgsProxyProgressTask"):
            for window in QApplication.topLevelWidgets():
                if _is_dialog(window) and window.findChild(_LateDeletion) is None:
                    window.installEventFilter(_LateDeletion(window))


def _is_dialog(window: QObject) -> bool:
    """Of Processing, in QGIS 3."""
    return window.inherits("QgsProcessingAlgorithmDialogBase") and hasattr(window, "runButton")


def _is_running(dialog: Any) -> bool:
    return _is_dialog(dialog) and not dialog.runButton().isEnabled()


class _LateDeletion(QObject):
    """Puts off the deletion of its parent, a dialog, until that has ended its run."""

    def eventFilter(self, dialog: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.DeferredDelete or not _is_running(dialog):
            return False
        QTimer.singleShot(RETRY, partial(_delete_after_run, dialog))
        return True


def _delete_after_run(dialog: QObject) -> None:
    if sip.isdeleted(dialog):
        return
    if _is_running(dialog):
        QTimer.singleShot(RETRY, partial(_delete_after_run, dialog))
    else:
        sip.delete(dialog)  # Qt takes no second deleteLater

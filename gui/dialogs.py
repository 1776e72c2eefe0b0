"""The dialogs of the algorithms. QGIS makes them, and all that is added here may fail without harm."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import processing
from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtWidgets import QWidget

from .. import gui
from ..core.messages import tr
from .lifetimes import keep_alive


def tidied_dialog(algorithm: Any) -> QWidget | None:
    """None leaves it to QGIS to make a plain one."""
    dialog = None
    try:
        with algorithm.plain_dialogs():
            dialog = processing.createAlgorithmDialog(algorithm)
        gui.tidy(dialog, algorithm)
    except Exception as error:
        message = tr("The plain dialog is used: {reason}", reason=repr(error))
        QgsMessageLog.logMessage(message, "Soil Geostatistics", Qgis.MessageLevel.Info)
        if dialog is not None:
            dialog.close()
        return None
    return dialog


def open_dialog(algorithm: str, parameters: Mapping[str, object]) -> QWidget:
    """Show that of one of the plugin's algorithms, and return at once."""
    dialog = processing.createAlgorithmDialog(f"soilgeostat:{algorithm}", dict(parameters))
    keep_alive(dialog)
    dialog.show()
    return dialog

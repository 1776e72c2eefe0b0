"""The plugin's entries in the menu and the toolbar. They must load where SciPy is missing, and load quickly."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from .. import gui
from ..algorithms.running.base import Algorithm, manual_page, shipped
from ..algorithms.running.packages import unusable_packages
from ..core.messages import tr

TITLE = "&Soil Geostatistics"


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface, self.explorer = iface, None
        self.explore = QAction(QIcon(shipped("icons", "soilgeostat.svg")), tr("Variogram explorer"), iface.mainWindow())
        self.explore.setObjectName("soilgeostat_explorer")
        self.explore.triggered.connect(self.open_explorer)
        self.manual = QAction(tr("Manual"), iface.mainWindow())
        self.manual.triggered.connect(lambda: QDesktopServices.openUrl(QUrl(manual_page())))
        for action in (self.explore, self.manual):
            iface.addPluginToMenu(TITLE, action)
        iface.addToolBarIcon(self.explore)
        Algorithm.dialog = lambda algorithm, parent: gui.make_dialog(algorithm, parent)

    def open_explorer(self) -> None:
        reason = unusable_packages()
        if reason:
            self.iface.messageBar().pushWarning(tr("Variogram explorer"), reason)
            return
        explorer = self.explorer or gui.Explorer(self.iface)
        explorer.show()
        explorer.raise_()
        self.explorer = explorer  # type: ignore[assignment]

    def remove(self) -> None:
        Algorithm.dialog = None
        self.iface.removeToolBarIcon(self.explore)
        for action in (self.explore, self.manual):
            self.iface.removePluginMenu(TITLE, action)
            action.deleteLater()
        if self.explorer:
            self.explorer.close()
            self.explorer.deleteLater()

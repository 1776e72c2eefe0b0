"""The plugin's entries in the menu and the toolbar. They must load where SciPy is missing, and load quickly."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsPathResolver
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from .. import gui
from ..algorithms.running.base import Algorithm, manual_page, shipped
from ..algorithms.running.packages import missing_packages, unusable_packages
from ..core.messages import tr
from .lifetimes import TaskKeeper, keep_threads
from .movedprojects import follow_project

TITLE = "&Soil Geostatistics"


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.explorer: gui.Explorer | None = None
        self.actions: list[QAction] = []
        steps = [
            ("importsamples", tr("1. Import samples…"), "prepare"),
            ("automatickriging", tr("2. Map soil properties…"), "kriging"),
            ("managementzones", tr("3. Draw management zones…"), "classes"),
            ("prescription", tr("4. Make a prescription…"), "classes"),
            ("coveragesample", tr("5. Plan the next samples…"), "sampling"),
        ]
        for algorithm, text, icon in steps:
            self._add(algorithm, text, partial(self.open_step, algorithm), icon)
        self._add_separator()
        self.explore = self._add("explorer", tr("Variogram explorer"), self.open_explorer, "soilgeostat")
        self._add_separator()
        self._add("example_farm", tr("Open the example farm"), lambda: gui.open_example(iface, "farm"))
        self._add("example_jura", tr("Open the example of the Jura"), lambda: gui.open_example(iface, "jura"))
        self._add("example_carbon", tr("Open the example of two surveys"), lambda: gui.open_example(iface, "carbon"))
        self._add("manual", tr("Manual"), lambda: QDesktopServices.openUrl(QUrl(manual_page())))
        for action in self.actions:
            iface.addPluginToMenu(TITLE, action)
        iface.addToolBarIcon(self.explore)
        keep_threads()
        self._keeper = TaskKeeper(iface.mainWindow())
        self._resolver = QgsPathResolver.setPathPreprocessor(follow_project)
        Algorithm.dialog = lambda algorithm: gui.tidied_dialog(algorithm)

    def open_step(self, algorithm: str) -> None:
        reason = missing_packages()
        if reason:
            self.iface.messageBar().pushWarning("Soil Geostatistics", reason)
            return
        table = gui.example_table() if algorithm == "importsamples" else ""
        gui.open_dialog(algorithm, {"INPUT": table} if table else {})

    def open_explorer(self) -> None:
        reason = unusable_packages()
        if reason:
            self.iface.messageBar().pushWarning(tr("Variogram explorer"), reason)
            return
        self.explorer = self.explorer or gui.Explorer(self.iface)
        self.explorer.show()
        self.explorer.raise_()

    def remove(self) -> None:
        Algorithm.dialog = None
        QgsPathResolver.removePathPreprocessor(self._resolver)
        self._keeper.deleteLater()
        self.iface.removeToolBarIcon(self.explore)
        for action in self.actions:
            self.iface.removePluginMenu(TITLE, action)
            action.deleteLater()
        if self.explorer:
            self.explorer.close()
            self.explorer.deleteLater()

    def _add(self, name: str, text: str, act: Callable[[], object], icon: str = "") -> QAction:
        action = QAction(QIcon(shipped("icons", f"{icon}.svg")) if icon else QIcon(), text, self.iface.mainWindow())
        action.setObjectName(f"soilgeostat_{name}")
        action.triggered.connect(lambda: act())
        self.actions.append(action)
        return action

    def _add_separator(self) -> None:
        self.actions.append(QAction(self.iface.mainWindow()))
        self.actions[-1].setSeparator(True)

"""The Processing provider, and the plugin that registers it. Nothing heavy is imported here."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from qgis.PyQt.QtGui import QIcon

from .algorithms import ALGORITHMS
from .algorithms.running.base import shipped
from .algorithms.running.packages import missing_packages
from .algorithms.running.unloading import retire_algorithms
from .core.messages import use_translator


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "soilgeostat"

    def name(self) -> str:
        return "Soil Geostatistics"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return shipped("icons", "soilgeostat.svg")

    def warningMessage(self) -> str:
        return missing_packages(optional=True)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())


class Plugin:
    def __init__(self, iface: Any = None) -> None:
        self.iface = iface
        self.menu: Any = None
        self.provider: Provider | None = None
        self.translator = QTranslator()

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            # Qt drops parts from the end of the name until a file fits, so nl_BE finds soilgeostat_nl.qm.
            if self.translator.load(f"soilgeostat_{QgsApplication.locale()}", shipped("i18n")):
                QCoreApplication.installTranslator(self.translator)
            use_translator(lambda text: QCoreApplication.translate("soilgeostat", text))
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None:
            self.menu = import_module(".gui.menu", __package__).Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            retire_algorithms(Provider())
            QgsApplication.processingRegistry().removeProvider("soilgeostat")
            QCoreApplication.removeTranslator(self.translator)
            self.provider = None

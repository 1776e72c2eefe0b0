"""The base class of all algorithms."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon

from ...core.messages import tr
from .. import running
from .packages import missing_packages, unusable_packages
from .unloading import cancelled_by_unloading, remember


def shipped(*names: str) -> str:
    """The path of one of the plugin's files. Importing pathlib would take a fifth of the provider's time to load."""
    return os.path.normpath(os.path.join(__file__, *[os.pardir] * 3, *names))


def manual_page(name: str = "index") -> str:
    """Its address in the manual that the ZIP has as HTML. A plain checkout has only the Markdown."""
    if os.path.exists(shipped("manual")):
        return QUrl.fromLocalFile(shipped("manual", f"{name}.html")).toString(
            QUrl.ComponentFormattingOption.FullyEncoded
        )
    kind, _, algorithm = name.partition("algorithm-")
    path = shipped("README.md") if name == "index" else shipped("docs", f"{kind or 'reference'}.md")
    address = QUrl.fromLocalFile(path).toString(QUrl.ComponentFormattingOption.FullyEncoded)
    return f"{address}#{algorithm}" if algorithm else address


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `GROUP`, and gives `displayName`, `shortHelpString`, `definitions` and `execute`."""

    ID = ""
    GROUP = ""
    TAGS = ""
    TAKES_CLASSES = False  # whether FIELD holds classes
    USUALLY_GIVEN: tuple[str, ...] = ()  # optional layers and fields that the dialog fills in like required ones
    dialog: ClassVar[Callable[[Algorithm], Any] | None] = None  # on the desktop, makes a tidier one than QGIS's

    def __init__(self) -> None:
        super().__init__()
        self.stand_in: Any = None  # its provider once the plugin is unloaded
        self._inputs: running.Inputs | None = None
        remember(self)

    def definitions(self) -> Iterable[Any]:
        """The parameters, and the outputs that are plain values, in the order of the dialog."""
        raise NotImplementedError

    def execute(self, job: running.Job) -> None:
        """Read from the job, call the core, and write to the job."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "prepare": tr("Prepare"),
            "kriging": tr("Kriging"),
            "soilmaps": tr("Soil map and samples"),
            "classes": tr("Soil classes"),
            "simulation": tr("Simulation"),
            "sampling": tr("Sampling"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        return ["soil", "geostatistics", *self.TAGS.split(",")]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return shipped("icons", f"{self.GROUP}.svg")

    def helpUrl(self) -> str:
        return manual_page(f"algorithm-{self.ID}")

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return Algorithm.dialog(self) if Algorithm.dialog and not self.stand_in else None

    @staticmethod
    @contextmanager
    def plain_dialogs() -> Iterator[None]:
        """A block in which QGIS makes its own."""
        tidier, Algorithm.dialog = Algorithm.dialog, None
        try:
            yield
        finally:
            Algorithm.dialog = tidier

    def createInstance(self) -> Algorithm:
        copy = type(self)()
        copy.stand_in = self.stand_in
        return copy

    def canExecute(self) -> tuple[bool, str]:
        advice = self._unloaded() or missing_packages()
        return not advice, advice

    def initAlgorithm(self, config: Any = None) -> None:
        for definition in self.definitions():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)
        for output in self.destinationParameterDefinitions()[1:]:
            if self._is_rare(output):
                output.setFlags(output.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)

    def _is_rare(self, output: Any) -> bool:
        """An output stays on the dialog's front page if it is made by default, or if what it needs is there."""
        needs = self.parameterDefinition({"OUTPUT": "TARGETS", "EXCEEDANCE": "THRESHOLD"}.get(output.name(), ""))
        if needs is None or (output.type() == "sink" and output.dataType() == QgsProcessing.SourceType.TypeVector):
            return not output.createByDefault()
        return bool(needs.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced)

    def prepareAlgorithm(self, parameters: Any, context: QgsProcessingContext, feedback: Any) -> bool:
        """Only here, on the main thread, may the project and its layers be read."""
        if not self.stand_in:
            self._inputs = running.Inputs(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        feedback, inputs, self._inputs = feedback or QgsProcessingFeedback(), self._inputs, None
        with cancelled_by_unloading(feedback):
            reason = self._unloaded() or unusable_packages()
            if reason:
                raise QgsProcessingException(reason)
            return running.run_job(self, inputs or running.Inputs(self, parameters, context), context, feedback)

    def _unloaded(self) -> str:
        if self.stand_in:
            return tr("The plugin was unloaded after this was opened. Switch it on, and open this anew.")
        return ""

"""Layers of the project whose file a run has replaced. Left alone, QGIS would go on showing the old one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsMessageLog, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.messages import tr
from .layerfiles import band_of, file_of
from .looks import GIVEN_NAME, SUBJECT, Output, set_source

NO_FILE = '<VRTDataset rasterXSize="1" rasterYSize="1"><VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'


def reload_outputs(project: QgsProject, outputs: Sequence[Output]) -> None:
    """Any thread may call this. It is done before QGIS loads the results of the run."""

    def reload_all() -> None:
        for output in outputs:
            try:
                _reload(project, output)
            except Exception as error:  # whatever goes wrong here, the results must stay
                _warn(tr("Add '{path}' to the project anew: {reason}", path=output.file.path, reason=error))

    if QThread.currentThread() == project.thread():
        reload_all()
    elif project.thread() == QgsApplication.instance().thread():
        _Errand(reload_all).send()


def layers_of(project: QgsProject, output: Output) -> list[QgsMapLayer]:
    found = ((layer, file_of(layer)) for layer in project.mapLayers().values())
    return [
        layer
        for layer, file in found
        if file.is_file(output.file.path) and output.file.table.lower() in ("", file.table.lower())
    ]


def _reload(project: QgsProject, output: Output) -> None:
    layers = []
    for layer in layers_of(project, output):
        if layer.isEditable():
            _warn(tr("'{name}' is being edited, and still shows the earlier file.", name=layer.name()))
        else:
            layers.append(layer)
    claimed = {_subject(layer) for layer in layers}
    plans = [(layer, layer.source(), _look_for(layer, output, claimed)) for layer in layers]
    for layer in layers:
        _let_go(layer)
    for layer, source, number in plans:
        if number is None:
            project.removeMapLayer(layer.id())
            continue
        named_by_us = layer.name() == layer.customProperty(GIVEN_NAME) or layer.name().endswith(f": {output.title}")
        if isinstance(layer, QgsRasterLayer) and (named_by_us or band_of(source)):
            source = output.source(number)
        set_source(layer, source)
        if named_by_us:
            output.rename(layer, number)
        output.dress(layer, number, project)
        layer.triggerRepaint()


def _let_go(layer: QgsMapLayer) -> None:
    """The layers of a file share it while it is open, so all must close the old one before any opens the new."""
    if band_of(layer.source()):
        set_source(layer, NO_FILE)
    elif layer.dataProvider() is not None:
        layer.dataProvider().reloadData()


def _look_for(layer: QgsMapLayer, output: Output, claimed: set[str]) -> int | None:
    """A property's layer stays that property, in whichever band. Else it takes what its band now holds, if anything."""
    subjects, band = [look.subject for look in output.looks], file_of(layer).band
    if _subject(layer) in subjects:
        return subjects.index(_subject(layer))
    if not band:
        return 0
    if band > len(subjects) or subjects[band - 1] in claimed:
        return None
    return band - 1


def _subject(layer: QgsMapLayer) -> str:
    """Release 0.3 had it only in the name."""
    return layer.customProperty(SUBJECT) or layer.name().rpartition(": ")[0]


def _warn(message: str) -> None:
    QgsMessageLog.logMessage(message, "Soil Geostatistics", Qgis.MessageLevel.Warning)


class _Errand(QObject):
    """Work that another thread leaves for the main one."""

    sent = pyqtSignal(object)

    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work

    def send(self) -> None:
        self.moveToThread(QgsApplication.instance().thread())
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)
        self.sent.emit(self)  # the queued call keeps its argument alive

    @pyqtSlot(object)
    def _run(self, _: object) -> None:
        self._work()

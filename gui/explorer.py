"""The variogram explorer: see a layer's variogram, change its model by hand, and see what that does to the map."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
)

from ..algorithms.reports.page import rounded
from ..algorithms.running.base import manual_page
from ..algorithms.running.staging import Staging, cannot_write, check_destination
from ..core.arrays import Integers
from ..core.messages import Recorder, SoilGeostatError, tr
from ..core.methods.exploring import Attempt
from ..core.tasks import run_task
from ..core.variograms import fitting
from ..core.variograms.models import Variogram
from ..core.variograms.storage import SavedVariogram
from .dialogs import open_dialog
from .fields import likely_field
from .modelform import ModelForm
from .sideplots import Histogram, Preview, ValidationPlot
from .source import Loaded, Snapshot
from .variogramplot import VariogramPlot
from .worker import Worker

AFTER_EDITS = 400  # milliseconds


class Explorer(QDialog):
    """It holds a layer only while it is shown."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.iface, self.watched, self.warnings = iface, None, list[str]()
        self.loaded: Loaded | None = None
        self.model: Variogram | None = None
        self.attempt: Attempt | None = None
        self._kept: Variogram | None = None  # made by hand, and so to outlast an edit of the layer
        self.loading, self.trying, self.selecting, self.after_edits = (
            Worker(self),
            Worker(self),
            Worker(self),
            QTimer(self),
        )
        self.after_edits.setSingleShot(True)
        self._make_widgets()
        self._lay_out()
        self._connect()

    def showEvent(self, event: Any) -> None:
        if not event.spontaneous():
            if self.layers.findText(getattr(self.iface.activeLayer(), "name", str)()) >= 0 and self.loaded is None:
                self.layers.setLayer(self.iface.activeLayer())
            self._layer_changed(keep=True)

    def hideEvent(self, event: Any) -> None:
        if not event.spontaneous():
            self._watch(None)
            self._stop()

    def load(self, keep: bool = False) -> None:
        """Read and fit anew. With `keep`, a model that was made by hand stays."""
        layer, field = self.layers.currentLayer(), self.fields.currentField()
        self._kept = self._kept if keep else None
        self._stop()
        self._show_loaded(None)
        if self.isVisible() and layer is not None and layer.fields().lookupField(field) >= 0:
            self._say(tr("Fitting…"))
            self.loading.start(Snapshot(layer, field, self.logs.isChecked()).load)
        else:
            self._kept = None
            self._say(tr("Choose a layer of points and a field."))

    def set_model(self, model: Variogram, by_hand: bool = True) -> None:
        """The curve follows at once, and the figures and the map as soon as they are there."""
        if self.loaded is not None:
            self.model = model = fitting.rounded(model)
            self._kept = model if by_hand else None
            self.plot.show_model(model)
            self.form.show_model(model)
            self.text.setText(str(model))
            self.text.setCursorPosition(0)
            self.trying.start(partial(self.loaded.exploration.attempt, model))

    def save(self, path: Path) -> None:
        if self.loaded is None or self.model is None:
            return
        survey, staging = self.loaded.exploration.survey, Staging()
        saved = SavedVariogram(self.model, survey.field, survey.transform, self.loaded.unit)
        try:
            check_destination(path, {})
            staging.path_for(path).write_text(saved.to_json(), encoding="utf-8")
            staging.commit()
            self._say(tr("Saved as '{path}'.", path=path))
        except (OSError, SoilGeostatError) as error:
            self._say(str(cannot_write(path, error) if isinstance(error, OSError) else error))
        finally:
            staging.clean_up()

    def _make_widgets(self) -> None:
        self.setWindowTitle(tr("Variogram explorer"))
        self.layers, self.fields, self.text = QgsMapLayerComboBox(), QgsFieldComboBox(), QLineEdit()
        self.layers.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.logs, self.directions = QCheckBox(tr("Natural logarithm")), QCheckBox(tr("Four directions"))
        self.plot, self.form = VariogramPlot(), ModelForm()
        self.plot.setToolTip(tr("Drag the squares. Click a dot to select the samples of its pairs."))
        self.histogram, self.scatter, self.preview = Histogram(), ValidationPlot(), Preview()
        self.scatter.setToolTip(
            tr("Each sample predicted from the others. Click one, such as a red outlier, to select it.")
        )
        self.figures, self.status, self.progress = QLabel(), QLabel(), QProgressBar()
        for label in (self.figures, self.status):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.status.setMinimumHeight(2 * self.fontMetrics().height())
        names = {"refit": tr("Automatic fit"), "save": tr("Save variogram file…"), "copy": tr("Copy text")}
        names |= {"krige": tr("Krige with this model…"), "help": tr("Help"), "close": tr("Close")}
        self.buttons = {name: QPushButton(text) for name, text in names.items()}
        for button in self.buttons.values():
            button.setAutoDefault(False)

    def _lay_out(self) -> None:
        top, side, bottom, grid = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(), QGridLayout(self)
        for widget in (
            QLabel(tr("Samples")),
            self.layers,
            QLabel(tr("Measured field")),
            self.fields,
            self.logs,
            self.directions,
        ):
            top.addWidget(widget, int(widget in (self.layers, self.fields)))
        for widget in (self.form, self.text, self.figures):
            side.addWidget(widget, int(widget is self.form))
        for widget in (self.progress, *self.buttons.values()):
            bottom.addWidget(widget)
        bottom.insertStretch(1)
        grid.addLayout(top, 0, 0, 1, 3)
        grid.addWidget(self.plot, 1, 0, 1, 2)
        grid.addLayout(side, 1, 2)
        for column, widget in enumerate((self.histogram, self.scatter, self.preview)):
            grid.addWidget(widget, 2, column)
            grid.setColumnStretch(column, 1)
        grid.addWidget(self.status, 3, 0, 1, 3)
        grid.addLayout(bottom, 4, 0, 1, 3)
        grid.setRowStretch(1, 3)
        grid.setRowStretch(2, 2)
        self.resize(1100, 720)

    def _connect(self) -> None:
        self.layers.layerChanged.connect(lambda _: self._layer_changed())
        self.fields.fieldChanged.connect(lambda _: self.load())
        self.logs.toggled.connect(lambda _: self.load())
        self.after_edits.timeout.connect(lambda: self.load(keep=True))
        self.directions.toggled.connect(lambda _: self._show_lags())
        self.plot.dragged.connect(self.set_model)
        self.form.edited.connect(self.set_model)
        self.text.editingFinished.connect(self._typed)
        self.plot.lag_chosen.connect(self._select_lag)
        self.histogram.chosen.connect(self._select)
        self.scatter.chosen.connect(self._select)
        self.selecting.finished.connect(lambda samples, _: self._select(samples))
        self.loading.finished.connect(self._show_loaded)
        self.loading.progressed.connect(self.progress.setValue)
        self.trying.finished.connect(self._show_attempt)
        self.trying.failed.connect(lambda _: self._show_attempt(None))
        for worker in (self.loading, self.trying, self.selecting):
            worker.failed.connect(self._say)
        actions = {"refit": self._refit, "save": self._ask_to_save, "krige": self._krige, "close": self.close}
        actions["copy"] = lambda: QgsApplication.clipboard().setText(str(self.model))
        actions["help"] = lambda: QDesktopServices.openUrl(QUrl(manual_page("explorer")))
        for name, action in actions.items():
            self.buttons[name].clicked.connect(lambda _, action=action: action())

    def _layer_changed(self, keep: bool = False) -> None:
        layer, field = self.layers.currentLayer(), self.fields.currentField()
        self._watch(layer if self.isVisible() else None)
        self.fields.blockSignals(True)
        self.fields.setLayer(layer)
        if layer is not None:
            self.fields.setField(field if layer.fields().lookupField(field) >= 0 else likely_field(layer.fields()))
        self.fields.blockSignals(False)
        self.load(keep)

    def _watch(self, layer: Any) -> None:
        for name in ("layerModified", "dataChanged", "afterRollBack", "subsetStringChanged", "crsChanged"):
            with suppress(RuntimeError, AttributeError, TypeError):  # none was watched, or it is gone
                getattr(self.watched, name).disconnect(self._edited)
            if layer is not None:
                getattr(layer, name).connect(self._edited)
        self.watched = layer

    def _edited(self) -> None:
        self.after_edits.start(AFTER_EDITS)

    def _stop(self) -> None:
        self.after_edits.stop()
        for worker in (self.loading, self.trying, self.selecting):
            worker.cancel()

    def _say(self, message: str = "") -> None:
        self.status.setText(" ".join([message, *self.warnings]).strip())
        self.progress.setVisible(message == tr("Fitting…"))

    def _show_loaded(self, loaded: Loaded | None, log: Recorder | None = None) -> None:
        self.loaded, self.model, self.warnings = loaded, None, log.warnings if log else []
        for widget in (self.form, self.text, *(self.buttons[name] for name in ("refit", "save", "copy", "krige"))):
            widget.setEnabled(loaded is not None)
        self._show_lags()
        self._show_attempt(None)
        if loaded is None:
            self.histogram.show_values(None)
            self.text.clear()
            return
        found = loaded.exploration
        self.histogram.show_values(
            found.samples.values, f"ln({found.survey.field})" if found.survey.transform.log else found.survey.field
        )
        self.form.furthest, self.warnings = float(found.lags.distance.max(initial=1.0)), [*self.warnings, found.advice]
        self.set_model(self._kept or found.fitted, by_hand=self._kept is not None)

    def _show_lags(self) -> None:
        if self.loaded is None:
            self.plot.show_lags(None)
        else:
            found = self.loaded.exploration
            self.plot.show_lags(found.by_direction if self.directions.isChecked() else found.lags, self.loaded.unit)

    def _show_attempt(self, attempt: Attempt | None, log: Recorder | None = None) -> None:
        self.attempt = attempt
        self.scatter.show_attempt(attempt)
        self.preview.show_map(attempt.preview if attempt else None)
        self.figures.clear()
        if attempt:
            found = attempt.validation
            text = tr(
                "Cross-validation error {rmse}, against a standard deviation of {sd}.\n"
                "Within normal 90% limits: {share:.0%}. Outliers: {count}.\n"
                "Mean squared error over variance: {theta:.2f} (ideally 1)."
            )
            figures = {"rmse": f"{found.rmse:.4g}", "sd": rounded(found.observed.std()), "share": found.coverage}
            self.figures.setText(text.format(count=len(attempt.outliers), theta=found.mean_theta, **figures))
            self._say(" ".join(log.warnings if log else ()))

    def _typed(self) -> None:
        try:
            if self.text.text() != str(self.model):
                self.set_model(Variogram.parse(self.text.text()))
        except SoilGeostatError as error:
            self._say(str(error))

    def _refit(self) -> None:
        if self.loaded:
            self.set_model(self.loaded.exploration.fitted, by_hand=False)

    def _select_lag(self, number: int) -> None:
        lags = self.plot.lags
        if self.loaded and lags is not None:
            direction = None if lags.direction is None else float(lags.direction[number])
            find = partial(self.loaded.exploration.in_lag, float(lags.distance[number]), direction)
            self.selecting.start(partial(run_task, find))

    def _select(self, samples: Integers) -> None:
        if self.loaded and self.layers.currentLayer() is not None:
            self.layers.currentLayer().selectByIds(self.loaded.ids_of(samples))
            self._say(tr("Selected {count:,} of the samples on the map.", count=len(samples)))

    def _ask_to_save(self) -> None:
        name = QFileDialog.getSaveFileName(self, tr("Variogram file"), "variogram.json", "JSON (*.json)")[0]
        if name:
            self.save(Path(name))

    def _krige(self) -> None:
        given = {"INPUT": self.layers.currentLayer(), "FIELD": self.fields.currentField(), "VARIOGRAM": str(self.model)}
        self.kriging = open_dialog("ordinarykriging", given | {"TRANSFORM": int(self.logs.isChecked())})

"""The explorer's smaller pictures: the histogram, the cross-validation and the map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.reports.colours import DATA, GUIDE, MODEL, VALUES
from ..algorithms.reports.page import rounded
from ..core.arrays import Floats
from ..core.messages import tr
from ..core.methods.exploring import Attempt
from .chart import Chart, pixel_of


class Histogram(Chart):
    chosen = pyqtSignal(object)  # the samples in a bar

    def show_values(self, values: Floats | None, name: str = "") -> None:
        self.limits = None
        if values is not None:
            self.counts, self.edges = np.histogram(values, int(np.clip(1.5 * np.sqrt(len(values)), 5, 30)))
            self.bars, self.labels = np.searchsorted(self.edges[1:-1], values, side="right"), (name, tr("Samples"))
            self.limits = self.edges[0], 0, self.edges[-1], 1.05 * self.counts.max()
        self.update()

    def draw(self, painter: QPainter) -> None:
        corners = zip(self.pixels(self.edges[:-1], self.counts).tolist(), self.pixels(self.edges[1:], 0).tolist())
        for first, second in corners:
            painter.fillRect(QRectF(QPointF(*first), QPointF(*second)).adjusted(0.5, 0, -0.5, 0), QColor(DATA))

    def mousePressEvent(self, event: Any) -> None:
        if self.limits and self.area.contains(QPointF(*pixel_of(event).tolist())):
            self.chosen.emit(
                np.flatnonzero(self.bars == np.searchsorted(self.edges[1:-1], self.values(pixel_of(event))[0]))
            )


class ValidationPlot(Chart):
    """Outliers stand out, and are hit first."""

    chosen = pyqtSignal(object)  # the sample, in an array

    def show_attempt(self, attempt: Attempt | None) -> None:
        self.limits, self.labels = None, (tr("Observed"), tr("Predicted"))
        if attempt is not None:
            self.attempt, self.xy = attempt, np.array([attempt.validation.observed, attempt.validation.predicted])
            low, high = float(np.nanmin(self.xy)), float(np.nanmax(self.xy))
            self.limits = (low, low, high, high) if high > low else None
        self.update()

    def draw(self, painter: QPainter) -> None:
        ends = [np.nanmin(self.xy), np.nanmax(self.xy)]
        self.line(painter, ends, ends, GUIDE)
        self.dots(painter, self.xy[0], self.xy[1], DATA, 4 if self.xy.shape[1] < 500 else 2)
        self.dots(painter, self.xy[0, self.attempt.outliers], self.xy[1, self.attempt.outliers], MODEL, 8)

    def mousePressEvent(self, event: Any) -> None:
        for some in (self.attempt.outliers, np.arange(self.xy.shape[1])) if self.limits else ():
            found = self.hit(pixel_of(event), self.pixels(*self.xy[:, some]))
            if found is not None:
                self.chosen.emit(self.attempt.checked[some[[found]]])
                return


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.image, self.caption = QImage(), ""
        self.setMinimumSize(230, 170)

    def show_map(self, cells: Floats | None) -> None:
        self.image, self.caption = QImage(), ""
        if cells is not None and np.isfinite(cells).any():
            low, high = float(np.nanmin(cells)), float(np.nanmax(cells))
            ramp = np.array([QColor(colour).getRgb() for colour in VALUES])
            position = np.nan_to_num(cells - low) / (high - low or 1.0) * (len(ramp) - 1)
            colours = np.stack([np.interp(position, range(len(ramp)), band) for band in ramp.T], -1).astype(np.uint8)
            data, (rows, columns) = colours.tobytes(), cells.shape
            self.image = QImage(data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888).copy()
            self.caption = tr("Preview: from {low} (dark) to {high}", low=rounded(low), high=rounded(high))
        self.update()

    def paintEvent(self, _: object) -> None:
        painter, line = QPainter(self), self.fontMetrics().height()
        painter.fillRect(self.rect(), QColor("white"))
        if not self.image.isNull():
            room = QRectF(self.rect()).adjusted(6, 6, -6, -1.6 * line)
            scale = min(room.width() / self.image.width(), room.height() / self.image.height())
            place = QRectF(0, 0, scale * self.image.width(), scale * self.image.height())
            place.moveCenter(room.center())
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(place, self.image)
            painter.setPen(QColor("#222222"))
            painter.drawText(
                QRectF(0, room.bottom(), self.width(), 1.6 * line), Qt.AlignmentFlag.AlignCenter, self.caption
            )
        painter.end()

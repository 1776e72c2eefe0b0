"""Axes drawn with Qt alone, on which the explorer's plots are built."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.reports.page import rounded
from ..core.arrays import Floats

REACH = 9  # pixels within which a click hits


class Chart(QWidget):
    """A subclass sets `limits` and `labels`, and gives `draw`. Without limits it is blank."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.limits: tuple[float, float, float, float] | None = None  # left, bottom, right, top
        self.labels = "", ""
        self.setMinimumSize(230, 170)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    @property
    def area(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(4 * line, line, -line, -2.6 * line)

    def pixels(self, x: Any, y: Any) -> Floats:
        """Of values, along the last axis."""
        (left, bottom, right, top), area = self.limits or (0, 0, 1, 1), self.area
        across, up = (np.asarray(x) - left) / (right - left), (np.asarray(y) - bottom) / (top - bottom)
        return np.stack(
            np.broadcast_arrays(area.left() + across * area.width(), area.bottom() - up * area.height()), -1
        )

    def values(self, pixel: Floats) -> Floats:
        origin, unit = self.pixels(0, 0), self.pixels(1, 1)
        return (pixel - origin) / (unit - origin)

    def hit(self, pixel: Floats, pixels: Floats) -> int | None:
        """The nearest of some pixels, if it is near enough."""
        distances = np.hypot(*(np.reshape(pixels, (-1, 2)) - pixel).T)
        return int(distances.argmin()) if distances.min(initial=np.inf) <= REACH else None

    def paintEvent(self, _: object) -> None:
        painter = QPainter(self)
        try:
            painter.fillRect(self.rect(), QColor("white"))
            if self.limits:
                self._axes(painter, self.limits)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setClipRect(self.area.adjusted(-REACH, -REACH, REACH, REACH))
                self.draw(painter)
        finally:
            painter.end()

    def line(self, painter: QPainter, x: Any, y: Any, colour: str, width: float = 1.0) -> None:
        painter.setPen(QPen(QColor(colour), width))
        painter.drawPolyline(QPolygonF([QPointF(*pixel) for pixel in self.pixels(x, y).clip(-1e4, 1e4).tolist()]))

    def dots(self, painter: QPainter, x: Any, y: Any, colour: str, size: float) -> None:
        painter.setPen(QPen(QColor(colour), size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        painter.drawPoints(QPolygonF([QPointF(*pixel) for pixel in self.pixels(x, y).reshape(-1, 2).tolist()]))

    def text(self, painter: QPainter, pixel: Any, words: str, colour: str = "#222222") -> None:
        """Centred on the pixel."""
        painter.setPen(QColor(colour))
        painter.drawText(QRectF(pixel[0] - 300, pixel[1] - 20, 600, 40), Qt.AlignmentFlag.AlignCenter, words)

    def _axes(self, painter: QPainter, limits: tuple[float, float, float, float]) -> None:
        (left, bottom, right, top), area, line = limits, self.area, self.fontMetrics().height()
        for x in _ticks(left, right, area.width() / (3.2 * line)):
            self.line(painter, x, [bottom, top], "#e8e8e8")
            self.text(painter, self.pixels(x, bottom) + (0, 0.7 * line), rounded(x))
        for y in _ticks(bottom, top, area.height() / (2.5 * line)):
            self.line(painter, [left, right], y, "#e8e8e8")
            self.text(painter, self.pixels(left, y) - (1.4 * line, 0), rounded(y))
        self.line(painter, [left, left, right], [top, bottom, bottom], "#777777")
        self.text(painter, (area.center().x(), area.bottom() + 1.8 * line), self.labels[0])
        painter.save()
        painter.rotate(-90)
        self.text(painter, (-area.center().y(), 0.7 * line), self.labels[1])
        painter.restore()


def pixel_of(event: Any) -> Floats:
    position = event.position() if hasattr(event, "position") else event.localPos()  # Qt 6, or 5
    return np.array([position.x(), position.y()])


def _ticks(low: float, high: float, most: float) -> list[float]:
    least = (high - low) / max(most, 4)
    power = 10 ** math.floor(math.log10(least))
    step = min(size * power for size in (1, 2, 5, 10) if size * power >= least)
    return [number * step for number in range(math.ceil(low / step), math.floor(high / step) + 1)]

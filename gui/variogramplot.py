"""The sample variogram, and a model whose nugget, sill and ranges can be dragged."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.reports.colours import DATA, GUIDE, MODEL
from ..core.arrays import Floats
from ..core.messages import tr
from ..core.variograms.lags import DIRECTIONS, SampleVariogram
from ..core.variograms.models import Variogram
from .chart import Chart, pixel_of

BY_DIRECTION = dict(zip(DIRECTIONS, ("#0072b2", "#e69f00", "#009e73", "#cc79a7")))
NUGGET, SILL = -1, -2  # handles; the others are the numbers of the structures


class VariogramPlot(Chart):
    dragged = pyqtSignal(object)  # the model
    lag_chosen = pyqtSignal(int)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.lags: SampleVariogram | None = None
        self.model: Variogram | None = None
        self.chosen: int | None = None
        self._drag: tuple[int, Floats, Variogram] | None = None
        self.setMouseTracking(True)
        self.setMinimumSize(420, 280)

    def show_lags(self, lags: SampleVariogram | None, unit: str = "") -> None:
        self.lags, self.chosen, self._drag = lags, None, None
        self.labels = tr("Distance ({unit})", unit=unit), tr("Semivariance")
        self.show_model(self.model if lags is not None else None)

    def show_model(self, model: Variogram | None) -> None:
        """The axes hold still during a drag."""
        self.model = model
        if self.lags is None or model is None:
            self.limits = None
        elif self._drag is None:
            furthest = float(self.lags.distance.max(initial=0.0)) or min(model.practical_range, 1e9) or 1.0
            right = 1.12 * float(np.clip(model.practical_range, furthest, 1.5 * furthest))
            top = max(float(self.lags.gamma.max(initial=0.0)), float(model.gamma(np.array([right]))[0]))
            self.limits = 0.0, 0.0, right, 1.2 * top or 1.0
        self.update()

    def handles(self) -> dict[int, Floats]:
        """Their pixels. One that would lie beyond the axes is at the edge."""
        if self.model is None or self.limits is None:
            return {}
        (_, _, right, top), model = self.limits, self.model
        ranges = {n: min(s.practical_range, 0.94 * right) for n, s in enumerate(model.structures) if s.bounded}
        across = ranges | ({SILL: right} if ranges else {})
        places = {NUGGET: (0.0, model.nugget)} | {
            name: (x, model.gamma(np.array([x]))[0]) for name, x in across.items()
        }
        return {name: self.pixels(x, min(y, top)) for name, (x, y) in places.items()}

    def draw(self, painter: QPainter) -> None:
        if self.lags is None or self.model is None or self.limits is None:
            return
        lags, distance = self.lags, np.linspace(0, 1, 160)[1:] ** 2 * self.limits[2]
        if lags.direction is None:
            self.line(painter, distance, self.model.gamma(distance), MODEL, 2)
            for structure in [s for s in self.model.structures if s.ratio < 1][:1]:
                self.line(painter, distance, self.model.gamma(distance, structure.angle + 90), MODEL, 0.8)
            self.dots(painter, lags.distance, lags.gamma, DATA, 8)
            self._counts(painter, lags)
        else:
            for number, (direction, colour) in enumerate(BY_DIRECTION.items()):
                own = lags.direction == direction
                self.line(
                    painter,
                    distance,
                    self.model.gamma(distance, direction),
                    MODEL if self.model.isotropic else colour,
                    1.5,
                )
                self.dots(painter, lags.distance[own], lags.gamma[own], colour, 7)
                self.text(
                    painter,
                    (self.area.right() - 50 * (3.5 - number), self.area.bottom() - 12),
                    f"● {direction:.0f}°",
                    colour,
                )
        if self.chosen is not None:
            self.dots(painter, lags.distance[self.chosen], lags.gamma[self.chosen], "#ffb000", 12)
        painter.setPen(QPen(QColor(MODEL), 2))
        painter.setBrush(QColor("white"))
        for x, y in self.handles().values():
            painter.drawRect(QRectF(x - 5, y - 5, 10, 10))

    def mousePressEvent(self, event: Any) -> None:
        if self.lags is None or self.model is None or event.button() != Qt.MouseButton.LeftButton:
            return
        pixel, handles = pixel_of(event), self.handles()
        handle = self.hit(pixel, np.array(list(handles.values())))
        if handle is not None:
            self._drag = list(handles)[handle], self.values(pixel), self.model
            return
        self.chosen = self.hit(pixel, self.pixels(self.lags.distance, self.lags.gamma))
        self.update()
        if self.chosen is not None:
            self.lag_chosen.emit(self.chosen)

    def mouseMoveEvent(self, event: Any) -> None:
        pixel = pixel_of(event)
        if self._drag and self.limits:
            handle, start, model = self._drag
            across, up = (self.values(pixel) - start).tolist()
            self.show_model(_moved(model, handle, across, up, self.limits[2] / 200))
            self.dragged.emit(self.model)
        else:
            over = self.hit(pixel, np.array(list(self.handles().values()))) is not None
            self.setCursor(Qt.CursorShape.SizeAllCursor if over else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, _: object) -> None:
        self._drag = None
        self.show_model(self.model)

    def _counts(self, painter: QPainter, lags: SampleVariogram) -> None:
        font = painter.font()
        font.setPointSizeF(0.75 * font.pointSizeF())
        painter.setFont(font)
        for number, (count, pixel) in enumerate(zip(lags.pairs, self.pixels(lags.distance, lags.gamma))):
            self.text(painter, pixel + (0, 12 if number % 2 else -12), str(count), GUIDE)


def _moved(model: Variogram, handle: int, across: float, up: float, shortest: float) -> Variogram:
    """Dragging the nugget keeps the sill."""
    partial = sum(structure.sill for structure in model.structures if structure.bounded)
    least, nugget = 1e-3 * (partial + model.nugget), model.nugget
    if handle == NUGGET:
        nugget = float(
            np.clip(nugget + up, 0 if model.structures else least, nugget + partial - least if partial else np.inf)
        )
        up = model.nugget - nugget
    structures = list(model.structures)
    for number, one in enumerate(structures):
        if one.bounded and handle < 0:
            structures[number] = replace(one, sill=one.sill * max(partial + up, least) / partial)
        elif number == handle:
            longer = max(one.practical_range + across, shortest) / one.practical_range
            structures[number] = replace(one, sill=max(one.sill + up, least), range=one.range * longer)
    return Variogram(nugget, tuple(structures))

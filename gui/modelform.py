"""A variogram model as fields to fill in."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QLocale, pyqtSignal
from qgis.PyQt.QtGui import QValidator
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QGridLayout, QLabel, QPushButton, QWidget

from ..algorithms.reports.names import family_names
from ..core.messages import tr
from ..core.variograms.models import MOST_KAPPA, Structure, Variogram

SHAPES = {"Sph": "spherical", "Exp": "exponential", "Gau": "gaussian", "Cir": "circular", "Pen": "pentaspherical"}
SHAPES |= {"Mat": "matern"}
MOST_STRUCTURES = 3


class Number(QDoubleSpinBox):
    """Of any size, to four digits. A step is a twentieth of it, unless one is given."""

    def __init__(self, least: float, most: float = 1e30, step: float = 0.0) -> None:
        super().__init__()
        self.step = step
        self.setDecimals(30)
        self.setRange(least, most)
        self.setKeyboardTracking(False)
        self.setMinimumWidth(6 * self.fontMetrics().height())

    def textFromValue(self, value: float) -> str:
        return f"{value:.4g}".replace(".", QLocale().decimalPoint()) if not 1e4 <= value < 1e9 else f"{value:.0f}"

    def valueFromText(self, text: str) -> float:
        return self.value() if text == self.textFromValue(self.value()) else float(text.replace(",", "."))

    def validate(self, text: str, position: int) -> tuple[Any, str, int]:
        try:
            within = self.minimum() <= float(text.replace(",", ".")) <= self.maximum()
        except ValueError:
            within = False
        return QValidator.State.Acceptable if within else QValidator.State.Intermediate, text, position

    def stepBy(self, steps: int) -> None:
        self.setValue(self.value() + steps * (self.step or self.value() / 20 or 0.01))


class Row:
    """The fields of one structure."""

    def __init__(self) -> None:
        self.shape, self.remove = QComboBox(), QPushButton(tr("Remove"))
        self.sill, self.reach, self.kappa = Number(1e-30), Number(1e-30), Number(0.1, MOST_KAPPA, 0.25)
        for shape, family in SHAPES.items():
            self.shape.addItem(family_names()[family], shape)
        self.widgets = self.shape, self.sill, self.reach, self.kappa, self.remove

    def show(self, structure: Structure | None) -> None:
        for widget in self.widgets:
            widget.setVisible(structure is not None)
        if structure:
            self.shape.setCurrentIndex(self.shape.findData(structure.shape))
            self.sill.setValue(structure.sill)
            self.reach.setValue(structure.practical_range if structure.bounded else 1.0)
            self.kappa.setValue(structure.smoothness or 0.5)
            self.kappa.setVisible(structure.shape == "Mat")
            for widget in (self.shape, self.reach):
                widget.setEnabled(structure.bounded)


class ModelForm(QWidget):
    """Tells of the user's changes, not of `show_model`. A change of shape keeps the practical range."""

    edited = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.model, self.furthest, self._showing = Variogram(1.0), 1.0, False
        self.nugget, self.rows = Number(0), [Row() for _ in range(MOST_STRUCTURES)]
        self.add, self.anisotropic = QPushButton(tr("Add a structure")), QCheckBox(tr("Anisotropy"))
        self.angle, self.ratio = Number(0, 180, 5), Number(0.01, 1, 0.05)
        self.angle.setToolTip(tr("The direction of the longest range, in degrees clockwise from north."))
        self.ratio.setToolTip(tr("The shortest range over the longest."))
        self._lay_out()
        self._on(self.nugget.valueChanged, lambda: replace(self.model, nugget=self.nugget.value()))
        self._on(self.add.clicked, self._added)
        for signal in (self.anisotropic.toggled, self.angle.valueChanged, self.ratio.valueChanged):
            self._on(signal, self._turned)
        for number, row in enumerate(self.rows):
            for signal in (
                row.shape.currentIndexChanged,
                row.sill.valueChanged,
                row.reach.valueChanged,
                row.kappa.valueChanged,
            ):
                self._on(signal, partial(self._changed, number))
            self._on(row.remove.clicked, partial(self._removed, number))
        self.show_model(self.model)

    def show_model(self, model: Variogram) -> None:
        self.model, self._showing = model, True
        self.nugget.setValue(model.nugget)
        for number, row in enumerate(self.rows):
            row.show(model.structures[number] if number < len(model.structures) else None)
        turned = next((structure for structure in model.structures if structure.ratio < 1), None)
        self.anisotropic.setChecked(turned is not None)
        self.angle.setValue(turned.angle % 180 if turned else self.angle.value())
        self.ratio.setValue(turned.ratio if turned else 0.5)
        for widget in (self.angle, self.ratio):
            widget.setEnabled(turned is not None)
        self.add.setEnabled(len(model.structures) < MOST_STRUCTURES)
        self._showing = False

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        heads = [QLabel(text) for text in ("", tr("Partial sill"), tr("Practical range"), tr("Smoothness"))]
        turning = [self.anisotropic, self.angle, self.ratio]
        lines = [heads, [QLabel(tr("Nugget")), self.nugget], *(row.widgets for row in self.rows), [self.add]]
        for line, widgets in enumerate([*lines, [QLabel(), QLabel(tr("Angle")), QLabel(tr("Ratio"))], turning]):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, line, column)
        grid.setRowStretch(grid.rowCount(), 1)
        for button in self.findChildren(QPushButton):
            button.setAutoDefault(False)

    def _on(self, signal: Any, make: Callable[[], Variogram]) -> None:
        def changed(*_: object) -> None:
            if not self._showing:
                model = make()
                self.show_model(model if model.sill > 0 else self.model)
                self.edited.emit(self.model)

        signal.connect(changed)

    def _changed(self, number: int) -> Variogram:
        row, structures = self.rows[number], list(self.model.structures)
        new = replace(structures[number], sill=row.sill.value())
        if new.bounded:
            shape = row.shape.currentData()
            kappa = 0.0 if shape != "Mat" else row.kappa.value() if new.shape == "Mat" else 1.5
            new = replace(new, shape=shape, range=1.0, smoothness=kappa)
            new = replace(new, range=row.reach.value() / new.practical_range)
        structures[number] = new
        return replace(self.model, structures=tuple(structures))

    def _added(self) -> Variogram:
        """It takes a third of the sill, at a third of the range, so the curve changes little."""
        model, bounded = self.model, [structure for structure in self.model.structures if structure.bounded]
        if not bounded:
            return Variogram(
                model.nugget / 2, (*model.structures, Structure("Sph", model.nugget / 2 or 1.0, self.furthest / 2))
            )
        last = min(bounded, key=lambda structure: structure.practical_range)
        kept = tuple(replace(one, sill=one.sill * 2 / 3) if one is last else one for one in model.structures)
        return replace(
            model, structures=(*kept, Structure("Sph", last.sill / 3, last.practical_range / 3, last.angle, last.ratio))
        )

    def _removed(self, number: int) -> Variogram:
        """Its sill goes to the first that is left, or else to the nugget."""
        structures = list(self.model.structures)
        sill = structures.pop(number).sill
        if not structures:
            return Variogram(self.model.nugget + sill)
        return replace(self.model, structures=(replace(structures[0], sill=structures[0].sill + sill), *structures[1:]))

    def _turned(self) -> Variogram:
        angle, ratio = (self.angle.value(), self.ratio.value()) if self.anisotropic.isChecked() else (0.0, 1.0)
        return replace(
            self.model, structures=tuple(replace(s, angle=angle, ratio=ratio) for s in self.model.structures)
        )

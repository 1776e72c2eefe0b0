"""Drags the handles of the explorer's plot under PyQt6, where there is no QGIS."""

import importlib
import sys
import types

sys.modules["qgis"], sys.modules["qgis.PyQt"] = types.ModuleType("qgis"), importlib.import_module("PyQt6")
for name in ("QtCore", "QtGui", "QtWidgets", "QtTest"):
    sys.modules[f"qgis.PyQt.{name}"] = importlib.import_module(f"PyQt6.{name}")


def main(root):
    import numpy as np
    from mouse import click, drag
    from PyQt6.QtTest import QTest
    from PyQt6.QtWidgets import QApplication

    import soilgeostat as sg

    # Only the toolbox's list of entries needs QGIS.
    sys.modules["soilgeostat.algorithms"] = types.ModuleType("soilgeostat.algorithms")
    sys.modules["soilgeostat.algorithms"].__path__ = [f"{root}/algorithms"]
    from soilgeostat.core.methods.exploring import Exploration
    from soilgeostat.core.samples import make_samples
    from soilgeostat.core.surveys.survey import Survey, Transform
    from soilgeostat.gui import modelform, sideplots, variogramplot

    application, xy = QApplication([]), np.random.default_rng(0).uniform(0, 1000, (120, 2))
    found = Exploration(Survey.of("z", make_samples(xy, np.sin(xy[:, 0] / 90) + np.cos(xy[:, 1] / 70)), Transform()))
    plot, model, seen = variogramplot.VariogramPlot(), sg.Variogram.parse("0.1 Nug + 0.8 Sph(250)"), []
    plot.dragged.connect(seen.append)
    plot.lag_chosen.connect(seen.append)
    plot.show_lags(found.lags, "metres")
    plot.show_model(model)
    plot.show()
    QTest.qWaitForWindowExposed(plot)
    before, per_pixel = plot.grab().toImage(), plot.limits[2] / plot.area.width()
    drag(plot, plot.handles()[0], 40, 0)
    assert abs(seen[-1].structures[0].range - 250 - 40 * per_pixel) < per_pixel
    assert plot.grab().toImage() != before
    click(plot, plot.pixels(found.lags.distance[2], found.lags.gamma[2]))
    assert seen[-1] == 2
    others = histogram, scatter, preview, form = (
        sideplots.Histogram(),
        sideplots.ValidationPlot(),
        sideplots.Preview(),
        modelform.ModelForm(),
    )
    blank = [widget.grab().toImage() for widget in others]
    histogram.show_values(found.samples.values)
    scatter.show_attempt(found.attempt(model))
    preview.show_map(found.attempt(model).preview)
    form.show_model(model)
    assert all(widget.grab().toImage() != image for widget, image in zip(others, blank))
    application.quit()
    print(importlib.import_module("PyQt6.QtCore").qVersion())


if __name__ == "__main__":
    main(sys.argv[1])

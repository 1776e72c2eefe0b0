"""How soon the variogram explorer follows a drag."""

from __future__ import annotations

import os
import sys
import tempfile
import time
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import numpy as np

from .harness import Result
from .surveys import write_samples


def explorer_case() -> Iterator[Result]:
    qgis, test, qt = (import_module(f"qgis.{name}") for name in ("core", "PyQt.QtTest", "PyQt.QtCore"))
    application = qgis.QgsApplication([], True)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    with tempfile.TemporaryDirectory() as folder:
        layer = qgis.QgsVectorLayer(str(write_samples(Path(folder, "samples.gpkg"), 2000)), "samples")
        qgis.QgsProject.instance().addMapLayer(layer)
        desktop = SimpleNamespace(mainWindow=lambda: None, activeLayer=lambda: layer)
        window = import_module("..gui.explorer", __package__).Explorer(desktop)

        def settle() -> float:
            """The longest that the window's thread was kept from its events."""
            longest = 0.0
            while window.loading.busy or window.trying.busy:
                start = time.perf_counter()
                application.processEvents()
                time.sleep(0.002)
                longest = max(longest, time.perf_counter() - start)
            return longest

        window.show()
        stall, times, plot = settle(), [], window.plot
        button = window.windowHandle(), qt.Qt.MouseButton.LeftButton, qt.Qt.KeyboardModifier.NoModifier
        for step in (8, -8) * 5:
            place = plot.mapTo(window, qt.QPoint(*plot.handles()[0].round().astype(int).tolist()))
            test.QTest.mousePress(*button, place)
            start, before = time.perf_counter(), window.model
            test.QTest.mouseMove(button[0], place + qt.QPoint(step, 0))
            plot.repaint()
            drawn = time.perf_counter() - start
            settle()
            application.processEvents()
            times.append((drawn, time.perf_counter() - start, window.attempt.model == window.model != before))
            test.QTest.mouseRelease(*button, place + qt.QPoint(step, 0))
    (curve, rest, _), followed = np.max(times, axis=0), all(one[2] for one in times)
    yield Result(f"2,000 samples, slowest of 10 drags: the curve in {curve:.3f} s (limit 0.05)", curve < 0.05)
    yield Result(f"figures and preview in {rest:.2f} s (limit 0.5)", rest < 0.5 and followed)
    yield Result(f"longest freeze while reading and fitting {stall:.2f} s (limit 0.3)", stall < 0.3)

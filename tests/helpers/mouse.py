"""Mouse events that enter a window as those of the system do. It needs only Qt."""

from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def _at(widget, pixel):
    return widget.mapTo(widget.window(), QPoint(round(pixel[0]), round(pixel[1])))


def click(widget, pixel=None):
    place = _at(widget, (min(widget.width() / 2, 10), widget.height() / 2) if pixel is None else pixel)
    QTest.mouseClick(widget.window().windowHandle(), LEFT, PLAIN, place)


def drag(widget, start, across, down):
    window = widget.window().windowHandle()
    QTest.mousePress(window, LEFT, PLAIN, _at(widget, start))
    for share in (0.25, 0.5, 1):
        end = _at(widget, (start[0] + share * across, start[1] + share * down))
        QTest.mouseMove(window, end)
    QTest.mouseRelease(window, LEFT, PLAIN, end)

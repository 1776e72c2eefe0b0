"""The colours of reports and of styled layers. The ramps are samples of perceptually uniform colour maps."""

from __future__ import annotations

import colorsys

VALUES = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")  # viridis
VARIANCES = ("#fcfdbf", "#fec488", "#fc8961", "#e75263", "#b73779", "#832681", "#51127c", "#1d1147")  # magma, reversed
PROBABILITIES = ("#00224e", "#35456c", "#666970", "#948e77", "#c8b866", "#fee838")  # cividis
CHANGES = ("#8c510a", "#d8b365", "#f5f5f5", "#5ab4ac", "#01665e")  # from a fall to a rise

DATA = "#21618c"
MODEL = "#b5451b"
GUIDE = "#777777"

DELINEATIONS = {  # Okabe-Ito colours, which colour-blind readers can tell apart
    "accurate": "#000000",
    "inaccurate": "#d55e00",
    "gradual_similar": "#56b4e9",
    "gradual_different": "#009e73",
}

CLASSES = ("#4477aa", "#ee6677", "#228833", "#ccbb44", "#66ccee", "#aa3377", "#bbbbbb", "#ee7733")  # after Paul Tol


def of_classes(count: int) -> list[str]:
    """A colour for each class. Beyond the fixed ones, hues go round by the golden angle."""
    more = (colorsys.hls_to_rgb(0.382 * number % 1, (0.3, 0.55, 0.75)[number % 3], 0.55) for number in range(count))
    return [*CLASSES, *("#" + bytes(round(255 * part) for part in colour).hex() for colour in more)][:count]


def of_rates(count: int) -> list[str]:
    """From a pale yellow to a blue on which black text can still be read."""
    shares = [number / max(count - 1, 1) for number in range(count)]
    colours = (colorsys.hls_to_rgb(0.15 + 0.45 * share, 0.9 - 0.35 * share, 0.7) for share in shares)
    return ["#" + "".join(f"{round(255 * part):02x}" for part in colour) for colour in colours]

"""Run by qgis_process as it starts. Notes when the progress moves by a tenth of a percent, the step that QGIS shows.

It notes the peak memory too, since the figure that a parent is given includes the parent's own.
And it notes which NumPy is used.
"""

import os
import re
import time
from pathlib import Path

import numpy
from qgis.core import QgsFeedback, QgsProcessingFeedback

_shown = [-1]


def _noting(feedback: QgsProcessingFeedback, percent: float) -> None:
    if int(10 * percent) != _shown[0]:
        _shown[0] = int(10 * percent)
        with open(os.environ["PROGRESS_MOVES"], "a") as file:
            (peak,) = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
            print(time.monotonic(), peak, file=file)
    QgsFeedback.setProgress(feedback, percent)


QgsProcessingFeedback.setProgress = _noting
Path(os.environ["PROGRESS_MOVES"]).with_name("numpy").write_text(numpy.__file__)

"""QGIS runs this with --code. It plays the scenes $SCENES of the module $SCENES_MODULE, each in an empty project.

For each it writes the fault, or nothing, to a file in $SCENES_FOLDER. After a crash there is no such file.
"""

import faulthandler
import importlib
import os
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer

FOLDER, errors = Path(os.environ["SCENES_FOLDER"]), []


def play():
    sys.path += [str(Path(os.environ["SCENES_ROOT"], "tests", name)) for name in ("desktop", "helpers")]
    try:
        scenes = importlib.import_module(os.environ["SCENES_MODULE"])
        for name in os.environ["SCENES"].split():
            QgsProject.instance().clear()
            errors.clear()
            (FOLDER / name).mkdir()
            try:
                getattr(scenes, name)(FOLDER / name)
            except Exception:
                errors.append(traceback.format_exc())
            (FOLDER / f"{name}.txt").write_text("\n".join(errors))
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    os._exit(0)


def note_warning(message, tag, _):
    if tag == "Soil Geostatistics" and "on purpose" not in message:
        errors.append(message)


sys.excepthook = qgis.utils.showException = lambda *error, **_: errors.append(
    "".join(traceback.format_exception(*error[:3]))
)
QgsApplication.messageLog().messageReceived.connect(note_warning)
faulthandler.enable(2)
faulthandler.dump_traceback_later(500, exit=True, file=2)
QTimer.singleShot(0, play)

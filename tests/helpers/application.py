"""Starts QGIS without a desktop, with the plugin loaded."""

import gc
import os
import sys

from qgis.core import QgsApplication, QgsProviderRegistry

import soilgeostat

_running = []  # QGIS must outlive every layer, so it is never shut down


def start():
    application = QgsApplication([], False)
    application.initQgis()
    providers = QgsProviderRegistry.instance().providerList()
    assert "delimitedtext" in providers, "A layer was made before QGIS started, probably as a test module was imported."
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    loaded = soilgeostat.classFactory(None)
    loaded.initProcessing()
    _running.extend([application, loaded])
    gc.freeze()  # or every collection would go through all of QGIS
    return loaded

"""Soil Geostatistics: a QGIS Processing plugin, and a library that needs no QGIS.

The names in `__all__` are the library. They take NumPy arrays and Shapely polygons in a projected CRS.

This program is free software under the GNU General Public License, version 2 or (at your option) any later version.
"""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from .core.lazy import late_names

if TYPE_CHECKING:
    from .api.amounts import SimulatedMaps, map_change, simulate_automatically
    from .api.automatic import FittedProperties, krige_automatically
    from .api.classes import ClassPrediction, FittedClasses, predict_classes
    from .api.fitted import Fitted, Prediction
    from .api.kriging import fit_variogram, krige, krige_with_areas, krige_with_delineations
    from .api.log import SoilGeostatWarning
    from .api.profiles import ProfileDepths, SoilStocks, profile_depths, soil_stocks
    from .api.simulation import Realisations, simulate, simulate_classes
    from .api.survey import CoverageSample, ManagementZones, coverage_sample, management_zones
    from .core.messages import SoilGeostatError
    from .core.variograms.models import Variogram
else:
    __getattr__ = late_names(__name__)

__all__ = [
    "ClassPrediction",
    "CoverageSample",
    "Fitted",
    "FittedClasses",
    "FittedProperties",
    "ManagementZones",
    "Prediction",
    "ProfileDepths",
    "Realisations",
    "SimulatedMaps",
    "SoilGeostatError",
    "SoilGeostatWarning",
    "SoilStocks",
    "Variogram",
    "coverage_sample",
    "fit_variogram",
    "krige",
    "krige_automatically",
    "krige_with_areas",
    "krige_with_delineations",
    "management_zones",
    "map_change",
    "predict_classes",
    "profile_depths",
    "simulate",
    "simulate_automatically",
    "simulate_classes",
    "soil_stocks",
]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def classFactory(iface: object) -> object:
    """The entry point that QGIS calls."""
    # Unloading leaves some subpackages behind, and after an upgrade they would hand out the old modules.
    for name in sorted(name for name in sys.modules if name.startswith(f"{__name__}.")):
        parent, _, own = name.rpartition(".")
        if own not in getattr(sys.modules.get(parent), "__dict__", ()):
            del sys.modules[name]
    from .provider import Plugin  # the library has no QGIS

    return Plugin(iface)

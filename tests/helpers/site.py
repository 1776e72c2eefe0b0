"""A small made-up survey, and a way to run any algorithm on it or on a spoiled copy."""

import numpy as np
from qgis.core import QgsApplication
from shapely.geometry import box

from .data import gaussian_field
from .layers import make_points, make_polygons, run
from .square import SOUTH, WEST

_rng = np.random.default_rng(7)
XY = _rng.uniform(10, 990, (90, 2)) + (WEST, SOUTH)
VALUES = (20 + 2 * gaussian_field(XY, _rng) + 4 * (XY[:, 0] > WEST + 500)).round(3)
SHAPES = [box(WEST + x, SOUTH + y, WEST + x + 500, SOUTH + y + 500) for x in (0, 500) for y in (0, 500)]
CLASSES = ["clay", "clay", "sand", "sand"]
MEANS = [float(VALUES[quarter == (XY - (WEST, SOUTH)) // 500 @ (2, 1)].mean().round(1)) for quarter in range(4)]

KRIGE_WITH_A_MAP = ["atpkriging", "aapkriging", "okpd", "stratifiedkriging", "residualkriging", "universalkriging"]
MAP_MAKERS = ["ordinarykriging", "cokriging", "bmecontinuous", *KRIGE_WITH_A_MAP]
USE_A_MAP = ["mapunitmeans", "delineations", *KRIGE_WITH_A_MAP]
ALGORITHMS = ["variogram", "mapunitmeans", "delineations", *MAP_MAKERS]
PROPERTY_SIMULATORS = ["gaussiansimulation", "mrfcontinuous"]
SAMPLING = [
    "choosestrategy",
    "samplingdensity",
    "probabilitysample",
    "estimatemeans",
    "mapaccuracy",
    "updatingstrategies",
    "pairsample",
    "pairvariogram",
    "modelassistedkriging",
]
CLASS_SIMULATORS = ["bmesimulation", "indicatorsimulation", "mrfclasses"]
CLASS_METHODS = ["bmeclasses", "indicatorkriging", *CLASS_SIMULATORS]


def samples(xy=XY, values=VALUES, crs="EPSG:32631"):
    return make_points(xy, crs, z=values)


def soil_map(shapes=SHAPES, classes=CLASSES, means=MEANS, crs="EPSG:32631"):
    return make_polygons(shapes, crs, unit=classes, mean=means)


def run_on_site(algorithm, *outputs, **changes):
    """Run with those of the site's parameters that the algorithm has. Its main output is always asked for."""
    parameters = {"INPUT": samples(), "FIELD": "z", "CELL_SIZE": 50, "REALISATIONS": 2}
    if algorithm in USE_A_MAP:
        parameters |= {"MAP": soil_map(), "MAP_FIELD": "unit", "AREA_FIELD": "mean"}
    elif "MAP_FIELD" not in changes:
        changes.pop("MAP", None)
    if algorithm == "cokriging":  # the first variable serves as the second too, at other places
        parameters |= {"SECONDARY": changes.get("SECONDARY", samples(XY[::2] + 9, VALUES[::2])), "SECONDARY_FIELD": "z"}
        text = changes.get("VARIOGRAM")
        changes |= {"VARIOGRAM": f"1: {text}; 2: {text}; 1x2: 0 Nug"} if text and ":" not in text else {}
    definition = QgsApplication.processingRegistry().algorithmById(f"soilgeostat:{algorithm}")
    options = {name: changes.pop(name) for name in ("feedback", "context") if name in changes}
    parameters = {name: value for name, value in (parameters | changes).items() if definition.parameterDefinition(name)}
    return run(algorithm, main_output(algorithm), *outputs, **options, **parameters)


def main_output(algorithm):
    return "PREDICTION" if algorithm in MAP_MAKERS else "STACK" if algorithm in PROPERTY_SIMULATORS else "OUTPUT"


def numbers(algorithm, outcome):
    """The main output as numbers in the units of the property."""
    if main_output(algorithm) != "OUTPUT":
        return outcome.cells(main_output(algorithm))
    table = outcome.table()
    return np.sqrt(table["gamma"]) if algorithm == "variogram" else table.get("mean_2", table.get("z_a"))

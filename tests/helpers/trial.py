"""Any algorithm on the made-up site, or on a spoiled copy, with its main result as numbers."""

import functools
import os
import tempfile
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsApplication, QgsProcessingUtils
from shapely.affinity import scale

from .layers import make_layer, make_points, make_polygons, places, read_table, run, write_raster
from .site import CLASS_METHODS, CLASSES, MAP_MAKERS, MEANS, SHAPES, SOUTH, USE_A_MAP, VALUES, WEST, XY, soil_map

# The main output, its field if it is a table, and the powers of the property's and the length unit in it.
RESULTS = {
    **dict.fromkeys([*MAP_MAKERS, "modelassistedkriging", "automatickriging"], ("PREDICTION", None, 1, 0)),
    **dict.fromkeys(["bmeclasses", "indicatorkriging"], ("PROBABILITIES", None, 0, 0)),
    **dict.fromkeys(["bmesimulation", "indicatorsimulation", "mrfclasses"], ("STACK", None, 0, 0)),
    **dict.fromkeys(["gaussiansimulation", "mrfcontinuous", "automaticsimulation"], ("STACK", None, 1, 0)),
    "soilchange": ("UPPER", None, 1, 0),
    "variogram": ("OUTPUT", "gamma", 2, 0),
    "mapunitmeans": ("OUTPUT", "mean_2", 1, 0),
    "delineations": ("OUTPUT", "z_a", 1, 0),
    "comparemethods": ("OUTPUT", "rmse", 1, 0),
    "summariserealisations": ("OUTPUT", "mean_2", 1, 0),
    "samplingdensity": ("OUTPUT", "variance", 2, 0),
    "probabilitysample": ("OUTPUT", "weight", 0, 2),
    "estimatemeans": ("OUTPUT", "se", 1, 0),
    "mapaccuracy": ("OUTPUT", "rmse", 1, 0),
    "updatingstrategies": ("OUTPUT", "point_rmse", 1, 0),
    "pairsample": ("OUTPUT", "lag", 0, 1),
    "pairvariogram": ("OUTPUT", "gamma", 2, 0),
    "importsamples": ("OUTPUT", "z", 1, 0),
    "cleanreadings": ("OUTPUT", "z", 1, 0),
    "profiledepths": ("OUTPUT", "z_0_5", 1, 0),
    "soilstocks": ("OUTPUT", "stock_0_30", 1, 0),
    "coveragesample": ("OUTPUT", "number", 0, 0),
    "managementzones": ("CLASSES", None, 0, 0),
    "prescription": ("OUTPUT", "rate", 0, 0),
    "choosestrategy": ("REPORT", None, 0, 0),
}
OF_HORIZONS = {"profiledepths", "soilstocks"}
NEED_A_MAP = [
    *USE_A_MAP,
    "probabilitysample",
    "coveragesample",
    "pairsample",
    "updatingstrategies",
    "summariserealisations",
    "prescription",
]


def definition(algorithm):
    return QgsApplication.processingRegistry().algorithmById(f"soilgeostat:{algorithm}")


@functools.cache
def pairs():
    drawn = run("pairsample", "OUTPUT", MAP=soil_map())["OUTPUT"]
    xy, table = places(drawn), read_table(drawn)
    return xy, 22 + 2 * np.sin(xy.sum(axis=1) / 90).round(3), table["pair"]


@dataclass(frozen=True)
class Trial:
    """Values are multiplied by `factor`, and lengths by `length`. The map is given if it is needed or `mapped`."""

    algorithm: str
    mapped: bool = False
    factor: float = 1.0
    length: float = 1.0
    crs: str = "EPSG:32631"
    name: str = "z"
    folder: str = field(default_factory=lambda: tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()), compare=False)

    @property
    def of_classes(self):
        return self.algorithm in CLASS_METHODS

    @property
    def output(self):
        return RESULTS[self.algorithm][0]

    @property
    def xy(self):
        return (pairs()[0] if self.algorithm == "pairvariogram" else XY) * self.length

    @property
    def values(self):
        if self.of_classes:
            return (VALUES > 22) + 1.0
        return (pairs()[1] if self.algorithm == "pairvariogram" else VALUES) * self.factor

    def has(self, parameter):
        return definition(self.algorithm).parameterDefinition(parameter) is not None

    def samples(self, xy=None, values=None, more=(), kind="Point", shape="POINT({!r} {!r})", crs=None):
        """The sample layer, with `more` rows of a geometry and a value."""
        xy, values = self.xy if xy is None else xy, self.values if values is None else values
        wkts = [*(shape and shape.format(*place) for place in xy.tolist()), *(wkt for wkt, _ in more)]
        columns = {self.name: [*getattr(values, "tolist", lambda: values)(), *(value for _, value in more)]}
        if self.algorithm == "pairvariogram":
            columns["pair"] = [*pairs()[2].tolist(), *[None] * len(wkts)][: len(wkts)]
        if self.algorithm == "soilchange":
            columns["year"] = [row % 2 for row in range(len(wkts))]
        if self.algorithm in OF_HORIZONS:
            columns |= {"top": [0] * len(wkts), "bottom": [30] * len(wkts), "density": [0.3] * len(wkts)}
        return make_layer(kind, wkts, crs or self.crs, **columns)

    def polygons(self, shapes=SHAPES, classes=CLASSES, means=MEANS):
        if self.length != 1:
            shapes = [scale(shape, self.length, self.length, origin=(0, 0)) for shape in shapes]
        return make_polygons(shapes, self.crs, unit=classes, mean=[mean and mean * self.factor for mean in means])

    def __call__(self, *outputs, polygons=None, feedback=None, context=None, **changes):
        outcome = run(
            self.algorithm,
            self.output,
            *filter(self.has, outputs),
            feedback=feedback,
            context=context,
            **self.parameters(polygons, **changes),
        )
        column, outcome.trial = RESULTS[self.algorithm][1], self
        if self.output != "REPORT":
            outcome.numbers = (
                outcome.table()[column.replace("z_0", f"{self.name}_0")] if column else outcome.cells(self.output)
            )
        return outcome

    def parameters(self, polygons=None, **changes):
        given = {"INPUT": self.samples(), "FIELD": self.name, "CELL_SIZE": 100 * self.length, "FOLDS": 2}
        given |= {"REALISATIONS": 2, "LAGS": f"{100 * self.length}", "SPACINGS": f"{50 * self.length}"}
        if polygons is not None or self.mapped or self.algorithm in NEED_A_MAP:
            polygons = self.polygons() if polygons is None else polygons
            given |= dict.fromkeys(("MAP", "ZONES", "REVISED_MAP"), polygons) | {"AREA_FIELD": "mean"}
            given |= {"MAP_FIELD": "unit", "REVISED_FIELD": "unit"}
        given |= self._own(changes) | {"FIELDS": [changes.get("FIELD", self.name)], "COVER": 0}
        given |= {"AUTOMATIC": False}  # it would only repeat the trial of automatickriging
        return {name: value for name, value in (given | changes).items() if self.has(name) and value is not None}

    @functools.cache  # noqa: B019
    def clean(self):
        return self().numbers

    def expected(self):
        """The result on the plain site, in this trial's units."""
        _, _, of_values, of_lengths = RESULTS[self.algorithm]
        return Trial(self.algorithm, self.mapped).clean() * self.factor**of_values * self.length**of_lengths

    def _own(self, changes):
        path = os.path.join(self.folder, "input")
        if self.algorithm == "cokriging":  # the first variable serves as the second too, at other places
            text = changes.get("VARIOGRAM")
            changes |= {"VARIOGRAM": f"1: {text}; 2: {text}; 1x2: 0 Nug"} if text else {}
            second = make_points((XY[::2] + 9) * self.length, self.crs, z=VALUES[::2])
            return {"SECONDARY": second, "SECONDARY_FIELD": "z"}
        if self.algorithm == "modelassistedkriging":
            xy, values, numbers = pairs()
            layer = make_points(xy * self.length, self.crs, z=values * self.factor, pair=numbers)
            return {"PAIRS": layer, "PAIRS_FIELD": "z"}
        if self.algorithm in ("mapaccuracy", "summariserealisations"):
            corner = np.multiply((WEST, SOUTH + 1000, 100), self.length)
            stack = np.random.default_rng(0).normal(22, 2, (3, 10, 10)) * self.factor
            raster = write_raster(path + ".tif", stack, *corner, self.crs)
            return {"PREDICTIONS": [raster]} if self.algorithm == "mapaccuracy" else {"INPUT": raster}
        if self.algorithm == "managementzones":
            corner, slope = (
                np.multiply((WEST, SOUTH + 1000, 50), self.length),
                np.add.outer(range(20), np.arange(20) ** 2),
            )
            return {"LAYERS": [write_raster(path + ".tif", slope, *corner, self.crs)], "CELL_SIZE": None, "ZONES": 2}
        if self.algorithm in OF_HORIZONS:
            return {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "DENSITY_FIELD": "density"}
        if self.algorithm == "automaticsimulation":
            return {"ZONES": None}
        if self.algorithm == "soilchange":
            return {"ZONES": None, "GROUP_FIELD": "year"}
        if self.algorithm == "prescription":
            return {"RATE_FIELD": "mean"}
        if self.algorithm == "coveragesample":
            return {"SIZE": 8}
        if self.algorithm == "importsamples":
            np.savetxt(path + ".csv", np.column_stack([XY, VALUES]), "%.3f", ",", header="x,y,z", comments="")
            return {"INPUT": path + ".csv", "CRS": self.crs}
        return {"REALISATIONS": 100} if self.algorithm == "samplingdensity" else {}

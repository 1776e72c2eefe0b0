"""The parameters that mean the same in every method for classes."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterField

from ...core import defaults
from ...core.messages import tr
from . import define
from .define import Definition
from .inputs import map_raster, share_field, soil_map
from .methods import model_output, variogram_text
from .outputs import classical, report


def observations() -> list[Definition]:
    fields = QgsProcessingParameterField(
        "SOFT_FIELDS",
        tr("Their probability fields"),
        parentLayerParameterName="SOFT",
        allowMultiple=True,
        optional=True,
    )
    return [
        define.layer(
            "INPUT",
            tr("Samples"),
            tr("Points with an observed class. Of several at one place, the commonest class counts."),
            [define.POINTS],
            optional=True,
        ),
        define.field(
            "FIELD", tr("Observed class field"), tr("Letter case and outer spaces are ignored."), "INPUT", True
        ),
        *soil_map(optional=True),
        define.field(
            "COMPONENT_FIELD",
            tr("Component class field"),
            tr("Where a polygon is repeated for each of its components: their classes. Samples are then optional."),
            "MAP",
            optional=True,
            advanced=True,
        ),
        share_field(),
        map_raster(
            tr("Used instead of the polygons. Either map may have its own legend, and may cover part of the area.")
        ),
        define.rasters(
            "COVARIATES",
            tr("Covariates"),
            tr("Rasters such as height or wetness. They count as far as they help to predict held-out samples."),
        ),
        define.number(
            "MAP_SMOOTHING",
            tr("Smoothing of the map's table"),
            tr("Imagined samples added to each map unit, so that a class not yet seen in a unit stays possible there."),
            defaults.MAP_SMOOTHING,
        ),
        define.layer(
            "SOFT",
            tr("Uncertain observations"),
            tr("Points with a probability for each class."),
            [define.POINTS],
            optional=True,
            advanced=True,
        ),
        define.described(
            fields,
            tr("Each is named after its class, as in Clay or p_Clay. When empty, all fields named like that."),
            True,
        ),
    ]


def _neighbours(default: str) -> Definition:
    return define.count("NEIGHBOURS", tr("Nearest observations to use"), tr("When empty, {default}.", default=default))


def bme() -> list[Definition]:
    return [
        define.choice(
            "SOLVER",
            tr("Solver"),
            tr("The exact table grows as classes to the power of neighbours, so it suits only small problems."),
            [tr("Fast (approximate)"), tr("Exact")],
            advanced=True,
        ),
        _neighbours(tr("12, or with the exact solver 2 to 4")),
        *correlation(),
    ]


def correlation() -> list[Definition]:
    note = tr("Here it is the one correlation function of all classes, and is scaled to a sill of 1.")
    return [variogram_text(note), model_output()]


def indicators() -> list[Definition]:
    return [
        define.text(
            "THRESHOLDS",
            tr("Thresholds, for a numeric field"),
            tr("Such as: 0.8, 1.5. They cut the values into ordered classes."),
            False,
        ),
        define.flag(
            "ORDERED",
            tr("The classes are ordered"),
            tr("Krige cumulative indicators, in the sorted order of the names."),
            False,
        ),
        define.text(
            "CLASS_ORDER",
            tr("Order of the classes"),
            tr("For ordered classes that do not sort by name, such as: dry, moist, wet."),
            True,
        ),
        define.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Kriging has a variogram per class, and cokriging one for all. Automatic takes the best in "
                "cross-validation, and in simulation simple kriging."
            ),
            [
                tr("Automatic"),
                tr("Simple kriging"),
                tr("Ordinary kriging"),
                tr("Simple cokriging"),
                tr("Ordinary cokriging"),
            ],
        ),
        variogram_text(tr("Here it is of the indicators: one model, or one per class as in A: model; B: model.")),
        _neighbours("16"),
        model_output(),
    ]


def class_rasters(by_default: bool) -> list[Definition]:
    return [
        define.raster(
            "CLASSES",
            tr("Most likely class"),
            tr("Codes from 1, in the order of the classes, with their names."),
            by_default,
        ),
        define.raster("PROBABILITIES", tr("Probabilities"), tr("A named band per class."), by_default),
        define.raster(
            "ENTROPY", tr("Entropy"), tr("In nats: 0 where the class is certain, and higher where it is less so.")
        ),
    ]


def class_predictions() -> list[Definition]:
    return [
        define.distance(
            "MAX_DISTANCE",
            tr("Search radius"),
            tr("Observations further off are not used. Cells with none get the map's probabilities."),
        ),
        *class_rasters(by_default=True),
        define.features(
            "OUTPUT",
            tr("Predictions at the targets"),
            tr("The targets with class, p_max and a probability per class. For polygons these are shares of the area."),
            define.ANY_GEOMETRY,
            by_default=True,
        ),
        classical(),
        report(),
        QgsProcessingOutputNumber("PURITY", tr("Purity in cross-validation")),
        QgsProcessingOutputNumber("BRIER_SCORE", tr("Brier score in cross-validation")),
        QgsProcessingOutputNumber("MAP_PURITY", tr("Purity of the map alone")),
        QgsProcessingOutputNumber("MAP_BRIER_SCORE", tr("Brier score of the map alone")),
    ]

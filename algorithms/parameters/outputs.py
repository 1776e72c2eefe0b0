"""Where to predict, and what to write."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFileDestination,
)

from ...core import defaults
from ...core.messages import tr
from . import define
from .define import Definition


def target_crs() -> Definition:
    return define.described(
        QgsProcessingParameterCrs("TARGET_CRS", tr("CRS for distances and outputs"), optional=True),
        tr(
            "All lengths are in the units of this CRS. When empty it is that of the samples or, if that is in "
            "degrees or Web Mercator, a local one in metres."
        ),
        advanced=True,
    )


def cell_size(parent: str = "INPUT") -> Definition:
    return define.distance(
        "CELL_SIZE",
        tr("Cell size"),
        tr("Kept exactly. When empty, a round size for about 250,000 cells."),
        parent,
        advanced=False,
    )


def grid(parent: str = "INPUT", cover: int = 0) -> list[Definition]:
    targets = define.layer(
        "TARGETS",
        tr("Target points or polygons"),
        tr("Points to predict at, or polygons to predict the mean of."),
        [define.POINTS, define.POLYGONS],
        optional=True,
        advanced=True,
    )
    return [*cells(parent, cover), targets]


def cells(parent: str = "INPUT", cover: int = 0) -> list[Definition]:
    return [
        cell_size(parent),
        define.described(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("The grid starts at its top-left corner. When empty, the extent of the mask, the map or the samples."),
            advanced=True,
        ),
        define.layer(
            "MASK",
            tr("Mask"),
            tr(
                "Only cells that touch these polygons are computed. When mask and extent are empty, the map is the "
                "mask."
            ),
            [define.POLYGONS],
            optional=True,
        ),
        define.later(
            define.choice(
                "COVER",
                tr("Without mask, map or extent, cover"),
                tr("The sampled area has a margin, and leaves out empty corners and large gaps."),
                [tr("The samples' bounding box"), tr("The sampled area")],
                advanced=True,
                default=cover,
            )
        ),
        target_crs(),
        define.text(
            "SCHEDULER",
            tr("Dask scheduler"),
            tr(
                "An address such as tcp://host:8786, to compute the rasters on a cluster that you trust. When empty, "
                "this computer does the work."
            ),
            advanced=True,
        ),
    ]


def value_range(advanced: bool = True) -> list[Definition]:
    return [
        define.number("MINIMUM", tr("Lowest possible value"), tr("Such as 0 for a content."), advanced=advanced),
        define.number("MAXIMUM", tr("Highest possible value"), tr("Such as 100 for a percentage."), advanced=advanced),
    ]


def units() -> Definition:
    return define.text(
        "UNITS",
        tr("Units"),
        tr(
            "For legends, reports and the rasters' metadata, such as mg/kg, or Pb=mg/kg; clay=%. When empty, those in "
            "the fields' names, as in Pb (mg/kg). Values are never converted."
        ),
    )


def limit_settings() -> list[Definition]:
    return [
        define.number(
            "CONFIDENCE",
            tr("Confidence level"),
            tr("Of the prediction interval, between 0 and 1."),
            defaults.CONFIDENCE,
        ),
        define.number(
            "THRESHOLD",
            tr("Threshold"),
            tr("For the probability of exceedance, in the units of the field."),
            advanced=False,
        ),
    ]


def limit_rasters() -> list[Definition]:
    return [
        define.raster("LOWER", tr("Lower limit"), tr("Of the prediction interval, on the original scale.")),
        define.raster("UPPER", tr("Upper limit"), tr("Of the prediction interval, on the original scale.")),
        define.raster("EXCEEDANCE", tr("Probability of exceedance"), tr("That the true value is above the threshold.")),
    ]


def predictions(median: bool = True) -> list[Definition]:
    """What every method for a continuous property can write. The median differs from the mean only with logs."""
    halfway = tr("Exceeded half the time, if errors are symmetric.")
    return [
        units(),
        *value_range(),
        *limit_settings(),
        define.later(
            define.choice(
                "LIMITS",
                tr("Limits and probabilities"),
                tr(
                    "Those from cross-validation allow for skew, outliers and parts that vary more. Automatic takes "
                    "them if the variogram is fitted in this run and there are at least 20 samples."
                ),
                [tr("Automatic"), tr("Normal errors"), tr("From cross-validation")],
                advanced=True,
            )
        ),
        define.raster(
            "PREDICTION", tr("Prediction"), tr("The expected value, always on the original scale."), by_default=True
        ),
        define.raster(
            "VARIANCE",
            tr("Prediction variance"),
            tr("The expected squared error. With the log transform it is on the log scale."),
            by_default=True,
        ),
        *([define.raster("MEDIAN", tr("Median"), halfway)] if median else []),
        *limit_rasters(),
        define.features(
            "OUTPUT",
            tr("Predictions at the targets"),
            tr("The targets with the fields pred, var, lower and upper; and median and p_exceed where they apply."),
            define.ANY_GEOMETRY,
            by_default=True,
        ),
    ]


def cross_validation() -> Definition:
    return define.features(
        "CROSS_VALIDATION",
        tr("Cross-validation"),
        tr(
            "Each sample predicted from the others: observed, pred, var, the standardised error z_score, and the "
            "radius held_out within which others were left out too."
        ),
        define.POINTS,
    )


def variogram_file_output() -> Definition:
    return define.described(
        QgsProcessingParameterFileDestination("OUTPUT_FILE", tr("Variogram file"), "JSON (*.json)", None, True, True),
        tr("The models, for the variogram file parameter of other algorithms."),
    )


def classical() -> Definition:
    return define.later(
        define.flag(
            "CLASSICAL",
            tr("The method as published"),
            tr("Without the remedies that the report otherwise lists, such as for dense plots or for narrow limits."),
            False,
            advanced=True,
        )
    )


def report() -> Definition:
    return define.described(
        QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", None, True, True),
        tr("One self-contained page: what was done, with plots, tables and warnings."),
    )


def coherence_output() -> Definition:
    return QgsProcessingOutputNumber("COHERENCE_ERROR", tr("Coherence error (relative)"))

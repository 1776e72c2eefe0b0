"""The settings of methods for a continuous property."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core import defaults
from ...core.messages import tr
from . import define
from .define import Definition
from .inputs import map_raster, soil_map


def transform(normal_scores: bool = False) -> list[Definition]:
    return [
        define.choice(
            "TRANSFORM",
            tr("Transform"),
            tr("Logs suit values that are skewed to the right. The report of the Variogram algorithm gives advice."),
            [tr("None"), tr("Natural logarithm"), *([tr("Normal score")] if normal_scores else [])],
        ),
        define.number("SHIFT", tr("Shift before taking logs"), tr("Added to every value, to lift zeros above 0."), 0.0),
    ]


def variogram_text(note: str = "", advanced: bool = True) -> Definition:
    return define.described(
        QgsProcessingParameterString("VARIOGRAM", tr("Variogram model (empty: fit automatically)"), optional=True),
        tr(
            "A model with the names of R gstat, such as 1.3 Nug + 12.5 Sph(1180). Shapes are Nug, Sph, Exp, Gau, "
            "Cir, Pen, Mat(range, kappa=1.5), Lin and Pow(exponent). For anisotropy write Sph(range, angle, ratio). "
            "With the log transform it is the variogram of the logs."
        )
        + f" {note}".rstrip(),
        advanced,
    )


def variogram(note: str = "", advanced: bool = True) -> list[Definition]:
    return [
        variogram_text(note, advanced),
        define.described(
            QgsProcessingParameterFile(
                "VARIOGRAM_FILE", tr("Variogram file"), optional=True, fileFilter="JSON (*.json)"
            ),
            tr("A file saved by the Variogram algorithm, instead of a typed model."),
            advanced=True,
        ),
        model_output(),
    ]


def class_variograms() -> list[Definition]:
    return variogram(tr("For a model per class, write: Clay: 1 Nug + 4 Sph(300); Sand: 2 Nug + 9 Exp(150)."))


def model_output() -> Definition:
    return QgsProcessingOutputString("MODEL", tr("Variogram model used"))


def pooling(advanced: bool = False) -> Definition:
    return define.choice(
        "POOLING",
        tr("Variograms"),
        tr(
            "One per class; one for all; or one shape for all, scaled to each class's variance. Automatic "
            "takes the best in cross-validation."
        ),
        [tr("Automatic"), tr("Separate"), tr("Pooled"), tr("Pooled and standardised")],
        advanced,
    )


def known_mean() -> Definition:
    return define.number(
        "KNOWN_MEAN",
        tr("Known mean"),
        tr("If given, the mean is not estimated (simple kriging). With a transform, give the mean on that scale."),
    )


def trend() -> list[Definition]:
    return [
        define.rasters(
            "COVARIATES",
            tr("Covariates"),
            tr("Rasters of any resolution and CRS. Each band is a term. Where one has no value, nor has the map."),
        ),
        *soil_map(optional=True),
        map_raster(),
        define.count(
            "DEGREE", tr("Degree of a polynomial in x and y"), tr("0 for none, and at most 3."), 0, advanced=False
        ),
        define.flag(
            "STANDARDISE",
            tr("Residuals vary more in some classes"),
            tr("Scale the variogram to the residual variance of each class."),
            False,
            True,
        ),
        define.choice(
            "FITTING",
            tr("Fit of trend and variogram"),
            tr("Automatic is REML for up to 500 samples."),
            [tr("Automatic"), tr("REML"), tr("Iterated generalised least squares")],
            advanced=True,
        ),
    ]


def neighbours() -> Definition:
    return define.count(
        "NEIGHBOURS",
        tr("Nearest samples to use (0: all)"),
        tr("When empty, all samples are used if there are at most 500, and otherwise the nearest 32."),
    )


def neighbourhood() -> list[Definition]:
    return [
        neighbours(),
        define.distance(
            "MAX_DISTANCE", tr("Search radius"), tr("Samples further off are not used. Cells with none are no-data.")
        ),
    ]


def area_neighbours() -> Definition:
    return define.choice(
        "AREA_NEIGHBOURS",
        tr("Areas to use"),
        tr("Automatic is all areas if there are at most 150, and otherwise first- and second-order neighbours."),
        [tr("Automatic"), tr("All"), tr("First-order neighbours"), tr("First- and second-order neighbours")],
        advanced=True,
    )


def area_raster() -> Definition:
    return define.described(
        QgsProcessingParameterRasterLayer("AREA_RASTER", tr("Coarse raster"), optional=True),
        tr("Instead of the polygons, such as SoilGrids. Each cell is an area, and its value the mean there."),
    )


def steps() -> list[Definition]:
    text = tr("Automatic gives each area a level of its own, as far as the data show one. A typed variogram has none.")
    options = [tr("Automatic"), tr("None, as in the paper")]
    return [
        define.later(define.choice("STEPS", tr("Steps at the boundaries"), text, options, advanced=True)),
        QgsProcessingOutputNumber("STEP_SHARE", tr("Share of the variance in steps")),
    ]


def delineation_settings() -> list[Definition]:
    return [
        define.distance(
            "BAND_WIDTH",
            tr("Band width on each side"),
            tr("Samples this close to a boundary are used to judge it. When empty, the nearest 100 to 400."),
        ),
        define.distance(
            "TOLERANCE",
            tr("Tolerance"),
            tr(
                "A discontinuity is accurate if its uncertainty zone is no wider than this. When empty, the cell's "
                "diagonal."
            ),
        ),
        define.distance(
            "GAP_WIDTH",
            tr("Widest digitising gap"),
            tr(
                "Classes share a boundary across gaps and slivers up to this width. When empty, a twentieth of the "
                "polygons' mean width."
            ),
        ),
    ]


def design(systematic: bool = True) -> Definition:
    options = [tr("Stratified random"), tr("Simple random")]
    if systematic:
        options.append(tr("Systematic, from a random start"))
    return define.choice("DESIGN", tr("Design"), tr("The strata are the classes of the map."), options)


def seed() -> Definition:
    return define.count(
        "SEED", tr("Random seed"), tr("The same seed and settings give the same result."), defaults.SEED
    )

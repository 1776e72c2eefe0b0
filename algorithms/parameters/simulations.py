"""The parameters that mean the same in every simulation."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterRasterLayer

from ...core import defaults
from ...core.messages import tr
from . import define
from .classes import class_rasters
from .define import Definition
from .inputs import samples
from .methods import known_mean, pooling, seed, transform, trend, variogram
from .outputs import cells, classical, report, units, value_range


def simulation(default_count: int | None = defaults.REALISATIONS) -> list[Definition]:
    return [
        define.count(
            "REALISATIONS",
            tr("Number of realisations"),
            tr("How many possible maps to draw. When empty, 100."),
            default_count,
            1,
            advanced=False,
        ),
        define.flag(
            "CONDITIONAL",
            tr("Honour the samples"),
            tr("If not, the samples only give the statistics that realisations share."),
            defaults.CONDITIONAL,
        ),
        seed(),
        define.raster("STACK", tr("Realisations"), tr("A band for each."), by_default=True),
    ]


def tiled() -> Definition:
    text = tr("Above 4,000,000 cells. If not, a realisation is held whole, and may have 25,000,000 cells at most.")
    return define.later(define.flag("TILED", tr("Draw a large grid by tile"), text, True, advanced=True))


def strata() -> list[Definition]:
    text = tr("Each class of the map has its own samples and variogram. Type those as in Clay: model; Sand: model.")
    variograms = pooling(advanced=True)
    variograms.setDescription(tr("Variograms of classes drawn apart"))
    return [define.later(define.flag("STRATIFIED", tr("Draw each class apart"), text, False)), define.later(variograms)]


def class_realisations() -> list[Definition]:
    return [
        *simulation(),
        *class_rasters(by_default=False),
        classical(),
        report(),
        QgsProcessingOutputNumber("MAP_AGREEMENT", tr("Agreement of the realisations with the map")),
        QgsProcessingOutputNumber("IMPLIED_AGREEMENT", tr("Agreement that the map's table implies")),
    ]


def property_simulation() -> list[Definition]:
    stack = QgsProcessingParameterRasterLayer("CLASS_STACK", tr("Simulated class maps"), optional=True)
    return [
        *samples(optional=True),
        *transform(normal_scores=True),
        *trend(),
        define.described(
            stack,
            tr("Instead of the map: realisation k takes band k as its classes, and by default this grid and count."),
        ),
        known_mean(),
        units(),
        *value_range(),
        *cells(),
        *variogram(tr("With a trend it is of the residuals.")),
        *simulation(default_count=None),
        define.raster("MEAN", tr("Mean"), tr("Of the realisations.")),
        define.raster("VARIANCE", tr("Variance"), tr("Of the realisations, on the original scale.")),
        classical(),
        report(),
    ]

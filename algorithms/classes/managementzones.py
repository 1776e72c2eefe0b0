"""Management zones."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class ManagementZonesAlgorithm(running.Algorithm):
    ID = "managementzones"
    GROUP = "classes"
    TAGS = "cluster,k-means,zoning,precision agriculture,variable rate,yield,strata"

    def displayName(self) -> str:
        return tr("Management zones")

    def shortHelpString(self) -> str:
        return tr(
            "Divides an area into a few zones that are alike in one or more rasters, as connected polygons that a "
            "machine can work. Use it on maps of soil properties, sensors or yields. The zones also serve as the map "
            "for sampling and for kriging."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            define.rasters(
                "LAYERS", tr("Layers"), tr("Rasters of any resolution and CRS. All bands count alike."), False
            ),
            define.count("ZONES", tr("Number of zones"), tr("When empty, 2 to 8 by the elbow index."), advanced=False),
            define.number(
                "MINIMUM_AREA",
                tr("Minimum area (m²)"),
                tr("Of a connected part. When empty, a hundredth of the whole area."),
                advanced=False,
                least=0,
            ),
            define.layer(
                "MASK", tr("Mask"), tr("The field. When empty, where all layers have values."), [define.POLYGONS], True
            ),
            define.later(
                define.choice(
                    "EDGES", tr("Edges"), tr("Smooth ones suit a machine."), [tr("Along the cells"), tr("Smooth")]
                )
            ),
            define.distance("CELL_SIZE", tr("Cell size"), tr("When empty, that of the finest layer."), "MASK"),
            parameters.seed(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Zones"),
                tr("A feature per connected part, with its zone, its area in m², and the mean of each layer."),
                define.POLYGONS,
                by_default=True,
            ),
            define.raster("CLASSES", tr("Zones as a raster"), tr("The zone of each cell, counted from 1.")),
            parameters.report(),
            QgsProcessingOutputNumber("ZONE_COUNT", tr("Number of zones")),
        ]

    def execute(self, job: running.Job) -> None:
        given = reading.read_zoning(job)
        zones = core.make_zones(given.layers, given.names, given.grid, given.settings, job.stage(0.2, 0.9))
        writing.write_zones(job, zones, given)

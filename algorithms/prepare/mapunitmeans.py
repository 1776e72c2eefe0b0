"""Map unit means."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ... import core
from ...core.messages import tr
from .. import parameters, reading, reports, running, writing
from ..parameters import define


class MapUnitMeansAlgorithm(running.Algorithm):
    ID = "mapunitmeans"
    GROUP = "prepare"
    TAGS = "class,mean,decluster,thiessen,choropleth,intraclass"

    def displayName(self) -> str:
        return tr("Map unit means")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each class of a soil map the mean of its samples, weighted so that clusters do not dominate. Use it "
            "to see how much of a property's variation the map explains. Its fields mean and error_var can serve as "
            "the areal value and its error variance in area-and-point kriging."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            *parameters.samples()[:2],
            *parameters.soil_map(),
            parameters.target_crs(),
            define.features(
                "OUTPUT",
                tr("Map with class means"),
                tr(
                    "The map with each class's sample count n, mean and sd. The mean's error variance is error_var, "
                    "and would be mean_var if the samples were independent."
                ),
                define.POLYGONS,
                by_default=True,
            ),
            parameters.report(),
            QgsProcessingOutputNumber("INTRACLASS_CORRELATION", tr("Intraclass correlation")),
        ]

    def execute(self, job: running.Job) -> None:
        survey = reading.read_survey(job)
        soil_map = reading.read_map(job, survey.bounds, whole=True)
        found = core.SampleMeans(survey.samples, soil_map, job.stage(0.05, 0.9))
        found.warn_of_clusters(job.log)
        job.headline("INTRACLASS_CORRELATION", found.means.intraclass_correlation)
        if job.given("OUTPUT"):
            writing.write_unit_means(job, found, *reading.read_feature_classes(job, soil_map.legend))
        job.report.opening = reports.of_unit_means(
            survey.field, len(soil_map.legend), found.means.intraclass_correlation
        )
        job.report.add(lambda: reports.unit_means_section(found, survey.field))

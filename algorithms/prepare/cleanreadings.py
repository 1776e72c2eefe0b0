"""Clean sensor readings."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink

from ... import core
from ...core.messages import tr
from .. import parameters, reading, running, writing
from ..parameters import define


class CleanReadingsAlgorithm(running.Algorithm):
    ID = "cleanreadings"
    GROUP = "prepare"
    TAGS = "sensor,yield,log,outlier,spike,filter,gps"

    def displayName(self) -> str:
        return tr("Clean sensor readings")

    def shortHelpString(self) -> str:
        return tr(
            "Takes the faults out of the log of a sensor or a yield monitor: stray places, fixes while standing, "
            "impossible values, spikes, runs of zeros, and low readings where a pass starts or ends. Use it before you "
            "map such a log, with its rows in the order of recording. Every row is either kept, or rejected with its "
            "reason."
        )

    def definitions(self) -> list[define.Definition]:
        return [
            define.layer("INPUT", tr("Readings"), tr("Points, in the order of recording."), [define.POINTS]),
            parameters.samples()[1],
            parameters.group_field(),
            *parameters.value_range(advanced=False),
            define.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Kept readings"), define.POINTS),
                tr("The sound rows, as they were."),
            ),
            define.features(
                "REJECTED",
                tr("Rejected readings"),
                tr("The other rows, with their reason."),
                define.POINTS,
                by_default=True,
            ),
        ]

    def execute(self, job: running.Job) -> None:
        (ids, xy, values, groups), possible = reading.read_readings(job), reading.read_range(job)
        writing.write_cleaned(job, ids, core.clean_readings(xy, values, possible, job.stage(0.2, 0.5), groups))

"""Import samples."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFeatureSink, QgsProcessingParameterFile

from ...core.messages import tr
from .. import reading, running, writing
from ..parameters import define


class ImportSamplesAlgorithm(running.Algorithm):
    ID = "importsamples"
    GROUP = "prepare"
    TAGS = "csv,excel,xlsx,ods,spreadsheet,laboratory,table"

    def displayName(self) -> str:
        return tr("Import samples")

    def shortHelpString(self) -> str:
        return tr(
            "Makes points of a table as a laboratory or spreadsheet saved it. Use it first, and read its log, which "
            "says what was detected. Values below a detection limit, and ranges, get fields for their limits."
        )

    def definitions(self) -> list[define.Definition]:
        detected, automatic = tr("When empty, it is detected."), tr("Automatic")
        usual = tr("Its name or its number. When empty, it is found by its name, such as x, easting or lon.")
        return [
            define.described(
                QgsProcessingParameterFile("INPUT", tr("Table")), tr("A CSV, TSV, GeoEAS, XLSX, XLS or ODS file.")
            ),
            define.described(
                QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
                tr(
                    "When empty, that of an EPSG column or in the coordinates' names, or WGS 84 for longitude and "
                    "latitude, and otherwise none."
                ),
            ),
            define.text("X_FIELD", tr("X column"), usual),
            define.text("Y_FIELD", tr("Y column"), usual),
            define.text(
                "DETECTION_LIMITS",
                tr("Detection limits"),
                tr(
                    "For marks that state no limit, such as ND. Write: As=10; Hg=0.02. When empty, the column's "
                    "lowest value or limit."
                ),
            ),
            define.later(
                define.flag(
                    "NEGATIVE_IS_LIMIT",
                    tr("Negative numbers are detection limits"),
                    tr("-10 means below 10. Signed properties, such as coordinates and elevation, keep their sign."),
                    False,
                )
            ),
            define.text("SHEET", tr("Sheet"), tr("When empty, the first that has coordinates."), True),
            define.count("HEADER_ROW", tr("Row of the header"), detected, least=1),
            define.text("ENCODING", tr("Encoding"), tr("Such as windows-1250. When empty, it is detected."), True),
            define.choice(
                "DELIMITER",
                tr("Delimiter"),
                tr("What parts the cells of a text file."),
                [automatic, tr("Tab"), tr("Semicolon"), tr("Comma"), tr("Spaces")],
                True,
            ),
            define.choice(
                "DECIMAL",
                tr("Decimal mark"),
                tr("It settles numbers such as 1,234."),
                [automatic, tr("Point"), tr("Comma")],
                True,
            ),
            define.text("MISSING", tr("Other marks for no value"), tr("Such as: -9999; lost"), True),
            define.text("TEXT_FIELDS", tr("Columns to keep as text"), tr("Their names, parted by semicolons."), True),
            define.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Samples"), define.POINTS), tr("A point for each row.")
            ),
        ]

    def execute(self, job: running.Job) -> None:
        table = reading.read_sample_table(job)
        writing.write_sample_table(job, table)

"""Text files and spreadsheets of samples."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException

from ...core.grid import bounds_of
from ...core.labels import class_name
from ...core.messages import SoilGeostatError, tr
from ...core.places.region import looks_like_degrees
from ...core.surveys.strays import remoteness
from ...core.tables.columns import Reading, SampleTable, read_columns
from ...core.tables.datums import NamedCrs, named_crs
from ...core.tables.layout import DELIMITERS, Header, Rows, Wanted, decode, find_header, no_header_error, split_rows
from ..running.crs import crs_name
from ..running.job import Job

SPREADSHEETS = ("XLSX", "ODS", "XLS")
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
CRS_COLUMNS = re.compile(r"(?i)(epsg|crs|srid|srs)[\W_]*(code|id|epsg)?")
# GDAL would take a title for the header, and 007 for a number.
AS_TEXT = {
    f"OGR_{driver}_{name}": value
    for driver in SPREADSHEETS
    for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_sample_table(job: Job) -> SampleTable:
    """INPUT. Its coordinates settle the job's CRS."""
    crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
    degrees = crs.isGeographic() or not crs.isValid()
    wanted = Wanted(job.text("X_FIELD"), job.text("Y_FIELD"), job.count("HEADER_ROW"), degrees)
    rows, header, spreadsheet = _read_cells(job, wanted)
    header = replace(header, degrees=header.degrees and degrees)
    missing, texts = (
        [part.strip() for part in job.text(name).split(";") if part.strip()] for name in ("MISSING", "TEXT_FIELDS")
    )
    decimal = ("", ".", ",")[job.choice("DECIMAL")]
    how = Reading(decimal, missing, texts, spreadsheet, job.text("DETECTION_LIMITS"), job.flag("NEGATIVE_IS_LIMIT"))
    table = read_columns(rows, header, how, job.stage(0.1, 0.6))
    named = None
    if header.row >= 0:
        within_degrees = bool((np.median(np.abs(table.xy), axis=0) <= (360, 90)).all())
        named = named_crs(rows[header.row][header.x], rows[header.row][header.y], within_degrees)
    table, crs = _with_crs(job, table, crs, header.degrees or table.degrees, named)
    if crs.isGeographic() and (np.abs(table.xy[remoteness(table.xy) == 0]) > (360, 90)).any():
        raise SoilGeostatError(tr("The coordinates are not all degrees. Check CRS, X_FIELD, Y_FIELD and DECIMAL."))
    if table.units:
        units = "; ".join(f"{name}={unit}" for name, unit in table.units.items())
        job.log.info(tr("A saved file loses the row of units. For its maps, take UNITS from: {units}", units=units))
    job.crs = crs
    return table


def _with_crs(
    job: Job, table: SampleTable, crs: QgsCoordinateReferenceSystem, degrees: bool, named: NamedCrs | None
) -> tuple[SampleTable, QgsCoordinateReferenceSystem]:
    """The given CRS, or else that of a column or of the coordinates' names. Rows in another CRS are reprojected."""
    codes = _epsg_codes(table)
    systems = {code: QgsCoordinateReferenceSystem(f"EPSG:{code}") for code, _ in Counter(codes).most_common() if code}
    # Beside longitude and latitude, such a column may be about other columns.
    systems = {code: one for code, one in systems.items() if one.isValid() and (one.isGeographic() or not degrees)}
    by_name = QgsCoordinateReferenceSystem(f"EPSG:{named.code}" if named and named.code else "")
    if crs.isValid():
        if any(one.isValid() and one != crs for one in systems.values() or [by_name]):
            job.log.warn(tr("The table names another CRS than {crs}, which is used.", crs=crs_name(crs)))
        return table, crs
    if not systems:
        if named and by_name.isValid():
            job.log.info(tr("The CRS is that in the coordinates' names: {crs}.", crs=crs_name(by_name)))
            if named.datum_assumed:
                job.log.warn(tr("'{words}' names no datum, so WGS 84 is assumed. If not, set CRS.", words=named.words))
            return table, by_name
        if named:
            job.log.warn(tr("'{words}' in the coordinates' names does not settle their CRS.", words=named.words))
        elif degrees:
            job.log.info(tr("Longitude and latitude are taken to be WGS 84."))
            return table, QgsCoordinateReferenceSystem("EPSG:4326")
        job.log.warn(tr("The points have no CRS. Set CRS, so that they line up with other layers."))
        if looks_like_degrees(bounds_of(table.xy[remoteness(table.xy) == 0])):
            job.log.warn(
                tr("x and y look like degrees. If they are, set CRS to EPSG:4326, or distances will be wrong.")
            )
        return table, crs
    crs, xy = next(iter(systems.values())), table.xy.copy()
    job.log.info(tr("The CRS is that of the table's own column: {crs}.", crs=crs_name(crs)))
    for code, other in list(systems.items())[1:]:
        rows, move = (
            np.flatnonzero(np.equal(codes, code)),
            QgsCoordinateTransform(other, crs, job.context.transformContext()),
        )
        try:
            xy[rows] = [tuple(move.transform(x, y)) for x, y in xy[rows].tolist()]
        except QgsCsException as error:
            raise SoilGeostatError(
                tr("Some rows do not lie in {crs}. Check that column.", crs=crs_name(other))
            ) from error
        job.log.info(tr("Reprojected {count} rows from {crs}.", count=len(rows), crs=crs_name(other)))
    if unknown := sum(code not in systems for code in codes):
        job.log.warn(tr("{count} rows name no known CRS, and are taken to be in that of the others.", count=unknown))
    return replace(table, xy=xy), crs


def _epsg_codes(table: SampleTable) -> list[int]:
    """For each row; 0 where there is none."""
    column: Any = next((column for name, column in table.columns.items() if CRS_COLUMNS.fullmatch(name)), [])
    found = (re.fullmatch(r"(?i)(?:epsg\W*)?(\d{4,6})", class_name(cell)) for cell in list(column))
    return [int(one[1]) if one else 0 for one in found]


def _read_cells(job: Job, wanted: Wanted) -> tuple[Rows, Header, bool]:
    """The rows, their header, and whether they are of a spreadsheet."""
    path = Path(job.algorithm.parameterAsFile(job.parameters, "INPUT", job.context))
    try:
        data = path.read_bytes()
    except OSError as error:
        raise SoilGeostatError(
            tr("Cannot read '{path}': {reason}. Check the path.", path=path, reason=error.strerror)
        ) from error
    if data.startswith(OLD_EXCEL) and gdal.GetDriverByName("XLS") is None:
        raise SoilGeostatError(tr("This QGIS cannot read XLS files. Save the table as XLSX or CSV."))
    if data.startswith((b"PK\x03\x04", OLD_EXCEL)):
        return *_choose_sheet(job, path, wanted), True
    text = decode(data, job.text("ENCODING").strip(), job.log)
    rows = split_rows(text, ("", *DELIMITERS)[job.choice("DELIMITER")], wanted, job.log)
    return rows, find_header(rows, wanted), False


def _choose_sheet(job: Job, path: Path, wanted: Wanted) -> tuple[Rows, Header]:
    sheets, asked = dict(_sheets(path)), job.text("SHEET").strip().casefold()
    tried = {name: rows for name, rows in sheets.items() if asked in ("", name.strip().casefold())}
    if not tried:
        raise SoilGeostatError(tr("Set SHEET to one of: {names}.", names=", ".join(sheets)))
    for name, rows in tried.items():
        with suppress(SoilGeostatError):
            header = find_header(rows, wanted)
            job.log.info(tr("Sheet: '{name}', of {count}.", name=name, count=len(sheets)))
            return rows, header
    raise no_header_error(tried, wanted)


def _sheets(path: Path) -> Iterator[tuple[str, Rows]]:
    before = {key: gdal.GetThreadLocalConfigOption(key) for key in AS_TEXT}
    try:
        for key, value in AS_TEXT.items():
            gdal.SetThreadLocalConfigOption(key, value)
        try:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(SPREADSHEETS))
        except RuntimeError:
            book = None
        if book is None or not book.GetLayerCount():
            raise SoilGeostatError(tr("'{name}' cannot be opened as a spreadsheet. Save it anew.", name=path.name))
        for sheet in map(book.GetLayer, range(book.GetLayerCount())):
            rows: list[list[str]] = []
            for feature in sheet:
                rows += [[]] * (feature.GetFID() - 1 - len(rows))  # so that row numbers are those that the user sees
                rows.append([feature.GetFieldAsString(field) for field in range(feature.GetFieldCount())])
            yield sheet.GetName(), rows
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)

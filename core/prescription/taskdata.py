"""A prescription as the task data of ISO 11783-10, version 3, which older terminals read too."""

from __future__ import annotations

import io
import math
import zipfile
from html import escape

import numpy as np
from shapely.affinity import affine_transform

from .. import VERSION
from ..arrays import Floats, Integers
from ..grid import Grid
from ..messages import SILENT, Feedback, SoilGeostatError, tr
from ..polygons import Geometry, Polygons, parts
from ..zoning.edges import nearest_where
from .placed import Prescription

FINEST, USUAL_CELLS, MOST_CELLS = 2.0, 250_000, 25_000_000  # metres, and cells of the grid
DEGREE = 111_200.0  # metres of latitude, near enough to choose a cell size
LONGEST_NAME = 32  # characters; and bytes, since some terminals count those
MOST_BITS = 2**31 - 1
GRID_FILE = "GRD00001"
IN_THE_GRID, WITHOUT_POSITION, OUTSIDE = 1, 2, 3  # treatment zones


def task_zip(
    prescription: Prescription, product: str, field: str, cell_size: float | None = None, feedback: Feedback = SILENT
) -> bytes:
    """The folder TASKDATA, with one planned task whose grid has cells of about this size in metres."""
    bits, unit = _bits(prescription.rates, prescription, feedback), prescription.unit
    values, (west, south), (wide, high) = _grid(prescription, bits, cell_size, feedback)
    product, field = _name(product, feedback) or tr("Product"), _name(field, SILENT) or tr("Field")

    def zone(code: int, name: str, rate: float) -> str:
        value = _element("PDV", A=f"{unit.ddi:04X}", B=round(rate * unit.bits), C="PDT1", E="VPN1")
        return _element("TZN", value, A=code, B=name)

    rows, columns = values.shape
    place = {"A": f"{south:.9f}", "B": f"{west:.9f}", "C": f"{high:.9f}", "D": f"{wide:.9f}", "E": columns, "F": rows}
    task = [
        zone(IN_THE_GRID, "Grid", 0),
        zone(WITHOUT_POSITION, "Mean", prescription.mean),
        zone(OUTSIDE, "Outside", 0),
        _element("GRD", **place, G=GRID_FILE, H=values.nbytes, I=2, J=IN_THE_GRID),
    ]
    owner, area = {"C": "CTR1", "D": "FRM1", "E": "PFD1"}, min(round(prescription.hectares.sum() * 1e4), 2**32 - 2)
    document = _element(
        "ISO11783_TaskData",
        _element("CTR", A="CTR1", B="Customer"),
        _element("FRM", A="FRM1", B="Farm", I="CTR1"),
        _element("PFD", *map(_boundary, parts(prescription.field)), A="PFD1", C=field, D=area, E="CTR1", F="FRM1"),
        _element("PDT", A="PDT1", B=product),
        _element("TSK", *task, A="TSK1", B=product, **owner, G=1, H=WITHOUT_POSITION, I=WITHOUT_POSITION, J=OUTSIDE),
        _element("VPN", A="VPN1", B=0, C=f"{1 / unit.bits:.9f}", D=2 if unit.bits > 1 else 0, E=unit.name),
        VersionMajor=3,
        VersionMinor=3,
        ManagementSoftwareManufacturer="Soil Geostatistics",
        ManagementSoftwareVersion=VERSION,
        DataTransferOrigin=1,
    )
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("TASKDATA/TASKDATA.XML", f'<?xml version="1.0" encoding="UTF-8"?>\n{document}\n')
        archive.writestr(f"TASKDATA/{GRID_FILE}.BIN", values[::-1].astype("<i4").tobytes())  # from the south
    return packed.getvalue()


def _bits(rates: Floats, prescription: Prescription, feedback: Feedback) -> Integers:
    unit = prescription.unit
    exact = rates * unit.bits
    if exact.max() > MOST_BITS:
        fault = tr("An ISOXML task holds at most {most:,.0f} {unit}, and the rule gives {rate:,.0f}. Check RATE_UNIT.")
        raise SoilGeostatError(fault.format(most=MOST_BITS // unit.bits, unit=unit.name, rate=rates.max()))
    if (np.abs(np.rint(exact) - exact) > 0.01 * exact).any():
        fault = tr("An ISOXML task counts in steps of {step:.3g} {unit}, so it rounds some rates by over 1%.")
        feedback.warn(fault.format(step=1 / unit.bits, unit=unit.name))
    return np.rint(exact).astype(np.int32)


def _grid(
    prescription: Prescription, bits: Integers, cell_size: float | None, feedback: Feedback
) -> tuple[Integers, tuple[float, float], tuple[float, float]]:
    """Its values with the first row in the north, its south-west corner, and the width and height of a cell.

    A cell on the field's edge has the nearest rate, so no strip goes without.
    """
    west, south, east, north = prescription.field.bounds
    west, south = math.floor(west * 1e9) / 1e9, math.floor(south * 1e9) / 1e9
    narrowing = math.cos(math.radians((south + north) / 2))
    box = (east - west) * narrowing * (north - south) * DEGREE**2
    size = cell_size or max(FINEST, math.ceil(math.sqrt(box / USUAL_CELLS)))
    high, wide = round(size / DEGREE, 9), round(size / DEGREE / narrowing, 9)
    if box / size**2 > MOST_CELLS or not 0 < high <= wide <= 1:
        raise SoilGeostatError(tr("No terminal reads a grid with cells of {size:g} m. Clear GRID_SIZE.", size=size))
    rows, columns = math.ceil((north - south) / high), math.ceil((east - west) / wide)
    grid, in_cells = Grid(0.0, float(rows), 1.0, rows, columns), [1 / wide, 0, 0, 1 / high, -west / wide, -south / high]
    polygons = Polygons([affine_transform(one, in_cells) for one in prescription.polygons])
    owners = polygons.rasterise(grid)
    rows_in, columns_in, _ = grid.cells_at(polygons.inner_points())
    unseen = owners[rows_in, columns_in] < 0  # so that a part which holds no centre keeps its own rate
    owners[rows_in[unseen], columns_in[unseen]] = np.flatnonzero(unseen)
    note = tr("The task's grid has {columns:,} by {rows:,} cells of about {size:g} m.")
    feedback.info(note.format(columns=columns, rows=rows, size=size))
    return (
        np.where(polygons.touched(grid), bits[nearest_where(owners >= 0, owners)], 0).astype(np.int32),
        (west, south),
        (wide, high),
    )


def _boundary(polygon: Geometry) -> str:
    def ring(line: Geometry, kind: int) -> str:
        points = (_element("PNT", A=2, C=f"{north:.9f}", D=f"{east:.9f}") for east, north in line.coords)
        return _element("LSG", *points, A=kind)

    return _element("PLN", ring(polygon.exterior, 1), *(ring(hole, 2) for hole in polygon.interiors), A=1)


def _name(text: str, feedback: Feedback) -> str:
    """XML has no way to write a control character."""
    whole = " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
    name = whole.encode()[:LONGEST_NAME].decode(errors="ignore")
    if name != whole:
        feedback.warn(tr("ISOXML has short names, so the task has '{name}'.", name=name))
    return name


def _element(tag: str, *children: str, **attributes: object) -> str:
    opening = " ".join([tag, *(f'{name}="{escape(str(value))}"' for name, value in attributes.items())])
    return "\n".join([f"<{opening}>", *children, f"</{tag}>"]) if children else f"<{opening}/>"

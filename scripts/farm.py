"""Simulates the farm of examples/farm: clay land with a sandy ridge.  Usage: farm.py <output folder>"""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from shapely.affinity import translate
from shapely.geometry import Point, Polygon, box

WIDTH, HEIGHT, CORNER, CELL = 1600, 1000, np.array([600_000, 5_800_000]), 10
FARM = Polygon([(0, 0), (1600, 0), (1600, 700), (1350, 1000), (0, 1000)]).difference(box(60, 780, 220, 930))
rng = np.random.default_rng(1)
crs = osr.SpatialReference()


def waves(xy: np.ndarray, seed: int, scale: float) -> np.ndarray:
    """A smooth field with a standard deviation of 1."""
    own = np.random.default_rng(seed)
    return np.cos(xy @ own.normal(0, 1 / scale, (2, 60)) + own.uniform(0, 2 * np.pi, 60)).sum(axis=1) / np.sqrt(30)


def mapped_edges(x: np.ndarray) -> np.ndarray:
    """The ridge's south and north edge, as the old map has them."""
    return 180 + 0.22 * x + 50 * np.sin(x / 330) + np.array([[0], [330]])


def on_ridge(xy: np.ndarray) -> np.ndarray:
    """The true south edge swings 70 m about the mapped one. The north edge is right."""
    (south, north), (x, y) = mapped_edges(xy[:, 0]), xy.T
    return (y > south + 70 * np.sin(x / 110)) & (y < north)


def clay(xy: np.ndarray, noise: float = 1.0) -> np.ndarray:
    varied = waves(xy, 1, 160) + 0.4 * noise * rng.normal(size=len(xy))
    return np.where(on_ridge(xy), 9 + 1.5 * varied, 31 + 3 * varied)


def places(count: int) -> np.ndarray:
    xy = rng.uniform(0, (WIDTH, HEIGHT), (2 * count, 2)).round()
    return xy[[FARM.contains(Point(*place)) for place in xy]][:count]


def write_layer(path: Path, shapes: Sequence[Any], columns: Mapping[str, Sequence[Any]]) -> None:
    path.unlink(missing_ok=True)
    dataset, kind = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), shapes[0].geom_type
    layer = dataset.CreateLayer(path.stem, crs, getattr(ogr, f"wkb{kind}"), ["SPATIAL_INDEX=NO"])
    for name, values in columns.items():
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if isinstance(values[0], str) else ogr.OFTReal))
    for shape, *row in zip(shapes, *columns.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(translate(shape, *CORNER).wkb))
        for name, value in zip(columns, row):
            feature[name] = value
        layer.CreateFeature(feature)


def write_laboratory(path: Path) -> None:
    xy, rows = places(70), ["profile,x,y,epsg,top,bottom,clay,carbon,pH"]
    for number, (place, topsoil, humus, lime) in enumerate(zip(xy, clay(xy), waves(xy, 2, 220), waves(xy, 3, 300))):
        depths = np.cumsum([0, rng.integers(20, 35), *rng.integers(15, 40, rng.integers(1, 4))])
        for top, bottom in zip(depths, depths[1:]):
            middle, (x, y) = (top + bottom) / 2, place + CORNER
            carbon = np.exp(0.3 + 0.02 * topsoil + 0.25 * humus - middle / 40 + rng.normal(0, 0.12))
            texture = max(topsoil * (1.04 - middle / 350) + rng.normal(0, 0.8), 1)
            acidity = 5.9 + 0.035 * topsoil + 0.25 * lime + middle / 250 + rng.normal(0, 0.12)
            shown = "<0.2" if carbon < 0.2 else f"{carbon:.2f}"
            rows.append(f"P{number + 1:02},{x:.0f},{y:.0f},32631,{top},{bottom},{texture:.1f},{shown},{acidity:.1f}")
    path.write_text("\n".join(rows) + "\n")


def write_sensor(path: Path) -> None:
    rows, columns = np.indices((HEIGHT // CELL, WIDTH // CELL)).reshape(2, -1)
    xy = np.column_stack([columns + 0.5, HEIGHT // CELL - rows - 0.5]) * CELL
    values = 6 + 0.9 * clay(xy, 0) + 2 * waves(xy, 4, 90) + rng.normal(0, 1, len(xy))
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), WIDTH // CELL, HEIGHT // CELL, 1, gdal.GDT_Byte, ["COMPRESS=DEFLATE"]
    )
    dataset.SetGeoTransform((CORNER[0], CELL, 0, CORNER[1] + HEIGHT, 0, -CELL))
    dataset.SetSpatialRef(crs)
    dataset.WriteRaster(0, 0, WIDTH // CELL, HEIGHT // CELL, values.round().clip(0).astype(np.uint8).tobytes())


def main(folder: Path) -> None:
    gdal.UseExceptions()
    crs.ImportFromEPSG(32631)
    folder.mkdir(exist_ok=True)
    x = np.linspace(-10, WIDTH + 10, 60)
    south, north = (list(zip(x, edge)) for edge in mapped_edges(x))
    ridge = Polygon(south + north[::-1])
    low, high = sorted(FARM.difference(ridge).geoms, key=lambda part: part.centroid.y)
    write_layer(folder / "boundary.gpkg", [FARM], {"name": ["farm"]})
    units = ["Basin clay", "Ridge sand", "Levee clay"]
    write_layer(folder / "soil_map.gpkg", [low, FARM.intersection(ridge), high], {"soil": units})
    for name, count in (("augerings", 400), ("validation", 400)):
        xy = places(count)
        write_layer(folder / f"{name}.gpkg", [Point(*place) for place in xy], {"clay": clay(xy).round(1).tolist()})
    write_laboratory(folder / "laboratory.csv")
    write_sensor(folder / "conductivity.tif")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

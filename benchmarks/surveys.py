"""Made-up surveys of any size, as GeoPackages, on a square of 10 km with a known truth."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from scipy.spatial import Voronoi
from shapely.geometry import Polygon

from ..core.arrays import Flags, Floats, Integers
from ..core.grid import Grid

SIDE, CORNER, CLASSES = 10_000.0, np.array([500_000.0, 5_700_000.0]), 7
EXTENT = f"{CORNER[0]},{CORNER[0] + SIDE},{CORNER[1]},{CORNER[1] + SIDE}"
NOISE = 1.0


def truth(xy: Floats, seed: int = 0) -> Floats:
    """A smooth property with mean 20 and standard deviation 3: a sum of waves."""
    rng, total = np.random.default_rng(seed), np.zeros(len(xy))
    for wave, phase in zip(rng.normal(0, 1 / 400, (50, 2)), rng.uniform(0, 2 * np.pi, 50)):
        total += np.cos((xy - CORNER) @ wave + phase)
    return 20 + 3 * total / 5


def true_classes(xy: Floats) -> Integers:
    return np.argmax([truth(xy, seed) for seed in range(1, CLASSES + 1)], axis=0) + 1


def write_samples(path: Path, count: int) -> Path:
    """Points at random, with the property `z` plus noise, and the class `soil`."""
    rng = np.random.default_rng(count)
    xy = CORNER + rng.uniform(0, SIDE, (count, 2))
    columns = {"z": truth(xy) + rng.normal(0, NOISE, count), "soil": true_classes(xy)}
    return write_layer(path, ogr.wkbPoint, (f"POINT({x} {y})" for x, y in xy.tolist()), columns)


def covariate(xy: Floats, number: int) -> Floats:
    """Four times as smooth as the `truth`."""
    return truth(CORNER + (xy - CORNER) / 4, 100 + number)


def write_properties(path: Path, count: int, properties: int, covariates: int) -> Path:
    """Points at random with the skewed properties p0, p1, ..., each of which goes with one `covariate`."""
    rng = np.random.default_rng(count)
    xy, columns = CORNER + rng.uniform(0, SIDE, (count, 2)), {}
    for number in range(properties):
        signal = covariate(xy, number % covariates) + covariate(xy, covariates + number)
        columns[f"p{number}"] = np.exp((signal + rng.normal(0, NOISE, count)) / 12)
    return write_layer(path, ogr.wkbPoint, (f"POINT({x} {y})" for x, y in xy.tolist()), columns)


def write_covariates(path: Path, count: int, side: int = 500) -> Path:
    """A band for each `covariate`."""
    centres = Grid(CORNER[0], CORNER[1] + SIDE, SIDE / side, side, side).centres()
    return write_grid(path, np.reshape([covariate(centres, number) for number in range(count)], (count, side, side)))


def write_grid(path: Path, bands: Floats) -> Path:
    """Square bands that cover the whole square."""
    (count, side, _), crs = bands.shape, osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), side, side, count, gdal.GDT_Float32)
    dataset.SetSpatialRef(crs)
    dataset.SetGeoTransform((CORNER[0], SIDE / side, 0, CORNER[1] + SIDE, 0, -SIDE / side))
    dataset.WriteRaster(0, 0, side, side, bands.astype(np.float32).tobytes())
    return path


def write_horizons(path: Path, count: int) -> Path:
    """Five to a `profile`, in any order, with the properties a, b and c. In one profile in twenty, two overlap."""
    rng = np.random.default_rng(count)
    bottom = rng.integers(10, 40, (count // 5, 5)).cumsum(axis=1)
    top = np.pad(bottom[:, :-1], ((0, 0), (1, 0)))
    top[::20, 2] -= 3
    profile, xy = np.arange(count) // 5, CORNER + rng.uniform(0, SIDE, (count // 5, 2))
    columns = {"profile": profile, "top": top.ravel(), "bottom": bottom.ravel()}
    columns |= {name: rng.lognormal(-top.ravel() / 60) for name in "abc"}
    order = rng.permutation(count)
    points = (f"POINT({x} {y})" for x, y in xy[profile[order]].tolist())
    return write_layer(path, ogr.wkbPoint, points, {name: values[order] for name, values in columns.items()})


def write_log(path: Path, count: int) -> tuple[Path, Flags]:
    """Readings of `z` along tracks 10 m apart, with a `timestamp`, and which have a spike of five times the noise."""
    rng, along = np.random.default_rng(count), round(math.sqrt(10 * count))
    track, position = np.divmod(np.arange(count), along)
    xy = CORNER + np.column_stack([10 * track, np.where(track % 2, along - position, position)])
    xy, spiked = xy + rng.normal(0, 0.1, xy.shape), rng.random(count) < 0.02
    values = truth(xy) + NOISE * (rng.normal(size=count) + 5 * spiked * rng.choice([-1, 1], count))
    columns = {"z": values, "timestamp": 1_627_800_000 + np.arange(count)}
    return write_layer(path, ogr.wkbPoint, (f"POINT({x} {y})" for x, y in xy.tolist()), columns), spiked


def write_map(path: Path, count: int) -> Path:
    """Thiessen polygons, with about their `mean` of the property, and the class `soil` at their middle."""
    xy = np.random.default_rng(count).uniform(0, SIDE, (count, 2))
    # Mirror images make the square's sides the outer edges.
    mirrored = [xy * sign + shift for sign, shift in (((-1, 1), 0), ((1, -1), 0))]
    mirrored += [mirrored[0] + (2 * SIDE, 0), mirrored[1] + (0, 2 * SIDE)]
    cells = Voronoi(np.vstack([xy, *mirrored]))
    corners = [cells.vertices[cells.regions[region]].round(3) + CORNER for region in cells.point_region[:count]]
    shapes = [Polygon(ring).convex_hull for ring in corners]
    middles = np.array([shape.centroid.coords[0] for shape in shapes])
    columns = {"mean": truth(middles), "soil": true_classes(middles)}
    return write_layer(path, ogr.wkbPolygon, (shape.wkt for shape in shapes), columns)


def write_layer(path: Path, kind: int, wkts: Iterable[str], columns: Mapping[str, Floats]) -> Path:
    dataset, crs = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    layer = dataset.CreateLayer(path.stem, crs, kind, ["SPATIAL_INDEX=NO"])
    for name, values in columns.items():
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal if values.dtype.kind == "f" else ogr.OFTInteger))
    layer.StartTransaction()
    definition = layer.GetLayerDefn()
    for wkt, *row in zip(wkts, *(values.tolist() for values in columns.values())):
        feature = ogr.Feature(definition)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(wkt))
        for position, value in enumerate(row):
            feature.SetField(position, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path

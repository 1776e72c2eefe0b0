"""One picture of the demo's results.  Usage: picture.py <examples> <demo output>"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from osgeo import gdal, ogr

METHODS = {"ordinarykriging": "Ordinary kriging", "stratifiedkriging": "Within the mapped classes"}
METHODS |= {"okpd": "With delineations (OKPD)"}


def draw_raster(axes: Any, path: Path, title: str, **scale: float) -> Any:
    dataset = gdal.Open(str(path))
    own, (west, size, _, north, _, _) = dataset.GetRasterBand(1), dataset.GetGeoTransform()
    cells = np.frombuffer(own.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(own.YSize, own.XSize)
    extent = west, west + size * own.XSize, north - size * own.YSize, north
    axes.set_title(title, fontsize=10)
    axes.axis("off")
    return axes.imshow(np.ma.masked_equal(cells, own.GetNoDataValue()), extent=extent, interpolation="none", **scale)


def validation(path: Path) -> str:
    dataset = ogr.Open(str(path))
    rows = [[feature[name] for name in ("clay", "pred", "lower", "upper")] for feature in dataset.GetLayer(0)]
    clay, predicted, lower, upper = np.transpose(rows)
    held = np.mean((lower <= clay) & (clay <= upper))
    return f"RMSE {np.sqrt(np.mean((predicted - clay) ** 2)):.1f}, {held:.0%} within the 90% limits"


def main(examples: Path, results: Path) -> None:
    gdal.UseExceptions()
    figure, soil_map = Figure((11, 2.9), constrained_layout=True), ogr.Open(str(examples / "farm/soil_map.gpkg"))
    panels = figure.subplots(1, 3)
    for axes, (name, title) in zip(panels, METHODS.items()):
        figures = validation(results / f"clay_{name}.gpkg")
        print(f"    {title}: {figures}")
        image = draw_raster(axes, results / f"clay_{name}.tif", f"{title}\n{figures}", vmin=5, vmax=38)
        for feature in soil_map.GetLayer(0):
            axes.plot(*np.transpose(feature.GetGeometryRef().GetGeometryRef(0).GetPoints())[:2], "w", linewidth=0.8)
    figure.colorbar(image, ax=panels, label="Clay (%)", shrink=0.85)
    figure.suptitle("A simulated farm, whose old soil map (white) has the ridge's south edge wrong", fontsize=10)
    figure.savefig(results / "overview.png", dpi=90, metadata={"Software": None})


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

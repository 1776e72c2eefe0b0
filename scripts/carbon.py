"""Simulates the two surveys of examples/carbon, and writes down the truth.  Usage: carbon.py <output folder>

Carbon is a function of the mass of soil above it. So when the topsoil loosens, the same carbon lies deeper, and a core
of a fixed depth holds less of it.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from farm import CORNER, crs, waves, write_layer  # type: ignore[import-not-found]
from osgeo import gdal
from shapely.geometry import box

# West, south, east and north in metres, and the gain in t/ha.
FIELDS = {
    "Arable": (0, 0, 700, 400, 0),
    "Cover crops": (700, 0, 1200, 400, 1),
    "Compost": (0, 400, 550, 800, 4),
    "Grass": (550, 400, 1200, 800, 7),
}
BOXES, GAINS = np.array(list(FIELDS.values()))[:, :4], np.array(list(FIELDS.values()))[:, 4]
BEFORE, AFTER = 2015, 2025
DEPTHS = np.array([0, 15, 30, 40])
DENSITIES = {BEFORE: np.array([1.35, 1.45, 1.5]), AFTER: np.array([1.2, 1.42, 1.5])}
CORES, AGAIN = 25, 20  # in each field and year, and how many of them are at the same places
rng = np.random.default_rng(1)


def field_of(xy: np.ndarray) -> np.ndarray:
    return ((xy[:, None] >= BOXES[:, :2]) & (xy[:, None] <= BOXES[:, 2:])).all(axis=2).argmax(axis=1)


def stock(xy: np.ndarray, year: int, mass: np.ndarray) -> np.ndarray:
    """The carbon in the uppermost `mass` of soil, both in t/ha, with a row for each place."""
    richness = np.exp(0.12 * waves(xy, 11, 150) + 0.04 * waves(xy, 12, 15))[:, None]
    carbon = richness * (0.004 * mass + 70 * (1 - np.exp(-mass / 4000)))
    if year == AFTER:
        gain = GAINS[field_of(xy)] * (1 + 0.25 * waves(xy, 13, 100))
        carbon += gain[:, None] * (1 - np.exp(-mass / 800))
    return carbon


def places() -> dict[int, dict[int, np.ndarray]]:
    """Of each year, by the number of the core. A place is found again to about a metre."""
    count = 2 * CORES - AGAIN
    xy = np.vstack([rng.uniform(own[:2] + 5, own[2:] - 5, (count, 2)) for own in BOXES])
    found_again = xy + rng.normal(0, 0.7, xy.shape)
    return {
        BEFORE: {number: xy[number] for number in range(len(xy)) if number % count < CORES},
        AFTER: {number: found_again[number] for number in range(len(xy)) if number % count >= count - CORES},
    }


def write_cores(path: Path) -> float:
    """Returns the first survey's mean mass to 30 cm, which `soilstocks` will take for its reference."""
    rows, masses = ["core,year,x,y,epsg,top,bottom,carbon,density"], {}
    for year, cores in places().items():
        xy = np.array(list(cores.values())).round()
        density = DENSITIES[year] * (1 - 0.03 * waves(xy, 11, 150)[:, None] + rng.normal(0, 0.02, (len(xy), 3)))
        mass = np.cumsum(100 * density * np.diff(DEPTHS), axis=1)
        carbon = 100 * np.diff(stock(xy, year, mass), prepend=0) / np.diff(mass, prepend=0)
        # No two cores are alike, and the laboratory errs too.
        carbon *= 1 + rng.normal(0, 0.03, (len(xy), 1)) + rng.normal(0, 0.03, carbon.shape)
        density = (density + rng.normal(0, 0.02, density.shape)).round(2)
        masses[year] = np.mean(100 * density[:, :2] @ np.diff(DEPTHS)[:2])
        for number, (x, y), contents, densities in zip(cores, xy + CORNER, carbon, density):
            for top, bottom, content, own in zip(DEPTHS, DEPTHS[1:], contents, densities):
                rows.append(f"C{number + 1:03},{year},{x:.0f},{y:.0f},32631,{top},{bottom},{content:.2f},{own:.2f}")
    path.write_text("\n".join(rows) + "\n")
    return masses[BEFORE]


def write_truth(path: Path, mass: float) -> None:
    xy = np.mgrid[2.5:1200:5, 2.5:800:5].reshape(2, -1).T
    before, after = (stock(xy, year, np.array([mass]))[:, 0] for year in (BEFORE, AFTER))
    rows = [f"field,hectares,mass,stock_{BEFORE},stock_{AFTER},change"]
    for number, name in enumerate(FIELDS):
        inside = field_of(xy) == number
        first, last = before[inside].mean(), after[inside].mean()
        rows.append(f"{name},{inside.sum() * 5**2 / 10_000:g},{mass:.0f},{first:.2f},{last:.2f},{last - first:.2f}")
    path.write_text("\n".join(rows) + "\n")


def main(folder: Path) -> None:
    gdal.UseExceptions()
    crs.ImportFromEPSG(32631)
    folder.mkdir(exist_ok=True)
    write_layer(folder / "fields.gpkg", [box(*own) for own in BOXES], {"field": list(FIELDS)})
    write_truth(folder / "truth.csv", write_cores(folder / "cores.csv"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
